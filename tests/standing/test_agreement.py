"""A row has the standing of its case, whichever way it is computed."""

import random

import pytest

from recupera import RecuperaError

# For each input, what a row may have instead of the base case's value.
VARIED = {
    ("tested-unit", "eta_test"): {
        "t11": [30, 28], "t21": [10, 4], "t12": [22.4, 13.9], "t22": [8.9, 27.4], "t_tolerance": [5, 0.05],
        "t11_dew": [2, 12], "reported_dry": [True, False], "measured_to_en308": [None, False], "q_v_proj": [900, 2],
        "eta_ahu_test": [0.84, 0.9], "eta_test": [0.82, 0.7], "test_object": ["hx"], "q_v_test": [398, 500],
    },
    ("ecodesign", "ecodesign_compliant"): {
        "SFP_int": [831, 700, 1.6], "dp_hrs": [340, 900], "q_nom": [180, 0.05], "filter_warning": [True, True, False],
        "dp_int_sup": [None, 480], "dp_int_eha": [None], "eta_fan": [0.6, 0.9], "run_around": [True, False],
        "ecodesign_scope": ["small", "non_residential"], "SFP_int_limit": [1025, 2000],
        "exchanger": ["twin_coil", None],
    },
    ("whole-unit", "net_present_value"): {
        "P_aux": [None, 90], "W_el": [100], "E_U": [300, 5], "m_supply": [1.8, 2.5], "interest_rate": [0.5],
        "x_extract": [[8] * 50, [45] * 50], "hours_run": [[10] * 50],
    },
}  # fmt: skip
HUMID = {"psi_annual": 0.7, "x_outdoor": 4, "x_extract": [8] * 50}


def rows_of(case, base, count):
    book, inputs = case(base[0], **HUMID if base[0] == "whole-unit" else {})
    common, generator = book.evaluate(inputs).calculation.given, random.Random(1)
    rows = [
        {
            key: generator.choice(values) if generator.random() < 0.2 else common.get(key)
            for key, values in VARIED[base].items()
        }
        for _ in range(count)
    ]
    return book, {key: value for key, value in common.items() if key not in VARIED[base]}, rows


def alone(book, inputs, name):
    try:
        return book.evaluate(inputs, name).standing[name]
    except RecuperaError:
        return None


@pytest.mark.parametrize("base", VARIED, ids=lambda base: base[0])
def test_a_table_agrees_with_its_cases(case, base):
    name = base[1]
    book, common, rows = rows_of(case, base, 60 if base[0] == "whole-unit" else 300)
    expected = [alone(book, common | row, name) for row in rows]
    table = book.evaluate_many(common | {key: [row[key] for row in rows] for key in VARIED[base]}, name)
    assert table.standing[name].tolist() == expected
    assert {"valid", "unproven", "doubtful"} <= set(expected)
    row = expected.index("doubtful")
    assert table.result(row).reasons[name][0].standing == "doubtful"


def test_a_question_that_has_been_compiled_is_still_judged(case):
    book, inputs = case("tested-unit", eta_ahu_test=0.9)
    assert {book.evaluate(inputs, "eta_test").standing["eta_test"] for _ in range(80)} == {"doubtful"}
