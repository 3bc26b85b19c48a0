"""A small tariff to stand over, and ways to write and edit folders of rules."""

import json
import textwrap
from pathlib import Path

TARIFF = {
    "equations/tariff/fee.yaml": """
        format: 2
        title: Fees
        source: order
        quantities:
          flow: {unit: m3/h, range: "> 0", label: {en: Air flow, nl: Debiet, fr: Débit}}
          use: {choices: [home, shop], default: home, label: Use}
          fee: {unit: EUR, label: Fee}
          levy: {unit: EUR, label: Levy}
          rebate: {unit: EUR, default: 5, label: Rebate}
          total: {unit: EUR, label: Total}
        equations:
          - {id: fee.1, label: Small, when: flow <= 250, formula: fee = 40}
          - {id: fee.2, label: Large, when: flow > 250, formula: fee = 90}
          - id: fee.3
            lookup: {by: [use], gives: [levy], rows: [[home, 10], [shop, 64]]}
          - {id: fee.4, formula: total = fee + levy - rebate}
        requirements:
          - {id: fee.largest, label: Not too large, when: use == "home", holds: flow <= 900, concerns: [total]}
        datasheets:
          bill:
            title: Bill
            rows: [{item: a, show: flow}, {item: b, show: fee}, {item: c, show: total}]
        examples:
          - {name: Small home, given: {flow: 250}, expect: {fee: 40, total: 45}, origin: The order}
          - {name: Large shop, given: {flow: 251, use: shop}, expect: {total: 149}, origin: The order}
        """,
    "regions/town.yaml": """
        format: 2
        label: Town
        from: 2020-01-01
        include: [tariff]
        results: [total]
        sources:
          order: {title: Fees Order, short: Order}
        """,
    "regions/port.yaml": """
        format: 2
        label: Port
        extends: town
        replace:
          - {id: fee.2, formula: fee = 70}
        examples:
          - {name: Large in the port, given: {flow: 300}, expect: {total: 75}, origin: The port's order}
        """,
}


def write(folder, files):
    for path, text in files.items():
        Path(folder, path).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, path).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return Path(folder)


def layer(name, files=None, over="../base", version="1"):
    return write(name, {"recupera.yaml": f'name: {name}\nversion: "{version}"\nover: [{over}]\n', **(files or {})})


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text, f"{path} has no {old}"
    Path(path).write_text(text.replace(old, new, 1), encoding="utf-8")


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()
    }


def faults(cli, *arguments):
    """The code of each fault of `check`, with its message."""
    return [(one["code"], one["message"]) for one in json.loads(cli("check", "--json", *arguments).stdout)["faults"]]
