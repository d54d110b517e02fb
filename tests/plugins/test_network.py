import polars as pl
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from fishway_plugins.habitat.network import accessible_lengths

SETTINGS = pl.DataFrame({"barrier_height_m": [2.0], "barrier_gradient_pct": [100.0], "barrier_run_m": [10.0]})
segment = st.tuples(
    st.integers(0, 99),
    st.sampled_from([4, 6, 500]),
    st.sampled_from([1, 1, 1, 9, 100]),
    st.sampled_from([0, 0, 0, 1.9, 2]),
)


@given(st.lists(segment, min_size=1, max_size=25), st.randoms(use_true_random=False))
def test_lengths_match_a_walk_from_each_segment_to_the_sea(drawn, random):
    choices, lengths, gradients, falls = zip(*drawn, strict=True)
    below = [choice % i if i else None for i, choice in enumerate(choices)]

    def order(i):
        above = sorted(order(j) for j, target in enumerate(below) if target == i)
        return 1 if not above else above[-1] + (above[-2:-1] == above[-1:])

    def steep_run(i):
        return lengths[i] + steep_run(below[i]) if i is not None and gradients[i] >= 100 else 0

    def is_open(i):
        return i is None or (falls[i] < 2 and steep_run(i) < 10 and is_open(below[i]))

    expected = dict.fromkeys(map(order, range(len(below))), 0)
    for i, length in enumerate(lengths):
        expected[order(i)] += length / 1000 * (is_open(i) and gradients[i] < 8)

    rows = [
        ("U", str(i), None if i == 0 else str(below[i]), None, lengths[i], gradients[i])
        for i in range(len(below))
    ]
    random.shuffle(rows)
    names = dict.fromkeys(["unit", "segment", "downstream_segment", "stream"], str)
    segments = pl.DataFrame(rows, names | {"length_m": float, "gradient_pct": float}, orient="row")
    barriers = pl.DataFrame(
        {
            "unit": "U",
            "segment": map(str, range(len(below))),
            "position_m": 0.0,
            "height_m": map(float, falls),
        }
    )
    found = accessible_lengths(segments, barriers, pl.DataFrame({"gradient_limit_pct": [8.0]}), SETTINGS)[
        "lengths"
    ]
    assert dict(found.select("stream_order", "accessible_km").rows()) == approx(expected)
