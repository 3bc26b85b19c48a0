"""Counts outcomes and differences, and prints them."""

import textwrap
from collections import Counter, defaultdict
from itertools import takewhile

from tests.releases.comparing import by_sort, grouped
from tests.releases.tables import columns_of


def shortened(value, length=400):
    text = repr(value)
    return text if len(text) <= length else f"{text[:length]} … ({len(text)} characters)"


def features(answer):
    """What a computed answer holds, to show that the cases reach it."""
    values = [item for value in answer["values"].values() for item in (value if type(value) is list else [value])]
    found = {
        "a list": any(type(value) is list for value in answer["values"].values()),
        "no value": None in values,
        "infinity": float("inf") in values,
        "a word": any(type(value) is str for value in values),
        "a flag": any(type(value) is bool for value in values),
        "skipped": answer["skipped"],
        "details": any(answer["details"].values()),
        "notices": answer["notices"],
        "another reading": any(notice["reading"] for notice in answer["notices"]),
        "warnings": answer["warnings"],
    }
    statuses = {f"requirement {requirement['status']}" for requirement in answer["requirements"]}
    statuses |= set(answer.get("standing", {}).values())
    statuses |= {f"reason {one['kind']}" for reasons in answer.get("reasons", {}).values() for one in reasons}
    statuses |= {f"point {one['outcome']}" for one in answer.get("candidates", ())}
    return [name for name, present in found.items() if present] + sorted(statuses)


class Report:
    def __init__(self, shown):
        self.shown = shown
        self.counts = defaultdict(lambda: defaultdict(Counter))
        self.sorts, self.examples = defaultdict(Counter), defaultdict(list)

    def count(self, job, answers, ours):
        """Counts the other release's outcomes, for as many tables as this one has answered."""
        counts = self.counts[job["name"].partition(":")[0]]
        counts["rulebooks"].update(answer["outcome"] for answer in answers["load"])
        for answer in answers["evaluate"]:
            counts["cases"][grouped(answer["outcome"])] += 1
            if answer["outcome"] == "computed":
                counts["computed with"].update(features(answer))
        for table, answer, _ in zip(job["tables"], answers["evaluate_many"], ours["evaluate_many"], strict=False):
            if answer["outcome"] != "computed":
                counts["tables"][f"refused as {answer['outcome']}"] += 1
                continue
            counts["tables"][("long, " if table["draw"] else "") + table["lists"]] += 1
            failed, rows = len(answer["failed rows"]), len(next(iter(answer["values"].values())))
            counts["rows"].update(computed=rows - failed, failed=failed)
            for standings in answer.get("standing", {}).values():
                counts["their standing"].update(filter(None, standings))
            counts["codes of rows"].update(map(grouped, answer["row codes"].values()))

    def compare(self, job, ours, theirs, integers):
        """Notes the differences, and says whether one of them will be shown."""
        is_shown = False
        for call in theirs:
            for index, pair in enumerate(zip(ours[call], theirs[call], strict=False)):
                for sort, difference in by_sort(*pair, integers).items():
                    title = f"{call}: {sort}"
                    self.sorts[title][job["name"].partition(":")[0]] += 1
                    examples = self.examples[title]
                    if len(examples) < self.shown and job["name"] not in dict(examples):
                        examples.append((job["name"], _described(job, call, index, difference)))
                        is_shown = True
        return is_shown

    def print_counts(self):
        for kind, groups in self.counts.items():
            print(f"\n{kind}: {groups['cases'].total():,} cases")
            for title, counts in groups.items():
                text = "; ".join(f"{name} {count:,}" for name, count in counts.most_common())
                print(textwrap.fill(text, 120, initial_indent=f"  {title:15}", subsequent_indent=" " * 17))

    def print_differences(self):
        for title in sorted(self.sorts):
            print(f"\n=== {title}")
            for _, text in self.examples[title]:
                print(text)
        cases = sum(groups["cases"].total() for groups in self.counts.values())
        rows = sum(groups["rows"].total() for groups in self.counts.values())
        print(f"\n{cases:,} cases and {rows:,} rows: {'they differ in' if self.sorts else 'no difference.'}")
        for title, kinds in sorted(self.sorts.items()):
            print(f"  {title:56}{kinds.total():7,}  {', '.join(f'{kind} {n}' for kind, n in kinds.most_common())}")


def _from_where_they_part(ours, theirs):
    pairs = zip(ours, theirs, strict=False) if type(ours) is type(theirs) is str else ()
    start = sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], pairs)) - 40
    return (f"…{ours[start:]}", f"…{theirs[start:]}") if start > 0 else (ours, theirs)


def _described(job, call, index, difference):
    load = ", ".join(f"{name}={value!r}" for name, value in job["load"].items() if value)
    lines = [f"--only {job['name']}, {call} {index}, at {list(difference.path)}"]
    ours, theirs = _from_where_they_part(difference.ours, difference.theirs)
    lines += [f"  this:  {shortened(ours)}", f"  other: {shortened(theirs)}"]
    lines.append(f"  book = recupera.load({load})")
    if call == "evaluate":
        inputs, targets = job["cases"][index]
        lines.append(f"  book.evaluate({shortened(inputs, 2500)}, {targets!r})")
    elif call == "evaluate_many":
        table = job["tables"][index]
        lines.append(f"  {table['rows']} rows as {table['form']}, with {table['lists']}, for {table['targets']}")
        for row in [key for key in difference.path if type(key) is int][:1]:
            cells = {name: cells[row] for name, cells in columns_of(table).items() if cells[row] is not None}
            lines.append(f"  row {row}: {shortened(table['shared'] | cells, 2500)}")
    return "\n".join(lines)
