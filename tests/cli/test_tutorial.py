"""docs/tutorial.md, followed word for word."""

import re
import shlex

from forking import Command
from harness import REPOSITORY


def squeezed(text):
    return " ".join(text.split())


def type_in(session, folder):
    """Runs each command, and looks for each line that the page shows under it."""
    command, *shown = session.removeprefix("$ ").splitlines()
    status = 0
    if "$ echo $?" in shown:
        *shown, _, status = shown
    words = [str(folder / word) if word == "tutorial" else word for word in shlex.split(command)[1:]]
    ended = Command(*words).wait()
    assert ended.status == int(status), ended.output
    said = squeezed(ended.output.replace(f"{folder}/", ""))
    assert shown
    assert [line for line in shown if squeezed(line) not in said] == [], ended.output


def test_the_tutorial_does_what_it_says(tmp_path):
    page, followed = (REPOSITORY / "docs" / "tutorial.md").read_text(), 0
    for before, language, text in re.findall(r"(.*?)```(\w+)\n(.*?)```", page, re.DOTALL):
        if language == "console":
            type_in(text, tmp_path)
        else:
            path = tmp_path / re.findall(r"`(tutorial/\S+)`:\s*$", before)[0]
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("a") as file:
                file.write(text)
        followed += 1
    assert followed == page.count("```") // 2
    assert [each.name for each in sorted((tmp_path / "tutorial/returns/2026-09-30/sls").glob("v*"))] == ["v1", "v2"]
