"""The asset graph, as the data team sees it, and the names under which Dagster keeps a served book's state."""

import dagster as dg
import pytest

from almanac.book.settings.model import RETURNS
from almanac.pipeline.definitions import build_definitions
from almanac.pipeline.metadata import COLUMNS
from almanac.warehouse.rendering import model_paths, render
from harness import LOAN, properties, write_book

LEFT_TO_RIGHT = [
    *("extracts", "rulebook", "staging", "cash_flows", "slotting"),
    *("ladders", "dynamic", "lcr", "disclosure", "alco", "reconciliation", "published"),
]


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return build_definitions(write_book(tmp_path_factory.mktemp("book"), [LOAN])).get_repository_def()


@pytest.fixture(scope="module")
def nodes(repository):
    return {node.key: node for node in repository.asset_graph.asset_nodes}


def test_twelve_groups_read_from_left_to_right(nodes):
    assert {node.group_name for node in nodes.values()} == set(LEFT_TO_RIGHT)
    place = {key: LEFT_TO_RIGHT.index(node.group_name) for key, node in nodes.items()}
    assert [(parent, key) for key in nodes for parent in nodes[key].parent_keys if place[parent] > place[key]] == []


def test_the_graph_is_connected_described_and_gated(repository, nodes):
    assert all(node.description and node.is_materializable and node.is_partitioned for node in nodes.values())
    assert [key for key, node in nodes.items() if not node.child_keys and node.group_name != "published"] == []
    assert {node.group_name for node in nodes.values() if not node.parent_keys} == {"extracts", "rulebook"}
    assert all(dg.AssetKey("reconciliation") in nodes[dg.AssetKey(["published", name])].parent_keys for name in RETURNS)
    graph = repository.asset_graph
    assert all(graph.get_check_spec(key).blocking for key in graph.asset_check_keys)


def test_each_model_of_a_run_is_an_asset_with_its_described_columns_and_its_checks(nodes):
    on_demand = {name for name in model_paths() if name.startswith("analysis_")}
    assert on_demand.isdisjoint(key.path[-1] for key in nodes)
    read_on_demand = {parent for name in on_demand for parent in render(name).parents}
    for name in model_paths():
        assert dg.AssetKey(name) in nodes or name in on_demand | read_on_demand, f"Nothing reads {name}"
        if node := nodes.get(dg.AssetKey(name)):
            shown = node.metadata[COLUMNS].columns if COLUMNS in node.metadata else []
            promised = properties(name).get("columns", [])
            assert [(each.name, each.description) for each in shown] == [
                (each["name"], each["description"]) for each in promised
            ]
            assert len(node.check_keys) == len(properties(name).get("data_tests", [])), name


def test_the_released_names_stand(repository):
    assert (repository.name, repository.has_job("returns")) == ("__repository__", True)
    assert {each.name for each in repository.schedule_defs} == {f"{name}_schedule" for name in RETURNS}
    assert {each.name for each in repository.sensor_defs} == {"extracts_arrived", "deadlines_and_alerts"}
