"""The manual's list of every code, made from the catalogue."""

import re
from itertools import groupby

from fishway.messages.catalogue import MESSAGES, Message

# These topics are never in `data_warnings`. Each is the place where its sentences are.
ELSEWHERE = "in "


def list_messages() -> str:
    in_order = sorted(MESSAGES.values(), key=lambda message: (_is_elsewhere(message), message.topic.lower()))
    parts = []
    for topic, messages in groupby(in_order, key=lambda message: message.topic):
        rows = ["| Code | Severity | It says | What to do |", "|---|---|---|---|", *map(_row, messages)]
        parts.append(f"## {topic[0].upper()}{topic[1:]}\n\n" + "\n".join(rows))
    return "\n\n".join(parts) + "\n"


def _is_elsewhere(message: Message) -> bool:
    return message.topic.startswith(ELSEWHERE)


def _row(message: Message) -> str:
    text = re.sub(r"\{(\w+)[^}]*\}", lambda fact: f"*{fact[1].replace('_', ' ')}*", message.text)
    action = message.action or message.advice or "Nothing."
    return f"| `{message.code}` | {message.severity} | {text} | {action} |"
