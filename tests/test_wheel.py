"""The wheel carries all that a solve needs: it works from another folder, with the clone out of sight."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

CLONE = Path(__file__).parent.parent

# An editable install would fill in whatever the wheel lacks, so the script says where everything came from.
SCRIPT = """
import json, sys
sys.path.insert(0, sys.argv[1])
from layoutcp.cli import main
code = main(["solve", "room.yaml", "-n", "1", "-o", "plans"])
from layoutcp import files
modules = [module.__file__ for name, module in sys.modules.items() if name.partition(".")[0] == "layoutcp"]
print(json.dumps([*modules, str(files.PACKS), str(files.DATASETS)]))
sys.exit(code)
"""


def test_the_wheel_solves_a_room_from_another_folder(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", str(tmp_path)]
    subprocess.run(build, cwd=CLONE, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    site, home = tmp_path / "site", tmp_path / "home"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    assert "layoutcp = layoutcp.cli:main" in next(site.glob("*.dist-info/entry_points.txt")).read_text()
    assert (site / "layoutcp" / "py.typed").exists()

    home.mkdir()
    (home / "room.yaml").write_text("room: {type: bedroom, size: [4, 3.6]}\nfurniture: [bed, wardrobe]\n")
    done = subprocess.run([sys.executable, "-I", "-c", SCRIPT, str(site)], cwd=home, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert all(Path(path).is_relative_to(site) for path in json.loads(done.stdout))
    (layout,) = json.loads((home / "plans" / "result.json").read_text())["layouts"]
    assert [item["id"] for item in layout["items"]] == ["bed", "wardrobe"]
    assert layout["rules"], "the packs were not found"
    assert (home / "plans" / "sheet.png").exists()
