"""What can be read and slotted, but is probably not what the lender meant."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from almanac.extracts.contract_terms import over_contracts
from almanac.extracts.faults import SHOWN_CHARACTERS, FaultLog
from almanac.extracts.files import KEY_BITS, FileLoader
from almanac.extracts.row_rules import can_arise
from almanac.support.project import read_yaml
from almanac.support.words import counted, grouped, printable
from almanac.warehouse.database import Connection, Record, create_table, literal, query, scalar

NAMED = 3


class Doubt(NamedTuple):
    message: str
    at_stake: Decimal


@dataclass(frozen=True)
class Rule:
    problem: str
    column: str
    condition: str
    remedy: str
    stake: str
    of: str
    shown: str = ""
    needs: str = ""


@dataclass(frozen=True)
class Subject:
    """The rows of one kind of file, and what can be doubted about them."""

    kind: str
    key: str
    noun: str
    needs: str
    rows: str
    rules: list[Rule]


@cache
def _written(name: str) -> Any:
    return read_yaml(Path(__file__).with_name(name))


def subjects() -> Iterator[Subject]:
    for written in _written("doubts.yaml").values():
        about = dict(written)
        usual = {name: about.pop(name) for name in ("stake", "of")}
        rules = [Rule(**usual | rule) for rule in about.pop("doubts")]
        yield Subject(rules=rules, **about)


def find_doubts(connection: Connection, loader: FileLoader, faults: FaultLog) -> list[Doubt]:
    """Largest first. Runs after the row rules, and only on rows that passed them."""
    if faults.errors:
        return []
    given = loader.given("positions") | loader.given("trial_balance") - {"ledger_group"}
    if scalar(connection, "select count(ledger_group) from extracts.trial_balance"):
        given.add("ledger_group")
        _load_ledger_groups(connection)
    doubts: list[Doubt] = []
    for whole in subjects():
        subject = replace(whole, rules=[rule for rule in whole.rules if can_arise(rule.needs, given)])
        if subject.needs in given and _gather(connection, subject, loader):
            doubts += _summarise(connection, subject)
            faults.append_listed(_list(connection, subject, loader))
    connection.execute("drop table if exists doubted")
    return sorted(doubts, key=lambda doubt: -doubt.at_stake)


def _gather(connection: Connection, subject: Subject, loader: FileLoader) -> bool:
    """One pass over the rows makes `doubted`: each row in doubt, once for each rule that doubts it."""
    rules = list(enumerate(subject.rules))
    raised = " | ".join(f"case when {rule.condition} then {1 << bit} else 0 end" for bit, rule in rules)
    stakes = " ".join(f"when {bit} then {rule.stake}" for bit, rule in rules)
    values = " ".join(f"when {bit} then cast({rule.shown or rule.column} as varchar)" for bit, rule in rules)
    sql = f"""
        select rule, row_key, {subject.key} as key, coalesce(case rule {values} end, '') as value,
            cast(least(abs(coalesce(case rule {stakes} end, 0) * rupees_per_unit), 1e24) as decimal(38, 2)) as at_stake
        from (
            select *, unnest(list_filter(range({len(rules)}), lambda bit: raised >> bit & 1 = 1)) as rule
            from (select *, cast(0 as bigint) | {raised} as raised from ({subject.rows})) where raised != 0
        )
    """
    return bool(scalar(connection, f"create or replace temp table doubted as {over_contracts(sql, loader)}"))


def _summarise(connection: Connection, subject: Subject) -> Iterator[Doubt]:
    sql = f"""
        select rule, count(*) as count, sum(at_stake) as at_stake,
            min_by(struct_pack(key, value, at_stake, file := names.name), (-at_stake, row_key), {NAMED}) as largest
        from doubted inner join files.names on row_key >> {KEY_BITS} = names.number
        group by rule order by rule
    """
    for found in query(connection, sql):
        yield Doubt(_message(subject, subject.rules[found["rule"]], found), found["at_stake"])


def _message(subject: Subject, rule: Rule, found: Record) -> str:
    count, named, file = found["count"], [], None
    for each in found["largest"]:
        value = f"{each['value']:.{2 * SHOWN_CHARACTERS}}"
        details = [value if rule.shown else f"{rule.column} {value}"] if value else []
        details += [_rupees(each["at_stake"])] if count > 1 else []
        details += [f"in {each['file']}"] if each["file"] != file and subject.kind == "positions" else []
        file = each["file"]
        named.append(f"{each['key']:.{SHOWN_CHARACTERS}} ({', '.join(details)})")
    if count > NAMED:
        named.append(f"and {grouped(count - NAMED, places=0)} more, listed in faults.csv")
    return printable(
        f"{rule.problem}. At stake: {_rupees(found['at_stake'])}{f' of {rule.of}' if rule.of else ''}, "
        f"in {counted(count, subject.noun)}: {'; '.join(named)}. {rule.remedy}"
    )


def _rupees(amount: Decimal) -> str:
    return f"Rs {grouped(amount, places=0 if amount >= 1 else 2)}"


def _list(connection: Connection, subject: Subject, loader: FileLoader) -> Path:
    """Every row in doubt, as rows of faults.csv. There can be millions, so DuckDB writes them."""
    labels = [
        {"rule": number, "number": file.number, "problem": rule.problem, "remedy": rule.remedy}
        | {"file": file.reader.name, "label": file.reader.label(rule.column)}
        for number, rule in enumerate(subject.rules)
        for file in loader.files
        if file.reader.table.name == subject.kind
    ]
    types = dict.fromkeys(["rule", "number"], "integer")
    types |= dict.fromkeys(["problem", "remedy", "file", "label"], "varchar")
    create_table(connection, "files.doubt_labels", types, labels)
    # As files.csv_cell: a spreadsheet must run none of it.
    texts = [rf"regexp_replace({name}, '^( *[-=+@\t\r])', '''\1')" for name in ("file", "label", "value", "key")]
    path = loader.scratch / "doubted.csv"
    connection.execute(f"""
        copy (
            select problem, remedy, {texts[0]}, null, {", ".join(texts[1:])}, true
            from doubted inner join files.doubt_labels as labels
                on doubted.rule = labels.rule and row_key >> {KEY_BITS} = labels.number
            order by doubted.rule, at_stake desc, row_key
        ) to {literal(path)} (header false)
    """)
    return path


def _load_ledger_groups(connection: Connection) -> None:
    groups = [group | {"ordinal": number} for number, group in enumerate(_written("ledger_groups.yaml"))]
    types = {"ordinal": "integer", "names": "varchar", "side": "varchar", "holds": "varchar[]"}
    create_table(connection, "files.ledger_groups", types, groups)
