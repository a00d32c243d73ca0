"""Where the shipped data lives, and writing files without ever leaving half of one."""

import os
import uuid
from pathlib import Path

from layoutcp.errors import Location, SpecError

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package; a clone keeps it at the top level.
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent
PACKS = _DATA / "rules"
DATASETS = _DATA / "datasets"
EXAMPLES = _DATA / "examples"


def write_atomically(path: str | os.PathLike[str], content: str | bytes) -> Path:
    """Write beside `path`, then rename over it. Makes the folder if need be."""
    target = Path(path)
    draft = target.parent / f".{uuid.uuid4().hex}.tmp"
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as stream:
                stream.write(content.encode() if isinstance(content, str) else content)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise SpecError(f"cannot write it ({error.strerror}). Choose another place.", Location(str(target))) from None
    return target
