"""Stand-ins for the dbt macros of the same names, so that sqlfluff can parse the models alone."""


def _query(*_: object, **__: object) -> str:
    return "select 1 as anything"


corrected = picked = left_out = _query


def revised(base: str, *_: object) -> str:
    return f"select * from {base}"


respelt = revised


def _expression(*_: object) -> str:
    return "anything"


counted = folded = log_normal_quantile = log_smolts_variance = regression_of = _expression
regression_smolts = result = status_by_benchmarks = stream_id = _expression


def life_history() -> list[str]:
    return ["one", "another"]
