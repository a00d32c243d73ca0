"""The user's own cases and ratings, in one SQLite file.

Each change is one transaction, so a crash leaves the file as it was before, and writers wait for each other.
"""

import hashlib
import json
import os
import sqlite3
import sys
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from layoutcp.errors import Location, SpecError, unknown_name

VERSION = 1
VARIABLE = "LAYOUTCP_CASES"
FILE_NAME = "cases.sqlite"
_APPLICATION = int.from_bytes(b"LyCp")
_PATIENCE = 30.0  # seconds to wait for another writer
_SCHEMA = (
    "CREATE TABLE cases (name TEXT PRIMARY KEY, digest TEXT NOT NULL UNIQUE, kept TEXT NOT NULL, scene TEXT NOT NULL)",
    "CREATE TABLE ratings (generated TEXT NOT NULL, name TEXT NOT NULL, uss REAL NOT NULL)",
    f"PRAGMA application_id = {_APPLICATION}",
    f"PRAGMA user_version = {VERSION}",
)

Document = Mapping[str, Any]
"""A scene as JSON data."""


class Record(NamedTuple):
    name: str
    kept: str
    """When, in ISO 8601."""
    scene: Document


def default_path() -> Path:
    if os.environ.get(VARIABLE):
        return Path(os.environ[VARIABLE])
    variable, usual = {
        "win32": ("LOCALAPPDATA", "AppData/Local"),
        "darwin": ("XDG_DATA_HOME", "Library/Application Support"),
    }.get(sys.platform, ("XDG_DATA_HOME", ".local/share"))
    return Path(os.environ.get(variable) or Path.home() / usual, "layoutcp", FILE_NAME)


class Store:
    """The file is made by the first case that is kept. Until then it reads as empty."""

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        given = (default_path() if path is None else Path(path)).expanduser()
        self.path = given / FILE_NAME if os.path.isdir(given) else given
        self.where = Location(str(self.path))

    def records(self) -> list[Record]:
        """The oldest first."""
        rows = self._read("SELECT name, kept, scene FROM cases ORDER BY rowid")
        return [Record(name, kept, self._parsed(name, scene)) for name, kept, scene in rows]

    def ratings(self, generated: Document) -> list[float]:
        """The USS of each recorded edit of a generated layout."""
        return [uss for (uss,) in self._read("SELECT uss FROM ratings WHERE generated = ?", _digest(generated))]

    def add(self, scene: Document, name: str | None, stem: str, rating: tuple[Document, float] | None = None) -> str:
        """Returns the case's name: `stem` and a number, unless one is given. A scene is never there twice.

        `rating` is the generated layout that the scene is an edit of, and the edit's USS.
        """
        digest, now = _digest(scene), datetime.now(UTC).isoformat(timespec="seconds")
        with self._transaction(write=True) as database:
            names = dict(database.execute("SELECT digest, name FROM cases"))
            taken, earlier = set(names.values()), names.get(digest)
            if name in taken and name != earlier:
                raise SpecError(f"there is a case named {name!r} already. Remove it, or give another name.", self.where)
            name = name or earlier or next(each for k in count(1) if (each := f"{stem}-{k}") not in taken)
            database.execute("INSERT OR REPLACE INTO cases VALUES (?, ?, ?, ?)", (name, digest, now, json.dumps(scene)))
            database.execute("UPDATE ratings SET name = ? WHERE name = ?", (name, earlier))
            if rating:
                database.execute("INSERT INTO ratings VALUES (?, ?, ?)", (_digest(rating[0]), name, rating[1]))
        return name

    def remove(self, name: str) -> None:
        """The ratings that came with the case go too."""
        names = [each for (each,) in self._read("SELECT name FROM cases")]
        if not names:
            raise SpecError("no case has been kept here, so there is none to remove.", self.where)
        if name not in names:
            raise unknown_name("case", name, names, self.where)
        with self._transaction(write=True) as database:
            database.execute("DELETE FROM cases WHERE name = ?", (name,))
            database.execute("DELETE FROM ratings WHERE name = ?", (name,))

    def _read(self, query: str, *values: str) -> list[Any]:
        if not os.path.exists(self.path):
            return []
        with self._transaction(write=False) as database:
            return [] if _is_blank(database) else database.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self, write: bool) -> Iterator[sqlite3.Connection]:
        """Closing without the commit undoes everything."""
        try:
            if write:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self.path.absolute(), _PATIENCE, isolation_level=None)) as database:
                database.execute("BEGIN IMMEDIATE" if write else "BEGIN")
                if not _is_blank(database):
                    self._check_format(database)
                elif write:
                    for statement in _SCHEMA:
                        database.execute(statement)
                yield database
                database.execute("COMMIT")
        except (sqlite3.Error, OSError) as error:
            cause = getattr(error, "strerror", None) or error
            raise SpecError(f"cannot use this case store ({cause}). Choose another with --store.", self.where) from None

    def _check_format(self, database: sqlite3.Connection) -> None:
        if database.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION:
            raise SpecError("this database is not a case store. Choose another file with --store.", self.where)
        if (version := database.execute("PRAGMA user_version").fetchone()[0]) > VERSION:
            raise SpecError(
                f"this case store has version {version}, and this layoutcp reads version {VERSION}. Upgrade layoutcp.",
                self.where,
            )

    def _parsed(self, name: str, text: str) -> Document:
        try:
            return json.loads(text)
        except ValueError:
            raise self.damaged(name) from None

    def damaged(self, name: str) -> SpecError:
        return SpecError(f"the case {name!r} is damaged. Remove it with `layoutcp cases --remove`.", self.where)


def _is_blank(database: sqlite3.Connection) -> bool:
    return database.execute("SELECT count(*) FROM sqlite_master").fetchone()[0] == 0


def _digest(scene: Document) -> str:
    """Of the outline and of what stands where, to a millimetre: the same from a result as from its furnished spec."""

    def whole(*values: float) -> list[int]:
        return [round(1000 * value) for value in values]

    room = scene["room"]
    openings = [sorted([whole(*each["from"]), whole(*each["to"])]) for each in (*room["doors"], *room["windows"])]
    items = [(item["category"], whole(*item["position"], item["rotation"], *item["size"])) for item in scene["items"]]
    essence = [[whole(*point) for point in room["outline"]], openings, sorted(items)]
    return hashlib.sha256(json.dumps(essence).encode()).hexdigest()
