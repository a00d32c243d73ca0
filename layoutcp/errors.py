"""Bad input, reported with where it is, what is wrong and what to try."""

import difflib
from collections.abc import Collection
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Location:
    """A place in a user's file. Input given as a mapping has no line."""

    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line) if part)


NOWHERE = Location()


class SpecError(ValueError):
    """Input that cannot be used. `cause` says what is wrong and what to try."""

    def __init__(self, cause: str, where: Location = NOWHERE) -> None:
        super().__init__(cause, where)
        self.cause = cause
        self.where = where

    @property
    def file(self) -> str:
        return self.where.file

    @property
    def line(self) -> int | None:
        return self.where.line

    def __str__(self) -> str:
        return f"{self.where}: {self.cause}" if str(self.where) else self.cause


def unknown_name(kind: str, name: str, known: Collection[str], where: Location = NOWHERE) -> SpecError:
    choices = sorted(known)
    close = difflib.get_close_matches(name[:100], choices, n=1)
    listed = ", ".join(choices[:30]) + (", ..." if len(choices) > 30 else "")
    advice = f"Did you mean {close[0]!r}?" if close else f"Choose from: {listed}."
    return SpecError(f"unknown {kind} {name[:100]!r}. {advice}", where)


def missing_extra(purpose: str, extra: str) -> SpecError:
    return SpecError(
        f"{purpose} needs the optional extra {extra!r}. "
        f'Install it with: pip install "layoutcp[{extra}]" (in a clone: pip install ".[{extra}]")'
    )
