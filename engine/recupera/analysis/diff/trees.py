"""Compares two whole rule trees: all regions on all dates, and the examples."""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from recupera.analysis.diff.all_dates import Stretch, compare_all_dates
from recupera.analysis.diff.comparison import EarlierFindings
from recupera.analysis.diff.examples import ExampleChange, example_changes, weakens
from recupera.analysis.diff.sides import check_readings, readings_for
from recupera.files.case import Case
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree


class RegionComparison(NamedTuple):
    """A region that `only` one side has is set beside the region that it `extends` there, if it has one."""

    region: str
    stretches: list[Stretch]
    only: str | None = None  # left or right
    extends: str | None = None

    @property
    def differs(self) -> bool:
        return bool(self.only) or any(stretch.differs for stretch in self.stretches)


class TreeComparison(NamedTuple):
    """Each region comes after those that it extends."""

    regions: list[RegionComparison]
    examples: list[ExampleChange]

    @property
    def differs(self) -> bool:
        return any(region.differs for region in self.regions) or bool(weakens(self.examples))

    def news(self, always: str | None = None) -> list[tuple[str, Stretch]]:
        """The stretches with a change that no earlier region has, each with its region; and all those of one region."""
        seen: set[Hashable] = set()
        found = []
        for region, stretches, *_ in self.regions:
            own = [{c.identity for comparison in one.comparisons for c in comparison.changes} for one in stretches]
            for stretch, changes in zip(stretches, own, strict=True):
                if stretch.only or changes - (set() if region == always else seen):
                    found.append((region, stretch))
            seen.update(*own)
        return found

    def to_json(self) -> dict[str, Any]:
        regions = [
            {
                **{key: getattr(one, key) for key in ("region", "only", "extends", "differs")},
                "periods": [stretch.to_json() for stretch in one.stretches],
            }
            for one in self.regions
        ]
        return {"differs": self.differs, "regions": regions, "examples": [one.to_json() for one in self.examples]}


def compare_trees(
    left: RuleTree, right: RuleTree, reading: Sequence[str] = (), cases: Sequence[Case] = (), only: str | None = None
) -> TreeComparison:
    """Witnesses start from the `cases`. With `only`, just that region is compared."""
    ours, theirs = (
        {one: load_program(tree, one) for one in ([only] if only else tree.regions)} for tree in (left, right)
    )
    check_readings([*ours.values(), *theirs.values()], reading)
    earlier, regions = EarlierFindings(), []
    for region, program in sorted((ours | theirs).items(), key=lambda item: len(item[1].ruleset.lineage)):
        side = None if region in ours and region in theirs else "left" if region in ours else "right"
        parent = next(iter(program.ruleset.lineage[1:]), None) if side == "right" else None
        if side and not parent:
            regions.append(RegionComparison(region, [], side))
            continue
        pair = theirs[parent] if parent else ours[region], program
        stretches = compare_all_dates(*pair, readings_for(pair, reading), cases, earlier)
        # That its parent is in force before a new region is no news.
        regions.append(RegionComparison(region, [s for s in stretches if s.comparison or not parent], side, parent))
    sides = ([program.ruleset for program in side.values()] for side in (ours, theirs))
    return TreeComparison(regions, example_changes(*sides))
