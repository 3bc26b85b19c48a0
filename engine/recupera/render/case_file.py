"""Case files as text: filled in, or as a commented template."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from recupera.files.case import FORM, HEADING, QUESTION, TAKEN_FROM, CaseNotes, note_keys
from recupera.files.whole_case import WholeCase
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


def flow_value(value: Any) -> str:
    """Lists and mappings too, on one line."""
    if isinstance(value, Mapping):
        return f"{{{', '.join(f'{yaml_value(key)}: {flow_value(item)}' for key, item in value.items())}}}"
    return f"[{', '.join(map(flow_value, value))}]" if isinstance(value, list) else yaml_value(value)


def statistics_text(statistics: Mapping[str, Any]) -> str:
    lines = []
    for key, value in statistics.items():
        if isinstance(value, dict):
            lines += [f"{key}:", *(f"  {yaml_value(name)}: {flow_value(item)}" for name, item in value.items())]
        elif value:
            lines.append(f"{key}: {flow_value(value)}")
    return "\n".join(lines)


def points_text(key: str, points: Iterable[Mapping[str, Any]]) -> str:
    return f"{key}:\n" + "".join(f"  - {flow_value(own)}\n" for own in points)


def notes_text(notes: CaseNotes, ruleset: Ruleset | None, every_result: bool = False) -> str:
    """With `every_result`, it says so if there is no question. A key that the rules have taken becomes a comment."""
    question = notes.question[0] if len(notes.question) == 1 else list(notes.question)
    stated: dict[str, Any] = {key: notes.heading.get(key) for key in HEADING} | {QUESTION: question, FORM: notes.form}
    stated[TAKEN_FROM] = notes.weather
    written = (key for key, value in stated.items() if value or (every_result and key == QUESTION))
    free = note_keys(ruleset) if ruleset else list(stated)
    return "".join(f"{'# ' * (key not in free)}{key}: {flow_value(stated[key])}\n" for key in written)


def case_text(values: Mapping[str, Any]) -> str:
    """Reserved keys such as `region` may be among the values."""
    return "".join(f"{name}: {yaml_value(value)}\n" for name, value in values.items() if value is not None)


def unusual_readings(ruleset: Ruleset, readings: Mapping[str, str]) -> dict[str, str]:
    """Those that a case file has to state, because they are not the default."""
    return {code: reading for code, reading in readings.items() if reading != ruleset.errata[code].default}


def settings_of(case: WholeCase) -> dict[str, Any]:
    """The name, the region, the dates and the reading, as the case gives them."""
    edition, source = case.calculator.edition, case.source
    settings = {"name": case.name, "region": edition.ruleset.region, "date": source.date}
    return {**settings, "reading": source.reading or None, **edition.dates}


def template_text(case: WholeCase, needs: Needs, lang: str) -> str:
    """The whole case, with room for what it `needs`. What its points give is asked for in them."""
    edition, given = case.calculator.edition, {name: value for name, value in case.inputs.items() if value is not None}
    quantities = edition.quantities
    lines = [
        _comment("Fill in each empty value: a number in the unit shown, or a number with a unit of its own."),
        (case_text(settings_of(case)) + notes_text(case.notes, edition.ruleset)).rstrip(),
    ]
    listed = dict.fromkeys([*given, *(name for name in needs.asked if name not in case.own_names)])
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
    if case.among:
        blank = [name for name in needs.missing if name in case.own_names]
        points = (
            {"name": name, **own} | {key: "" for key in blank if key not in own} for name, own in case.points.items()
        )
        lines += ["", points_text(case.among.name, points).rstrip()]
        listed |= dict.fromkeys(case.own_names)
    if case.statistics:
        lines += ["", statistics_text(case.statistics)]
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
