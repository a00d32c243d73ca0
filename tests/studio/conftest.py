import pytest
from fastapi.testclient import TestClient

from layoutcp.studio.app import create_app


@pytest.fixture(scope="module", autouse=True)
def cases(tmp_path_factory):
    """The servers of these tests keep their cases here."""
    store = tmp_path_factory.mktemp("cases") / "cases.db"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LAYOUTCP_CASES", str(store))
        yield store


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app(), base_url="http://127.0.0.1:8642") as started:
        yield started
