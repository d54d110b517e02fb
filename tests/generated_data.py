"""Seeded units, stocks and nested groups, in families, for the laws that any workspace must obey."""

import numpy as np
import polars as pl

YEARS = np.arange(2000, 2016)
UNITS = 6
TREE = {"low": [0, 1], "middle": ["low", 2, 3], "top": ["middle", 4, 5]}


def family(name, seed, *, gaps=True, most_hatchery_share=0.6):
    """Its rows by table. Every name starts with the family's, and about one count in ten is marked `doubtful`."""
    rng = np.random.default_rng(seed)
    species = rng.choice(["coho", "chinook", "chum"]).item()
    units = [f"{name} {n}" for n in range(UNITS)]

    def table(names, column, year, keep=1.0, **values):
        size = len(names) * len(YEARS)
        keys = {column: np.repeat(names, len(YEARS)), year: np.tile(YEARS, len(names))}
        rows = pl.DataFrame(keys | {k: draw(size) for k, draw in values.items()})
        rows = rows.with_columns(doubtful=(rng.random(size) < 0.1) | (keys[year] == YEARS[-1]))
        return rows.filter(rng.random(size) < keep)

    def fish(size):
        return rng.lognormal(9, 0.5, size).round()

    def rate(size):
        return rng.uniform(0.1, 0.6, size).round(2)

    keep = 0.9 if gaps else 1.0
    # Drawn apart, so that the other figures are the same with or without them.
    shares = pl.Series(np.random.default_rng(seed).uniform(0, most_hatchery_share, 1000).round(2))
    return {
        "units": pl.DataFrame({"unit": units, "species": species}),
        "escapement": pl.concat(
            [
                table(units[:3], "unit", "return_year", keep, spawners=fish, exploitation_rate=rate),
                table(units[3:], "unit", "return_year", keep, spawners=fish),
                table([f"{name} low"], "unit", "return_year", 0.2, spawners=lambda n: 4 * fish(n)).drop(
                    "doubtful"
                ),
            ],
            how="diagonal",
        ).with_columns(
            hatchery_share=pl.when(pl.col("unit").is_in(units[::2]), pl.col("return_year") % 4 > 0).then(
                pl.lit(shares).gather(pl.int_range(pl.len()))
            )
        ),
        "abundance": table(units[1:2], "unit", "return_year", 0.4, abundance=lambda n: 3 * fish(n)).drop(
            "doubtful"
        ),
        "cwt_returns": table(
            [f"{name} tags"], "stock", "brood_year", released=lambda n: 30 * fish(n), adults=fish, er=rate
        ).with_columns(pl.col("brood_year") - (3 if species == "coho" else 4), released=1e6),
        "index_stocks": pl.DataFrame(
            [
                (unit, f"{name} tags", kind)
                for unit in units[2:]
                for kind in ("wild_survival", "exploitation")
            ],
            ["unit", "stock", "measures"],
            orient="row",
        ),
        "unit_groups": pl.DataFrame(
            [
                (f"{name} {group}", f"{name} {member}")
                for group, members in TREE.items()
                for member in members
            ],
            ["unit_group", "unit"],
            orient="row",
        ),
    }


def write_family(site, name, tables, *, doubtful="keep", shuffled=False):
    """Doubtful rows are kept, excluded or dropped. Shuffled rows are dealt among three files."""
    for table, rows in tables.items():
        if "doubtful" in rows.columns:
            marked = pl.col("doubtful").fill_null(False)
            if doubtful == "exclude":
                rows = rows.with_columns(
                    excluded=pl.when(marked).then(True), reason=pl.when(marked).then(pl.lit("Doubt"))
                )
            rows = (rows.filter(~marked) if doubtful == "drop" else rows).drop("doubtful")
        for path in site.root.glob(f"data/{table}/*{name}.csv"):
            path.unlink()
        parts = (
            [rows.sample(fraction=1, shuffle=True, seed=1)[n::3] for n in range(3)] if shuffled else [rows]
        )
        for number, part in enumerate(parts):
            part.write_csv(site.root / "data" / table / f"{number} {name}.csv")


FAMILIES = {
    "Steady": family("Steady", 1, gaps=False),
    "Doubt": family("Doubt", 2),
    "Refiled": family("Refiled", 3),
    "Wild": family("Wild", 5, most_hatchery_share=0),
}
