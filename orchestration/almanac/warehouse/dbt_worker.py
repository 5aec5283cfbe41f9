"""dbt's side of `building`: it runs the compiled project, and reports each node."""

import tempfile
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from almanac.warehouse import database, dbt_internals, dbt_runner
from almanac.warehouse.building import FAILING_ROWS_KEPT, Done, Order, Started


def warm_up() -> None:
    """dbt's first command in a process takes a second more than later ones, so it is given nothing to build."""
    with tempfile.TemporaryDirectory(prefix="almanac-") as folder:
        _invoke(Path(folder), set(), lambda _: None)


def work(order: Order, send: Callable[[Done | Started | str], None]) -> None:
    reported: set[str] = set()

    def on_event(event: Any) -> None:
        if event.info.name == "LogStartLine" and event.data.node_info.resource_type == "model":
            send(Started(f"{event.data.node_info.node_name}, step {event.data.index} of {event.data.total}"))
        if event.info.level != "debug":
            send(event.info.msg)
        if event.info.name == "NodeFinished":
            send(_measured(connection, order, _done(event.data.node_info.unique_id, event.data.run_result)))
            reported.add(event.data.node_info.unique_id)

    # Opened first, so that dbt joins this instance and its memory limit.
    with closing(database.connect(order.folder, order.resources)) as connection:
        result = _invoke(order.folder, order.names, on_event)
    if result.exception:
        raise result.exception
    # Such as a hook's, or that of a node whose thread broke.
    for each in result.result.results:
        if each.node.unique_id not in reported:
            send(_done(each.node.unique_id, each))


@cache
def _manifest() -> Any:
    return dbt_internals.load(dbt_runner.parsed_project() / dbt_runner.COMPILED)


def _invoke(folder: Path, names: set[str], on_event: Callable[[Any], None]) -> Any:
    selector = dbt_internals.select(_manifest(), names)
    arguments = ["build", *dbt_runner.LEAN, "--indirect-selection", "empty", "--select", selector]
    return dbt_runner.invoke(arguments, folder, folder / "dbt", manifest=_manifest(), callbacks=[on_event])


def _done(unique_id: str, result: Any) -> Done:
    return Done(unique_id, str(result.status), result.execution_time, result.message or "")


def _measured(connection: database.Connection, order: Order, done: Done) -> Done:
    node = _manifest().nodes[done.unique_id]
    if done.status == "fail":
        failing = database.query(connection, f"select * from ({node.compiled_code}) limit {FAILING_ROWS_KEPT}")
        return replace(done, failing_rows=failing)
    if done.status == "success":
        rows = None if node.name in order.uncounted else database.row_count(connection, node.name)
        types = {} if node.contract.enforced else database.column_types(connection, node.name)
        return replace(done, column_types=types, rows=rows)
    return done
