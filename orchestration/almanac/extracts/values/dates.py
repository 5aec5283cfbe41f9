"""Dates as people and systems write them."""

from datetime import date

from almanac.book.tables import EARLIEST_YEAR, LONGEST_TENOR_YEARS
from almanac.extracts.values.sql import SPACE, is_like, listed

MONTHS = ["january", "february", "march", "april", "may", "june",
          "july", "august", "september", "october", "november", "december"]  # fmt: skip
INDIA_MINUTES = 330
YEARS_BACK = 30
TIME = r"(?:t|[\s:,]+)\d{1,2}[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)?\s*(?:[ap]m)?(?:\s*ist)?$"
ZONED = r"^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d)(?::\d\d(?:\.\d+)?)?(?:z|([+-])([01]\d):?(\d\d)?)$"
WEEKDAY = r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+"
SERIAL = r"\d{5}(\.\d+)?"
COMPACT = r"\d{8}(\d{6}|\.0)?"
SEPARATED = r"[a-z0-9\s,./'-]+"
PROBLEMS = {
    "not_a_date": ("Not a date", "Write it as 2026-09-30, 30-09-2026 or 30-Sep-2026, and check that the day exists."),
    "far_date": (
        f"A date is before {EARLIEST_YEAR} or over {LONGEST_TENOR_YEARS} years away",
        'Correct it. If your system writes it for "no date", map it to blank under `values:`.',
    ),
}


def in_range(day: str, as_of: date) -> str:
    return f"{day} between '{EARLIEST_YEAR}-01-01' and '{as_of.year + LONGEST_TENOR_YEARS}-12-31'"


def plain(text: str, as_of: date) -> str:
    return f"case when {text} like '____-__-__' and {in_range(text, as_of)} then try_cast({text} as date) end"


def steps(as_of: date, day_zero: date, *, is_month_first: bool) -> list[str]:
    earliest = as_of.year - YEARS_BACK
    return [
        f"regexp_replace(lower(clean), '{SPACE}', ' ', 'g') as written",
        rf"""regexp_extract(written, '{ZONED}', ['day', 'time', 'sign', 'hours', 'minutes']) as zoned,
            regexp_replace(if(length(written) > 10, regexp_replace(written, '{TIME}', ''), written), '{WEEKDAY}', '')
                as untimed""",
        rf"""case
            -- No month is 19, 20 or 21, so the year's place is never in doubt.
            when {is_like("written", COMPACT)} then if(
                written[5:6] <= '12',
                [written[1:4], written[5:6], written[7:8]], [written[1:2], written[3:4], written[5:8]]
            )
            when {is_like("untimed", SEPARATED)}
                then regexp_extract_all(regexp_replace(untimed, '(\d)(st|nd|rd|th)\b', '\1', 'g'), '\d+|[a-z]+')
        end as parts""",
        f"""case
            when len(parts) != 3 then null
            when {is_like("parts[1]", "[0-9]{4}")} then parts
            when parts[1] >= 'a' or ({is_month_first} and parts[2] < 'a') then [parts[3], parts[1], parts[2]]
            else [parts[3], parts[2], parts[1]]
        end as ordered""",
        f"""case length(ordered[1])
                when 4 then try_cast(ordered[1] as integer)
                when 2 then {earliest} + (try_cast(ordered[1] as integer) + {100 - earliest % 100}) % 100
            end as year,
            if(ordered[2] < 'a', try_cast(ordered[2] as integer), list_position(
                [length(ordered[2]) >= 3 and starts_with(name, ordered[2]) for name in [{listed(MONTHS)}]], true
            )) as month""",
        f"""case
            when zoned.day != '' then cast(try_cast(zoned.day || ' ' || zoned.time || ':00' as timestamp) + to_minutes(
                {INDIA_MINUTES} - if(zoned.sign = '-', -1, 1)
                * (60 * cast('0' || zoned.hours as integer) + cast('0' || zoned.minutes as integer))
            ) as date)
            when {is_like("written", SERIAL)} then date '{day_zero}' + cast(written[1:5] as integer)
            when ordered[3] < 'a' then try_cast(year || '-' || month || '-' || try_cast(ordered[3] as integer) as date)
        end as value""",
        f"case when value is null then 'not_a_date' when not {in_range('value', as_of)} then 'far_date' end as problem",
    ]
