"""A trace as a hand calculation: in plain text, Markdown, LaTeX, or as a Graphviz graph."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterator, Mapping

from recupera.answer.examination import Examination
from recupera.answer.result import Result
from recupera.compile.graph import nearest_first
from recupera.language import syntax
from recupera.language.syntax import Expr, Name, Number
from recupera.render.formulas import latex
from recupera.render.guards import guard_values
from recupera.render.results import choice_lines, heading, law_lines, reason_lines, remark_lines, result_lines
from recupera.render.terminal import inert, wrapped, wrapped_formula, wrapped_guard
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Quantity, Value
from recupera.run.trace import Step
from recupera.words.language import ENGLISH, Language, language
from recupera.words.numbers import format_number

# \working sets a step's lines, and shrinks them if they are wider than the page.
_PREAMBLE = r"""\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,graphicx}
\newcommand{\working}[1]{\[\sbox0{$\displaystyle#1$}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\]}
\begin{document}
\raggedright"""
_LATEX_KEYWORD = r"(\\(?:text|operatorname)\{ ?)(and|or|not|yes|no|given|year)(?= ?\})"
_UNKNOWN_TO_PDFLATEX = re.compile("[^\n -~¡-ž‘’‚“”„–—…€‰™→]|[ĦħĸĿŀŉŦŧ]")


def within_depth(result: Result, depth: int | None) -> list[Step]:
    """The steps at most `depth` formulas away from a result; 0 keeps just the results' own."""
    by_name = {step.quantity: step for step in result.trace}
    kept = set(nearest_first(result, lambda name: (*by_name[name].inputs, *by_name[name].conditions), depth))
    return [step for step in result.trace if step.quantity in kept]


def value_latex(value: Value, quantity: Quantity, t: Language, digits: int) -> str:
    if isinstance(value, float) and math.isfinite(value):
        return latex.number(format_number(value, digits)) + t.unit_words(latex.unit(quantity.unit))
    return rf"\text{{{latex.escape(t.plain_amount(value, quantity))}}}"


class Explanation:
    def __init__(self, edition: Edition, result: Result, name: str | None, depth: int | None, lang: str) -> None:
        self.edition, self.result, self.lang, self.quantities = edition, result, lang, edition.quantities
        self.t, self.title = language(lang), heading(edition, name, lang)
        self.thresholds = result.thresholds
        self.names = list(result)  # the results that were asked for
        self.examined: list[Examination] = []
        self.steps = within_depth(result, depth)
        inputs = {step.quantity: step for step in self.steps if step.origin != "computed"}
        self.weather: Mapping[str, str] = {}  # the station and the period, by the quantities that a file gave
        self.inputs = [inputs[name] for name in edition.as_declared(inputs)]
        self.computed = [step for step in self.steps if step.origin == "computed"]

    def label(self, step: Step) -> str:
        label, weather = self.t.text(self.quantities[step.quantity].label), self.weather.get(step.quantity)
        is_first = weather and step is next(one for one in self.inputs if self.weather.get(one.quantity) == weather)
        return f"{label}; {self.t('weather of {station}', station=weather)}" if is_first else label

    def origin(self, step: Step) -> str:
        is_ours = step.origin == "default" and self.quantities[step.quantity].assumption
        return self.t("default, our assumption") if is_ours else self.t.term("origin", step.origin)

    def digits(self, step: Step) -> int:
        return self.thresholds.digits(step.quantity, step.value, 6 if step.equation else 12)

    def filled(self, expr: Expr, values: Mapping[str, Value]) -> str:
        """The expression with numbers put in. Lists and words keep their names."""

        def spell(node: Expr) -> str | None:
            row = syntax.function_of(node)
            if row and row.takes == ("deg",) and not set(syntax.names(node)) - values.keys():
                (angle,) = syntax.children(node)
                inside = syntax.to_text(angle, spell)
                return f"{row.written}(({inside})°)" if syntax.children(angle) else f"{row.written}({inside}°)"
            if isinstance(node, syntax.Day):
                return str(node.date)
            if isinstance(node, Name) and isinstance(value := values.get(node.name), float):
                text = format_number(value, self.thresholds.digits(node.name, value))
                return f"({text})" if value < 0 else text
            if isinstance(node, Name) and isinstance(day := values.get(node.name), datetime.date):
                return str(day)
            return syntax.to_text(Number(node.text)) if isinstance(node, Number) else None

        return syntax.to_text(expr, spell)

    def stated(self, step: Step) -> str:
        value = self.result.calculation.given.get(step.quantity, step.value)  # one value for a whole list stays one
        return f"{step.quantity} = {self.t.plain_amount(value, self.quantities[step.quantity], self.digits(step))}"

    def branches(self, step: Step) -> list[Branch]:
        return self.result.own_trace.branches(step.quantity)

    def reason(self, step: Step, branch: Branch) -> tuple[str, list[str]]:
        """The guard, and the values in it that it does not spell out itself."""
        if branch.when is None:
            return "", []
        values = [
            f"{name} = {self.t.plain_value(value, self.quantities[name], self.thresholds.digits(name, value, 10))}"
            for name, value in guard_values(step, branch).items()
        ]
        return self.t.formula(syntax.to_text(branch.when)), values

    def justified(self, step: Step, branch: Branch) -> str:
        guard, values = self.reason(step, branch)
        because = f", {self.t('because')} {guard}" if guard else ""
        return self.cited(branch) + because + (f" ({', '.join(values)})" if values else "")

    def printed(self, branch: Branch) -> list[str]:
        """Whether the formula is proved, and how the text prints it."""
        from recupera.render.printed import printed_rule

        found = printed_rule(self.edition.entries[branch.equation], self.edition.ruleset, self.t, branch)
        if not found:
            return []
        lead = self.t("It prints:") if found.proved else self.t("The text that they hold prints:")
        return [f"{found.said} {lead}" if found.text else found.said, *found.text]

    def _printed_latex(self, branch: Branch) -> list[str]:
        """The print is set from what was read of it, so that no macro of a text reaches the document."""
        from recupera.render.printed import printed_rule

        found = printed_rule(self.edition.entries[branch.equation], self.edition.ruleset, self.t, branch)
        return [latex.escape_prose(found.said), *(rf"\working{{{one}}}" for one in found.tidy)] if found else []

    def cited(self, branch: Branch) -> str:
        entry, t = self.edition.entries[branch.equation], self.t
        reading = ", " + t("{reading} reading", reading=t.term("reading", entry.reading)) if entry.reading else ""
        return f"{self.edition.citation(entry.id, self.lang)} [{entry.id}{reading}]"

    def text(self) -> str:
        lines = [*map(wrapped, [self.title, *law_lines(self.result, self.lang)]), ""]
        if self.inputs:
            lines.append(self.t("Inputs"))
            column = min(max(len(self.stated(step)) for step in self.inputs), 32)
            for step in self.inputs:
                about = f"{self.origin(step)}: {self.label(step)}"
                stated = inert(self.stated(step))
                if len(stated) > column:
                    lines.append(wrapped(stated, "  ", "    "))
                lines.append(wrapped(about, f"  {stated if len(stated) <= column else '':{column}}  "))
            lines.append("")
        for index, step in enumerate(self.computed, 1):
            lines.append(wrapped(self.label(step) or step.quantity, f"{index:>2}. ", style="cyan"))
            lines += self._working(step)
            for said, *printed in filter(None, map(self.printed, self.branches(step))):
                lines.append(wrapped(said, "    ", style="dim"))
                lines += (wrapped(line, "      ", "        ", "dim") for line in printed)
            lines.append("")
        for examination in self.examined:
            first, *rest = self._verdict(examination)
            lines += [wrapped(first, style="bold"), *(wrapped(line, "  ", "    ") for line in rest)]
        lines += result_lines(self.edition, self.result, self.lang, self.names)
        return "\n".join([*lines, *(remark_lines(self.edition, self.result, self.lang) if self.names else ())])

    def _verdict(self, examination: Examination) -> Iterator[str]:
        """A condition with its status, as typed and with the numbers put in."""
        entry, status, reasons = examination
        yield f"{entry.id}  ({self.t.term('status', status)})"
        yield "; ".join(filter(None, [self.t.text(entry.label), self.edition.citation(entry.id, self.lang)]))
        for word, condition in ((self.t("when"), entry.when), (self.t("holds"), entry.condition)):
            if condition:
                yield f"{word} {self.t.formula(syntax.to_text(condition))}"
                filled = self.filled(condition, self.result)
                if filled != self.filled(condition, {}):
                    yield f"{self.t('here')} {self.t.formula(filled)}"
        yield from (f"! {reason.message}" for reason in reasons)

    def _working(self, step: Step) -> Iterator[str]:
        quantity, branches = self.quantities[step.quantity], self.branches(step)
        bare = ENGLISH.plain_value(step.value, quantity, self.digits(step))
        under = " " * (5 + min(len(step.quantity), 20))
        for branch in branches:
            yield wrapped(self.cited(branch), "    ", style="dim")
            guard, values = self.reason(step, branch)
            if guard:
                yield wrapped_guard(guard, values, f"    {self.t('because')} ")
            if branch.right is None:
                yield wrapped(self.t.text(self.edition.entries[branch.equation].message), "    ")
                continue
            if branch.formula == f"{step.quantity} = {bare}":
                yield wrapped(self.stated(step), "    ", style="bold")
                return
            yield wrapped_formula(self.t.formula(branch.formula or ""), "    ", under + "  ")
            filled = self.filled(branch.right, step.inputs)
            if branch.implicit:
                yield wrapped_formula(f"{self.filled(branch.left, step.inputs)} = {filled}", "    ", under + "  ")
            elif filled not in (self.filled(branch.right, {}), bare):
                yield wrapped_formula(self.t.formula(filled), under + "= ")
        lead = under + "= "
        if any(branch.implicit for branch in branches):
            lead = f"    {self.t('solved')}: {step.quantity} = "
        elif len(branches) > 1:
            lead = f"    {self.t('together')}: {step.quantity} = "
        amount = self.t.plain_amount(step.value, quantity, self.digits(step))
        yield wrapped(amount, lead, "      " if len(lead) > 30 else None, "bold")

    def _mathematics(self, step: Step) -> list[str]:
        """The lines of a step's working in LaTeX, each with one & to align on."""
        plain = latex.Typesetter(self.quantities)
        filled = latex.Typesetter(self.quantities, step.inputs, self.thresholds.precision(step.inputs))
        quantity = self.quantities[step.quantity]
        lines, symbol, branches = [], latex.symbol_of(quantity), self.branches(step)
        for branch in branches:
            if branch.right is not None:
                lines.append(f"{plain(branch.left)} &= {plain(branch.right)}")
                if branch.implicit or (filled(branch.right) != plain(branch.right) and syntax.children(branch.right)):
                    lines.append(f"{filled(branch.left) if branch.implicit else ''} &= {filled(branch.right)}")
        last = f"&= {value_latex(step.value, quantity, self.t, self.digits(step))}"
        if len(branches) != 1 or branches[0].implicit or not lines:
            return [*lines, f"{symbol} {last}"]
        unit = self.t.unit_words(latex.unit(quantity.unit))
        if lines[-1] in (f"{symbol} {last}", f"{symbol} {last}".removesuffix(unit)):
            return [f"{symbol} {last}"]  # the formula is just the value
        return [*lines, f" {last}"]

    def _aligned(self, step: Step) -> str:
        lines = " \\\\\n".join(self._mathematics(step))
        worded = re.sub(_LATEX_KEYWORD, lambda found: found[1] + self.t.keywords[found[2]], lines)
        return "\n".join([r"\begin{aligned}", worded, r"\end{aligned}"])

    def _remarks(self) -> list[str]:
        result, t = self.result, self.t
        lines = [line for examination in self.examined for line in self._verdict(examination)]
        for step in (step for step in result.trace if step.quantity in self.names):
            lines.append(f"{self.stated(step)} ({self.t.term('standing', result.standing[step.quantity])})")
            lines += reason_lines(result, step.quantity, self.lang)
        lines += (" ".join([line, *remarks]) for line, remarks in choice_lines(result, self.lang))
        lines += law_lines(result, self.lang)
        for item in result.requirements:
            lines.append(f"{self.t.term('status', item.status)}: {self.t.text(self.edition.entries[item.id].label)}")
        lines += [f"{notice.code}: {result.notice_text(notice, self.lang)}" for notice in result.notices]
        lacking = (t("{name} lacks {names}", name=name, names=", ".join(gaps)) for name, gaps in result.skipped.items())
        return lines + [f"{self.t('Skipped').lower()}: {text}" for text in lacking]

    def markdown(self) -> str:
        columns = " | ".join([self.t("input"), self.t("origin"), self.t("meaning")])
        lines = [f"# {markdown_text(self.title)}", "", f"| {columns} |", "|---|---|---|"]
        for step in self.inputs:
            cells = (self.stated(step), self.origin(step), self.label(step))
            lines.append(f"| {' | '.join(map(markdown_text, cells))} |")
        for index, step in enumerate(self.computed, 1):
            lines += ["", f"## {index}. {markdown_text(self.label(step) or step.quantity)}", ""]
            for branch in self.branches(step):
                lines += [markdown_text(self.justified(step, branch)), ""]
                lines += [markdown_text(" ".join(said)), ""] if (said := self.printed(branch)) else []
            lines += ["$$", self._aligned(step), "$$"]
        return "\n".join(
            [*lines, "", f"## {self.t('Result')}", "", *(f"- {markdown_text(line)}" for line in self._remarks())]
        )

    def latex(self) -> str:
        escape = latex.escape_prose
        lines = [_PREAMBLE, rf"\section*{{{escape(self.title)}}}"]
        for step in self.inputs:
            quantity = self.quantities[step.quantity]
            about = escape(f"({self.origin(step)}) {self.label(step)}")
            value = value_latex(step.value, quantity, self.t, self.digits(step))
            lines.append(rf"${latex.symbol_of(quantity)} = {value}$ {about}\par")
        for index, step in enumerate(self.computed, 1):
            lines.append(rf"\subsection*{{{index}. {escape(self.label(step) or step.quantity)}}}")
            for branch in self.branches(step):
                lines.append(escape(self.justified(step, branch)) + r"\par")
                lines += self._printed_latex(branch)
            lines += [rf"\working{{{self._aligned(step)}}}"]
        lines += [rf"\section*{{{self.t('Result')}}}", *(escape(line) + r"\par" for line in self._remarks())]
        return _UNKNOWN_TO_PDFLATEX.sub(_stand_in, "\n".join([*lines, r"\end{document}"]))

    def dot(self) -> str:
        lines = ["digraph trace {", "  rankdir=LR;", '  node [shape=box, fontname="Helvetica"];']
        shown, standings, t = {step.quantity for step in self.steps}, self.result.standing, self.t
        for step in self.steps:
            origin = self.edition.citation(step.equation, t.code) if step.equation else t.term("origin", step.origin)
            standing = f" ({t.term('standing', standings[step.quantity])})" if step.quantity in self.names else ""
            parts = (self.stated(step) + standing, origin)
            label = r"\n".join(re.sub(r'(["\\])', r"\\\1", inert(part)) for part in parts)
            style = {"given": "rounded", "default": '"rounded,dashed"', "computed": "solid"}[step.origin]
            lines.append(f'  "{step.quantity}" [label="{label}", style={style}];')
            for name in (name for name in {**step.conditions, **step.inputs} if name in shown):
                lines.append(f'  "{name}" -> "{step.quantity}"{"" if name in step.inputs else " [style=dotted]"};')
        return "\n".join([*lines, "}"])


def _stand_in(character: re.Match[str]) -> str:
    """CO₂ becomes CO2. One unknown character would stop the whole document."""
    return re.sub("[^A-Za-z0-9 ]", "", unicodedata.normalize("NFKD", character[0])) or "?"


def markdown_text(text: str) -> str:
    """Text that Markdown shows as it is."""
    return re.sub(r"([\\`*\[\]<>|$&#~]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9]))", r"\\\1", inert(" ".join(text.split())))
