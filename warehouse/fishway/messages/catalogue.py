"""The messages, as declared in `catalogue/*.yml`: by topic, and then by code."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import yaml

FILES = sorted((Path(__file__).parent / "catalogue").glob("*.yml"))

Severity = Literal["problem", "caution", "note"]
SEVERITIES = {
    "problem": "It is in the input, and can be put right.",
    "caution": "It weakens a result.",
    "note": "It needs no action.",
}


@dataclass(frozen=True)
class Message:
    code: str
    topic: str
    severity: Severity
    text: str  # Each {name} is a fact that the step gives. `sentences.py` has the formats.
    action: str | None = None  # What to do about it. A warning or an account ends with this.
    advice: str | None = None  # What to do about it, for the manual alone.
    panel: str | None = "sources"  # Where on its unit's page the report shows it, if anywhere.
    attention: str | None = None  # Its heading on the report's first screen.
    fate: str | None = None  # What became of an input row that is given this reason.
    outcome: str | None = None  # And what `agency_records` calls that.


def _load() -> dict[str, Message]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    messages: dict[str, Message] = {}
    for path in FILES:
        for topic, declared in yaml.load(path.read_text(encoding="utf-8"), loader).items():
            for code, fields in declared.items():
                if code in messages:
                    raise ValueError(f"{path.name} declares {code} a second time.")
                messages[code] = Message(code, topic, **fields)
    return messages


# In the order declared, which decides between two reasons for one row.
MESSAGES = _load()
