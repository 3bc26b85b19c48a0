"""Gives the templates their helpers: the addresses of pages, and a region's rules in the page's language."""

import datetime
import functools
import itertools
import operator
import re
from importlib import metadata
from typing import Any
from urllib.parse import quote, urlencode

import jinja2
from markupsafe import Markup

from recupera.catalogue import LANGUAGES
from recupera.render.formulas.mathml import MathWriter
from recupera.render.printed import PrintedRule, printed_rule
from recupera.render.results import law_lines
from recupera.rules.history import acts_behind, histories
from recupera.rules.model import Branch, Entry, Period, Quantity
from recupera.web.form.answers import example_query, has_unit
from recupera.web.library import day_within
from recupera.web.outline import Outline, mentioned, numbers_used, words_used
from recupera.web.statements import Statement, changed_nodes, statement
from recupera.words.language import Language, language
from recupera.words.layers import layer_lines


@functools.cache
def _templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("recupera.web"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["unit"] = jinja2.pass_context(lambda context, unit: context["t"].unit(unit))
    environment.filters["typed"] = lambda text, t: t.keywords[text] if text in ("yes", "no") else t.typed(text)
    environment.globals.update(languages=list(map(language, LANGUAGES)), version=metadata.version("recupera"))
    helpers = mentioned, numbers_used, words_used, example_query, has_unit, law_lines, layer_lines
    environment.globals.update({helper.__name__: helper for helper in helpers})
    return environment


def render(template: str, t: Language, **context: Any) -> str:
    return _templates().get_template(template).render(t=t, **context)


def region_path(region: str, page: str = "index") -> str:
    return f"read/{region}/{page}.html"


def quantity_path(region: str, name: str) -> str:
    """Return the path of a quantity's page. Capitals are spelt out: b and B are one file on most disks."""
    return region_path(region, "quantities/" + re.sub("[A-Z]", lambda capital: f"{capital[0].lower()}-", name))


class Links:
    """Builds the addresses of other pages from the one at `path`, within a language. Static pages link relatively."""

    def __init__(self, lang: str, path: str, live: bool) -> None:
        self.lang, self.path, self.live = lang, path, live
        self.root = "/" if live else "../" * (path.count("/") + 1)

    def __call__(self, path: str, lang: str | None = None, /, **query: Any) -> str:
        address = f"{self.root}{lang or self.lang}/{path}"
        if not self.live and lang in (None, self.lang):
            here, there = self.path.split("/")[:-1], path.split("/")
            shared = len(list(itertools.takewhile(bool, map(operator.eq, here, there[:-1]))))
            address = "../" * (len(here) - shared) + "/".join(there[shared:])
        address = quote(address, safe="/@")
        return f"{address}?{urlencode(query)}" if query else address

    def asset(self, name: str) -> str:
        return f"{self.root}static/{name}"


class RegionView:
    """One region as templates see it. Without `links`, as in a report, it has no addresses.

    Whatever it shows without dates is the version of `day`, which is today unless given.
    """

    def __init__(
        self, outline: Outline, t: Language, links: Links | None = None, day: datetime.date | None = None
    ) -> None:
        self.outline, self.t, self.links = outline, t, links
        self.day = day or day_within(outline.ruleset.period)
        self.ruleset = outline.ruleset.on(self.day)
        self.quantities = self.ruleset.quantities
        self.region, self.title = self.ruleset.region, t.text(self.ruleset.label) or self.ruleset.region
        self.math = MathWriter(self.quantities, t)

    def during(self, period: Period) -> "RegionView":
        """Return the view for a version of these days, whose quantities and sources may not be today's."""
        return RegionView(self.outline, self.t, self.links, period.nearest(self.day))

    def entry(self, entry_id: str) -> Entry:
        """Return the version in force, or else the nearest in time."""
        return min(self.outline.versions[entry_id], key=lambda one: abs(one.period.nearest(self.day) - self.day))

    def label(self, item: str | Entry | Quantity) -> str:
        item = self.quantities[item] if isinstance(item, str) else item
        return self.t.text(item.label) or (
            item.name if isinstance(item, Quantity) else self.t.text(item.message) or item.id
        )

    def symbol(self, name: str) -> Markup:
        return self.math.symbol(name)

    def number(self, entry: Entry) -> str:
        """Return the printed number of an equation or a table, if it has one."""
        source = self.ruleset.sources.get(entry.source or "")
        options = ((source.equation, entry.number), (source.table, entry.table)) if source else ()
        return next((self.t.text(pattern).replace("{}", number) for pattern, number in options if number), "")

    def short(self, entry_id: str) -> str:
        """Return the text of a link to an entry: its printed number, unless the rest of a table shares that."""
        entry = self.entry(entry_id)
        own = entry.number or self.outline.table_sizes[entry.source, entry.table] == 1
        return (own and self.number(entry)) or entry_id

    def citation(self, entry: Entry) -> str:
        return self.ruleset.citation(entry, self.t.code)

    def printed(self, entry: Entry, branch: Branch | None = None) -> PrintedRule | None:
        return printed_rule(entry, self.ruleset, self.t, branch)

    def statement(self, entry: Entry, against: Entry | None = None) -> Statement:
        return statement(entry, MathWriter(self.quantities, self.t, marked=changed_nodes(entry, against)))

    def periods(self, entry_id: str) -> list[list[Entry]]:
        """List, for each period, the entry under each of its readings."""
        versions = self.outline.versions[entry_id]
        periods = sorted({entry.period for entry in versions})
        return [[entry for entry in versions if entry.period == period] for period in periods]

    def history(self, name: str) -> list[tuple[str, str]]:
        """List the days and the origin of each version of an entry or a declaration; nothing if it never changed."""
        t, ruleset, lines = self.t, self.ruleset, list[tuple[str, str]]()
        own = self.outline.versions.get(name) or ruleset.versions_of(name)
        if all(not acts_behind(one) and one.period.overlap(ruleset.period) == ruleset.period for one in own):
            return lines
        for version in next((one.versions for one in histories(ruleset, name) if one.name == name), ()):
            acts, expired = ("; ".join(t.text(act.title) for act in some) for some in (version.acts, version.expired))
            if version.item is None:
                key = "repealed" if acts else "lapsed"
            elif acts:
                key = "inserted" if version.item.added_by in version.acts else "amended"
            else:
                key = "expired" if expired else "changed" if lines else "first"
            days = t.period(version.period) or t("On all dates")
            lines.append((days, t.term("history", key, acts=acts or expired)))
        return lines

    def usual(self, readings: list[Entry]) -> Entry:
        erratum = self.ruleset.errata.get(readings[0].erratum or "")
        return next(entry for entry in readings if not erratum or entry.reading == erratum.default)

    def page(self, name: str = "index") -> str:
        return self.links(region_path(self.region, name)) if self.links else ""

    def entry_page(self, entry_id: str) -> str:
        return f"{self.page(self.outline.section_of[entry_id].key)}#{entry_id}" if self.links else ""

    def quantity_page(self, name: str) -> str:
        return self.links(quantity_path(self.region, name)) if self.links else ""
