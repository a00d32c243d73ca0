import pytest

from layoutcp.rules.base import RULE_KINDS
from tests.spec.helpers import Homemade


@pytest.fixture
def homemade(monkeypatch):
    monkeypatch.setitem(RULE_KINDS, Homemade.kind, Homemade)


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write
