"""Puts facts into a message's text."""

import string
from collections.abc import Mapping
from typing import Any

from fishway.display.model_names import model_name
from fishway.display.rounding import counted
from fishway.inputs.findings import listed
from fishway.messages.catalogue import MESSAGES


class MissingFactError(Exception):
    """A fault in Fishway, and never in a user's files: a step left out a fact that its message needs."""


class _Formatter(string.Formatter):
    """Python's own formats, such as `{rate:.0%}`, and six more.

    | Format               | Gives                                                  |
    |----------------------|--------------------------------------------------------|
    | `{years:count year}` | "1 year" or "1,200 years"                              |
    | `{spawners:fish}`    | Whole fish, or three figures of a small number         |
    | `{capacity:rough}`   | Two figures, as "13,000"                               |
    | `{chance:chance}`    | A percentage that is never certain, such as "over 99%" |
    | `{names:some}`       | The first ten of a list, and how many more it has      |
    | `{curve:model}`      | A curve's plain name, such as "Beverton-Holt"          |

    A list is joined with commas.
    """

    def get_value(self, key: int | str, args: object, kwargs: Mapping[str, Any]) -> Any:
        if kwargs.get(str(key)) is None:
            raise KeyError(key)
        return kwargs[str(key)]

    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec == "some":
            return listed(value)
        if isinstance(value, list):
            return ", ".join(map(str, value))
        if format_spec.startswith("count "):
            return counted(value, format_spec.removeprefix("count "))
        if format_spec == "model":
            return model_name(value)
        if format_spec == "fish":
            return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
        if format_spec == "rough":
            return f"{float(f'{value:.2g}'):,.0f}"
        if format_spec == "chance":
            return "over 99%" if value > 0.99 else f"{value:.0%}"
        return format(value, format_spec)


def sentence(code: str, facts: Mapping[str, Any]) -> str:
    return _filled(code, MESSAGES[code].text, facts)


def sentence_and_action(code: str, facts: Mapping[str, Any]) -> str:
    message = MESSAGES[code]
    return _filled(code, " ".join(filter(None, [message.text, message.action])), facts)


def _filled(code: str, text: str, facts: Mapping[str, Any]) -> str:
    try:
        return _Formatter().vformat(text, (), facts)
    except KeyError as name:
        raise MissingFactError(f"The message {code} needs a value of {name}, and has none.") from None
