"""The home inside a .sh3d file, as the tree of its `Home.xml`. Older files are brought to the same form."""

import logging
import sys
import zipfile
import zlib
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError, SubElement

from defusedxml import DefusedXmlException, ElementTree

from layoutcp.errors import SpecError, missing_extra
from layoutcp.formats.importing.plan import check_count

_MOST_BYTES = {"Home.xml": 20 * 2**20, "Home": 10 * 2**20}
_MOST_COMPRESSION = 200
_JAVA_MAGIC = b"\xac\xed\x00\x05"
_JAVA_NESTING = 10_000
_SAVE_AGAIN = "Open it in Sweet Home 3D and save it again."


def read_home(path: Path) -> Element:
    try:
        with zipfile.ZipFile(path) as archive:
            name = next((name for name in _MOST_BYTES if name in archive.namelist()), None)
            if name is None:
                raise SpecError(f"this archive holds no home, so it is no Sweet Home 3D file. {_SAVE_AGAIN}")
            data = _unpacked(archive, archive.getinfo(name))
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise SpecError(f"this is no Sweet Home 3D file, or it is cut short ({error}). {_SAVE_AGAIN}") from None
    return _from_xml(data) if name == "Home.xml" else _from_java(data)


def _unpacked(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    limit = min(_MOST_BYTES[entry.filename], max(2**20, _MOST_COMPRESSION * entry.compress_size))
    # Only these two methods unpack a bounded amount at a time.
    if entry.file_size > limit or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise SpecError(
            f"its {entry.filename} unpacks to {entry.file_size / 2**20:,.0f} MB, over the limit for its size, or is "
            f"packed in an unusual way, as a zip bomb would be. {_SAVE_AGAIN}"
        )
    with archive.open(entry) as stream:
        return stream.read(limit)


def _from_xml(data: bytes) -> Element:
    try:
        home = ElementTree.fromstring(data, forbid_dtd=True)
    except DefusedXmlException:
        raise SpecError(f"its Home.xml declares a DTD or XML entities, which are not read. {_SAVE_AGAIN}") from None
    except ParseError as error:
        raise SpecError(f"its Home.xml is damaged ({error}). {_SAVE_AGAIN}") from None
    if home.tag != "home":
        raise SpecError(f"its Home.xml holds no home. {_SAVE_AGAIN}")
    return home


def _from_java(data: bytes) -> Element:
    """The stream is parsed as plain data: no class that it names is ever loaded."""
    fields = _fields(_parsed(data))
    if "walls" not in fields:
        raise SpecError(f"its Home entry holds no home. {_SAVE_AGAIN}")
    home = Element("home", _attributes(fields))
    for tag in ("level", "wall", "room", "label"):
        for each in fields.get(f"{tag}s") or ():
            element = SubElement(home, tag, _attributes(_fields(each)), id=str(id(each)))
            for x, y in _fields(each).get("points") or ():
                SubElement(element, "point", x=str(x), y=str(y))
    # Each later version keeps a plainer list too, for the versions before it.
    lists = (fields.get(key) for key in ("furnitureWithGroups", "furnitureWithDoorsAndWindows", "furniture"))
    _add_furniture(home, next((pieces for pieces in lists if pieces), ()), count())
    return home


def _parsed(data: bytes) -> Any:
    if not data.startswith(_JAVA_MAGIC):
        raise SpecError(f"its Home entry is not in Sweet Home 3D's format. {_SAVE_AGAIN}")
    try:
        import javaobj.v2
    except ImportError:
        raise missing_extra("Reading a home saved before Sweet Home 3D 5.3", "sh3d") from None
    logging.getLogger("javaobj").addHandler(logging.NullHandler())
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(max(usual, _JAVA_NESTING))  # each wall holds the next one of its chain
    try:
        return javaobj.v2.loads(data)
    except Exception as error:  # the parser has no error type of its own
        raise SpecError(f"its Home entry is damaged ({type(error).__name__}). {_SAVE_AGAIN}") from None
    finally:
        sys.setrecursionlimit(usual)


def _add_furniture(parent: Element, pieces: Any, counter: Iterator[int]) -> None:
    for piece in pieces:
        check_count(next(counter), "objects")
        fields = _fields(piece)
        tag = "furnitureGroup" if "furniture" in fields else "pieceOfFurniture"
        element = SubElement(parent, tag, _attributes(fields))
        for sash in (fields.get("sashes") or ())[:20]:
            SubElement(element, "sash", _attributes(_fields(sash)))
        _add_furniture(element, fields.get("furniture") or (), counter)


def _fields(instance: Any) -> dict[str, Any]:
    return {key.name: value for of_class in instance.field_data.values() for key, value in of_class.items()}


def _attributes(fields: dict[str, Any]) -> dict[str, str]:
    plain = {key: getattr(value, "value", value) for key, value in fields.items()}  # strings and boxed numbers
    found = {
        key: str(value).lower() if isinstance(value, bool) else str(value)
        for key, value in plain.items()
        if isinstance(value, str | int | float)
    }
    return found if fields.get("level") is None else found | {"level": str(id(fields["level"]))}
