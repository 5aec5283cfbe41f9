"""Columns that no heading placed. Their values place some, and any other that could move a figure is named."""

from almanac.onboarding import codes
from almanac.onboarding.columns import TESTS
from almanac.onboarding.drafts import Draft
from almanac.onboarding.headings import speaks_of
from almanac.onboarding.profiles import NEARLY_ALL, Profile

CODED = ("asset_class", "rate_type", "day_count", "frequency", "repayment")


def _unread(draft: Draft) -> list[Profile]:
    used = {values.label for values in draft.columns.values()} | draft.skip.keys()
    return [values for values in draft.profiles if values.label not in used and values.filled]


def _dates_ahead(draft: Draft) -> list[Profile]:
    dated = [each for each in _unread(draft) if not each.is_number and any(days is not None for days in each.days)]
    return [each for each in dated if each.share_of_days(lambda days: days > 0) >= 0.3]


def place_dates(draft: Draft) -> None:
    found = draft.columns
    if "rate_type" in found and "next_reset_date" not in found:
        floats = [codes.meaning_of("rate_type", text) == "floating" for text in found["rate_type"].texts]
        for values in _dates_ahead(draft) if any(floats) and not all(floats) else ():
            agreed = sum((days is not None) == floating for days, floating in zip(values.days, floats, strict=True))
            if agreed >= NEARLY_ALL * len(floats) and "next_reset_date" not in found:
                doubt = f"{values.label} was taken for next_reset_date because only floating rates have it."
                draft.placed.put("next_reset_date", values, doubt)
    if found.keys() & {"maturity_date", "tenure", "instalments_left"}:
        return
    ahead = [each for each in _dates_ahead(draft) if each.is_date and not speaks_of("no_maturity", each.heading)]
    # Without instalments, what is next due is all that is due.
    if not ahead and "instalment" not in found and "next_due_date" in found and TESTS["far"](found["next_due_date"]):
        ahead = [found.pop("next_due_date")]
    if latest := max(ahead, key=lambda each: max(days or 0 for days in each.days), default=None):
        draft.placed.put("maturity_date", latest, f"{latest.label} was taken for maturity_date because it lies ahead.")


def name_unread(draft: Draft) -> None:
    draft.remarks += [f"{each.label} holds dates still to come, and is not read." for each in _dates_ahead(draft)]
    for values in _unread(draft):
        is_worded = values.is_text and len(values.codes) < 15 and any(len(code) > 2 for code in values.codes)
        for name in CODED if is_worded else ():
            is_known = sum(codes.meaning_of(name, code) is not None for code in values.codes) > len(values.codes) / 2
            # A second column of classes, such as the stage, says no more than the first.
            if is_known and not (name in ("asset_class", "rate_type") and name in draft.columns):
                draft.remarks.append(f"{values.label} holds what look like codes for {name}, and is not read.")
                break
