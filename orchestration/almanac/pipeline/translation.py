"""The dbt project as dagster-dbt translates it. That imports dbt, so it is done once and kept beside the manifest."""

import json
from collections.abc import Iterator
from contextlib import suppress
from importlib.metadata import version
from typing import Any

import dagster as dg

from almanac.support.files import replace_text
from almanac.warehouse import dbt_runner


def translated(manifest: dict[str, Any]) -> tuple[list[dg.AssetSpec], list[dg.AssetCheckSpec]]:
    path = dbt_runner.parsed_project() / f"assets-{version('dagster-dbt')}.json"
    try:
        kept = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        kept = _translate(manifest)
        with suppress(OSError):
            replace_text(path, json.dumps(kept))
    assets = [dg.AssetSpec(**each | {"kinds": set(each["kinds"])}, skippable=True) for each in kept["assets"]]
    return assets, [dg.AssetCheckSpec(**each) for each in kept["checks"]]


def _translate(manifest: dict[str, Any]) -> dict[str, Any]:
    from dagster_dbt import dbt_assets

    @dbt_assets(manifest=manifest)
    def models() -> Iterator[dg.MaterializeResult[None]]:
        yield from ()

    assets = [
        {
            "key": spec.key.path,
            "deps": [dep.asset_key.path for dep in spec.deps],
            "description": spec.description,
            "code_version": spec.code_version,
            "kinds": sorted(spec.kinds),
            "owners": spec.owners,
        }
        for spec in models.specs
    ]
    checks = [
        {"name": spec.name, "asset": spec.asset_key.path, "description": spec.description, "blocking": spec.blocking}
        for spec in models.check_specs
    ]
    return {"assets": assets, "checks": checks}
