"""An act applies to a case by the date that governs its text."""

import pytest

import recupera

ACT = """
format: 2
title: Decree of 2029
from: 2030-01-01
amend: {t_tolerance: {default: 0.05}}
replace: [{id: epb.small-design-flow, holds: q_v_proj >= 500, standing: unproven}]
"""


@pytest.mark.parametrize(
    ("date", "permit", "tolerance", "standing"),
    [("2031-01-01", "2029-01-01", 0.5, "valid"), ("2029-01-01", "2031-01-01", 0.05, "unproven")],
)
def test_the_permit_date_governs_amended_quantities_and_cautions(shipped_copy, date, permit, tolerance, standing):
    (shipped_copy / "regions" / "flanders").mkdir(exist_ok=True)
    (shipped_copy / "regions" / "flanders" / "2030.yaml").write_text(ACT, encoding="utf-8")
    book = recupera.load("flanders", date, shipped_copy)
    result = book.evaluate({"permit_date": permit, "q_v_proj": 450}, ["t_tolerance", "q_v_proj"])
    assert (result["t_tolerance"], result.standing["q_v_proj"]) == (tolerance, standing)
