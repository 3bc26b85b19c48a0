"""Puts a question in each way that a user can, and reads the answer from what that user gets."""

import csv
import html
import io
import json
import math
import re
from typing import NamedTuple

import recupera

REFUSED, NO_VALUE = "(refused)", "(no value)"


class Answer(NamedTuple):
    """A case that lacks inputs has no value and no standing. One that is impossible has the value REFUSED."""

    value: object = None
    standing: str | None = None
    missing: frozenset = frozenset()


def lacking(names):
    return Answer(missing=frozenset(names))


def _of_error(error):
    return lacking(error.problems[0].names) if error.code == "missing" else Answer(REFUSED)


def typed(value):
    """As text, without a trailing zero, which would claim another digit."""
    if isinstance(value, list):
        return f"[{'; '.join(map(typed, value))}]"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def one_case(book, inputs, target):
    try:
        result = book.evaluate(inputs, target)
    except recupera.RecuperaError as error:
        return _of_error(error)
    return Answer(NO_VALUE if result[target] is None else result[target], result.standing[target])


def _names(rows):
    return list(dict.fromkeys(name for row in rows for name in row))


def table(book, rows, target):
    found = book.evaluate_many({name: [row.get(name) for row in rows] for name in _names(rows)}, target)
    values = [NO_VALUE if value is None or value != value else value for value in found[target].tolist()]
    return [
        _of_error(found.errors[row]) if row in found.errors else Answer(value, found.standing[target][row])
        for row, value in enumerate(values)
    ]


def _settings(book):
    return "--region", book.region, "--date", book.date


def batch(cli, folder, book, rows, target, options=()):
    """Values are the cells' texts."""
    with open(folder / "rows.csv", "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["name", *_names(rows)])
        writer.writeheader()
        writer.writerows({"name": "A unit"} | {name: typed(value) for name, value in row.items()} for row in rows)
    done = cli("batch", folder / "rows.csv", "-t", target, "--decimal", "point", *_settings(book), *options)
    assert done.exit_code < 2, done.stderr
    answers = []
    for row in csv.DictReader(io.StringIO(done.stdout)):
        cells = {heading.partition(" [")[0]: cell for heading, cell in row.items()}
        if names := re.search(r"lacks \d+ inputs?: (.*?)\.( |$)", cells["error"]):
            answers.append(lacking(names[1].split(", ")))
        else:
            answers.append(Answer(REFUSED) if cells["error"] else Answer(cells[target] or NO_VALUE, cells["standing"]))
    return answers


def template(cli, folder, book, inputs, target, options=()):
    """The keys that it leaves to be filled in, but for those that only stand in for another."""
    (folder / "case.json").write_text(json.dumps(inputs))
    done = cli("template", folder / "case.json", "-t", target, *_settings(book), *options)
    if done.exit_code:
        return Answer(REFUSED)
    return lacking(re.findall(r"^([\w.]+):$", done.stdout.partition("# The rest is needed only")[0], re.MULTILINE))


def _text_of(page, attribute, name):
    found = re.search(f'{attribute}="{re.escape(name)}"[^>]*>([^<]*)<', page)
    return found and html.unescape(found[1])


def form(client, book, inputs, target):
    """The value is the page's text: with the most digits, if it stands there twice."""
    fields = {"region": book.region, "date": str(book.date), "target": target}
    page = client.get("/en/calculate", query_string=fields | {f"q.{k}": typed(v) for k, v in inputs.items()}).text
    summary = page[page.index('id="summary"') :]
    if waiting := re.search(r'<div class="result waiting">.*?</div>', summary, re.DOTALL):
        if 'aria-invalid="true"' in page or 'class="problem' in summary[: waiting.start()]:
            return Answer(REFUSED)
        return lacking(re.findall(r'href="#q\.([\w.]+)"', waiting[0]))
    value = _text_of(summary, "data-exact", target) or _text_of(summary, "data-quantity", target)
    standing = _text_of(summary, "data-standing", target)
    if value == "no value":  # beside which the page leaves out "valid", since it would read as a pass
        return Answer(NO_VALUE, standing or "valid")
    return Answer(value, standing)


def workbook(shown, target):
    """`shown` holds the cells of one case, in either layout."""
    value, standing, remarks = (shown[target + key] for key in ("", " standing", " remarks"))
    if value == "input missing":
        return lacking(remarks.removeprefix("Give: ").split(", "))
    if value in ("impossible input", "cannot be computed"):
        return Answer(REFUSED)
    return Answer(NO_VALUE if value == "no value" else value, standing or None)


def shows(shown, value, quantity, rounded=False):
    """Whether a cell or a text is the value. One that is `rounded` is so to its last digit."""
    if isinstance(value, list):
        items = shown if isinstance(shown, list) else re.split(r"; |, ", str(shown).strip("[]"))
        pairs = zip(items, value, strict=False)
        return len(items) == len(value) and all(shows(*pair, quantity, rounded) for pair in pairs)
    if shown == value:
        return True
    if not isinstance(value, float) or value == math.inf:
        choices = quantity.get("choices")
        meaning = choices.get(value) if isinstance(choices, dict) else quantity.get("infinite")
        return shown is not None and shown in (typed(value), meaning["en"] if isinstance(meaning, dict) else meaning)
    if not isinstance(shown, str):
        return isinstance(shown, float) and math.isclose(shown, value, rel_tol=1e-9, abs_tol=1e-12)
    number = re.match(r"-?\d+(?:\.(\d+))?(e[-+]?\d+)?", re.sub(r"\s", "", shown).replace("−", "-"))
    if not (number and rounded):
        return bool(number) and shows(float(number[0]), value, quantity)
    is_percentage = shown.endswith("%") and quantity["unit"] == "-"
    slack = min(0.5001 * 10 ** -len(number[1] or ""), 0.01 * abs(float(number[0])) or 1)
    return abs(float(number[0]) - value * (100 if is_percentage else 1)) <= slack
