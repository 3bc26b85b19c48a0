"""The examples of all regions together: which fail, and which equations none of them reaches."""

from collections.abc import Iterator

from recupera.compile.program import Program
from recupera.errors import Place, Problem
from recupera.language import syntax
from recupera.rules.model import Branch, Entry, Example, Ruleset
from recupera.verify.broken_entries import BrokenEntries
from recupera.verify.examples import RULE_OR_EXAMPLE, ExampleOutcome, ExampleRunner
from recupera.verify.scope import OtherRules
from recupera.verify.source import near

# The error that a case meets, for each fault of the guards.
_SYMPTOMS = {"guard-gap": "no-equation", "guard-overlap": "guard-overlap"}
_MOST_SUSPECTS = 3


def only_in(problem: Problem, where: list[str]) -> Problem:
    return problem._replace(message=f"{problem.message} This is so in {', '.join(where)}.")


class Coverage:
    """`departing` are the regions whose own files or acts amend, remove or add rules."""

    def __init__(self, rulesets: list[Ruleset], departing: set[str], faulty: BrokenEntries, others: OtherRules) -> None:
        self._faulty = faulty
        # An example that could not run to its end may be the one that reaches these quantities.
        self._excepted: set[str] = set()
        runners = [ExampleRunner(Program(ruleset)) for ruleset in rulesets]
        self.runs = [(runner, list(self._outcomes(runner))) for runner in runners]
        passed = {o.example.place for _, outcomes in self.runs for o in outcomes if not (o.problems or o.skipped)}
        for runner, outcomes in self.runs:
            lineage = runner.ruleset.lineage
            for index, (example, problems, *_) in enumerate(outcomes):
                # It speaks for the shared text, and this region has chosen to differ from that.
                differs = example.region != lineage[0] or not departing.isdisjoint(lineage)
                if problems and others.passes_beneath(example):
                    causes = others.overrides_on(example, runner)
                    outcomes[index] = ExampleOutcome(example, [], [], {}, skipped=True, causes=causes)
                elif problems and differs and (example.place in passed or others.passes_in_another_region(example)):
                    outcomes[index] = ExampleOutcome(example, [], [], {}, skipped=True)
                elif problems:
                    self._excepted |= runner.may_need(example)
        self.branches = {branch for _, outcomes in self.runs for outcome in outcomes for branch in outcome.branches}
        self._confirmed = {b for _, outcomes in self.runs for o in outcomes if not o.problems for b in o.branches}

    def _outcomes(self, runner: ExampleRunner) -> Iterator[ExampleOutcome]:
        self._excepted |= runner.upstream(self._faulty.mentioned)
        for example in runner.ruleset.examples:
            if self._faulty.any and self._rests_on_a_fault(runner, example):
                self._excepted |= runner.may_need(example)
            else:
                yield runner.run(example)

    def _rests_on_a_fault(self, runner: ExampleRunner, example: Example) -> bool:
        names = {*runner.may_need(example), *example.given, *example.expect, *example.targets}
        ids = {*example.requirements, example.refused, *(part.partition("=")[0] for part in example.reading)}
        return bool(names & self._faulty.broken or ids & self._faulty.ids)

    def failures(self, of_guards: list[Problem]) -> Iterator[Problem]:
        """Without the examples that merely run into one of these faults: a single slip can stop dozens."""
        explained = {(_SYMPTOMS.get(fault.code, ""), name) for fault in of_guards for name in fault.names}
        failing: dict[object, tuple[Problem, list[str]]] = {}
        running: dict[Place | None, list[str]] = {}
        for runner, outcomes in self.runs:
            region = runner.ruleset.region
            for outcome in (outcome for outcome in outcomes if not outcome.skipped):
                running.setdefault(outcome.example.place, []).append(region)
                if any((outcome.error, name) in explained for name in outcome.tried):
                    continue
                for problem in outcome.problems:
                    # Each region words the same error with its own citation.
                    key = (problem.place, outcome.error or problem.message)
                    failing.setdefault(key, (self._with_suspects(problem, outcome), []))[1].append(region)
        for problem, regions in failing.values():
            yield problem if regions == running[problem.place] else only_in(problem, regions)

    def _with_suspects(self, problem: Problem, outcome: ExampleOutcome) -> Problem:
        """A wrong value most likely comes from a formula that no passing example uses."""
        suspects = [branch for branch in dict.fromkeys(outcome.branches) if branch not in self._confirmed]
        if outcome.error or problem.hint != RULE_OR_EXAMPLE or not 0 < len(suspects) <= _MOST_SUSPECTS:
            return problem
        named = dict.fromkeys(f"{branch.equation} ({near(branch.place, outcome.example.place)})" for branch in suspects)
        return problem._replace(hint=f"Look first at {', '.join(named)}. {problem.hint}")

    def unreached(self) -> Iterator[Problem]:
        rulesets = [runner.ruleset for runner, _ in self.runs]
        raised = {key for ruleset in rulesets for example in ruleset.examples for key in example.cautions or ()}
        cautions = {e.place: e.id for ruleset in rulesets for e in ruleset.entries if e.kind == "caution"}
        for place, key in cautions.items():
            if key not in raised:
                yield Problem("unreached", f"No example raises {key}.", place, "Add one with it under `cautions`.")
        entries = [entry for ruleset in rulesets for entry in ruleset.entries if entry.branches]
        # A substitution keeps the formula that an example has reached. Mutation finds a number that none pins.
        places = {entry.written_at for entry in entries if not self.branches.isdisjoint(entry.branches)}
        in_force = {e.place for ruleset in rulesets for e in ruleset.entries if e.period.overlap(ruleset.period)}
        for entry in entries:
            if entry.written_at not in places and self._excepted.isdisjoint(entry.targets):
                act = entry.acts[-1] if entry.acts else entry.added_by
                is_of_act = act and act.period.start == entry.period.start
                dated = f" and a `date` {entry.period}" if str(entry.period) and not is_of_act else ""
                home = f" to {entry.place.file}" if entry.place.file != entry.declared_in or act else ""
                hint = f"Add an example{home} with {entry.targets[0]} under `expect`{dated}."
                if entry.place not in in_force:
                    hint = f"It holds {entry.period}, when no region with it is in force. Correct a date, or delete it."
                yield Problem("unreached", f"No example reaches {entry.id}.", entry.place, hint)
                places.add(entry.written_at)

    def unreached_rows(self) -> Iterator[Problem]:
        """Each row of a table and each case that no example takes, in the equations that some example does take."""
        versions: dict[tuple[Place | None, str | None], list[Entry]] = {}
        for entry in (entry for runner, _ in self.runs for entry in runner.ruleset.entries):
            if self._excepted.isdisjoint(entry.targets):
                versions.setdefault((entry.written_at, entry.reading), []).append(entry)
        for own in versions.values():
            # A substitution keeps the order of the branches, and so the row that an example has reached.
            taken = {index for entry in own for index, one in enumerate(entry.branches) if one in self.branches}
            entry, rows = own[0], dict[tuple[Place, str], list[Branch]]()
            # A case over fixed keys has a copy for each key, but is typed once.
            typed = {one.place for index, one in enumerate(entry.branches) if index in taken and "." in one.target}
            for index, branch in enumerate(entry.branches if taken else ()):
                guards = branch.guards[bool(entry.guard) :]
                condition = syntax.conjunction(*(guard.expr for guard in guards))
                if index not in taken and branch.place not in typed and condition and branch.right:
                    rows.setdefault((guards[-1].place, syntax.to_text(condition)), []).append(branch)
            for (place, guard), branches in rows.items():
                names = tuple(branch.target for branch in branches)
                message = f"No example reaches {', '.join(names)} in {entry.id} where {guard}."
                hint = "Add one, or a typing error there passes unseen."
                yield Problem("unreached-row", message, place, hint, names, {"id": entry.id, "when": guard})
