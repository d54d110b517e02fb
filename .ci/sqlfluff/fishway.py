"""Stand-ins for the dbt macros of the same names, so that sqlfluff can parse the models alone."""


def _select(*_: object) -> str:
    return "select 1 as anything"


def _select_from(rows: str, *_: object) -> str:
    return f"select * from {rows}"


def _table(*_: object) -> str:
    return "any_table"


def _expression(*_: object) -> str:
    return "anything"


def revised(base: str, own: str, _key: str) -> str:
    return f"select * from {base} union all select * from {own}"


def live_rows_of(table: str) -> str:
    return f"select 1 as input_table, source from {table}"


def life_history() -> list[str]:
    return ["one", "another"]


corrected = scaled_ages = sound = _select
respelt = revised_and_live = _select_from
result = settled = with_exclusions = _table
exclusions_of = live_rows_of
all_spawners = has_a_count = is_natural_alone = rate_leaving = _expression
colour_by_benchmarks = log_normal_quantile = log_smolts_variance = notes = _expression
regression_of = regression_smolts = stream_id = tag_key = within_limits = _expression
