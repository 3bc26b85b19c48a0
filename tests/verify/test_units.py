import pytest

from recupera.verify.check import check_tree

UNITS = {
    **{"L": "m", "d": "mm", "A": "m2", "t": "s", "q": "m3/h", "qs": "m3/s", "P": "W", "Pk": "kW", "dp": "Pa"},
    **{
        "t1": "degC",
        "t2": "degC",
        "dt": "K",
        "w": "g/kg",
        "share": "%",
        "cost": "EUR",
        "price": "EUR/kWh",
        "hours": "h",
    },
}
DECLARED = "quantities:\n" + "".join(f'  {name}: {{unit: "{unit}"}}\n' for name, unit in UNITS.items())


@pytest.fixture
def unit_faults(tree_of):
    def run(body):
        report = check_tree(tree_of(f"{DECLARED}equations:\n  - id: e\n    {body}"))
        return [(f.code, f.hint) for f in report.faults if f.code.startswith(("unit", "unknown", "syntax"))]

    return run


@pytest.mark.parametrize(
    "formula",
    [
        "P = qs * dp",
        "Pk = q / 3600[s/h] * dp / 1000[W/kW]",
        "cost = Pk * hours * price",
        "L = sqrt(A) + 2",
        "L = (A * d / 1000[mm/m])^(1/3)",
        "y = A^-1 * L^2",
        "L = max(0, A^0.5 + 1 - 0.5 * (1.56 - 1))",
        "dt = t1 - t2",
        "t1 = t2 + x * dt",
        "t1 = (t2 + t2) / 2",
        "dt = t1 + 273.15[K]",
        "dt = t1 - 20",
        "y = ln(P / 1[W]) + x^u",
        "y = w / 1000[g/kg]",
        "share = x * 100[%]",
        "on = t1 > 20 and L <= floor(sqrt(A))",
    ],
)
def test_units_that_fit(unit_faults, formula):
    assert unit_faults(f"formula: {formula}") == []


@pytest.mark.parametrize(
    ("formula", "code", "hint"),
    [
        ("q = qs", "unit-scale", "Multiply qs by 3600[s/h]."),
        ("qs = q", "unit-scale", "Divide q by 3600[s/h]."),
        ("q = qs * 3600", "unit-scale", "3600[s/h]"),
        ("q = qs / 3600[s/h]", "unit-scale", "write `q = qs * 3600[s/h]`"),
        ("L = d", "unit-scale", "Divide d by 1000[mm/m]."),
        ("y = exp(d / L)", "unit-scale", "Divide d / L by 1000[mm/m]."),
        ("y = 1 + x + w", "unit-scale", "1000[g/kg]"),
        ("y = share", "unit-scale", "Divide share by 100[%]."),
        ("on = L < d", "unit-scale", "1000[mm/m]"),
        ("Pk = min(P, qs * dp)", "unit-scale", "1000[W/kW]"),
        ("L = A", "unit-dimension", ""),
        ("L = 2 * x", "unit-dimension", ""),
        ("y = ln(P)", "unit-dimension", "empirical"),
        ("L = A^x", "unit-dimension", "empirical"),
        ("y = 2^t", "unit-dimension", "empirical"),
        ("y = ((L^1000)^1000)^1000", "unit-dimension", ""),
        ("dt = t1", "unit-temperature", ""),
        ("t1 = t2 + t2", "unit-temperature", ""),
        ("on = t1 - t2 > 5[degC]", "unit-temperature", ""),
        ("L = 3[parsnip]", "unknown-unit", ""),
    ],
)
def test_units_that_do_not(unit_faults, formula, code, hint):
    ((found, advice),) = unit_faults(f"formula: {formula}")
    assert found == code
    assert hint in advice


def test_an_implicit_formula_is_checked(unit_faults):
    assert unit_faults("solve_for: L\n    formula: A = L^2") == []
    assert unit_faults("solve_for: L\n    formula: A = L^3")[0][0] == "unit-dimension"


def test_empirical_excuses_the_formula_but_not_its_guard(unit_faults):
    assert unit_faults("empirical: yes\n    formula: dp = ln(q)") == []
    assert unit_faults("empirical: yes\n    when: q > qs\n    formula: dp = ln(q)")[0][0] == "unit-scale"


@pytest.mark.parametrize(
    ("printed", "corrected", "faults", "excused"),
    [("qs", "qs * 3600[s/h]", 0, 1), ("qs * 3600[s/h]", "qs", 1, 0), ("qs", "2 * qs", 2, 0)],
)
def test_an_erratum_owns_a_fault_only_if_it_corrects_it(tree_of, printed, corrected, faults, excused):
    entry = f"{{id: e, erratum: slip, formula: {{printed: 'q = {printed}', corrected: 'q = {corrected}'}}}}"
    report = check_tree(
        tree_of(f"{DECLARED}equations: [{entry}]\nerrata: [{{code: slip, default: printed, evidence: A}}]")
    )
    assert (sum(fault.code == "unit-scale" for fault in report.faults), len(report.excused)) == (faults, excused)


def test_a_unit_that_one_region_amends_is_checked_there(faults):
    text = f"{DECLARED}equations: [{{id: e, formula: P = qs * dp}}]"
    assert faults(text, first="") == []
    assert faults(text, first="", second="amend: {P: {unit: kW}}") == [
        "unit-scale: e: P, in kW, is set to qs * dp, in W."
    ]
