"""Reloads the rule tree when its files change, and runs `check` on it in the background."""

import hashlib
import os
import threading
from dataclasses import dataclass, field

from recupera.errors import Problem, RecuperaError
from recupera.rules.tree import FOLDERS, RuleTree, shipped_folder
from recupera.verify.source import SourceLines
from recupera.web.library import Library
from recupera.web.pages import Pages


@dataclass
class State:
    """The tree as last read: its pages, or None if it does not load, and its faults, each with its source line."""

    stamp: str
    tree: RuleTree | None = None
    pages: Pages | None = None
    faults: list[tuple[Problem, str | None]] = field(default_factory=list)
    checking: bool = False

    def blame(self, problems: list[Problem]) -> None:
        if not self.tree:
            self.faults = [(problem, None) for problem in problems]
            return
        source = SourceLines(self.tree)
        exact = (problem._replace(place=problem.place and source.exact(problem.place)) for problem in problems)
        self.faults = [(problem, problem.place and source.line(problem.place)) for problem in exact]


class Watcher:
    """Keeps the state of a rule tree up to date with its folder."""

    def __init__(self, folder: str | None) -> None:
        """Raises RuleError if the folder holds no rule tree. The shipped rules are checked only once they change."""
        self.folder = folder
        self._lock, self._checking = threading.Lock(), threading.Lock()
        self._signature = self._on_disk()
        self._state = self._loaded(RuleTree.read(folder), check=folder is not None)

    def _on_disk(self) -> list[tuple[str, int, int]]:
        found = []
        for top in FOLDERS:
            for inside, _, names in os.walk(os.path.join(self.folder or shipped_folder(), top), followlinks=True):
                for path in (os.path.join(inside, name) for name in names):
                    try:
                        status = os.stat(path)
                    except OSError:  # an editor's temporary file, gone already
                        continue
                    found.append((path, status.st_mtime_ns, status.st_size))
        return found

    def current(self) -> State:
        with self._lock:
            if (signature := self._on_disk()) != self._signature:
                self._signature = signature
                try:
                    tree = RuleTree.read(self.folder)
                except RecuperaError as error:
                    self._state = State(hashlib.sha256(ascii(error).encode()).hexdigest())
                    self._state.blame(list(error.problems))
                else:
                    if tree.fingerprint != self._state.stamp:
                        self._state = self._loaded(tree, check=True)
            return self._state

    def _loaded(self, tree: RuleTree, check: bool) -> State:
        self._state = state = State(tree.fingerprint, tree, checking=check)
        try:
            state.pages = Pages(Library(tree), live=True)
        except RecuperaError as error:
            state.blame(list(error.problems))
        if check:
            threading.Thread(target=self._check, args=(state, tree), daemon=True).start()
        return state

    def _check(self, state: State, tree: RuleTree) -> None:
        """Proofs take seconds, so the pages do not wait for them."""
        from recupera.verify.check import check_tree

        with self._checking:
            try:
                if state is self._state:
                    report = check_tree(tree)
                    state.faults = [(fault, fault.place and report.source.line(fault.place)) for fault in report.faults]
            finally:
                state.checking = False
