"""The one module that imports Great Expectations."""

import os
import sys
from collections.abc import Callable
from importlib.util import LazyLoader, find_spec, module_from_spec
from typing import Any

import numpy as np
import pandas as pd
import scipy

from almanac.gate.examiner import Mark, Paper

os.environ["GX_ANALYTICS_ENABLED"] = "false"
# A quarter of the import is for expectations that no suite uses, so it is put off until something does.
if "scipy.stats" not in sys.modules and (_spec := find_spec("scipy.stats")) and _spec.loader:
    _spec.loader = LazyLoader(_spec.loader)
    scipy.stats = sys.modules["scipy.stats"] = module_from_spec(_spec)
    _spec.loader.exec_module(scipy.stats)

import great_expectations as gx
from great_expectations.data_context.types.base import ProgressBarsConfig
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration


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
