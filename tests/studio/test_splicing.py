import copy
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from layoutcp.studio.splicing import read_data, rewrite

TEXTS = {
    "blocks": """\
# c1
room:   # c2
    size: [4, 3]  # c3
    doors:
    - wall: south   # c4
      # c5
      width: 0.9
    - {wall: "north # no comment"}

# c6
furniture:
    - bed   # c7
    # c8
    - category: désk 🛏
      size: [1,    # c9
             2]
# c10
""",
    "one line": "{room: {size: [4, 3], doors: [{wall: 1}]}, furniture: [bed, desk]} # c1",
    "json": '{\n\t"room": {\n\t\t"size": [4, 3]\n\t},\n\t"furniture": [\n\t\t"bed",\n\t\t{"category": "desk"}\n\t]\n}',
    "anchors": "room: {size: &s [4, 3]} # c1\nfurniture:\n- &a {category: rug, size: *s}\n- <<: *a # c2\n  id: b\n",
    "windows": "---\r\nRoom: # c1\r\n  Size: 4 x 3\r\nname: >\r\n  long\r\n  name\r\nrules:\r\nfurniture: [bed] # c2",
}
VALUES = st.sampled_from(["x", "a: b # c", "null", "-1.5", "", ["1", "2"], {"k": "v"}, [{"k": ["1"]}], [], "é\n"])


def holders(data):
    if isinstance(data, dict | list):
        yield data
        for each in data.values() if isinstance(data, dict) else data:
            yield from holders(each)


@pytest.mark.parametrize("name", TEXTS)
@settings(deadline=None, derandomize=True, max_examples=120)
@given(choices=st.data())
def test_any_change_reads_back_and_keeps_every_comment(name, choices):
    text, data = TEXTS[name], read_data(TEXTS[name])
    for _ in range(choices.draw(st.integers(1, 3))):
        every = list(holders(data))
        holder, value = every[choices.draw(st.integers(0, len(every) - 1))], copy.deepcopy(choices.draw(VALUES))
        keys = list(holder) if isinstance(holder, dict) else range(len(holder))
        action = choices.draw(st.sampled_from(["add", "set", "delete"])) if len(keys) > (holder is data) else "add"
        if action == "set":
            holder[choices.draw(st.sampled_from(keys))] = value
        elif action == "delete":
            del holder[choices.draw(st.sampled_from(keys))]
        elif isinstance(holder, dict):
            holder["extra"] = value
        else:
            holder.insert(choices.draw(st.integers(0, len(holder))), value)
    rewritten = rewrite(text, data)
    assert read_data(rewritten) == data
    assert sorted(re.findall(r"# c\d+", rewritten)) == sorted(re.findall(r"# c\d+", text))


def test_only_what_changes_is_touched():
    text, data = TEXTS["blocks"], read_data(TEXTS["blocks"])
    data["room"]["size"][1] = 3.5
    data["furniture"][0] = {"category": "bed", "count": 2}
    data["furniture"].append("plant")
    expected = text.replace("[4, 3]", "[4, 3.5]").replace("- bed ", "- {category: bed, count: 2} ")
    assert rewrite(text, data) == expected.replace("2]\n", "2]\n    - plant\n")


def test_a_deleted_entry_leaves_its_comment_and_the_next_heading():
    text = "furniture:\n  - bed\n  - desk  # too big?\n\n# My rules\nrules: []\n"
    rewritten = rewrite(text, {"furniture": ["bed"], "rules": []})
    assert rewritten == "furniture:\n  - bed\n  # too big?\n\n# My rules\nrules: []\n"


def test_a_list_on_one_line_unfolds_when_it_gains_a_mapping():
    rewritten = rewrite("furniture: [bed]\n", {"furniture": ["bed", {"category": "desk"}]})
    assert rewritten == "furniture:\n  - bed\n  - {category: desk}\n"


def test_changing_an_anchor_leaves_its_aliases_as_they_were():
    data = read_data(TEXTS["anchors"])
    data["room"]["size"] = [5, 3]
    read = yaml.safe_load(rewrite(TEXTS["anchors"], data))
    assert (read["room"]["size"], read["furniture"][1]["size"]) == ([5, 3], [4, 3])
