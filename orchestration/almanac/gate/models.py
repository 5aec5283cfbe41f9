"""The dbt project's own SQL, built without dbt and without the projection, for a command that must answer at once."""

from pathlib import Path

import jinja2

from almanac import project
from almanac.warehouse import Connection, literal

# A file here takes the place of the model of its name.
STAND_INS = Path(__file__).with_name("unprojected")


class Models:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.built: list[str] = []
        self._paths = {path.stem: path for folder in (project.MODELS, STAND_INS) for path in folder.rglob("*.sql")}
        self._jinja = jinja2.Environment(undefined=jinja2.StrictUndefined, extensions=["jinja2.ext.do"])
        macros = "\n".join(_text(path) for path in sorted((project.DBT_PROJECT / "macros").glob("*.sql")))
        self._jinja.globals |= {"ref": self.build, "source": lambda schema, table: f"{schema}.{table}"}
        self._jinja.globals |= vars(self._jinja.from_string(macros).module)
        for hook in project.read_yaml(project.DBT_PROJECT / "dbt_project.yml")["on-run-start"]:
            connection.execute(self._jinja.from_string(hook).render())

    def build(self, name: str) -> str:
        """Builds the seed or model, after those that it refers to, and returns its relation."""
        if name in self.built:
            return name
        options = {"materialized": "table"}
        if name in self._paths:
            template = self._jinja.from_string(_text(self._paths[name]))
            sql = template.render(config=lambda **given: options.update(given) or "")
        else:
            (seed,) = project.SEEDS.rglob(f"{name}.csv")
            sql = f"from read_csv({literal(seed)}, header = true, delim = ',', hive_partitioning = false)"
        self.connection.execute(f"create {'table' if options['materialized'] == 'table' else 'view'} {name} as {sql}")
        self.built.append(name)
        return name


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")
