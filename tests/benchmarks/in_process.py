"""Work through the API, for whichever release this interpreter imports: `python -m tests.benchmarks.in_process WORK`.

It prints the seconds for one call. Each piece imports only what it needs, since the process's peak memory counts.
"""

import sys
import time

from recupera import load
from tests.benchmarks.measuring import best_of, timed
from tests.interpreters import ROOT

TESTED = {"method": "tested", "test_object": "hx", "t11": 25, "t12": 9, "t21": 5, "t22": 21}
TESTED |= {"q_v11_test": 400, "q_v22_test": 400, "q_v_proj": 450}
THREE_BINS = {"q_nom": 1.5, "eta_t": 0.78, "t_extract": 21, "t_supply_set": 19, "t_exhaust_min": 1}
THREE_BINS |= {"t_outdoor": [-5, 5, 25], "hours": [900, 4100, 3760]}


def warm(function):
    """The least time of a call, after about half a second of them. A call of over three seconds is made once."""
    first = timed(function)()
    if first > 3:
        return first
    repeats = max(1, round(0.1 / timed(function)()))
    return best_of(7, timed(function, repeats), patience=1.5)[0]


def case(region, inputs, target):
    book = load(region)
    return warm(lambda: book.evaluate(inputs, target)[target])


def table(region, columns, target):
    book = load(region)
    return warm(lambda: book.evaluate_many(columns, target)[target])


def first_evaluate(region, inputs, target, with_load=False):
    start = time.perf_counter()
    book = load(region)
    loaded = time.perf_counter()
    book.evaluate(inputs, target)[target]
    return time.perf_counter() - (start if with_load else loaded)


def explained():
    book = load("flanders")

    def read_all():
        result = book.evaluate(TESTED)
        return list(result.trace), result.requirements, result.notices, result.details

    return warm(read_all)


def series_case():
    from tests.benchmarks.units import CHOICES, one_case

    return case("flanders", one_case() | CHOICES, "eta_test")


def like_rows(count):
    from tests.benchmarks.units import CHOICES, random_columns

    return table("flanders", random_columns(count) | CHOICES, "eta_test")


def mixed_rows(count):
    from tests.benchmarks.units import mixed_units

    return table("flanders", mixed_units(count)[2], "eta_test")


def hourly(years):
    from tests.benchmarks.weather import hourly_case

    return case("europe", hourly_case(years), "W_WRG")


def rows_with_lists(count, own):
    from tests.benchmarks.weather import units_in_one_year, units_with_own_bins

    shared, columns = (units_with_own_bins if own else units_in_one_year)(count)
    return table("europe", shared | columns, "W_WRG")


def uncertainty(draws):
    import yaml

    book, inputs = load("europe"), yaml.safe_load((ROOT / "docs/examples/measurement.yaml").read_bytes())
    return warm(lambda: book.uncertainty(inputs, "phi_reference", monte_carlo=draws))


def analysis(method, *arguments):
    function = getattr(load("flanders"), method)
    return warm(lambda: function(TESTED, "q_v_proj", *arguments))


WORK = {
    "load and first evaluate": lambda: first_evaluate("flanders", TESTED, "eta_test", with_load=True),
    "first evaluate after load": lambda: first_evaluate("flanders", TESTED, "eta_test"),
    "first evaluate, 3 bins": lambda: first_evaluate("europe", THREE_BINS, "W_WRG"),
    "one case, warm": series_case,
    "one case with its trace, warm": explained,
    "3 bins, warm": lambda: case("europe", THREE_BINS, "W_WRG"),
    "a year of 8,760 hours": lambda: hourly(1),
    "ten years": lambda: hourly(10),
    "20 units in one year": lambda: rows_with_lists(20, own=False),
    "2,000 units with 50 bins each": lambda: rows_with_lists(2000, own=True),
    "100 like rows": lambda: like_rows(100),
    "10,000 like rows": lambda: like_rows(10_000),
    "1e6 like rows": lambda: like_rows(1_000_000),
    "100 mixed rows": lambda: mixed_rows(100),
    "10,000 mixed rows": lambda: mixed_rows(10_000),
    "1e6 mixed rows": lambda: mixed_rows(1_000_000),
    "uncertainty budget": lambda: uncertainty(None),
    "1e6 Monte Carlo draws": lambda: uncertainty(1_000_000),
    "sweep of one case": lambda: analysis("sweep", 100, 900),
    "solve of one case": lambda: analysis("solve", "eta_test >= 0.6"),
}

if __name__ == "__main__":
    print(WORK[sys.argv[1]]())
