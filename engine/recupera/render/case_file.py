"""Case files as text: filled in, or as a commented template."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from recupera.language import syntax
from recupera.render.terminal import wrapped
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity, Ruleset, Value, in_language
from recupera.run.missing import Needs
from recupera.units import pretty_unit


def yaml_value(value: Value) -> str:
    """A value as it is typed in a case file. Floats keep every digit."""
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(yaml_value, value))}]"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return repr(float(value)).removesuffix(".0")
    text = str(value)
    plain = re.fullmatch(r"-?\w([\w./ %°-]*[\w%])?", text) and text.lower() != "null"
    return text if plain else json.dumps(text, ensure_ascii=False)


def case_text(values: Mapping[str, Any]) -> str:
    """Reserved keys such as `region` may be among the values."""
    return "".join(f"{name}: {yaml_value(value)}\n" for name, value in values.items() if value is not None)


def unusual_readings(ruleset: Ruleset, readings: Mapping[str, str]) -> dict[str, str]:
    """Those that a case file has to state, because they are not the default."""
    return {code: reading for code, reading in readings.items() if reading != ruleset.errata[code].default}


def template_text(
    edition: Edition, settings: Mapping[str, Any], given: Mapping[str, Any], needs: Needs, lang: str
) -> str:
    quantities = edition.quantities
    lines = [
        _comment("Fill in each empty value: a number in the unit shown, or a number with a unit of its own."),
        case_text(settings).rstrip(),
    ]
    listed = dict.fromkeys([*given, *needs.asked])
    for name in listed:
        quantity = quantities[name]
        if name in given:
            lines += ["", _about(quantity, lang), f"{name}: {yaml_value(given[name])}"]
            continue
        lines += ["", _about(quantity, lang), *_help(quantity, lang)]
        sources = needs.instead.get(name)
        if sources:
            lines.append(_comment(f"To have it computed, leave it empty and give {', '.join(sources)}."))
        lines.append(f"{name}:" if quantity.default is None else f"# {name}: {yaml_value(quantity.default)}")
    others = dict.fromkeys(name for sources in needs.instead.values() for name in sources if name not in listed)
    if others:
        lines += ["", _comment("The rest is needed only to compute a value that is left empty above.")]
    for name in others:
        lines += ["", _about(quantities[name], lang), *_help(quantities[name], lang), f"{name}:"]
    optional = [name for name in optional_inputs(edition, needs.reached) if name not in listed and name not in others]
    if optional:
        lines += ["", _comment("Optional: the rules use these only if you give them.")]
    for name in optional:
        lines += ["", _about(quantities[name], lang), *_help(quantities[name], lang), f"# {name}:"]
    for list_name in dict.fromkeys(quantities[name].list for name in (*needs.missing, *others)):
        if list_name:
            kinds = "a CSV or an EPW file" if edition.ruleset.lists[list_name].weather else "a CSV file"
            lines += ["", _comment(f"The lists over {list_name} may also come from {kinds}."), f"# {list_name}: FILE"]
    open_choices = [name for name in needs.missing if not quantities[name].numeric]
    if open_choices:
        advice = f"What else is needed may depend on {', '.join(open_choices)}. Fill that in and run "
        lines += ["", _comment(advice + "`recupera template` on this file, or use --set.")]
    return "\n".join(lines)


def optional_inputs(edition: Edition, reached: Iterable[str]) -> list[str]:
    """The names of which a rule for one of the `reached` quantities asks whether they are given."""
    branches = (branch for name in sorted(reached) for branch in edition.branches.get(name, ()))
    parts = (part for branch in branches for part in (branch.when, branch.right))
    return edition.as_declared(syntax.optional_names(*parts))


def _comment(text: str) -> str:
    return wrapped(text, "# ", "# ")


def _about(quantity: Quantity, lang: str) -> str:
    facts = [pretty_unit(quantity.unit), str(quantity.range), "yes or no" * (quantity.type == "yes/no")]
    facts.append("year-month-day" * (quantity.type == "date"))
    facts.append(f"a list over {quantity.list}, or one value for all" if quantity.list else "")
    return _comment(in_language(quantity.label, lang) + (f" [{', '.join(filter(None, facts))}]" if any(facts) else ""))


def _help(quantity: Quantity, lang: str) -> Iterator[str]:
    for choice, text in quantity.choices.items():
        yield wrapped(f"{choice}: {in_language(text, lang)}".rstrip(": "), "#   ", "#     ")
    if quantity.note:
        yield _comment(in_language(quantity.note, lang))
