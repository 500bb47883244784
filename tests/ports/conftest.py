import shutil
from pathlib import Path

import pytest


@pytest.fixture(scope="session", autouse=True)
def node():
    path = shutil.which("node")
    if path is None:
        pytest.skip("Node.js is not installed, so the JavaScript port cannot run")
    return path


@pytest.fixture(scope="session")
def spec():
    return Path(__file__).parents[2] / "spec"


@pytest.fixture(scope="session")
def port(spec):
    return spec / "ports" / "javascript"
