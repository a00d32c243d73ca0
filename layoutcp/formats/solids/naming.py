"""Names that a format accepts, and that stay distinct."""

import re
from collections.abc import Sequence

NOT_PRINTABLE = "[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]"
"""What neither XML nor a line of text can hold."""
NOT_AN_IDENTIFIER = "[^A-Za-z0-9_]|^(?=[0-9])"


def printable(text: str) -> str:
    return re.sub(NOT_PRINTABLE, " ", text)


def distinct_names(wanted: Sequence[str], forbidden: str = NOT_PRINTABLE, taken: Sequence[str] = ()) -> list[str]:
    """Each match of `forbidden` becomes `_`, and a clash gets a number. Names that need no change choose first."""
    cleaned = [re.sub(forbidden, "_", name) or "_" for name in wanted]
    names, used = list(cleaned), set(taken)
    reserved = used | set(cleaned)
    for index in sorted(range(len(wanted)), key=lambda index: cleaned[index] != wanted[index]):
        number = 1
        while names[index] in (used if number == 1 else reserved):
            number += 1
            names[index] = f"{cleaned[index]}_{number}"
        used.add(names[index])
        reserved.add(names[index])
    return names
