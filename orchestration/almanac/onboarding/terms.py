"""How a register's contracts are repaid: `repayment`, `frequency` and what goes with them."""

from almanac.onboarding import codes
from almanac.onboarding.codes import UNKNOWN, meaning_of
from almanac.onboarding.columns import own_name
from almanac.onboarding.drafts import Draft
from almanac.onboarding.headings import speaks_of
from almanac.onboarding.instalments import CYCLE_DAYS, fitting_cycle
from almanac.onboarding.leftovers import place_dates
from almanac.onboarding.names import family_of
from almanac.onboarding.profiles import NEARLY_ALL, Profile

DEPOSITS = {"term_deposit", "savings_deposit", "current_deposit", "unclaimed_deposit"}
BULLET = {"repayment": "bullet", "frequency": ""}


def draft_terms(draft: Draft, heads: set[str], has_discount_account: bool = False) -> None:
    """`heads` are those of the accounts that the register belongs to."""
    found = draft.columns
    is_borrowing = any(family_of(head) == "funding" for head in heads) and not heads & DEPOSITS
    has_loans = any(family_of(head) == "advances" for head in heads)
    if heads and heads <= DEPOSITS and "instalment" in found:
        draft.remarks.append(f"{found['instalment'].label} is not read: deposits still to be paid in are no liability.")
        draft.placed.drop("instalment")
    repays = "instalment" in found or "principal_from" in found
    kind, cycle, interest = _coded_columns(draft, pays_interest=not (is_borrowing or has_loans or repays))
    if kind or cycle or found.keys() & {"instalment", "instalments_left", "flat_rate"}:
        _draft_principal(draft, kind, cycle, is_borrowing)
    elif heads & {"term_loan", "term_borrowing", "refinance"}:
        draft.remarks.append("No heading gives an instalment or its frequency, so all is taken as due at maturity.")
    if interest:
        _draft_interest(draft, interest, is_borrowing)
    elif heads & {"government_security", "corporate_bond"} and "rate" in found and "frequency" not in found:
        is_gilt = "government_security" in heads
        draft.constants |= {"frequency": "6M", "day_count": "30/360"} if is_gilt else {"frequency": "1Y"}
        draft.remarks.append(f"No heading says when coupons are paid. Every {draft.constants['frequency']} is assumed.")
    for values in filter(None, (kind, interest)):
        _date_growth(draft, values)
    if "interest_frequency" not in found and "next_interest_date" in found and "next_due_date" not in found:
        draft.placed.put("next_due_date", found.pop("next_interest_date"))
    _keep_interest_in_emis(draft)
    _check_tenure(draft)
    place_dates(draft)
    if "principal_from" in found and not found.keys() & {"next_due_date", "maturity_date"}:
        draft.placed.put("next_due_date", found.pop("principal_from"))
    if is_borrowing and "rate" in found and "day_count" not in found:
        # Indian banks and debenture trustees count actual days.
        draft.constants["day_count"] = "ACT/365"
    if "day_count" in found:
        draft.constants.pop("day_count", None)
    # Where the ledger's unexpired discount comes off the face value, the yield is what earns it back.
    if not has_discount_account or "carrying_amount" in found:
        _mark_discounted(draft)
    if has_loans and not found.keys() & {"rate", "flat_rate"}:
        draft.remarks.append("No heading was recognised as rate, so no interest will be projected.")


def _coded_columns(draft: Draft, pays_interest: bool) -> tuple[Profile | None, Profile | None, Profile | None]:
    """The columns that say how principal is repaid, how often, and how interest is paid."""
    kind = cycle = interest = None
    taken = {values.index for name, values in draft.columns.items() if name not in ("product", "gl_code")}
    for values in draft.profiles:
        if values.index in taken or not values.codes or speaks_of("other_terms", values.heading):
            continue
        if speaks_of("seldom_terms", values.heading) and max(map(len, values.codes)) <= 4:
            continue
        is_named = speaks_of("frequency_heading", values.heading) or own_name(values.heading) == "repayment"
        is_hinted = is_named or any(speaks_of(each, values.heading) for each in ("interest_terms", "principal_terms"))
        read = codes.already_read("frequency", values.codes) if values.is_text else set()
        cycles = [code for code in values.codes if meaning_of("frequency", code) or code in read]
        kinds = [code for code in values.codes if meaning_of("repayment", code)]
        is_plain = len({*cycles, *kinds}) >= 0.6 * len(values.codes) and (is_hinted or max(map(len, values.codes)) > 3)
        if not is_plain and not (is_named and len(values.codes) < 15):
            continue
        if not cycles and not is_named and (pays_interest or not speaks_of("interest_terms", values.heading)):
            kind = kind or values
        elif speaks_of("interest_terms", values.heading) or pays_interest:
            interest = interest or values
        elif set(cycles) - set(kinds) or speaks_of("frequency_heading", values.heading):
            cycle = cycle or values
        else:
            kind = kind or values
    return kind, cycle, interest


def _draft_principal(draft: Draft, kind: Profile | None, cycle: Profile | None, is_borrowing: bool) -> None:
    found = draft.columns
    fit = fitting_cycle(found, [meaning_of("frequency", text) for text in cycle.texts] if cycle else None)
    usual = _usual_repayment(draft, fit, cycle, is_borrowing, is_told=kind is not None)
    if cycle:
        _feed(draft, "frequency", cycle, _frequencies("frequency", cycle))
    elif not kind or not {meaning_of("repayment", code) for code in kind.codes} <= {"bullet", "cumulative", "schedule"}:
        draft.constants["frequency"] = fit[1] if fit else "1M"
        if not fit:
            draft.remarks.append("No heading gives the frequency, and the instalments do not show it. 1M is assumed.")
    source = kind or cycle
    meanings = {code: _repayment(code, usual, source is cycle) for code in source.codes} if source else {}
    if source and (kind or set(meanings.values()) != {usual}):
        read = codes.already_read("repayment", meanings)
        _feed(draft, "repayment", source, {code: meaning for code, meaning in meanings.items() if code not in read})
    else:
        draft.constants["repayment"] = usual
    if scheduled := [code for code, meaning in meanings.items() if meaning == "schedule"]:
        draft.remarks.append(
            f"Contracts marked {' or '.join(scheduled)} need their instalments in a file of schedules."
        )
    if cycle:
        _fill_frequency(draft, kind, cycle, usual)
    elif kind and "frequency" in draft.constants and (bullets := _coded_as(draft, "bullet", "cumulative", "schedule")):
        draft.when.append({kind.label: bullets, "set": {"frequency": ""}})
    if not kind:
        _except_bullets(draft)


def _fill_frequency(draft: Draft, kind: Profile | None, cycle: Profile, usual: str) -> None:
    """Systems leave the frequency blank where it is the usual one, or where there is no instalment."""
    rows = [row for row, text in enumerate(cycle.texts) if text not in cycle.filled]
    blanks, instalment = sorted({cycle.texts[row] for row in rows}), draft.columns.get("instalment")
    if kind:
        paying = sorted({kind.texts[row] for row in rows} & set(_coded_as(draft, "emi", "equal_principal")))
        if not paying:
            return
        draft.when.append({kind.label: paying, cycle.label: blanks, "set": {"frequency": "1M"}})
    elif instalment and any(instalment.numbers[row] for row in rows):
        draft.when.append({cycle.label: blanks, "set": {"repayment": usual, "frequency": "1M"}})
    else:
        draft.when += [{cycle.label: blanks, "set": dict(BULLET)}] if rows else []
        return
    draft.remarks.append(f"Some instalments have no {cycle.label}. 1M is assumed.")


def _usual_repayment(
    draft: Draft, fit: tuple[str, str] | None, cycle: Profile | None, is_borrowing: bool, is_told: bool
) -> str:
    instalment = draft.columns.get("instalment")
    if instalment and "emi" in instalment.heading.casefold():
        return "emi"
    if fit and "rate" in draft.columns:
        return fit[0]
    says_principal = any(each and speaks_of("equal_parts", each.heading) for each in (instalment, cycle))
    usual = "equal_principal" if says_principal or is_borrowing else "emi"
    if not says_principal and not is_told:
        draft.remarks.append(f"Nothing shows whether instalments include interest. Repayment by {usual} is assumed.")
    return usual


def _repayment(code: str, usual: str, is_frequency: bool) -> str:
    if meaning := meaning_of("repayment", code):
        return meaning
    cycle = meaning_of("frequency", code)
    return "bullet" if cycle == "" else usual if cycle or is_frequency else UNKNOWN


def _frequencies(column: str, values: Profile) -> dict[str, str]:
    translated = codes.translated(column, values.codes)
    return {
        code: "" if each == UNKNOWN and meaning_of("repayment", code) else each for code, each in translated.items()
    }


def _feed(draft: Draft, name: str, values: Profile, meanings: dict[str, str]) -> None:
    draft.placed.put(name, values)
    draft.values[name] = meanings
    draft.constants.pop(name, None)


def _except_bullets(draft: Draft) -> None:
    """A product that never has an instalment, in a register where others do, is not repaid by one."""
    instalment, product = draft.columns.get("instalment"), draft.columns.get("product") or draft.columns.get("gl_code")
    if instalment and product and product.codes:
        paying = {name for name, amount in zip(product.texts, instalment.numbers, strict=True) if amount}
        # One that has a frequency of its own may have its instalments left to be worked out.
        cycle = draft.columns.get("frequency")
        paying |= {name for name, text in zip(product.texts, cycle.texts, strict=True) if text} if cycle else set()
        if paying and (bullets := sorted(set(product.filled) - paying)):
            draft.when.append({product.label: bullets, "set": dict(BULLET)})
            draft.remarks.append(f"{', '.join(bullets)}: no instalment is given, so all is taken as due at maturity.")


def _draft_interest(draft: Draft, interest: Profile, is_borrowing: bool) -> None:
    found = draft.columns
    has_own_cycle = "frequency" in found or "frequency" in draft.constants
    if has_own_cycle and draft.constants.get("repayment") == "emi":
        return
    name = "interest_frequency" if has_own_cycle else "frequency"
    _feed(draft, name, interest, _frequencies(name, interest))
    if growing := [code for code in interest.codes if meaning_of("repayment", code) == "cumulative"]:
        # Debentures compound yearly as a rule, and deposits quarterly, which is the default.
        terms = {"repayment": "cumulative"} | ({"frequency": "1Y"} if is_borrowing else {})
        draft.when.append({interest.label: growing, "set": terms})


def _coded_as(draft: Draft, *repayments: str) -> list[str]:
    listed, meanings = draft.columns.get("repayment"), draft.values.get("repayment", {})
    codes = listed.codes if listed else []
    return [code for code in codes if meanings.get(code, meaning_of("repayment", code)) in repayments]


def _keep_interest_in_emis(draft: Draft) -> None:
    """An EMI holds its interest, which so has no dates of its own."""
    own = [name for name in ("interest_frequency", "next_interest_date") if name in draft.columns]
    if draft.constants.get("repayment") == "emi":
        for name in own:
            draft.placed.drop(name)
    elif own and (emis := _coded_as(draft, "emi")):
        draft.when.append({draft.columns["repayment"].label: emis, "set": dict.fromkeys(own, "")})


def _date_growth(draft: Draft, interest: Profile) -> None:
    """A cumulative contract has been earning since it began."""
    found = draft.columns
    growing = [code for code in interest.codes if meaning_of("repayment", code) == "cumulative"]
    if not growing or found.keys() & {"maturity_amount", "accrued_interest", "interest_from"}:
        return
    if start := found.get("start_date"):
        draft.when.append({interest.label: growing, "columns": {"interest_from": start.label}})
        draft.remarks.append("Check how often the cumulative contracts compound: that is their frequency.")
    else:
        draft.remarks.append("The cumulative contracts need interest_from, accrued_interest or maturity_amount.")


def _mark_discounted(draft: Draft) -> None:
    """Paper that is held at its face value pays nothing more, whatever yield is written beside it."""
    found = draft.columns
    if "rate" not in found or not speaks_of("face_value", found["principal"].heading if "principal" in found else ""):
        return
    for values in [found[name] for name in ("product", "frequency", "interest_frequency") if name in found]:
        if paper := [code for code in values.codes if codes.is_a("discounted", code)]:
            draft.when.append({values.label: paper, "set": {"rate": "0", "frequency": ""}})
            return


def _check_tenure(draft: Draft) -> None:
    """Almanac reads a bare tenure as months, so one in any other unit is worse than none."""
    found = draft.columns
    if not (tenure := found.get("tenure")) or not tenure.is_number:
        return
    if {"start_date", "maturity_date"} <= found.keys():
        rows = zip(tenure.numbers, found["start_date"].days, found["maturity_date"].days, strict=True)
        gaps = [abs((end - start) / CYCLE_DAYS["1M"] - count) for count, start, end in rows if count and start and end]
        is_months = sum(gap <= 2 for gap in gaps) >= len(gaps) * NEARLY_ALL / 2
    else:
        cycles = {meaning_of("frequency", code) for code in found["frequency"].codes} if "frequency" in found else set()
        is_counted = speaks_of("counts_instalments", tenure.heading) and cycles - {"1M", "", None}
        is_months = not is_counted and not any(
            speaks_of(f"in_{unit}", tenure.heading) for unit in ("days", "weeks", "years")
        )
    if not is_months:
        draft.placed.drop("tenure")
        if not found.keys() & {"maturity_date", "instalments_left"}:
            draft.remarks.append(f"{tenure.label} is not in months, and is not read.")
