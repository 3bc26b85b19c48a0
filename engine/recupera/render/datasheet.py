"""Filled data sheets as one HTML file that prints on A4, a page a sheet. The rules' and the user's text stay text."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from html import escape

from recupera.answer.datasheet import FilledSheet, Line
from recupera.render.results import criterion_line, law_lines
from recupera.rules.edition import Edition
from recupera.rules.model import in_language
from recupera.run.thresholds import Thresholds
from recupera.units import conversion, pretty_unit
from recupera.words.language import language
from recupera.words.numbers import format_number, safe_decimals, safe_digits, scaled, to_decimals

_STYLE = """
@page { size: A4; margin: 14mm 16mm }
body { font: 9pt/1.3 system-ui, sans-serif; color: #111; background: #fff; max-width: 178mm; margin: 0 auto }
section + section { break-before: page }
@media screen { section { margin: 3em 1em } }
h1 { font-size: 14pt; margin: 0 }
header p, footer { color: #444; margin: .3em 0 .8em }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
tr { break-inside: avoid }
th, td { text-align: left; vertical-align: top; font-weight: normal; padding: .22em .4em; overflow-wrap: anywhere }
tr.first > * { border-top: .5pt solid #999 }
table { border-bottom: .5pt solid #999; margin-bottom: .8em }
td:first-child { width: 1.8em; color: #444 }
td:last-child { width: 40%; white-space: pre-line }
.filled td:last-child { font-weight: 600 }
.not_applicable td:last-child, .left_out td:last-child { color: #555 }
.missing td:last-child, .warning { color: #a40000; font-weight: 600 }
.warning { border: 1pt solid; padding: .4em .6em }
"""


def value_text(thresholds: Thresholds, line: Line, lang: str) -> str:
    """In the row's unit and decimals, with more where those would put it on the wrong side of a threshold."""
    quantity, value, t = thresholds.edition.quantities[line.name], line.value, language(lang)
    if line.state != "filled":
        return t.term("datasheet line", line.state) + (f" ({', '.join(line.missing)})" if line.missing else "")
    if isinstance(value, str):
        return in_language(quantity.choices.get(value), lang) or value
    if quantity.type == "date":
        return t.day(value)
    if isinstance(value, bool) or value - value:  # or infinity
        return t.plain_value(value, quantity)
    unit = line.row.unit or quantity.unit
    factor, offset = conversion(unit, quantity.unit)
    # A float's last bits must not decide how a half is rounded.
    own = float(format_number(value, thresholds.digits(line.name, value, 14)))
    limits = (own if limit == value else limit for limit in thresholds.limits(line.name, value))
    number, *others = (scaled(Fraction(repr(one)) - offset, 1 / factor) for one in (own, *limits))
    if line.row.decimals is None:
        text = format_number(float(number), safe_digits(float(number), map(float, others)))
    else:
        text = f"{to_decimals(number, safe_decimals(number, line.row.decimals, others)):f}"
    return f"{t.typed(text).replace('-', '−')} {pretty_unit(unit)}".rstrip()


def warnings_of(sheet: FilledSheet, lang: str) -> list[str]:
    """What keeps the sheet from being fit to publish."""
    t = language(lang)
    found = [t("Incomplete. The case lacks: {names}.", names=", ".join(sheet.missing))] if sheet.missing else []
    reasons = (one for name in sheet.result for one in sheet.result.reasons_for(name, lang)) if sheet.result else ()
    by_code = {reason.code: reason for reason in reasons}
    return [*found, *(f"{t.term('standing', one.standing).capitalize()}: {one.message}" for one in by_code.values())]


def failure_lines(sheet: FilledSheet, lang: str) -> Iterator[str]:
    """Each verdict that the case fails, then its unmet limits and duties."""
    t = language(lang)
    for result in sheet.failed:
        edition, ((name, value),) = result.calculator.edition, result.items()
        quantity = edition.quantities[name]
        yield f"{t.text(quantity.label) or name}: {t.meaning(value, quantity) or t.plain_value(value, quantity)}"
        yield from (criterion_line(result, one, t) for one in result.criteria(name, lang) if one.status == "not_met")


def _section(edition: Edition, sheet: FilledSheet, lang: str) -> Iterator[str]:
    layout, source = sheet.layout, edition.ruleset.sources.get(sheet.layout.source or "")
    cited = [in_language(source.title, lang)] if source else []
    if source and layout.section:
        cited.append(in_language(source.section, lang).replace("{}", layout.section))
    yield f"<section><header><h1>{escape(in_language(layout.title, lang))}</h1>"
    yield f"<p>{escape(', '.join(cited))}</p></header>"
    if sheet.failed:
        yield f'<p class="warning">{"<br>".join(map(escape, failure_lines(sheet, lang)))}</p>'
    yield from (f'<p class="warning">{escape(text)}</p>' for text in warnings_of(sheet, lang))
    yield "<table>"
    # Only what decides something on the sheet counts: a text may prescribe how another figure is rounded.
    behind = edition.upstream(line.name for line in sheet.lines)
    deciding = [entry for entry in edition.entries.values() if not behind.isdisjoint(entry.targets)]
    thresholds = Thresholds(edition, sheet.result.calculation if sheet.result else None, deciding)
    item = None
    for line in sheet.lines:
        is_first, item = line.row.item != item or not item, line.row.item
        label = in_language(line.row.label or edition.quantities[line.name].label, lang) or line.name
        yield (
            f'<tr class="{line.state}{" first" * is_first}"><td>{escape(f"({item})") if item and is_first else ""}</td>'
            f'<th scope="row">{escape(label)}</th><td>{escape(value_text(thresholds, line, lang))}</td></tr>'
        )
    yield "</table><footer>"
    t = language(lang)
    notes = [t("Rules of {date}", date=edition.date) + "."]
    if sheet.result:
        notes += law_lines(sheet.result, lang)
        notes += (sheet.result.notice_text(notice, lang) for notice in sheet.result.notices)
    yield f"<p>{escape(' '.join(notes))}</p></footer></section>"


def datasheets_html(edition: Edition, sheets: Sequence[FilledSheet], name: str | None, lang: str = "en") -> str:
    title = name or in_language(sheets[0].layout.title, lang)
    head = (
        f'<!doctype html>\n<html lang="{lang}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body>"
    )
    return "\n".join([head, *(part for sheet in sheets for part in _section(edition, sheet, lang)), "</body></html>\n"])
