import pytest
import yaml

import recupera


@pytest.fixture(scope="session")
def books():
    return {region: recupera.load(region, "2024-01-01") for region in ("europe", "flanders", "wallonia")}


@pytest.fixture(scope="session")
def case(examples, books):
    """`case("tested-unit", t11=30)` gives the rulebook and the inputs of a shipped example with some changes."""

    def make(base=None, **changes):
        inputs = yaml.safe_load((examples / f"{base}.yaml").read_text(encoding="utf-8")) if base else {}
        inputs |= {"bins": examples / inputs["bins"]} if "bins" in inputs else {}
        inputs |= changes
        return books[inputs.pop("region", "europe")], inputs

    return make


@pytest.fixture(scope="session")
def computed(case):
    def compute(base=None, targets=None, **changes):
        book, inputs = case(base, **changes)
        return book.evaluate(inputs, targets)

    return compute
