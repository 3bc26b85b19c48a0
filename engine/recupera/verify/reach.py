"""The examples of all regions together: which fail, and which equations none of them reaches."""

from collections.abc import Iterator

from recupera.compile.kernels import Kernels
from recupera.compile.program import build_program
from recupera.errors import Problem
from recupera.rules.model import Example, Ruleset
from recupera.verify.damage import Damage
from recupera.verify.examples import ExampleRunner, Outcome


def only_in(problem: Problem, where: list[str]) -> Problem:
    return problem._replace(message=f"{problem.message} This is so in {', '.join(where)}.")


class Reach:
    """`departing` are the regions whose own files amend, remove or add rules."""

    def __init__(self, rulesets: list[Ruleset], departing: set[str], kernels: Kernels, damage: Damage) -> None:
        self._damage = damage
        # An example that could not run to its end may be the one that reaches these quantities.
        self._excepted: set[str] = set()
        runners = [ExampleRunner(build_program(ruleset, kernels=kernels)) for ruleset in rulesets]
        self.runs = [(runner, list(self._outcomes(runner))) for runner in runners]
        passed = {o.example.place for _, outcomes in self.runs for o in outcomes if not (o.problems or o.skipped)}
        for runner, outcomes in self.runs:
            lineage = runner.ruleset.lineage
            for index, (example, problems, *_) in enumerate(outcomes):
                # It speaks for the shared text, and this region has chosen to differ from that.
                differs = example.region != lineage[0] or not departing.isdisjoint(lineage)
                if problems and differs and example.place in passed:
                    outcomes[index] = Outcome(example, [], [], {}, skipped=True)
                elif problems:
                    self._excepted |= runner.may_need(example)
        self.branches = {branch for _, outcomes in self.runs for outcome in outcomes for branch in outcome.branches}

    def _outcomes(self, runner: ExampleRunner) -> Iterator[Outcome]:
        self._excepted |= runner.upstream(self._damage.mentioned)
        for example in runner.ruleset.examples:
            if self._damage.any and self._rests_on_damage(runner, example):
                self._excepted |= runner.may_need(example)
            else:
                yield runner.run(example)

    def _rests_on_damage(self, runner: ExampleRunner, example: Example) -> bool:
        names = {*runner.may_need(example), *example.given, *example.expect, *example.targets}
        ids = {*example.requirements, example.refused, *(part.partition("=")[0] for part in example.reading)}
        return bool(names & self._damage.broken or ids & self._damage.ids)

    def failures(self) -> Iterator[Problem]:
        failing: dict[Problem, list[str]] = {}
        running: dict[object, list[str]] = {}
        for runner, outcomes in self.runs:
            for outcome in outcomes:
                running.setdefault(outcome.example.place, []).extend([] if outcome.skipped else [runner.ruleset.region])
                for problem in outcome.problems:
                    failing.setdefault(problem, []).append(runner.ruleset.region)
        for problem, regions in failing.items():
            yield problem if regions == running[problem.place] else only_in(problem, regions)

    def unreached(self) -> Iterator[Problem]:
        entries = [entry for runner, _ in self.runs for entry in runner.ruleset.entries if entry.branches]
        places = {entry.place for entry in entries if not self.branches.isdisjoint(entry.branches)}
        for entry in entries:
            if entry.place not in places and self._excepted.isdisjoint(entry.targets):
                dated = f" and a `date` {entry.period}" if str(entry.period) else ""
                home = f" to {entry.place.file}" if entry.replaced_in else ""
                hint = f"Add an example{home} with {entry.targets[0]} under `expect`{dated}."
                yield Problem("unreached", f"No example reaches {entry.id}.", entry.place, hint)
                places.add(entry.place)
