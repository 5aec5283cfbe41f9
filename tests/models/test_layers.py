"""The layers of the dbt project: what each may read, what it offers, and how that is described."""

import re

import pytest

from almanac.support import project
from almanac.warehouse import dbt_runner
from almanac.warehouse.rendering import model_paths, render
from harness import properties

# Each layer's folder, the start of its models' names, and the layers that it may read.
BELOW = {"staging", "cash_flows", "slotting"}
RETURNS = {"ladders", "dynamic", "lcr", "disclosure"}
LAYERS = {
    "staging": ("stg_", set()),
    "cash_flows": ("flow_", {"staging"}),
    "slotting": ("slot", {"staging", "cash_flows"}),
    "ladders": ("ladder_", BELOW),
    "dynamic": ("dynamic_", BELOW),
    "lcr": ("lcr_", BELOW),
    "disclosure": ("disclosure_", BELOW),
    "alco": ("alco_", BELOW | RETURNS),
    "reconciliation": ("rec_", BELOW | RETURNS | {"alco"}),
    "analysis": ("analysis_", BELOW | RETURNS | {"alco"}),
}
every_layer = pytest.mark.parametrize("layer", LAYERS)


def layer_of(name):
    first, *rest = model_paths()[name].relative_to(project.MODELS).parts
    return rest[0] if first == "returns" else first


def models_in(layer):
    return sorted(name for name in model_paths() if layer_of(name) == layer)


def is_offered(name):
    return properties(name).get("config", {}).get("access") == "public"


def unit_tests(name):
    return project.read_yaml(model_paths()[name].with_suffix(".yml")).get("unit_tests", [])


def test_every_model_is_in_a_layer():
    assert {layer_of(name) for name in model_paths()} <= set(LAYERS)


def test_dbt_keeps_the_rest_of_each_layer_private():
    nodes = [node for node in dbt_runner.manifest()["nodes"].values() if node["resource_type"] == "model"]
    assert {node["name"]: (node["group"], node["access"]) for node in nodes} == {
        node["name"]: (layer_of(node["name"]), "public" if is_offered(node["name"]) else "private") for node in nodes
    }


@every_layer
def test_a_name_says_where_the_model_lives(layer):
    assert [name for name in models_in(layer) if not name.startswith(LAYERS[layer][0])] == []


@pytest.mark.parametrize("layer", [layer for layer in LAYERS if layer != "staging"])
def test_only_staging_reads_sources(layer):
    direct = re.compile(r"\bsource\s*\(|\b(extracts|rulebook)\.\w|\bread_(csv|parquet)")
    assert [name for name in models_in(layer) if direct.search(model_paths()[name].read_text())] == []
    assert [name for name in models_in(layer) if direct.search(render(name).sql)] == []
    assert {parent for name in models_in(layer) for parent in render(name).parents} <= set(model_paths())


@every_layer
def test_a_layer_reads_no_later_one(layer):
    read = {(name, parent) for name in models_in(layer) for parent in render(name).parents if parent in model_paths()}
    assert sorted(pair for pair in read if layer_of(pair[1]) not in {layer, *LAYERS[layer][1]}) == []


@every_layer
def test_other_layers_read_only_what_is_offered(layer):
    read = {parent for name in model_paths() if layer_of(name) != layer for parent in render(name).parents}
    assert [name for name in models_in(layer) if name in read and not is_offered(name)] == []


@every_layer
def test_what_is_offered_has_a_contract_and_described_columns(layer):
    for name in filter(is_offered, models_in(layer)):
        assert properties(name)["config"]["contract"] == {"enforced": True}, name
        assert properties(name)["columns"], name
        for column in properties(name)["columns"]:
            assert set(column) == {"name", "data_type", "description"}, (name, column)
            assert column["description"].strip(), (name, column)


@every_layer
def test_every_model_is_described(layer):
    assert [name for name in models_in(layer) if not properties(name).get("description")] == []


@every_layer
def test_a_model_that_holds_a_rule_has_a_worked_example(layer):
    """One that only selects or stacks rows holds none."""
    decides = re.compile(r"\b(case|join|sum|over|qualify|group by)\b")
    assert [name for name in models_in(layer) if decides.search(render(name).sql) and not unit_tests(name)] == []
