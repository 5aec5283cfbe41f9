"""One book, saved as people and their systems save it."""

import csv
import gzip
import io
import zipfile
from datetime import date
from decimal import Decimal
from xml.sax.saxutils import escape

import duckdb
import openpyxl
import xlwt

from almanac.book.tables import TABLES

DATE_FORMS = [
    "%Y-%m-%d",
    "%d-%b-%y",
    "%d.%m.%Y",
    "%d/%m/%Y",
    "%d-%b-%Y",
    "%Y%m%d",
    "%Y-%m-%d 00:00:00",
    "%d %B %Y",
    "%d-%m-%y",
    "serial",
    "%d/%m/%Y 11:59 PM",
]
CONTAINERS = ["csv", "csv", "csv", "xlsx", "xls", "ods", "parquet", "html"]


def lakh_commas(amount):
    whole, fraction = f"{abs(amount):.2f}".split(".")
    groups = [whole[-3:]] + [whole[max(end - 2, 0) : end] for end in range(len(whole) - 3, 0, -2)]
    return ",".join(reversed(groups)) + "." + fraction


AMOUNT_FORMS = [
    lambda amount: f"{amount:.2f}",
    lambda amount: ("-" if amount < 0 else "") + lakh_commas(amount),
    lambda amount: f"(₹ {lakh_commas(amount)})" if amount < 0 else f"₹{lakh_commas(amount)}",
    lambda amount: f"Rs. {abs(amount):,.2f}" + ("-" if amount < 0 else ""),
    lambda amount: "-" if amount == 0 else f" {amount} ",
]


def save_randomly(random, path, kind, rows):
    """`rows` are dictionaries of typed values. Returns what was chosen, for the failure's message."""
    container, names = random.choice(CONTAINERS), list(dict.fromkeys(name for row in rows for name in row))
    random.shuffle(names)
    columns, has_cells = TABLES[kind].columns, container in ("xlsx", "xls", "ods") and random.random() < 0.7
    date_form, amount_form, case = (
        random.choice(DATE_FORMS),
        random.choice(AMOUNT_FORMS),
        random.choice([str, str.upper, str.title]),
    )
    is_report = container != "parquet" and random.random() < 0.7
    unit = random.choice([1, 1, 10**5]) if is_report and kind != "chart" else 1

    def cell(name, value):
        if value is None:
            return ""
        if columns[name].kind == "date":
            return (
                value
                if has_cells
                else str((value - date(1899, 12, 30)).days)
                if date_form == "serial"
                else case(value.strftime(date_form))
            )
        if columns[name].kind == "amount":
            return (
                float(Decimal(value) / unit)
                if has_cells
                else f"{Decimal(value) / unit:f}"
                if unit > 1
                else amount_form(Decimal(value))
            )
        if columns[name].kind == "percent":
            return (float(value) / 100, "0.00%") if has_cells else f"{value}%"
        return f" {case(value)}" if columns[name].kind in ("choice", "frequency") else value

    header = [[case(name.replace("_", " ")) for name in names]]
    if is_report and kind != "chart" and random.random() < 0.4:
        header = [[name.partition("_")[0] for name in names], [name.partition("_")[2] for name in names]]
    table = [[cell(name, row.get(name)) for name in names] for row in rows]
    if is_report:
        titles = [["Test Finance Limited"], ["As on 30-09-2026" + (" (Rs. in lakh)" if unit > 1 else "")], []]
        page = random.randrange(1, len(table) + 1)
        table[page:page] = [[], ["Page 1 of 2"], *titles, *header]
        if sums := {
            name: sum(Decimal(row.get(name) or 0) for row in rows) for name in names if columns[name].kind == "amount"
        }:
            table.append(["Grand Total" if name == TABLES[kind].key else cell(name, sums.get(name)) for name in names])
        header = titles + header
    data = SAVERS[container](random, header + table)
    packing = random.choice(["", "", "gz", "zip"])
    path = path.with_suffix("." + {"html": "xls"}.get(container, container) + (f".{packing}" if packing else ""))
    if packing == "zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(path.stem, data)
    else:
        path.write_bytes(gzip.compress(data) if packing else data)
    return f"{path.name} {date_form} report={is_report} cells={has_cells} unit={unit}"


def as_csv(random, rows):
    text = io.StringIO()
    csv.writer(text, delimiter=random.choice(",;\t|"), lineterminator=random.choice(["\n", "\r\n", "\r"])).writerows(
        rows
    )
    encoding = random.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
    return (text.getvalue().replace("₹", "INR") if encoding == "cp1252" else text.getvalue()).encode(encoding)


def as_xlsx(random, rows):
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    workbook.active.append(["Notes for the reader"])
    sheet = workbook.create_sheet("Data")
    for at, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if value != "":
                cell = sheet.cell(at, column, value[0] if isinstance(value, tuple) else value)
                if isinstance(value, tuple):
                    cell.number_format = value[1]
    workbook.save(file)
    return file.getvalue()


def as_xls(random, rows):
    workbook, file = xlwt.Workbook(style_compression=2), io.BytesIO()
    sheet = workbook.add_sheet("Data")
    for at, row in enumerate(rows):
        for column, value in enumerate(row):
            value, shown = (
                value if isinstance(value, tuple) else (value, "DD-MMM-YY" if isinstance(value, date) else "General")
            )
            sheet.write(at, column, value, xlwt.easyxf(num_format_str=shown))
    workbook.save(file)
    return file.getvalue()


def as_ods(random, rows):
    def cell(value):
        if isinstance(value, tuple):
            kind = f'o:value-type="percentage" o:value="{value[0]}"'
        elif isinstance(value, date):
            kind = f'o:value-type="date" o:date-value="{value}"'
        else:
            kind = f'o:value-type="float" o:value="{value}"' if isinstance(value, float) else 'o:value-type="string"'
        return f"<t:table-cell {kind}><x:p>{escape(value) if isinstance(value, str) else '#'}</x:p></t:table-cell>"

    spaces = " ".join(
        f'xmlns:{short}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for short, name in zip("otx", ["office", "table", "text"], strict=True)
    )
    body = "".join(f"<t:table-row>{''.join(map(cell, row))}</t:table-row>" for row in rows)
    body += (
        '<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>'
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(
            "content.xml", f'<o:document-content {spaces}><t:table t:name="Data">{body}</t:table></o:document-content>'
        )
    return file.getvalue()


def as_parquet(random, rows):
    import tempfile
    from pathlib import Path

    with tempfile.TemporaryDirectory() as folder:
        with Path(folder, "a.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
        duckdb.execute(
            f"copy (from read_csv('{folder}/a.csv', all_varchar = true, header = true, delim = ',', "
            f"quote = '\"')) to '{folder}/a.parquet'"
        )
        return Path(folder, "a.parquet").read_bytes()


def as_html(random, rows):
    return (
        "<html><table>"
        + "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) for row in rows)
        + "</table>"
    ).encode()


SAVERS = {"csv": as_csv, "xlsx": as_xlsx, "xls": as_xls, "ods": as_ods, "parquet": as_parquet, "html": as_html}
