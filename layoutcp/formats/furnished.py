"""A layout as a furnished spec, with every piece pinned."""

from pathlib import Path

from layoutcp.files import write_atomically
from layoutcp.formats.drawing.lettering import printable
from layoutcp.scene import Scene
from layoutcp.spec import furnished_spec, spec_to_yaml


def save(scene: Scene, path: Path, caption: str = "") -> None:
    comment = f"# {printable(caption)}\n" if caption else ""
    write_atomically(path, comment + spec_to_yaml(furnished_spec(scene)))
