"""Contracts' ids across files: kept apart between registers, and shared with their schedules."""

from datetime import date
from pathlib import Path

from almanac.extracts.faults import Unreadable
from almanac.onboarding.drafts import Draft
from almanac.onboarding.headings import words_of
from almanac.onboarding.matching import Register
from almanac.onboarding.periods import without_dates
from almanac.support.words import normal

MOST_LISTED = 50


def keep_ids_apart(registers: list[Register], schedules: list[Draft], as_of: date) -> None:
    named = [each for each in registers if "id" in each.draft.columns]
    for number, register in enumerate(named):
        ids = register.draft.columns["id"]
        is_serial = words_of(ids.heading) == "serial"
        if is_serial:
            register.draft.remarks.append(
                f"Its only id is {ids.label}, which may not mean the same contract next month."
            )
        if (is_serial and len(named) > 1) or any(_held(other, ids.filled) for other in named[:number]):
            taken = {each.draft.more.get("id_prefix") for each in named}
            grid = register.draft.grid
            name = grid.sheet.name if grid.has_siblings else Path(grid.path.stem).stem
            word = normal(without_dates(name)).split("_")[0].upper()[:10] or "FILE"
            register.draft.more["id_prefix"] = f"{word}-" if f"{word}-" not in taken else f"{word}{number + 1}-"
    for schedule in schedules:
        try:
            listed = schedule.read(as_of).connection.execute("select distinct id from records where id is not null")
        except Unreadable as fault:
            schedule.remarks.append(f"{fault.problem}. {fault.remedy}")
            continue
        _join(schedule, sorted(each for (each,) in listed.fetchall()), named)


def _held(register: Register, ids: list[str]) -> list[str]:
    query = "select distinct id from records where id in (select unnest(cast(? as varchar[]))) order by id"
    return [each for (each,) in register.sample.connection.execute(query, [ids]).fetchall()]


def _join(schedule: Draft, ids: list[str], registers: list[Register]) -> None:
    held, register = max(((_held(each, ids), each) for each in registers), key=lambda e: len(e[0]), default=([], None))
    if not held or register is None:
        schedule.remarks.append("Its ids are those of no register.")
        return
    draft = register.draft
    if prefix := draft.more.get("id_prefix"):
        schedule.more["id_prefix"] = prefix
    if set(draft.columns["id"].filled) <= set(held):
        draft.placed.drop("repayment")
        draft.constants["repayment"] = "schedule"
    elif len(held) <= MOST_LISTED and "schedule" not in draft.values.get("repayment", {}).values():
        draft.when.append({draft.columns["id"].label: held, "set": {"repayment": "schedule"}})
    elif len(held) > MOST_LISTED:
        draft.remarks.append(f"{schedule.grid.name} has schedules for only some contracts. Mark those under when.")
    draft.remarks = [each for each in draft.remarks if "file of schedules" not in each]
