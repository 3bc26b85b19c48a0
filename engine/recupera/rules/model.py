"""What a rule tree says, as immutable records."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from recupera.catalogue import gettext
from recupera.errors import Place
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.printed import Departure, FormulaSheet

FORMAT = 2
READINGS = ("printed", "corrected")
STANDINGS = ("valid", "unproven", "doubtful", "invalid")  # from the best to the worst
# The keys of a case file that are not quantities.
RESERVED = ("name", "region", "date", "reading", "uncertainty", "correlations")

Text = Mapping[str, str]  # by language
Value = Any  # a float, a bool, a str, a date, a list of those, or None for no value

NO_TEXT: Text = {}
ONE_DAY = datetime.timedelta(days=1)


class Translations(dict[str, str]):
    """A text that was typed by language, and not as one string for all."""


def other_reading(reading: str) -> str:
    return READINGS[reading == READINGS[0]]


def in_language(text: Text | None, lang: str = "en") -> str:
    return (text.get(lang) or text.get("en") or next(iter(text.values()))) if text else ""


class Period(NamedTuple):
    """The first and the last day in force."""

    start: datetime.date = datetime.date.min
    end: datetime.date = datetime.date.max

    def covers(self, day: datetime.date) -> bool:
        return self.start <= day <= self.end

    def nearest(self, day: datetime.date) -> datetime.date:
        return min(max(day, self.start), self.end)

    def overlap(self, other: "Period") -> "Period | None":
        start, end = max(self.start, other.start), min(self.end, other.end)
        return Period(start, end) if start <= end else None

    def split(self, others: Iterable["Period"]) -> list["Period"]:
        """Its stretches of days on which none of the others starts or ends.

        >>> [str(part) for part in Period().split([Period(datetime.date(2030, 1, 1))])]
        ['until 2029-12-31', 'from 2030-01-01']
        """
        starts = {self.start}
        for other in others:
            starts.add(other.start)
            if other.end < datetime.date.max:
                starts.add(other.end + ONE_DAY)
        days = sorted(filter(self.covers, starts))
        return [Period(*pair) for pair in zip(days, [*(day - ONE_DAY for day in days[1:]), self.end], strict=True)]

    def __str__(self) -> str:
        start = f"from {self.start}" if self.start > datetime.date.min else ""
        end = f"until {self.end}" if self.end < datetime.date.max else ""
        return f"{start} {end}".strip()


class Substitution(NamedTuple):
    """In the entries and quantities that `ids` names, one number is replaced by another."""

    number: str
    by: str
    ids: tuple[str, ...]
    place: Place


class Act(NamedTuple):
    """An amending act: one file that changes a region's rules from a day on."""

    region: str
    title: Text
    note: Text
    date: datetime.date | None
    url: str | None
    period: Period
    substitutions: tuple[Substitution, ...]
    place: Place


class Repeal(NamedTuple):
    """The days on which an entry no longer applies. `act` is None where a region's own file says so."""

    id: str
    period: Period
    act: Act | None
    place: Place


class Range(NamedTuple):
    """`low` and `high` are the least and the greatest float inside; `bounds` are the (operator, number) pairs typed."""

    low: float
    high: float
    bounds: tuple[tuple[str, str], ...] = ()

    def __str__(self) -> str:
        return " and ".join(f"{op} {number}" for op, number in self.bounds)

    def condition(self, name: str) -> Expr | None:
        def literal(text: str) -> Expr:
            number = syntax.Number(text.lstrip("-"))
            return syntax.Unary("-", number) if text.startswith("-") else number

        subject = syntax.Name(name)
        return syntax.conjunction(*(syntax.Compare((op,), (subject, literal(text))) for op, text in self.bounds))


class Quantity(NamedTuple):
    name: str
    type: str  # number, integer, yes/no, text, date or choice
    unit: str  # empty unless numeric
    range: Range
    choices: Mapping[str, Text]
    default: Value
    assumption: bool
    leeway: Range | None  # what a given value less the computed one may be, beyond their rounding
    ask: bool
    list: str | None
    infinite: Text | None
    details: tuple[str, ...]
    symbol: str | None
    label: Text
    note: Text
    place: Place
    period: Period = Period()  # of this version
    added_by: Act | None = None
    acts: tuple[Act, ...] = ()  # those that have amended it, the earliest first
    is_input: bool = False  # on these days, though equations give it on others
    criteria: tuple[str, ...] = ()
    offered_with: tuple[str, ...] = ()

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "integer")


def units_of(quantities: Mapping[str, Quantity]) -> dict[str, str]:
    """As the parser of formulas takes them."""
    return {name: quantity.unit for name, quantity in quantities.items()}


class ItemList(NamedTuple):
    name: str
    label: Text
    weather: Mapping[str, str]  # a weather file's field -> quantity
    place: Place
    keys: Mapping[str, Text] = {}  # only while loading: such a list is written out, and is not in a ruleset


class OwnDate(NamedTuple):
    """A date that a case may give for the entries whose ids start with one of `governs`. It must lie in `period`."""

    name: str
    label: Text
    governs: tuple[str, ...]
    period: Period
    place: Place


class Alternatives(NamedTuple):
    """Sets of inputs of which a case may use any one. Of the highest standing, that with the `highest` value wins."""

    name: str
    label: Text
    highest: str
    place: Place


class Clause(NamedTuple):
    """A condition or a formula with the place where it was typed."""

    expr: Expr
    place: Place


class Branch(NamedTuple):
    """One way to get one quantity: a formula, a cell of a table, or the statement that it has no value."""

    equation: str
    target: str
    guards: tuple[Clause, ...]  # the entry's, then the case's or the row's
    when: Expr | None  # all of them together
    left: Expr
    right: Expr | None  # None for no value
    implicit: bool
    place: Place

    @property
    def formula(self) -> str | None:
        return f"{syntax.to_text(self.left)} = {syntax.to_text(self.right)}" if self.right else None

    @property
    def operands(self) -> tuple[str, ...]:
        """The quantities that the formula needs."""
        if self.implicit:
            return tuple(name for name in syntax.names(self.left, self.right) if name != self.target)
        return syntax.names(self.right)

    @property
    def needs(self) -> tuple[str, ...]:
        """The quantities that the guard or the formula needs."""
        return tuple(dict.fromkeys(syntax.names(self.when) + self.operands))


class Entry(NamedTuple):
    """An equation, a constraint, a requirement or a caution. One with an erratum exists once for each reading."""

    kind: str
    id: str
    label: Text
    note: Text
    source: str | None
    section: str | None
    number: str | None
    table: str | None
    article: str | None
    period: Period
    erratum: str | None
    reading: str | None
    guard: Clause | None
    branches: tuple[Branch, ...]
    empirical: bool
    fallback: bool  # an estimate for want of a value, which a given one does not contradict
    standing: str  # of a result that a caution is raised on; "notice" leaves it as it is
    instead: tuple[tuple[str, Clause], ...]  # other inputs to try where a requirement or a caution does not hold
    notice: Text
    holds: Clause | None
    concerns: tuple[str, ...]
    message: Text  # why a constraint refuses, or why an equation gives no value
    heading: Text  # the title of the file that first defined it
    replaced_in: str | None  # the region whose `replace` made this version
    place: Place
    added_by: Act | None = None
    acts: tuple[Act, ...] = ()  # those that have amended it, the earliest first
    reworded: bool = False  # all that has been replaced in it is wording
    written_at: Place | None = None  # where its substance was last written out, substitutions aside
    departures: tuple[Departure, ...] = ()
    declared_in: str = ""  # the file that first defined it
    layers: tuple[str, ...] = ()  # that have declared it or changed its substance, as `layer_of` names them

    @property
    def when(self) -> Expr | None:
        return self.guard.expr if self.guard else None

    @property
    def condition(self) -> Expr | None:
        return self.holds.expr if self.holds else None

    @property
    def trials(self) -> tuple[str, ...]:
        """`instead`, as it is typed."""
        return tuple(f"{name} = {syntax.to_text(value.expr)}" for name, value in self.instead)

    @property
    def targets(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(branch.target for branch in self.branches))

    @property
    def optional(self) -> tuple[str, ...]:
        """The quantities of which it asks whether they are given."""
        of_branches = (part for branch in self.branches for part in (branch.when, branch.right))
        return syntax.optional_names(self.when, self.condition, *of_branches)

    @property
    def needs(self) -> tuple[str, ...]:
        of_branches = (name for branch in self.branches for name in branch.needs)
        return tuple(dict.fromkeys((*syntax.names(self.when, self.condition), *of_branches)))


class Erratum(NamedTuple):
    code: str
    label: Text
    default: str
    evidence: Text
    place: Place


class Example(NamedTuple):
    """Values are text as typed, or lists of such."""

    name: str
    given: Mapping[str, Any]
    expect: Mapping[str, Any]
    tolerance: str | Mapping[str, str] | None
    requirements: Mapping[str, str]
    cautions: tuple[str, ...] | None
    refused: str | None
    targets: tuple[str, ...]
    origin: str
    date: datetime.date | None
    reading: tuple[str, ...]
    region: str  # the region that holds it, or first included its file
    place: Place


class DatasheetRow(NamedTuple):
    item: str  # the letter or number that the text gives it
    names: tuple[str, ...]
    label: Text
    unit: str | None
    decimals: int | None
    when: Clause | None
    optional: bool


class Datasheet(NamedTuple):
    """The layout of a page of declared values."""

    key: str
    title: Text
    source: str | None
    section: str | None
    when: Clause | None
    rows: tuple[DatasheetRow, ...]
    place: Place


class Source(NamedTuple):
    key: str
    title: Text
    short: Text
    note: Text
    date: datetime.date | None
    superseded: Text  # by what
    equation: Text
    table: Text
    section: Text
    article: Text
    amended: Text = NO_TEXT  # how a citation names the acts behind an entry, if not in the usual words
    inserted: Text = NO_TEXT
    applies: Text = NO_TEXT  # to which projects or products, and from when
    numbered_as: str | None = None  # the source whose numbers its entries carry
    url: str = ""
    period: Period = Period()  # of this version

    @property
    def link(self) -> str:
        """Its `url`, if a page may link to it. Another scheme could run a script."""
        return self.url if self.url.lower().startswith(("http://", "https://")) else ""


class DatedDeclaration(NamedTuple):
    """One version of a date, of alternatives or of a data sheet that an act adds or changes."""

    group: str  # the field of the ruleset: dates, alternatives or datasheets
    key: str
    period: Period
    value: Any
    acts: tuple[Act, ...]


class Ruleset(NamedTuple):
    """One region, for all dates and readings.

    `entries` holds every version of each entry. `quantities` and `sources` hold one version of each, the first. Where
    acts have made more, all are among the `versions`, and `on` gives those of a day. So it is with `dates`,
    `alternatives` and `datasheets`, and the `dated_declarations`.
    """

    region: str
    lineage: tuple[str, ...]  # this region, then those that it extends
    label: Text
    period: Period
    sources: Mapping[str, Source]
    results: tuple[str, ...]
    quantities: Mapping[str, Quantity]
    lists: Mapping[str, ItemList]
    entries: tuple[Entry, ...]
    errata: Mapping[str, Erratum]
    examples: Sequence[Example]
    place: Place
    dates: Mapping[str, OwnDate] = {}
    alternatives: Mapping[str, Alternatives] = {}
    acts: tuple[Act, ...] = ()  # by date, with those of the regions that it extends
    repeals: tuple[Repeal, ...] = ()
    versions: tuple[Quantity | Source, ...] = ()
    dated_results: tuple[tuple[str, Period], ...] = ()  # the headline results that acts add
    keyed: Mapping[str, tuple[str, ...]] = {}  # the items of each quantity that is declared over fixed keys
    datasheets: Mapping[str, Datasheet] = {}
    formula_sheets: tuple[FormulaSheet, ...] = ()
    fingerprint: str = ""  # of its tree, if it has such sheets: their proofs are cached under it
    dated_declarations: tuple[DatedDeclaration, ...] = ()
    layers: Mapping[str, str] = {}  # how each is cited, by the name that an entry has for it

    def periods(self) -> list[Period]:
        """The stretches of days on which the same rules are in force."""
        dated = (item.period for group in (self.entries, self.acts, self.versions) for item in group)
        return self.period.split(dated)

    def on(self, day: datetime.date) -> "Ruleset":
        """With the declarations and headline results of a day. It still has the entries of all days."""
        if not (self.versions or self.dated_results or self.dated_declarations):
            return self
        current = [version for version in self.versions if version.period.covers(day)]
        added = dict(self.dated_results)
        results = [name for name, period in self.dated_results if period.covers(day)]
        return self._replace(
            quantities={**self.quantities, **{one.name: one for one in current if isinstance(one, Quantity)}},
            sources={**self.sources, **{one.key: one for one in current if isinstance(one, Source)}},
            results=(*results, *(name for name in self.results if name not in added)),
        ).declaring(lambda _: day)

    def declaring(self, day_of: Callable[[DatedDeclaration], datetime.date]) -> "Ruleset":
        """With those of the dated declarations that are in force, each on its own day."""
        groups: dict[str, Any] = {one.group: dict(getattr(self, one.group)) for one in self.dated_declarations}
        current = {one[:2]: one.value for one in self.dated_declarations if one.period.covers(day_of(one))}
        for group, key, *_ in self.dated_declarations:
            if (group, key) in current:
                groups[group][key] = current[group, key]
            else:
                groups[group].pop(key, None)
        return self._replace(**groups)

    def by_declarations(self) -> Iterator["Ruleset"]:
        """A ruleset for each stretch of days on which no quantity changes, with the entries of those days."""
        for days in Period().split(one.period for one in self.versions if isinstance(one, Quantity)):
            entries = tuple(entry for entry in self.entries if entry.period.overlap(days))
            yield self.on(days.start)._replace(entries=entries, period=days.overlap(self.period) or days)

    def versions_of(self, name: str) -> list[Quantity]:
        dated = [one for one in self.versions if isinstance(one, Quantity) and one.name == name]
        return dated or [self.quantities[name]]

    def citation(self, entry: Entry, lang: str = "en") -> str:
        source = self.sources.get(entry.source or "")
        cited = [in_language(source.short or source.title, lang) if source else entry.id]
        if source:
            parts = [(source.article, entry.article), (source.section, entry.section)]
            parts += [(source.table, entry.table), (source.equation, entry.number)]
            cited += [in_language(pattern, lang).replace("{}", number) for pattern, number in parts if number]
        if entry.added_by or entry.acts:
            inserted = in_language(source.inserted if source else None, lang) or gettext("as inserted by {}", lang)
            amended = in_language(source.amended if source else None, lang) or gettext("as amended by {}", lang)
            for pattern, acts in ((inserted, [entry.added_by]), (amended, entry.acts)):
                titles = "; ".join(in_language(act.title, lang) for act in acts if act)
                cited += [pattern.replace("{}", titles)] if titles else []
        layers = ", ".join(self.layers[name] for name in entry.layers if name in self.layers)
        return ", ".join(cited) + (f" ({layers})" if layers else "")
