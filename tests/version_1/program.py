"""A program written against release 1.0. Run it from this folder. Each expected value is worked out beside it."""

import datetime
import math

import recupera

close = math.isclose
book = recupera.load("flanders", date=datetime.date(2024, 1, 1), rules=None, reading="printed")
assert isinstance(book, recupera.Rulebook)
assert (book.region, book.date.year) == ("flanders", 2024)
unit = {"method": "tested", "test_object": "hx", "t11": 25, "t12": 9, "t21": 5, "t22": "21 °C"}
unit |= {"q_v11_test": 400, "q_v22_test": 400, "q_v_proj": 300}
ETA = 0.85 * 16 / 20

result = book.evaluate(inputs=unit, targets="eta_test")
assert close(result["eta_test"], ETA)
assert (result.skipped, result.details, result.notices) == ({}, {"eta_test": {}}, ())
step = result.trace[-1]
assert (step.quantity, step.unit, step.origin, step.equation) == ("eta_test", "-", "computed", "epb.2")
assert all([step.value, step.citation, step.when, step.formula, step.inputs, step.conditions])
assert any(r.id and r.label and r.citation and r.missing for r in result.requirements if r.status == "not_checked")
assert result.to_json(steps=True)["steps"][-1]["quantity"] == "eta_test"

(notice,) = recupera.load("wallonia").evaluate(unit).notices
assert (notice.code, notice.reading, notice.reason) == ("wallonia-eq2", "printed", None)
assert notice.message
assert close(notice.alternatives["eta_test"], ETA)

table = book.evaluate_many(columns=unit | {"q_v_proj": [300, -1]}, targets=["eta_test"])
assert close(table["eta_test"][0], ETA)
assert math.isnan(table["eta_test"][1])
assert list(table.errors) == [1]
assert isinstance(table.errors[1], recupera.RecuperaError)
(problem,) = table.errors[1].problems
assert (table.errors[1].code, problem.code, problem.names) == ("out-of-range", "out-of-range", ("q_v_proj",))
assert (problem.place, problem.hint, bool(problem.message)) == (None, "", True)

(interval,) = book.solve(unit, name="q_v_proj", so_that="eta_test >= 0.6", within=(100, 900)).intervals
assert (interval.low, interval.high, interval.includes_low, interval.includes_high) == (100, 624, True, True)

sweep = book.sweep(unit, name="q_v_proj", low=100, high=900, targets="eta_test", points=3, beside=[])
assert list(sweep.x) == [100, 500, 900]
assert [(point.kind, point.at) for point in sweep.curves[0].breaks] == [("takeover", 400), ("cliff", 624)]

uncertain = unit | {"uncertainty": {"t22": {"normal": 0.2, "k": 2}}}
budget = book.uncertainty(uncertain, target="eta_test", k=2, monte_carlo=10_000, seed=1, limit="eta_test > 0.6")
assert close(budget.inputs[0].sensitivity, 0.85 / 40)
assert close(budget.U, 2 * 0.1 * 0.85 / 40)
assert budget.monte_carlo.probability == 1

water = recupera.load("valley", "2021-01-01", "rules", {"sign": "corrected"})
assert water.evaluate({"customer": "shop", "volume": 10})["bill"] == 3 * 10 + 50

measured = unit | {"q_v_proj": [200, 300], "measured": [0.85 * 15.5 / 20] * 2}  # as if t22 were 20 °C
fit = book.fit(measured, adjust={"t22": 21}, target="eta_test", data="measured", by=None)
assert close(fit.parameters["t22"].value, 20, rel_tol=1e-6)
assert fit.s < 1e-6
print("done")
