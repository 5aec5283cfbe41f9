"""The least that a test of a statement beside the ladders must build."""

from almanac.returns.catalogue import EXPLAINING_MODELS, KINDS, LADDER_MODELS


def models_for(*names):
    """Their own models and ties, without the core gate. Only the pack prints the ladders' workings."""
    own = [model for name in names for model in (*KINDS[name].models, f"rec_{name}") if model not in LADDER_MODELS]
    return [*own, *(LADDER_MODELS if "alco" in names else ("ladder_cells", "stg_notices", *EXPLAINING_MODELS))]
