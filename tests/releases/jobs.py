"""Seeded jobs. A job is one rulebook, fifty cases for `evaluate`, and the same cases as tables for `evaluate_many`."""

import itertools
import random

from tests.reference.annex import REPORTED
from tests.reference.units import random_units
from tests.releases import years
from tests.releases.catalogue import TODAY
from tests.releases.changes import (
    loosened,
    other_choices,
    other_numbers,
    partly_filled,
    slipped,
    some_targets,
    typed_over,
)
from tests.releases.tables import tables_of
from tests.releases.trees import Tree

CASES_IN_A_JOB = 50
# In percent.
SHARES = {
    "annex": 14,
    "test-points": 5,
    "examples": 22,
    "case-files": 8,
    "ecodesign": 6,
    "economics": 3,
    "part-load": 4,
    "years": 6,
    "trees": 32,
}
# The folder whose examples a kind starts from, and its case file.
FIELDS = {
    "ecodesign": ("eu1253", "ecodesign"),
    "economics": ("economy", "economics"),
    "part-load": ("en308", "part-load"),
}
EXAMPLES_IN_A_JOB = 25
DATES = ("2016-01-01", "2017-06-15", "2017-12-31", "2018-01-01", TODAY)


def plan(cases):
    """Each job's kind and number, with the kinds mixed. A longer run holds the jobs of a shorter one."""
    count = -(-cases // CASES_IN_A_JOB)
    jobs = [(kind, number) for kind, share in SHARES.items() for number in range(count * share // 100 + 2)]
    return sorted(jobs, key=lambda job: job[1] / SHARES[job[0]])[:count]


class Job:
    """Of four jobs, three mix their questions, and one asks the same question with other numbers."""

    def __init__(self, catalogue, seed, kind, number):
        self.catalogue, self.kind, self.number = catalogue, kind, number
        self.rng = random.Random(f"{seed} {kind} {number}")
        self.repeats, self.is_long = number % 4 == 1, number % 80 in (9, 10)
        self.quantities, self.tree, self.as_written = catalogue.quantities, None, []
        sources = {"annex": self.annex, "examples": self.examples, "case-files": self.case_file}
        sources |= {"years": self.years, "trees": self.random_tree, "test-points": self.test_points}
        self.load, self.draw = sources.get(kind, self.field)()

    def data(self, answers_to):
        """`answers_to(job)` gives the other release's answers, from which computed values are typed over."""
        job = {"name": f"{self.kind}:{self.number}", "load": self.load, "tree": self.tree, "tables": []}

        def computed(cases):
            return answers_to(job | {"cases": cases})["evaluate"]

        cases = self.repeated(computed) if self.repeats else self.mixed(computed)
        cases = [*self.as_written, *cases][:CASES_IN_A_JOB]
        usual = self.draw()
        usual = (usual["targets"] or usual["names"])[:1]
        tables = tables_of(self.rng, cases, usual, self.quantities, self.repeats, self.is_long)
        return job | {"cases": cases, "tables": tables}

    def mixed(self, computed):
        rng = self.rng
        samples = [self.draw() for _ in range(CASES_IN_A_JOB - len(self.as_written))]
        cases = [(sample["inputs"], some_targets(rng, sample)) for sample in samples]
        answers = dict(zip(range(0, len(cases), 3), computed(cases[::3]), strict=False))
        for index, (sample, (inputs, targets)) in enumerate(zip(samples, cases, strict=True)):
            if index in answers:
                inputs = inputs | self.typed_in(answers[index])
            if rng.random() < 0.2:
                inputs = loosened(rng, inputs, self.quantities, sample["names"])
            if rng.random() < 0.25:
                inputs = partly_filled(rng, inputs)
            for _ in range(rng.choices((0, 1, 2, 3), (75, 19, 5, 1))[0]):
                inputs = slipped(rng, inputs, self.quantities, sample["names"])
            yield inputs, targets

    def typed_in(self, answer):
        """One or two of an answer's computed values, to be given."""
        steps = [step for step in answer.get("trace", ()) if step["equation"]]
        values = {name: value for step in steps for name, value in list(step.items())[:1] if value is not None}
        names = self.rng.sample(sorted(values), min(len(values), self.rng.choice((1, 1, 1, 2))))
        return {name: typed_over(self.rng, values[name], self.quantities.get(name, {})) for name in names}

    def repeated(self, computed):
        """Slips come late and seldom, so that a release has first had every reason to take a faster path."""
        rng, sample = self.rng, self.draw()
        targets, keep_lists = some_targets(rng, sample), rng.random() < 0.5
        like = sample.get("like", lambda: other_numbers(rng, sample["inputs"], self.quantities, keep_lists))
        (first,) = computed([(sample["inputs"], targets)]) or [{}]
        given = self.typed_in(first) if rng.random() < 0.3 else {}
        if rng.random() < 0.3:
            given = loosened(rng, given, self.quantities, sample["names"])
        for index in range(CASES_IN_A_JOB):
            inputs = like() | given
            if index > 35 and rng.random() < 0.3:
                inputs = slipped(rng, inputs, self.quantities, sample["names"])
            yield inputs, targets

    def settings(self, regions, dates=DATES):
        rng = self.rng
        region = rng.choice(regions)
        one = f"{rng.choice(self.catalogue.errata[region])}={rng.choice(('printed', 'corrected'))}"
        reading = rng.choice((None, None, "printed", "corrected", one))
        return {"region": region, "date": rng.choice(dates), "reading": reading, "rules": str(self.catalogue.folder)}

    def varied(self, sample):
        inputs = other_numbers(self.rng, sample["inputs"], self.quantities)
        if self.rng.random() < 0.4:
            inputs = other_choices(self.rng, inputs, self.quantities)
        return sample | {"inputs": inputs}

    def annex(self):
        rng = self.rng
        units = random_units(300 if self.repeats else CASES_IN_A_JOB + 1, rng.getrandbits(32))
        names, source = [*REPORTED * 8, *self.catalogue.names["epb"]], itertools.cycle(units)

        def shape(unit):
            return {name: type(value) is float or value for name, value in unit.items()}

        def draw():
            unit = next(source)
            # Units that make the same choices bring their own cliffs, which other numbers would lose.
            alike = [other for other in units if shape(other) == shape(unit)] if self.repeats else []

            def like():
                return rng.choice(alike) if rng.random() < 0.5 else other_numbers(rng, unit, self.quantities)

            return {"inputs": unit, "targets": ["eta_test"], "names": names, "like": like}

        return self.settings(("flanders", "wallonia")), draw

    def test_points(self):
        """Some points of a report, with other numbers. Now and then one is the same as another, or has a slip."""
        rng, case = self.rng, self.catalogue.cases.get("test-report")
        if case is None:  # release 1.0
            return self.annex()

        def point(written, name):
            own = other_numbers(rng, written, self.quantities) if rng.random() < 0.6 else written
            if rng.random() < 0.06:
                own = slipped(rng, own, self.quantities, self.catalogue.names["epb"])
            return own | {"name": name}

        def inputs():
            written = rng.choices(case["inputs"]["test_points"], k=rng.randint(1, 5))
            points = [point(one, name) for one, name in zip(written, "ABCDE", strict=False)]
            common = {name: value for name, value in case["inputs"].items() if rng.random() < 0.98}
            common |= {"t_tolerance": 5} if rng.random() < 0.25 else {}  # lets the point at 30 °C pass
            return common | {"q_v_proj": rng.choice((100, 180, 250, 300, 390, 500)), "test_points": points}

        def draw():
            return {"inputs": inputs(), "targets": ["eta_test"], "names": self.catalogue.names["epb"], "like": inputs}

        return self.settings(("flanders", "wallonia")), draw

    def examples(self):
        """The jobs go round all examples, a few at a time. The first round has them as they are written."""

        def book(example):
            return repr((example["regions"], example["date"], example["reading"]))

        runs = [list(run) for _, run in itertools.groupby(sorted(self.catalogue.examples, key=book), book)]
        size = EXAMPLES_IN_A_JOB
        groups = [run[start : start + size] for run in runs for start in range(0, len(run), size)]
        groups.sort(key=len, reverse=True)  # so that a short run has most of them
        lap, index = divmod(self.number, len(groups))
        group = groups[index]
        load = self.settings(group[0]["regions"])
        if lap == 0:
            load |= {"date": group[0]["date"] or DATES[0], "reading": group[0]["reading"]}
            self.as_written = [(example["inputs"], example["targets"] or None) for example in group]
        group = [example | {"names": example["names"] or list(example["inputs"])} for example in group]
        return load, lambda: self.varied(self.rng.choice(group))

    def case_file(self):
        cases = list(self.catalogue.cases.values())
        regions = cases[self.number % len(cases)]["regions"]
        cases = [case for case in cases if case["regions"] == regions]
        self.as_written = [(case["inputs"], None) for case in cases]
        return self.settings(regions), lambda: self.varied(self.rng.choice(cases))

    def field(self):
        """A field's case file and its examples, alone or one laid over the other."""
        rng, (part, file) = self.rng, FIELDS[self.kind]
        case, names = self.catalogue.cases[file], self.catalogue.names[part]
        results = [name for name in self.catalogue.regions["europe"]["results"] if name in names]
        examples = [example for example in self.catalogue.examples if example["part"] == part]

        def draw():
            example = rng.choice(examples)
            whole = {"inputs": case["inputs"], "targets": [rng.choice(results)]}
            sample = rng.choice((whole, example, whole | {"inputs": case["inputs"] | example["inputs"]}))
            return self.varied(sample | {"names": names})

        dates = (*DATES, "2015-12-31") if self.kind == "ecodesign" else DATES
        return self.settings(("europe", "europe", "europe", "flanders"), dates), draw

    def years(self):
        def draw():
            targets = ["W_WRG"] if self.rng.random() < 0.6 else self.rng.sample(years.TARGETS, 2)
            return {"inputs": years.random_year(self.rng, self.is_long), "targets": targets, "names": years.NAMES}

        return self.settings(("europe",)), draw

    def random_tree(self):
        rng = self.rng
        tree = Tree(rng, self.catalogue.has_cautions)
        self.quantities, self.tree = tree.quantities, tree.files()

        def draw():
            inputs = tree.inputs(rng, self.is_long)
            sample = {"inputs": inputs, "targets": tree.computed[-2:], "names": [*tree.computed, "slack"]}

            def like():
                fresh = tree.inputs(rng, self.is_long)
                return {name: fresh.get(name, value) for name, value in inputs.items()}

            return sample | {"like": like} if rng.random() < 0.6 else sample

        return {"region": "test", "date": TODAY, "reading": rng.choice((None, None, "printed", "corrected"))}, draw
