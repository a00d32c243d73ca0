"""Numbers and lengths as people write them: 0.9, 90 cm, 12 ft 6 in, 12' 6 1/2"."""

import re

UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}
UNIT_NAMES = {
    **{unit: unit for unit in UNITS},
    **{
        f"{prefix}{word}": f"{prefix[:1]}m"
        for prefix in ("", "centi", "milli")
        for word in ("metre", "metres", "meter", "meters")
    },
    **{"inch": "in", "inches": "in", '"': "in", "foot": "ft", "feet": "ft", "'": "ft"},
}

_MARKS = str.maketrans(
    {"’": "'", "‘": "'", "′": "'", "”": '"', "“": '"', "″": '"', "−": "-", "½": " 1/2", "¼": " 1/4", "¾": " 3/4"}
)
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?")
# 1,200 could be a thousand or one and a bit, so it is neither.
_DECIMAL_COMMA = re.compile(r"(?<![\d.,])(0,\d+|\d+,(?!\d{3}(?!\d))\d+)(?![\d.,])")
_PART = re.compile(r"(?:(\d+ +)?(\d+)/([1-9]\d*)|(\d+\.?\d*|\.\d+)) *([a-z]+|'|\")?\.?[ -]*")


def parse_number(text: str) -> float | None:
    text = _tidy(text)
    return float(text) if _NUMBER.fullmatch(text) and abs(float(text)) < 1e30 else None


def parse_length(text: str, unit: str) -> float | None:
    """Metres, to the micrometre, so that one length is one float in any unit. A bare number is in `unit`."""
    number = parse_number(text)
    metres = _with_units(_tidy(text)) if number is None else number * UNITS[unit]
    return None if metres is None else round(metres, 6) + 0.0


def last_unit(text: str) -> str | None:
    """The unit that `120 x 60 cm` lends to the numbers before it."""
    word = re.search(r"[a-z]+$|['\"]$", _tidy(text))
    return UNIT_NAMES.get(word[0]) if word else None


def _tidy(text: str) -> str:
    if len(text) > 60:
        return ""
    text = text.translate(_MARKS).strip().lower().replace("''", '"')
    return _DECIMAL_COMMA.sub(lambda number: number[0].replace(",", "."), text) if "," in text else text


def _with_units(text: str) -> float | None:
    sign, at = (-1, 1) if text.startswith("-") else (1, 0)
    parts: list[tuple[float, str]] = []
    while at < len(text):
        part = _PART.match(text, at)
        if part is None:
            return None
        whole, over, under, plain, word = part.groups()
        after_feet = "in" if parts and parts[-1][1] == "ft" else None
        unit = UNIT_NAMES.get(word) if word else after_feet
        if unit is None or (parts and (parts[-1][1], unit) not in (("ft", "in"), ("m", "cm"), ("cm", "mm"))):
            return None
        parts.append((float(plain) if plain else int(whole or 0) + int(over) / int(under), unit))
        at = part.end()
    return sign * sum(amount * UNITS[unit] for amount, unit in parts) if parts else None
