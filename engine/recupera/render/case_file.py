"""Case files as text: filled in, or as a commented template."""

import json
import re
from collections.abc import Mapping
from typing import Any

from recupera.compile.units import pretty_unit
from recupera.render.terminal import wrapped
from recupera.rules.edition import Edition
from recupera.rules.model import Value, in_language
from recupera.run.missing import Needs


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


def template_text(
    edition: Edition, settings: Mapping[str, Any], given: Mapping[str, Any], needs: Needs, lang: str
) -> str:
    lines = [
        wrapped(
            "Fill in each empty value: a number in the unit shown, or a number with a unit of its own.", "# ", "# "
        ),
        case_text(settings).rstrip(),
    ]
    for name in dict.fromkeys([*given, *needs.asked]):
        quantity = edition.quantities[name]
        facts = [pretty_unit(quantity.unit), str(quantity.range), "yes or no" * (quantity.type == "yes/no")]
        facts.append(f"a list over {quantity.list}, or one value for all" if quantity.list else "")
        about = in_language(quantity.label, lang) + (f" [{', '.join(filter(None, facts))}]" if any(facts) else "")
        lines += ["", wrapped(about, "# ", "# ")]
        if name in given:
            lines.append(f"{name}: {yaml_value(given[name])}")
            continue
        for choice, text in quantity.choices.items():
            lines.append(wrapped(f"{choice}: {in_language(text, lang)}".rstrip(": "), "#   ", "#     "))
        if quantity.note:
            lines.append(wrapped(in_language(quantity.note, lang), "# ", "# "))
        lines.append(f"{name}:" if quantity.default is None else f"# {name}: {yaml_value(quantity.default)}")
    if open_choices := [name for name in needs.missing if not edition.quantities[name].numeric]:
        advice = f"What else is needed may depend on {', '.join(open_choices)}. Fill that in and run "
        lines += ["", wrapped(advice + "`recupera template` on this file, or use --set.", "# ", "# ")]
    return "\n".join(lines)
