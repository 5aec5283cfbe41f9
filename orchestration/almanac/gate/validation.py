"""The one module that imports Great Expectations."""

import os
from collections.abc import Callable
from typing import Any

# Before the import, which reads it.
os.environ["GX_ANALYTICS_ENABLED"] = "false"

import great_expectations as gx
import numpy as np
import pandas as pd
from great_expectations.data_context.types.base import ProgressBarsConfig
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

from almanac.gate.examiner import Mark, Paper


def warm_up() -> None:
    _whole_table()


def work(paper: Paper, send: Callable[[Mark], None]) -> None:
    frame = pd.DataFrame({name: _column(values) for name, values in paper.columns.items()}).set_axis(paper.row_ids)
    expectations = [
        ExpectationConfiguration(type=kind, kwargs=arguments).to_domain_obj()
        for entry in paper.expectations
        for kind, arguments in entry.items()
    ]
    batch = _whole_table().get_batch({"dataframe": frame})
    result = batch.validate(
        gx.ExpectationSuite(name=paper.name, expectations=expectations),
        result_format="COMPLETE",
        expectation_parameters=paper.parameters,
    )
    failing = {int(index) for each in result.results for index in each.result.get("unexpected_index_list") or []}
    send(Mark(bool(result.success), failing))


def _whole_table() -> Any:
    """A context for each table, so that nothing that one has cached can answer for another."""
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    source = context.data_sources.add_pandas("warehouse")
    return source.add_dataframe_asset("table").add_batch_definition_whole_dataframe("all")


def _column(values: Any) -> Any:
    """pandas would turn whole paise with a null among them into floats."""
    if not np.ma.isMaskedArray(values):
        return values
    return pd.Series(pd.array(values.data)).mask(np.ma.getmaskarray(values))
