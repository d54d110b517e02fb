"""Settles each unit's spawners, rates and abundance, including the figures that rest on others.

A group adds up its members' settled figures, and its members may be groups. So single units are
settled first, then the groups of those, and so on upwards. `precedence.py` says what an offer is.
"""

import polars as pl

from fishway_plugins.escapement.group_sums import SUMS, sum_abundance, sum_spawners
from fishway_plugins.escapement.groups import Limits, levels_of_groups, paths_to_parts
from fishway_plugins.escapement.hatchery_estimates import estimate_from_hatcheries, with_reasons
from fishway_plugins.escapement.members import Members
from fishway_plugins.escapement.origins import natural_spawners, with_both_origins, with_rates_by_catch
from fishway_plugins.escapement.stream_totals import scaled_to_whole_counts
from fishway_plugins.frames import Results, Schema
from fishway_plugins.precedence import YEAR, settle

PARTS: Schema = {"subject": pl.String, "part": pl.String, "via": pl.List(pl.String)}


def settle_units(
    offers: pl.DataFrame,
    precedence: pl.DataFrame,
    members: pl.DataFrame,
    never_filled_in: pl.DataFrame,
    two_lined: pl.DataFrame,
    hatchery_returns: pl.DataFrame,
    settings: pl.DataFrame,
) -> Results:
    """The results of `settle`, and three more.

    - `stream_scales`: the share of a unit that its streams hold, where it is also counted whole.
    - `hatcheries`: each hatchery's part in an estimate.
    - `parts`: what each group is made of, for whatever else is added up over it.
    """
    limits = Limits(**settings.row(0, named=True))
    unfilled = set(never_filled_in["unit"])
    levels = levels_of_groups(dict(members.group_by("unit_group", maintain_order=True).agg("unit").rows()))

    def settle_level(offers: pl.DataFrame, in_level: pl.Expr) -> Results:
        offers, scales = scaled_to_whole_counts(offers, precedence, two_lined["unit"].to_list(), limits)
        results = _settle_level(offers, precedence, hatchery_returns.filter(in_level))
        return results | {"stream_scales": scales}

    is_single = ~pl.col("subject").is_in(members["unit_group"].to_list())
    results = settle_level(offers.filter(is_single), is_single)
    sums = pl.DataFrame(schema=SUMS)
    for parts_by_group in levels:
        in_level = pl.col("subject").is_in(list(parts_by_group))
        known = Members.of(results["figures"], sums, parts_by_group)
        groups = [
            (group, line, None if group in unfilled else limits)
            for group, parts in parts_by_group.items()
            for line in known.only(parts).by_line(group in two_lined["unit"])
        ]

        own_counts = settle(offers.filter(in_level, quantity="spawners"), precedence)["live"]
        spawners = pl.concat(
            sum_spawners(group, line, own_limits, own_counts.filter(subject=group))
            for group, line, own_limits in groups
        )
        own_offers = _joined(offers.filter(in_level), _as_offers(spawners))
        rates = settle(own_offers, precedence)["live"].filter(quantity="exploitation_rate")
        abundance = pl.concat(
            sum_abundance(group, line, own_limits, rates.filter(subject=group))
            for group, line, own_limits in groups
        )
        own_offers = _joined(own_offers, _as_offers(abundance))

        level = settle_level(own_offers, in_level)
        results = {name: pl.concat([results[name], level[name]]) for name in results}
        sums = pl.concat([sums, spawners, abundance])
    return results | {"parts": pl.DataFrame(paths_to_parts(levels), PARTS, orient="row")}


def _settle_level(offers: pl.DataFrame, precedence: pl.DataFrame, hatchery_returns: pl.DataFrame) -> Results:
    """Abundance may rest on the year's spawners and rate, and a hatchery estimate on earlier abundance."""
    offers = with_both_origins(offers, precedence)
    natural = natural_spawners(settle(offers, precedence)["figures"])
    offers = with_rates_by_catch(offers, natural)
    figures = settle(offers, precedence)["figures"]
    offers = _joined(offers, natural.with_columns(basis=pl.lit("spawners")).select(offers.columns))
    offers = _joined(offers, _abundance_from_spawners(natural, figures).select(offers.columns))

    measured = settle(offers, precedence)["live"].filter(quantity="abundance")
    hatcheries = estimate_from_hatcheries(hatchery_returns, measured)
    estimates = (
        hatcheries.filter("is_pooled")
        .drop_nulls("estimated_abundance")
        .select(
            *YEAR, quantity=pl.lit("abundance"), basis=pl.lit("hatchery_returns"), value="estimated_abundance"
        )
    )
    results = settle(_joined(offers, estimates), precedence)
    return results | {"hatcheries": with_reasons(hatcheries, results["live"])}


def _abundance_from_spawners(spawners: pl.DataFrame, figures: pl.DataFrame) -> pl.DataFrame:
    rates = figures.filter(pl.col("value") < 1, quantity="exploitation_rate")
    both = spawners.join(
        rates.select(*YEAR, rate="value", rate_basis="basis"), on=YEAR, maintain_order="left"
    )
    # A group with no count, share or rate of its own has the sum of its members' abundance instead.
    is_only_a_sum = (
        (pl.col("basis") == "members")
        & (pl.col("share_basis").fill_null("members") == "members")
        & pl.col("rate_basis").is_in(["members", "index"])
    )
    catch = pl.col("value") * pl.col("rate") / (1 - pl.col("rate"))
    no_text = pl.lit(None, pl.String)
    return both.filter(~is_only_a_sum).with_columns(
        quantity=pl.lit("abundance"),
        basis=pl.lit("escapement"),
        value=pl.col("value") + catch,
        exclusion_reason=no_text,
        reason=no_text,
    )


def _as_offers(sums: pl.DataFrame) -> pl.DataFrame:
    """A year with too little counted for a total is offered too, to show its coverage."""
    shows_coverage = pl.col("may_be_filled_in") & pl.col("survey_coverage").is_not_null()
    listed = sums.filter(pl.col("value").is_not_null() | shows_coverage)
    return listed.drop("counted", "may_be_filled_in").with_columns(basis=pl.lit("members"))


def _joined(offers: pl.DataFrame, more: pl.DataFrame) -> pl.DataFrame:
    return pl.concat([offers, more], how="diagonal")
