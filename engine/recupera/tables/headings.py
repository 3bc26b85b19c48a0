"""What the columns of a table of cases may be headed with."""

from collections.abc import Iterable

from recupera.files.table.headings import Headings
from recupera.files.table.mapping import TableMapping
from recupera.files.words import Words
from recupera.rules.model import Ruleset

SETTINGS = ("region", "date", "reading")
RENAMED = "input "  # in an output, before the heading of an input column that has the name of a result


class Names(Headings):
    """The quantities, lists and settings of all regions that the rows may be in."""

    no_header_hint = (
        "Head each column with a name from a case file. `recupera template -o FILE.xlsx` writes a sheet to fill in."
    )

    def __init__(self, rulesets: Iterable[Ruleset], words: Words, mapping: TableMapping | None = None) -> None:
        rulesets = list(rulesets)
        self.regions = [ruleset.region for ruleset in rulesets]
        self.lists = {name for ruleset in rulesets for name in ruleset.lists}
        self.computed = {name for ruleset in rulesets for entry in ruleset.entries for name in entry.targets}
        self.results = list(dict.fromkeys(name for ruleset in rulesets for name in ruleset.results))
        quantities = {name: quantity for ruleset in rulesets for name, quantity in ruleset.quantities.items()}
        withheld = {name for name in self.computed if not quantities[name].ask}
        self.settings = (*SETTINGS, *dict.fromkeys(key for ruleset in rulesets for key in ruleset.dates))
        super().__init__(quantities, words, [*sorted(self.lists), *self.settings, "name"], withheld, mapping)
