"""Runs the tutorial's commands, and holds what they print against what it shows."""

import re

from tests.workspaces import CHECKOUT, Site

COMMAND = re.compile(r"^\$ (.*<<END\n(?:.*\n)*?END\n|.*\n)", re.MULTILINE)
SEPARATOR = "=== next command ==="


def steps_of(page):
    """Each command, and the output that is shown below it."""
    session = "".join(re.findall(r"```console\n(.*?)```", page, re.DOTALL))
    _, *parts = COMMAND.split(session)
    return list(zip(parts[::2], parts[1::2], strict=True))


def as_pattern(shown):
    lines = (r"(?:.*\n)*?" if line == "..." else re.escape(line) + r" *\n" for line in shown.splitlines())
    return "".join(lines)


def test_the_tutorial_prints_what_it_shows(tmp_path):
    (tmp_path / "fishway").symlink_to(CHECKOUT)
    steps = steps_of((CHECKOUT / "docs/tutorial.md").read_text(encoding="utf-8"))
    script = "".join(f"{command}echo '{SEPARATOR}'\n" for command, _ in steps)
    *outputs, _ = Site(tmp_path).run("bash", "-c", script).split(f"{SEPARATOR}\n")

    for (command, shown), output in zip(steps, outputs, strict=True):
        assert re.fullmatch(as_pattern(shown), output), f"$ {command}{output}"
    assert "Alder Creek" in (tmp_path / "alder/report.html").read_text(encoding="utf-8")
