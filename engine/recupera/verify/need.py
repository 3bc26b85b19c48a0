"""Works out when a calculation needs a quantity, so that a gap in its guards is a fault only where it matters."""

from collections.abc import Iterator

import networkx as nx
import z3

from recupera.backends.prover import Term
from recupera.backends.smt import Theory
from recupera.language import syntax
from recupera.language.syntax import Expr, Logic, Name
from recupera.rules.model import Entry

_OPTIONAL = ("constraint", "caution")  # these say nothing where a value is lacking


class Need:
    """For each quantity, the condition under which a calculation reads it, as a term for the prover.

    The headline results are always needed. So is each quantity that no rule uses, since `-t` may ask for it.
    """

    def __init__(self, theory: Theory, unsure: set[str]) -> None:
        self.theory, self.prover = theory, theory.prover
        ruleset = theory.edition.ruleset
        used = {name for entry in ruleset.entries for name in entry.needs if entry.kind not in _OPTIONAL}
        self._roots = {*ruleset.results, *(theory.branches.keys() - used - unsure)}
        self._users: dict[str, list[Entry]] = {}
        for entry in theory.entries:
            for name in entry.needs if entry.kind not in _OPTIONAL else ():
                self._users.setdefault(name, []).append(entry)
        self._terms: dict[str, Term] = {}
        # The quantities that have no term yet. An edge leads to one whose term must be there first.
        self._open = nx.DiGraph({x: [] if x in self._roots else [*self._served(x)][::-1] for x in theory.quantities})
        self._constraints = [entry for entry in theory.entries if entry.kind == "constraint"]

    def of(self, name: str) -> Term:
        for top in list(nx.dfs_postorder_nodes(self._open, name)) if name in self._open else ():
            self._open.remove_node(top)
            wanted = self.prover.true if top in self._roots else self.prover.any_of(self._uses(top).values())
            self._terms[top] = self.prover.all_of([wanted, *self.accepted({top})])
        return self._terms[name]

    def uses(self, name: str) -> dict[str, Term]:
        """For each entry that reads the quantity, the condition under which it does so for a result."""
        for user in self._served(name):
            self.of(user)
        return self._uses(name)

    def accepted(self, names: set[str]) -> list[Term]:
        """The constraints that are tried because these quantities are needed."""
        return [self.theory.accepts(entry) for entry in self._constraints if names.intersection(entry.concerns)]

    def always_accepted(self, *terms: Term) -> list[Term]:
        """The constraints that are always tried and have a quantity in common with the terms."""
        names = set(self.theory.names_in(*terms))
        return [self.theory.accepts(e) for e in self._constraints if not e.concerns and names.intersection(e.needs)]

    def _served(self, name: str) -> Iterator[str]:
        """The computed quantities for whose sake it may be read."""
        for entry in self._users.get(name, ()):
            targets = [branch.target for branch in entry.branches if name in branch.needs]
            # A requirement that concerns an input is tried wherever a case gives it.
            yield from targets or [other for other in entry.concerns if other != name and other in self.theory.branches]

    def _needed(self, name: str) -> Term:
        """The condition found so far, or true inside a loop: a requirement may read what its own quantity feeds."""
        return self._terms.get(name, self.prover.true)

    def _uses(self, name: str) -> dict[str, Term]:
        theory, all_of, any_of = self.theory, self.prover.all_of, self.prover.any_of
        uses: dict[str, Term] = {}
        for entry in self._users.get(name, ()):
            ways = []
            if entry.holds:
                reported = any_of(self._needed(other) for other in entry.concerns if other != name)
                ways.append(self._read(name, reported, entry, entry.when, entry.condition))
            for branch in (branch for branch in entry.branches if name in branch.needs):
                computed = all_of([self._needed(branch.target), z3.Not(theory.given(branch.target))])
                formula = Logic("or", (branch.left, branch.right)) if branch.implicit and branch.right else branch.right
                ways.append(self._read(name, computed, entry, branch.when, formula, strict=branch.implicit))
            uses[entry.id] = any_of([uses.get(entry.id, self.prover.false), *ways])
        return uses

    def _read(
        self, name: str, wanted: Term, entry: Entry, guard: Expr | None, body: Expr | None, strict: bool = False
    ) -> Term:
        theory, prover = self.theory, self.prover
        in_body = prover.true if strict and name in syntax.names(body) else self._reads(body, name)
        if guard and in_body is not prover.false:
            in_body = prover.all_of([theory.term(guard), in_body])
        term = prover.all_of([wanted, theory.in_force(entry), prover.any_of([self._reads(guard, name), in_body])])
        sums = (n for part in (guard, body) for n in syntax.walk(part) if syntax.is_call(n, "aggregate"))
        return self._of_another_item(term) if any(name in syntax.names(node) for node in sums) else term

    def _reads(self, expr: Expr | None, name: str) -> Term:
        """The condition under which `expr` reads the name. `and` and `or` stop once decided; `if` reads one side."""
        if expr is None or name not in syntax.names(expr):
            return self.prover.false
        expr = syntax.as_logic(expr)
        if isinstance(expr, Name):
            return self.prover.true
        if not isinstance(expr, Logic):
            parts = ((self._reads(part, name), where) for part, where in syntax.read_where(expr))
            found = [z3.And(self.theory.term(where), reads) if where else reads for reads, where in parts]
            return self.prover.true if any(one is self.prover.true for one in found) else self.prover.any_of(found)
        ways = []
        for index, operand in enumerate(expr.operands):
            reads = self._reads(operand, name)
            if reads is not self.prover.false:
                before = [self.theory.term(part) for part in expr.operands[:index]]
                ways.append(self.prover.all_of([*(before if expr.op == "and" else map(z3.Not, before)), reads]))
        return self.prover.any_of(ways)

    def _of_another_item(self, term: Term) -> Term:
        """The term with fresh variables for the list items, since a sum reads every item, not only the one at hand."""
        theory = self.theory
        names = [name for name in theory.names_in(term) if theory.quantities[name].list]
        variables = [theory.term(Name(name)) for name in names]
        pairs = [(variable, z3.FreshConst(variable.sort())) for variable in variables]
        return z3.substitute(self.prover.all_of([term, *map(theory.in_range, names)]), *pairs) if pairs else term
