"""From a file, however it was saved, to text that the YAML parser reads as its author saw it."""

import codecs
import json
import re
from pathlib import Path

from layoutcp.errors import Location, SpecError
from layoutcp.spec.limits import MOST_BYTES

# UTF-32 first: its little-endian mark starts like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SURELY_UTF8 = re.compile(rb"^\xef\xbb\xbf|\xc3[\x80-\xbf]|\xe2\x80")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ESCAPED_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)


def read_bytes(path: Path) -> bytes:
    """At most one byte past the limit, so that a huge file is refused without being read."""
    try:
        with path.open("rb") as stream:
            return stream.read(MOST_BYTES + 1)
    except FileNotFoundError:
        cause = "no such file. Check its name and folder."
    except IsADirectoryError:
        cause = "this is a folder. Name a YAML or JSON file."
    except (OSError, ValueError) as error:
        cause = f"cannot read it ({getattr(error, 'strerror', None) or error})."
    raise SpecError(cause, Location(str(path)[:300]))


def clean_text(content: str | bytes, file: str) -> str:
    if len(content) > MOST_BYTES:
        raise SpecError("the file is over the limit of 5 MB.", Location(file))
    text = content if isinstance(content, str) else _decode(content, file)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text))
    if control := _CONTROL.search(text):
        raise SpecError(
            f"this is not plain text (it holds the character U+{ord(control[0]):04X}). Save it as YAML or JSON.",
            Location(file, text.count("\n", 0, control.start()) + 1),
        )
    if text.lstrip().startswith(("{", "[")):
        # JSON is YAML but for its tabs, and its way of escaping characters past U+FFFF.
        return _ESCAPED_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text.replace("\t", " "))
    # A tab that indents nothing is harmless.
    return re.sub(r"(?m)^[ \t]+(?=#|$)", "", text) if "\t" in text else text


def _decode(content: bytes, file: str) -> str:
    declared = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if declared is None and content[:200].count(0) > len(content[:200]) // 4:
        declared = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(declared) if declared else _utf8_or_windows(content)
    except UnicodeDecodeError:
        cause = "this is not text in UTF-8, UTF-16 or Windows-1252. Save it as YAML in UTF-8."
        raise SpecError(cause, Location(file)) from None


def _utf8_or_windows(content: bytes) -> str:
    try:
        return content.decode()
    except UnicodeDecodeError:
        if not _SURELY_UTF8.search(content):
            return content.decode("cp1252")
    # UTF-8 with something pasted in from Windows.
    return _STRAY_BYTE.sub(
        lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252"), content.decode(errors="surrogateescape")
    )
