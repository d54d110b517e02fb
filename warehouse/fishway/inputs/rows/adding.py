"""Adds the rows of one key together: classes of one total age always, and others if a description asks."""

import polars as pl

from fishway.inputs.descriptions.layout import Layout
from fishway.inputs.findings import Place, rows_named
from fishway.inputs.species_names import bundled_species
from fishway.inputs.spelling import fold_name

# A sum does not wait for an empty age class that usually holds less of the fish than this.
SLIGHT_SHARE = 0.02


def adds_rows(layout: Layout) -> bool:
    description = layout.description
    has_parts = "freshwater_age" in layout.present or "ocean_age" in layout.present
    takes_classes = layout.table.has_life_histories
    return description.add_up or (takes_classes and (has_parts or description.ages is not None))


def added_up(rows: pl.DataFrame, layout: Layout, place: Place) -> pl.DataFrame:
    """Every row of a key gets the sum, so that each can still be accounted for when they are merged."""
    table = layout.table
    names = [name for name in table.key if rows.schema[name] == pl.String]
    folded = {n: pl.col(n).replace({t: fold_name(t) for t in rows[n].drop_nulls().unique()}) for n in names}
    said = rows["species_said"].drop_nulls().unique()
    folded["species_said"] = pl.col("species_said").replace(
        {t: bundled_species().of_text(t) or t for t in said}
    )
    kept_apart = (*table.key, "species_said", "origin_said", "is_excluded")
    key = pl.struct(folded.get(name, pl.col(name)) for name in kept_apart)
    rows = rows.with_columns(sum_key=key.rank("dense"), series=folded.get(table.key[0], pl.col(table.key[0])))
    for column in table.columns:
        if column.share_of and column.name in layout.present:
            rows = _with_pooled_share(rows, column.name, column.share_of)
    for name in (column.name for column in table.columns if column.adds_up and column.name in layout.present):
        rows = _with_sum(rows, name, layout, place)
    return rows.with_columns(is_added=~pl.col("sum_key").is_first_distinct())


def _with_pooled_share(rows: pl.DataFrame, name: str, count: str) -> pl.DataFrame:
    """Of the parts that give one, each weighted by its fish."""
    share = pl.col(name)
    fish = pl.when(share.is_not_null()).then(count)
    pooled = (share * fish).sum().over("sum_key") / fish.sum().over("sum_key")
    return rows.with_columns(pl.coalesce(pooled.fill_nan(None), share).alias(name))


def _with_sum(rows: pl.DataFrame, name: str, layout: Layout, place: Place) -> pl.DataFrame:
    value, class_of_key = pl.col(name), ["sum_key", "age_class"]
    if layout.description.add_up:
        counts, can_add = pl.lit(True), pl.lit(True)
    else:
        # One class twice is a repeat, which counts once, or a disagreement, which is told later.
        counts = pl.struct(*class_of_key, name).is_first_distinct()
        can_add = pl.col("versions").max().over("sum_key") <= 1
    usual_share = value.sum().over("series", "age_class") / value.sum().over("series")
    rows = rows.with_columns(
        versions=value.drop_nulls().n_unique().over(class_of_key),
        term=pl.when(counts).then(value),
        is_needed=pl.col("age_class").is_null() | (usual_share > SLIGHT_SHARE),
    )
    lacks_a_part = (value.is_null() & pl.col("is_needed")).any().over("sum_key")
    has_a_part = value.is_not_null().any().over("sum_key")
    gaps = rows.filter(has_a_part & value.is_null() & pl.col("is_needed") & pl.col("age_class").is_null())
    if len(gaps):
        place.warn(
            f"is empty in {rows_named(gaps['row'].unique().sort().to_list())}, so the sums that take in "
            "those rows are missing. If they mean no fish, write 0, or `drop` them in the description.",
            column=name,
        )
    total = pl.when(has_a_part & ~lacks_a_part).then(pl.col("term").sum().over("sum_key"))
    return rows.with_columns(pl.when(can_add).then(total).otherwise(value).alias(name))
