"""Writes the reference pages from the declarations that they describe."""

import re
from pathlib import Path
from typing import Any

import yaml

from fishway.inputs.declarations import FOLDERS
from fishway.inputs.templates import describe_folder
from fishway.messages.catalogue import SEVERITIES
from fishway.messages.listing import list_messages
from fishway.publishing.publish import BUILD_INFO
from fishway.workspaces import bundled

DOCS = Path(__file__).parent
MODELS = bundled.DBT_PROJECT / "models"
GENERATED = "<!-- Written by `make docs`. Edit the declarations, not this page. -->"


def pages() -> dict[Path, str]:
    return {DOCS / "inputs.md": _inputs(), DOCS / "marts.md": _marts(), DOCS / "warnings.md": _warnings()}


def subjects() -> list[str]:
    project = yaml.safe_load((bundled.DBT_PROJECT / "dbt_project.yml").read_text("utf-8"))
    return [name for name in project["models"]["fishway"] if not name.startswith("+")]


def _inputs() -> str:
    introduction = (
        "Each table is a folder of `data/` that holds any number of files. "
        "[Input files](input-files.md) says how they are read, and "
        "[How tables combine](combining.md) which count."
    )
    index = ", ".join(f"[{folder}](#{folder})" for folder in FOLDERS)
    tables = "\n".join(describe_folder(folder, heading="##") for folder in FOLDERS)
    return f"{GENERATED}\n# Input tables\n\n{introduction}\n\n{index}\n\n{tables}"


def _warnings() -> str:
    lines = [
        GENERATED,
        "# Warnings",
        "",
        "Each row of `marts.data_warnings` has a `code` and a `severity`.",
        "",
        "| Severity | Means |",
        "|---|---|",
        *(f"| `{severity}` | {meaning} |" for severity, meaning in SEVERITIES.items()),
        "",
        "`fishway query warnings` lists the problems and cautions, and `fishway query notes` the rest.",
        "The codes are listed here by topic. After them, under headings that begin with In, are the",
        "sentences that other columns hold. Words in italics stand for names and figures.",
    ]
    return "\n".join(lines) + "\n\n" + list_messages()


def _marts() -> str:
    shared = dict(re.findall(r"docs (\w+) %}\n(.*)\n", (MODELS / "_shared_columns.md").read_text("utf-8")))
    lines = [
        GENERATED,
        "# Marts",
        "",
        "Every mart is a table in schema `marts` and a file in `parquet/`. Rates are proportions, counts",
        "are fish, and other units end the column's name. Null is unknown, never zero.",
    ]
    with_marts = [name for name in subjects() if list(MODELS.glob(f"{name}/_*.yml"))]
    sections = {name.replace("_", " ").capitalize(): f"{name}/_*.yml" for name in with_marts}
    for subject, pattern in (sections | {"Draws, in Parquet only": "*/draws/_*.yml"}).items():
        lines += ["", f"## {subject}"]
        declared = (yaml.safe_load(path.read_text("utf-8")) for path in sorted(MODELS.glob(pattern)))
        for model in (model for file in declared for model in file["models"]):
            columns = {
                column["name"]: re.sub(r'{{ doc\("(\w+)"\) }}', lambda m: shared[m[1]], column["description"])
                for column in model.get("columns", [])
            }
            lines += _mart(model | {"columns": columns})
        if subject == "Provenance":
            lines += _mart(BUILD_INFO)
    return "\n".join(lines) + "\n"


def _mart(mart: dict[str, Any]) -> list[str]:
    rows = [f"| `{name}` | {meaning} |" for name, meaning in mart["columns"].items()]
    table = ["", "| Column | Meaning |", "|---|---|", *rows] if rows else []
    return ["", f"### {mart['name']}", "", mart["description"].strip(), *table]


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8")
