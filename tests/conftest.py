import os

import pytest

from servers import web_server

os.environ["no_proxy"] = "127.0.0.1,localhost"
# The longest files start first, so that both workers finish together.
SLOWEST = ["test_serving.py", "test_faults.py", "test_commands.py", "test_cluster.py", "test_file_forms.py"]


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: SLOWEST.index(item.path.name) if item.path.name in SLOWEST else len(SLOWEST))


@pytest.fixture
def hook():
    with web_server() as server:
        yield server
