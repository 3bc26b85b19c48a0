"""Reads the `.form.yaml` files of a rule tree: the workbench's jobs, forms and drawings, and how numbers are shown.

They arrange what the rules ask for and never change a result, so they are no part of the fingerprint.
"""

import fnmatch
import os
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from recupera import limits
from recupera.errors import Place, Problem, RecuperaError, suggest
from recupera.rules.document import parse_yaml
from recupera.rules.edition import Edition
from recupera.rules.files import read_bytes
from recupera.rules.layers import Layer, stack
from recupera.rules.loading.schema import ID, TEXT
from recupera.rules.model import NO_TEXT, Quantity, Ruleset, Text, in_language
from recupera.rules.shapes import FLAG, STRING, Fields, ListOf, Named, Record, matching
from recupera.rules.tree import FORM_SUFFIX, RuleTree
from recupera.units import conversion

FOLDER = "equations/forms"
_WORDS = ListOf(STRING, single=True)
_DRAWING = Fields(
    {
        "file": (matching("the name of an SVG file in this folder", r"[\w-]+\.svg"), "The picture."),
        "when": (Named(STRING, _WORDS), "The choices for which it is shown."),
        "caption": (TEXT, "What it shows, and how sure that is."),
    },
    ("file", "caption"),
)
_GROUP = Fields(
    {
        "label": (TEXT, "The heading."),
        "help": (TEXT, "A line beneath it."),
        "fields": (_WORDS, "Quantities, each shown while the rules ask for it."),
        "always": (FLAG, "Show the fields whether or not the rules ask for them."),
        "folded": (FLAG, "Closed until it is opened."),
        "file": (STRING, "A list that is read from a file here."),
        "table": (_WORDS, "Quantities that are typed or pasted as rows."),
        "columns": (ListOf(TEXT), "The headings over `rows`."),
        "rows": (ListOf(Fields({"label": (TEXT, ""), "fields": (_WORDS, "")}, ("label", "fields"))), "Side by side."),
        "drawings": (ListOf(_DRAWING), "Pictures above the fields."),
    },
    ("label",),
)
_MONTHS = Fields({"month": (STRING, "Each item's month, 1 to 12."), "sums": (_WORDS, "")}, ("month", "sums"))
_FORM = Fields(
    {
        "label": (TEXT, "The form's title."),
        "lead": (TEXT, "What it is for."),
        "region": (ID, "The region that it opens in."),
        "results": (_WORDS, "What it computes."),
        "use": (TEXT, "What to do with the first result, if that may be used."),
        "reference": (TEXT, "The name of the document that a report refers to."),
        "datasheet": (FLAG, "Offer the data sheets that the rules lay out."),
        "groups": (ListOf(_GROUP), "The fields, in order."),
        "chart": (Fields({"of": (STRING, ""), "over": (STRING, "")}), "What the chart starts on."),
        "change": (_WORDS, "The inputs to try when a limit is not met."),
        "by_month": (_MONTHS, "Sums over a list to show month by month."),
    },
    ("label", "region", "results"),
)
_START = Fields(
    {
        "label": (TEXT, "The text of the link."),
        "form": (ID, "The form that it opens."),
        "case": (STRING, "An example case."),
        "sheet": (STRING, "An example table."),
        "act": (STRING, "An example act, as REGION/FILE under the examples' acts/."),
    },
    ("label",),
)
_JOB = Fields(
    {
        "who": (TEXT, ""),
        "label": (TEXT, ""),
        "lead": (TEXT, ""),
        "starts": (ListOf(_START), "The first is the button."),
    },
    ("who", "label", "lead", "starts"),
)
_SHOWN = Fields(
    {
        "quantities": (_WORDS, "Names; * stands for any letters."),
        "declared": (_WORDS, "Or all quantities of these units."),
        "unit": (STRING, "The unit to show and to type them in."),
        "decimals": (matching("a number of decimals", "[0-9]"), "The fewest decimals of a result."),
    }
)
FORM_FILE = Fields(
    {
        "title": (TEXT, "The heading of the home page."),
        "lead": (TEXT, "What the rules cover."),
        "jobs": (ListOf(_JOB), "What people come for."),
        "forms": (Named(ID, _FORM), "By key."),
        "show": (ListOf(_SHOWN), "Units and decimals. The first that fits a quantity holds."),
        "verdicts": (Named(STRING, Fields({"good": (_WORDS, ""), "bad": (_WORDS, "")})), "Passing and failing words."),
    }
)


class Drawing(NamedTuple):
    file: str
    caption: Text
    when: Mapping[str, list[str]] = {}


class FormRow(NamedTuple):
    label: Text
    fields: list[str]


class FormGroup(NamedTuple):
    label: Text
    help: Text = NO_TEXT
    fields: tuple[str, ...] = ()
    always: bool = False
    folded: bool = False
    file: str = ""
    table: tuple[str, ...] = ()
    columns: tuple[Text, ...] = ()
    rows: tuple[FormRow, ...] = ()
    drawings: tuple[Drawing, ...] = ()

    @property
    def names(self) -> list[str]:
        return [*self.table, *(name for row in self.rows for name in row.fields), *self.fields]


class FormLayout(NamedTuple):
    """One form."""

    key: str
    place: Place
    label: Text
    region: str
    results: tuple[str, ...]
    lead: Text = NO_TEXT
    use: Text = NO_TEXT
    reference: Text = NO_TEXT
    datasheet: bool = False
    groups: tuple[FormGroup, ...] = ()
    chart: Mapping[str, str] = {}
    change: tuple[str, ...] = ()
    by_month: Mapping[str, Any] = {}

    @property
    def names(self) -> list[str]:
        months = [self.by_month["month"], *self.by_month["sums"]] if self.by_month else []
        fields = (name for group in self.groups for name in group.names)
        chosen = (name for group in self.groups for drawing in group.drawings for name in drawing.when)
        return list(dict.fromkeys([*self.results, *fields, *chosen, *self.chart.values(), *self.change, *months]))

    def fits(self, ruleset: Ruleset) -> bool:
        return all(name in ruleset.quantities for name in self.results)

    def waiting(self, edition: Edition, given: Iterable[str]) -> dict[str, tuple[str, ...]]:
        """Its later results with the inputs that they are `offered_with`, if none is given or bears on the first."""
        known = {*given, *edition.upstream(self.results[:1])}
        later = (edition.quantities[name] for name in self.results[1:])
        return {one.name: one.offered_with for one in later if one.offered_with and known.isdisjoint(one.offered_with)}


class Display(NamedTuple):
    """How a quantity is shown. Without `decimals`, to six significant digits."""

    unit: str
    decimals: int | None = None


class Forms:
    """All form files of these layers. What has a fault is left out, and the fault is in `problems`.

    A higher layer's form, verdict, job or drawing takes the place of one of the same name, and its `show` comes first.
    """

    def __init__(self, layers: Sequence[Layer]) -> None:
        self.folders = [Path(layer.folder, FOLDER) for layer in layers if layer.folder]
        self.problems: list[Problem] = []
        self.title: Text = {}
        self.lead: Text = {}
        self.jobs: list[Record] = []
        self.layouts: dict[str, FormLayout] = {}
        self.verdicts: dict[str, Record] = {}
        self._shown: list[Record] = []
        self._displays: dict[tuple[str, str], Display] = {}
        for folder in self.folders:
            lower_jobs, lower_shown, self.jobs, self._shown = self.jobs, self._shown, [], []
            for file in form_files(folder, self.problems).values():
                self._take(file)
            own = {job_name(job): job for job in self.jobs}
            kept = [own.get(job_name(job), job) for job in lower_jobs]
            self.jobs = kept + [job for job in self.jobs if job not in kept]
            self._shown += lower_shown

    def _take(self, file: Mapping[str, Any]) -> None:
        self.title, self.lead = file.get("title", self.title), file.get("lead", self.lead)
        self.jobs += [job for job in _whole(file, "jobs") if job["starts"] == _whole(job, "starts") != []]
        self._shown += _whole(file, "show")
        self.verdicts |= file.get("verdicts", {})
        for key, form in file.get("forms", {}).items():
            if not form.damaged:
                own: dict[str, Any] = {name: part for name, part in form.items() if not getattr(part, "damaged", False)}
                own["groups"] = tuple(map(_group, _whole(form, "groups")))
                self.layouts[key] = FormLayout(key, form.place, **own)

    def display(self, quantity: Quantity) -> Display:
        key = quantity.name, quantity.unit
        if key not in self._displays:
            self._displays[key] = next(self._fitting(quantity), Display(quantity.unit))
        return self._displays[key]

    def _fitting(self, quantity: Quantity) -> Iterator[Display]:
        for shown in self._shown if quantity.type == "number" else ():
            named = any(fnmatch.fnmatchcase(quantity.name, pattern) for pattern in shown.get("quantities", ()))
            if named or quantity.unit in shown.get("declared", ()):
                unit = shown.get("unit", quantity.unit)
                try:
                    offset = conversion(quantity.unit, unit)[1]
                except RecuperaError:  # a pattern may take in quantities of another kind
                    continue
                if not offset:
                    yield Display(unit, int(shown["decimals"]) if "decimals" in shown else None)

    def tone(self, name: str, value: object) -> str:
        """`good` or `bad` for a verdict that passes or fails, and otherwise nothing."""
        word = ("yes" if value else "no") if isinstance(value, bool) else value
        return next((tone for tone, words in self.verdicts.get(name, {}).items() if word in words), "")

    def drawing(self, name: str) -> bytes | None:
        """Only a file that a form names."""
        named = (one.file for layout in self.layouts.values() for group in layout.groups for one in group.drawings)
        path = self._path_of(name) if name in named else None
        return read_bytes(path, limits.YAML_BYTES) if path else None

    def _path_of(self, drawing: str) -> Path | None:
        return next((folder / drawing for folder in reversed(self.folders) if (folder / drawing).is_file()), None)

    def faults(self, rulesets: Mapping[str, Ruleset], regions: Collection[str]) -> Iterator[Problem]:
        """Those of the files themselves, and each name in them that stands for nothing.

        Of the tree's `regions`, only those among the `rulesets` have their forms checked.
        """
        yield from self.problems
        for layout in self.layouts.values():
            ruleset = rulesets.get(layout.region)
            if layout.region not in regions:
                message = f"The form {layout.key} opens in {layout.region}, which is no region."
                yield Problem("unknown-region", message, layout.place, suggest(layout.region, regions))
            if ruleset is None:
                continue
            lists = [group.file for group in layout.groups if group.file and group.file not in ruleset.lists]
            for name in [*(name for name in layout.names if name not in ruleset.quantities), *lists]:
                message = f"The form {layout.key} names {name}, which {layout.region} does not have."
                yield Problem("unknown-name", message, layout.place, suggest(name, ruleset.quantities), (name,))
            for file in (drawing.file for group in layout.groups for drawing in group.drawings):
                if not self._path_of(file):
                    yield Problem("unknown-file", f"There is no drawing {file} beside this file.", layout.place)
        for start in (start for job in self.jobs for start in job["starts"]):
            if "form" in start and start["form"] not in self.layouts:
                hint = suggest(start["form"], self.layouts)
                yield Problem("unknown-name", f"There is no form {start['form']}.", start.place, hint)


def forms_for(tree: RuleTree, rulesets: Sequence[Ruleset]) -> Forms:
    """The tree's own. A copy of the shipped rules that has none, as one made by release 1.0, takes the shipped ones."""
    if not (tree.root and os.path.isdir(os.path.join(tree.layers[0].folder, FOLDER))):
        shipped = stack(None)
        if any(layout.fits(ruleset) for layout in Forms(shipped).layouts.values() for ruleset in rulesets):
            return Forms([*shipped, *tree.layers])
    return Forms(tree.layers)


def form_files(folder: Path, problems: list[Problem]) -> dict[str, Record]:
    """Those of one folder, by their names."""
    files: dict[str, Record] = {}
    for path in sorted(folder.glob(f"[!.~#]*{FORM_SUFFIX}")):
        try:
            node = parse_yaml(read_bytes(path, limits.YAML_BYTES), os.fspath(path), problems)
            files |= {path.name: FORM_FILE.read(node, problems)} if node else {}
        except RecuperaError as error:
            problems += error.problems
    return files


def job_name(job: Record) -> str:
    return in_language(job["label"])


def _whole(record: Mapping[str, Any], key: str) -> list[Record]:
    return [item for item in record.get(key, ()) if not item.damaged]


def _group(group: Record) -> FormGroup:
    rows = (FormRow(**row) for row in _whole(group, "rows"))
    drawings = (Drawing(**drawing) for drawing in _whole(group, "drawings"))
    own: dict[str, Any] = {**group, "rows": tuple(rows), "drawings": tuple(drawings)}
    return FormGroup(**own)
