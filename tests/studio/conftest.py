import pytest
from fastapi.testclient import TestClient

from layoutcp.studio.app import create_app


@pytest.fixture(scope="session")
def client():
    with TestClient(create_app(), base_url="http://127.0.0.1:8642") as started:
        yield started
