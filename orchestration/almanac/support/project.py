"""Where the dbt project and the expectation suites are: inside a wheel, or at the top of a checkout."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from almanac import __version__

_PACKAGED = Path(__file__).parents[1] / "_project"
ROOT = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[3]
DBT_PROJECT = ROOT / "dbt_project"
MODELS = ROOT / "models"
RULEBOOK = DBT_PROJECT / "rulebook"
EXPECTATIONS = ROOT / "expectations"


def read_yaml(path: Path) -> Any:
    """One of the project's own files. The loader in C is ten times as quick, where it is installed."""
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def digest() -> str:
    """Changes whenever a rule, a model or a check does."""
    found = hashlib.sha256(__version__.encode())
    folders = [MODELS, EXPECTATIONS, RULEBOOK, DBT_PROJECT / "macros", DBT_PROJECT / "data_tests"]
    files = [path for folder in folders for path in sorted(folder.rglob("*")) if path.is_file()]
    for path in [*files, DBT_PROJECT / "dbt_project.yml"]:
        found.update(path.relative_to(ROOT).as_posix().encode() + path.read_bytes())
    return found.hexdigest()
