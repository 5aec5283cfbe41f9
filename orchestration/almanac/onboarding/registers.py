"""The columns and codes of a register of contracts."""

import re
from datetime import date

from almanac.extracts.sampling import Sample
from almanac.onboarding import codes
from almanac.onboarding.columns import HIGHEST_RATE, MOST_UNDATED, TESTS, Placed, own_name, place_columns
from almanac.onboarding.drafts import Draft
from almanac.onboarding.grids import Grid
from almanac.onboarding.headings import speaks_of, words_of
from almanac.onboarding.instalments import fitting_cycle
from almanac.onboarding.profiles import NEARLY_ALL, Profile, sampled_profiles

CODED = ("asset_class", "rate_type", "day_count", "secured", "listed", "statutory")
AMOUNTS = ("principal", "carrying_amount", "market_value", "dr_cr")
# RBI's ages for a non-performing asset: over 90 days, and then twelve months more.
CLASS_BY_DAYS = {"0..90": "standard", "91..455": "substandard", "456..": "doubtful"}


def has_our_names(profiles: list[Profile]) -> bool:
    """A file that was written for Almanac means what it says, and what it leaves out."""
    names = {own_name(values.heading) for values in profiles}
    return {"id", "principal"} < names <= codes.COLUMNS.keys() and not names.isdisjoint({"gl_code", "head"})


def place_register(profiles: list[Profile]) -> Placed:
    if has_our_names(profiles):
        return Placed({own_name(values.heading): values for values in profiles})
    placed = place_columns("positions", profiles)
    found = placed.columns
    for stand_in in ("carrying_amount", "original_amount", "market_value"):
        if stand_in in found and ("principal" not in found or "principal" in placed.doubts):
            if "principal" in found and stand_in != "carrying_amount":
                break
            values = found.pop(stand_in)
            doubt = f"{values.label} was taken for principal, as no heading says what is outstanding."
            placed.put("principal", values, "" if stand_in == "carrying_amount" else doubt)
    for values in profiles:
        if own_name(values.heading) in ("head", "line", "instrument") and _is_ours(values):
            placed.put(own_name(values.heading), values)
    _place_by_values(placed, profiles)
    if "overdue_principal" in placed.doubts:
        label = found["overdue_principal"].label
        placed.doubts["overdue_principal"] = f"{label} was taken for overdue_principal, but may include interest."
    return placed


def _is_ours(values: Profile) -> bool:
    name = own_name(values.heading)
    is_read = len(codes.already_read(name, values.codes)) == len(values.codes)
    return is_read and (name != "line" or all(code.islower() and " " not in code for code in values.codes))


def _place_by_values(placed: Placed, profiles: list[Profile]) -> None:
    """For the columns that matter most, where no heading says."""
    found = placed.columns

    def take(name: str, candidates: list[Profile], why: str) -> None:
        if name not in found and candidates:
            placed.put(name, candidates[0], f"{candidates[0].label} was taken for {name} because {why}.")

    def dates(test: str) -> list[Profile]:
        whole = [each for each in placed.spare if len(each.filled) >= NEARLY_ALL * len(each.texts)]
        return [each for each in whole if each.is_date and not each.is_number and TESTS[test](each)]

    def numbers() -> list[Profile]:
        return [each for each in placed.spare if each.is_number and each.typical]

    if not found.keys() & {"tenure", "instalments_left"}:
        take(
            "maturity_date", sorted(dates("far"), key=lambda each: -max(day or 0 for day in each.days)), "it lies ahead"
        )
    take("next_due_date", [each for each in dates("near") if TESTS["future"](each)], "it lies just ahead")
    take("start_date", [each for each in dates("past") if "_" in words_of(each.heading)], "it lies in the past")
    keys = [
        each for each in placed.spare if each.is_unique and not each.share_of_numbers(lambda number: number % 1 > 0)
    ]
    take("id", [each for each in keys if each.index < 3 and (each.is_number or not each.is_date)], "it never repeats")
    if "flat_rate" not in found:
        take("rate", [each for each in numbers() if _looks_like_rates(each)], "its numbers look like rates")
    take("principal", sorted(numbers(), key=lambda each: -each.typical), "its numbers are the largest")
    placed.rivals["principal"] = [*placed.rivals.get("principal", []), *numbers()]
    take(
        "instalment",
        [each for each in numbers() if fitting_cycle(found | {"instalment": each})],
        "it repays the balance",
    )
    unread = [each for each in profiles if each not in found.values() and not each.is_date]
    worded = [each for each in unread if not each.is_number and any(len(code) > 2 for code in each.codes)]
    for name in ("asset_class", "rate_type", "day_count"):
        known = [each for each in worded if all(codes.meaning_of(name, code) for code in each.codes)]
        take(name, [each for each in known if each not in found.values()], "of its codes")


def _looks_like_rates(values: Profile) -> bool:
    is_in_range = values.share_of_numbers(lambda number: 2 <= number <= HIGHEST_RATE * 0.6) >= NEARLY_ALL
    return is_in_range and values.share_of_numbers(lambda number: number % 1 > 0) > 0.1


def draft_register(grid: Grid, profiles: list[Profile], as_of: date) -> tuple[Draft, Sample]:
    """The first rows suggest how to read the file, and a sample of all of it decides."""
    first = Draft(grid, "positions", profiles, place_register(profiles))
    sample = read_amounts(first, as_of)
    profiles = sampled_profiles(grid, sample, as_of)
    draft = Draft(grid, "positions", profiles, place_register(profiles))
    if _amounts(draft) != _amounts(first):
        sample = read_amounts(draft, as_of)
    _skip_closed(draft)
    _translate_codes(draft)
    return draft, sample


def _amounts(draft: Draft) -> dict[str, str]:
    return {name: draft.columns[name].label for name in ("id", *AMOUNTS) if name in draft.columns}


def read_amounts(draft: Draft, as_of: date, **instead: Profile) -> Sample:
    """Only what is added up is typed, which keeps a large file quick."""
    columns = {name: values for name, values in (draft.columns | instead).items() if name in ("id", *AMOUNTS)}
    return Draft(draft.grid, "positions", draft.profiles, Placed(columns)).read(as_of)


def _skip_closed(draft: Draft) -> None:
    for values in draft.profiles:
        if speaks_of("closing_status", values.heading) and values.is_text:
            is_flag = words_of(values.heading).endswith("closing flag")
            if closed := [code for code in values.codes if codes.is_a("closed", code) or (is_flag and code == "Y")]:
                draft.skip[values.label] = closed


def _translate_codes(draft: Draft) -> None:
    for name in CODED:
        if values := draft.columns.get(name):
            kept = [code for code in values.codes if code not in draft.skip.get(values.label, [])]
            draft.values[name] = codes.translated(name, kept)
    # F is fixed where the other letter is V, and may be floating where it is not.
    if (types := draft.values.get("rate_type", {})).get("F") == codes.UNKNOWN and "V" in types:
        types["F"] = "fixed"
    for name, values in draft.columns.items():
        if codes.COLUMNS[name].kind == "date" and len(values.undated) <= MOST_UNDATED:
            words = [text for text in values.undated if re.fullmatch(r"\D+|[0\W]+|.*(1900|1899|9999).*", text)]
            if blanks := sorted(set(words) - codes.already_read(name, words)):
                draft.values[name] = dict.fromkeys(blanks, "")
                draft.remarks.append(f"Under {values.label}, {' and '.join(blanks)} is taken to mean no date.")
    classes = draft.values.get("asset_class", {})
    if any(code.isdigit() for code in classes):
        draft.remarks.append("Systems number their asset classes differently. Check each.")
    elif "substandard" in classes.values() and not {"doubtful", "loss"} & set(classes.values()):
        flags = [code for code, meaning in classes.items() if meaning == "substandard" and "s" not in code.lower()[:1]]
        draft.remarks += [
            f"{code} does not say which class. All such loans are taken as substandard." for code in flags
        ]
    if (rates := draft.columns.get("rate")) and 0 < rates.typical < 0.5:
        draft.remarks.append(f"{rates.label} looks like a fraction. Export it as per cent a year.")


def classify_by_days(draft: Draft) -> None:
    if "asset_class" not in draft.columns and (days := draft.columns.get("days_overdue")):
        doubt = f"No heading gives the asset class, so it follows {days.label}. Check the ranges against your policy."
        draft.placed.put("asset_class", days, doubt)
        draft.values["asset_class"] = dict(CLASS_BY_DAYS)
