"""The lender's name, an NBFC's layer and size, and how closely its books must tie."""

from typing import Any

from pydantic import ValidationError
from starlette.responses import Response

from almanac.book.locks import editing
from almanac.book.settings.company import LAYERS
from almanac.book.settings.editing import SettingsFile
from almanac.book.settings.model import Settings, offered_returns
from almanac.desk.prepare.forms import Form, merged, reason
from almanac.desk.prepare.frame import DATE, show
from almanac.desk.routing import MAKERS, get, post
from almanac.desk.visits import Visit

GENERAL = ("entity", "unit", "tolerance", "difference_cap", "lock_in")
NBFC = ("layer", "assets_crore", "takes_deposits", "deposits_callable", "core_investment_company")
SETUP = "disclosure.institutional_setup"
# A rule about two answers is shown beside the one that it names first here.
BLAMED = {"assets_crore": "assets_crore", "core investment": "core_investment_company", "layer": "layer"}


def _values(settings: Settings) -> dict[str, str]:
    given: dict[str, Any] = settings.model_dump(mode="json", include=set(GENERAL))
    if "lcr" in offered_returns(settings.regime):
        given |= {f"nbfc.{name}": value for name, value in settings.nbfc.model_dump(mode="json").items()}
    if "disclosure" in offered_returns(settings.regime):
        given[SETUP] = settings.disclosure.institutional_setup
    return {
        name: "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
        for name, value in given.items()
    }


def lender_page(visit: Visit) -> Response:
    saved = _values(visit.settings)
    return show(visit, "lender", form=Form(saved, saved), layers=LAYERS)


def save(visit: Visit) -> Response:
    with editing(visit.book):
        file, saved = SettingsFile(visit.book), _values(visit.settings)
        form = merged(visit, saved, saved.__contains__)
        _validate(form, visit.settings.regime)
        if form.summary:
            return show(visit, "lender", form.status, form=form, layers=LAYERS)
        for name, value in form.changes.items():
            file.set(name.split("."), value or None)
        file.save()
    return visit.redirect(f"{DATE.format(as_of=visit.as_of)}/lender", "Saved.")


def _validate(form: Form, regime: str) -> None:
    nbfc = {name: form.values[f"nbfc.{name}"] for name in NBFC if f"nbfc.{name}" in form.values}
    try:
        Settings.model_validate({name: form.values[name] for name in GENERAL} | {"regime": regime, "nbfc": nbfc})
    except ValidationError as invalid:
        for number, fault in enumerate(invalid.errors()):
            name, text = ".".join(map(str, fault["loc"])), reason(invalid, number)
            if name == "nbfc":
                name = "nbfc." + next((each for words, each in BLAMED.items() if words in text.lower()), "layer")
                text = text.replace("Assets_crore", "This").replace("layer or takes_deposits", "one of the two")
            form.errors.setdefault(name, "Fill this in." if fault["type"] == "missing" else text)


ROUTES = [get(f"{DATE}/lender", lender_page), post(f"{DATE}/lender", save, MAKERS)]
