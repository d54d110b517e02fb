"""Stand-ins for the dbt macros of the same names, so that sqlfluff can parse the models alone."""

from collections.abc import Callable


def corrected(*_: object) -> str:
    return "select 1 as anything"


scaled_ages = sound = corrected


def _select_from(rows: str, *_: object, **__: object) -> str:
    return f"select * from {rows}"


far_from_series = left_out = picked = respelt = _select_from


def revised(base: str, table: str, _key: str, own: str | None = None) -> str:
    return f"select * from {base} union all select * from {own or table}"


def agency_fates(_table: str, rows: str, *_: object) -> str:
    return _select_from(rows)


def fates(
    table: str,
    _subject: str,
    mart: str = "mart",
    _key: str = "",
    rows: str | None = None,
    caller: Callable[[], str] = str,
) -> str:
    outcome = f"case when true then '' {caller()} end as outcome"
    return f"select {outcome} from {rows or table} as given left join {mart} as found on true"


def _expression(*_: object) -> str:
    return "anything"


notes = counted = shown = log_normal_quantile = log_smolts_variance = regression_of = _expression
regression_smolts = result = colour_by_benchmarks = within_limits = stream_id = _expression


def life_history() -> list[str]:
    return ["one", "another"]


subjects = life_history
