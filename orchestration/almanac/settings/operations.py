"""Settings for running Almanac. None of them changes a figure, so none goes into a return."""

from typing import Annotated

from pydantic import Field

from almanac.settings.fields import Section


class Resources(Section):
    memory: Annotated[str, Field(pattern=r"(?i)^\d+(\.\d+)? ?[MGT]i?B$")] = "3GB"
    threads: Annotated[int, Field(ge=1, le=1024)] | None = None
