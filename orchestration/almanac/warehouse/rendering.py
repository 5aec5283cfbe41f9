"""The dbt project's own SQL, rendered and built without dbt, for a command that must answer at once."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from almanac.support import project
from almanac.warehouse.database import Connection


@dataclass(frozen=True)
class Model:
    name: str
    # `table` or `view`
    kind: str
    sql: str
    parents: tuple[str, ...] = ()


@cache
def model_paths() -> dict[str, Path]:
    return {path.stem: path for path in project.MODELS.rglob("*.sql")}


@cache
def render(name: str) -> Model:
    options, parents = {"materialized": "table"}, []

    def ref(parent: str) -> str:
        parents.append(parent)
        return parent

    def config(**given: Any) -> str:
        options.update(given)
        return ""

    sql = _jinja().from_string(_text(model_paths()[name])).render(ref=ref, config=config)
    return Model(name, options["materialized"], sql, tuple(dict.fromkeys(parents)))


@cache
def functions() -> str:
    """The statements that create the SQL functions which the models share."""
    hooks = project.read_yaml(project.DBT_PROJECT / "dbt_project.yml")["on-run-start"]
    return "\n".join(_jinja().from_string(hook).render() for hook in hooks)


class Models:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.built: list[str] = []
        connection.execute(functions())

    def build(self, name: str) -> str:
        """Builds the model, after those that it refers to, and returns its relation."""
        if name not in self.built:
            model = render(name)
            for parent in model.parents:
                self.build(parent)
            self.connection.execute(f"create {model.kind} {name} as {model.sql}")
            self.built.append(name)
        return name


@cache
def _jinja() -> jinja2.Environment:
    """A macro takes its relations as arguments, so that a model names all that it reads."""
    environment = jinja2.Environment(undefined=jinja2.StrictUndefined, extensions=["jinja2.ext.do"])
    macros = "\n".join(_text(path) for path in sorted((project.DBT_PROJECT / "macros").glob("*.sql")))
    environment.globals["source"] = lambda schema, table: f"{schema}.{table}"
    environment.globals |= vars(environment.from_string(macros).module)
    return environment


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")
