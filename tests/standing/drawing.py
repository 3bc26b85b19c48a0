"""Seeded cases for each headline result: complete, partly filled in, and with computed values typed over."""

import contextlib
import functools
import random
from typing import NamedTuple

import recupera
from tests.export import cases
from tests.interpreters import ROOT
from tests.releases.catalogue import TODAY, Catalogue
from tests.releases.changes import loosened, other_choices, other_numbers, partly_filled, typed_over

CATALOGUE = Catalogue(ROOT)
QUANTITIES = CATALOGUE.quantities
HEADLINES = [(region, name) for region, content in CATALOGUE.regions.items() for name in content["results"]]
# Beside the rules' own examples and the manual's cases.
FAMILIES = {
    "eta_test": cases.annex,
    "ecodesign_compliant": cases.ecodesign,
    "ecodesign_verdict": cases.ecodesign,
    "hr_class": cases.heat_recovery_class,
    **dict.fromkeys(("SEC.average", "SEC_class"), cases.residential),
    **dict.fromkeys(("phi_model_a", "phi_model_b", "phi_model_c"), cases.part_load),
    **dict.fromkeys(("net_present_value", "payback"), cases.economics),
}


class Case(NamedTuple):
    """`inputs` are in their declared units. `typed` names the computed quantity among them that was typed over."""

    inputs: dict
    typed: str | None = None


@functools.cache
def book_of(region):
    return recupera.load(region, TODAY)


def declared(name):
    return QUANTITIES[name.partition(".")[0]]


def is_list(name):
    """An item of a list with fixed keys is a plain quantity."""
    return "list" in declared(name) and "." not in name


def _result(book, inputs, targets):
    with contextlib.suppress(recupera.RecuperaError):
        return book.evaluate(inputs, targets)


@functools.cache
def _manuals_cases(region):
    """Those without a file or test points, which not every way in takes, with the results that they give."""
    own = (case["inputs"] for case in CATALOGUE.cases.values() if region in case["regions"])
    plain = (inputs for inputs in own if all(name.partition(".")[0] in QUANTITIES for name in inputs))
    return [(inputs, list(_result(book_of(region), inputs, None) or ())) for inputs in plain]


def _complete(rng, region, target):
    """The inputs of a case that has the result."""
    book = book_of(region)
    examples = [one["inputs"] for one in CATALOGUE.examples if target in one["targets"] and region in one["regions"]]
    manuals = [inputs for inputs, results in _manuals_cases(region) if target in results]
    for _ in range(100):
        source = rng.choice([source for source in (examples, manuals, FAMILIES.get(target)) if source])
        inputs = source(rng) if callable(source) else rng.choice(source)
        inputs = {name: value for name, value in inputs.items() if value is not None}
        inputs = other_numbers(rng, inputs, QUANTITIES) if rng.random() < 0.4 else inputs
        as_read = _result(book, inputs, list(inputs))
        if as_read and target not in inputs and _result(book, inputs, target):
            return dict(as_read)
    raise AssertionError(f"no case gives {target}")


def _with_a_value_typed_over(rng, book, inputs, target):
    steps = book.evaluate(inputs, target).trace
    steps = [step for step in steps if step.equation and step.value not in (None, float("inf"))]
    steps = [step for step in steps if not is_list(step.quantity)]
    if not steps:
        return Case(inputs)
    step = rng.choice(steps)
    value = typed_over(rng, step.value, declared(step.quantity))
    is_number = "unit" in declared(step.quantity)
    return Case(inputs | {step.quantity: float(value) if is_number else value}, step.quantity)


def drawn(region, target, count):
    """The kinds take turns, so that the first few cases have them all."""
    rng, book, found = random.Random(f"{region} {target}"), book_of(region), []
    near = next(names for names in CATALOGUE.names.values() if target.partition(".")[0] in names)
    near = [name for name in near if "list" not in declared(name)]
    for number in range(count):
        kind = ("complete", "partly", "typed", "partly", "changed", "typed, partly")[number % 6]
        case = Case(_complete(rng, region, target))
        if "typed" in kind:
            case = _with_a_value_typed_over(rng, book, case.inputs, target)
        if kind == "changed":
            plain = {name: value for name, value in case.inputs.items() if not is_list(name)}
            case = Case(case.inputs | loosened(rng, other_choices(rng, plain, QUANTITIES), QUANTITIES, near))
        if "partly" in kind:
            kept = {case.typed: case.inputs[case.typed]} if case.typed else {}
            case = case._replace(inputs=partly_filled(rng, case.inputs) | kept)
        found.append(case)
    return found
