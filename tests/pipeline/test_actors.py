import dagster as dg
import pytest

from almanac.pipeline.session import _starter


@pytest.mark.parametrize(
    ("tags", "name"),
    [
        ({"dagster/schedule_name": "sls_due"}, "schedule sls_due"),
        ({"dagster/sensor_name": "arrivals"}, "sensor arrivals"),
        ({"almanac/actor": "ops"}, "ops"),
        ({}, "unknown"),
    ],
)
def test_the_trail_names_what_started_a_run_in_dagster_and_not_the_daemons_account(tags, name):
    assert _starter(dg.DagsterRun("returns", tags=tags)) == (name, "dagster")
