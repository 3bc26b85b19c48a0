"""Reloads the rule tree when its files change, and runs `check` on it in the background."""

import contextlib
import hashlib
import os
import threading
from collections.abc import Iterable
from dataclasses import dataclass, field

from recupera.errors import Problem, RecuperaError
from recupera.rules import forms
from recupera.rules.layers import LOCK, MANIFEST, stack
from recupera.rules.tree import FOLDERS, RuleTree
from recupera.verify.source import SourceLines
from recupera.web.browse.pages import Pages
from recupera.web.library import Library
from recupera.web.server.job_context import Progress
from recupera.web.server.tasks import Task, Tasks

Fault = tuple[Problem, str | None]  # with its line of source


@dataclass
class State:
    """The tree as last read: its pages, or None if it does not load, and its faults, each with its source line."""

    stamp: str
    pages: Pages | None = None
    unloadable: list[Fault] = field(default_factory=list)
    check: Task | None = None

    @property
    def checking(self) -> bool:
        return bool(self.check and self.check.state == "running")

    @property
    def faults(self) -> list[Fault]:
        if self.check and self.check.state == "done":
            return list(self.check.result)
        return self.unloadable + [(problem, None) for problem in (self.check.problems if self.check else ())]


def _with_lines(tree: RuleTree, problems: Iterable[Problem]) -> list[Fault]:
    source = SourceLines(tree)
    exact = (problem._replace(place=problem.place and source.exact(problem.place)) for problem in problems)
    return [(problem, problem.place and source.line(problem.place)) for problem in exact]


def _faults(tree: RuleTree, progress: Progress) -> list[Fault]:
    from recupera.verify.check import check_tree

    report = check_tree(tree)
    return [(fault, fault.place and report.source.line(fault.place)) for fault in report.faults]


def _stamp(tree: RuleTree, signature: list[tuple[str, int, int]]) -> str:
    """Return a digest of the rules, and of the forms and locks, which the fingerprint leaves out."""
    folders = {os.path.normpath(os.path.join(layer.folder, forms.FOLDER)) for layer in tree.layers}
    files = [one for one in signature if os.path.dirname(os.path.normpath(one[0])) in folders or one[0].endswith(LOCK)]
    return hashlib.sha256(ascii((tree.fingerprint, files)).encode()).hexdigest()


class Watcher:
    """Keeps the state of a rule tree up to date with its folder."""

    def __init__(self, folder: str | None, tasks: Tasks) -> None:
        """Raises RuleError if the folder holds no rule tree. The shipped rules are checked only once they change."""
        self.folder, self._tasks, self._lock = folder, tasks, threading.Lock()
        self._folders: list[str] = []
        self._signature = self._on_disk()
        self._state = self._loaded(RuleTree.read(folder), self._signature, check=folder is not None)

    def _on_disk(self) -> list[tuple[str, int, int]]:
        with contextlib.suppress(RecuperaError):  # while a manifest is faulty, the layers are those last known
            self._folders = [layer.folder for layer in stack(self.folder)]
        paths = [os.path.join(folder, name) for folder in self._folders for name in (MANIFEST, LOCK)]
        for top in (os.path.join(folder, name) for folder in self._folders for name in FOLDERS):
            walk = os.walk(top, followlinks=True)
            paths += (os.path.join(inside, name) for inside, _, names in walk for name in names)
        found = []
        for path in paths:
            with contextlib.suppress(OSError):  # an editor's temporary file may be gone already
                status = os.stat(path)
                found.append((path, status.st_mtime_ns, status.st_size))
        return found

    def current(self) -> State:
        """Return the state of the rules on disk. Only after an edit does a request wait here."""
        if self._on_disk() != self._signature:
            with self._lock:
                signature = self._on_disk()
                if signature != self._signature:
                    self._state = self._after_edit(signature)
                    self._signature = signature
        return self._state

    def _after_edit(self, signature: list[tuple[str, int, int]]) -> State:
        try:
            tree = RuleTree.read(self.folder)
        except RecuperaError as error:
            stamp = hashlib.sha256(ascii(error).encode()).hexdigest()
            return State(stamp, unloadable=[(problem, None) for problem in error.problems])
        if _stamp(tree, signature) == self._state.stamp:
            return self._state
        if self._state.check:
            self._tasks.cancel(self._state.check)
        return self._loaded(tree, signature, check=True)

    def _loaded(self, tree: RuleTree, signature: list[tuple[str, int, int]], check: bool) -> State:
        state = State(_stamp(tree, signature))
        try:
            state.pages = Pages(Library(tree), live=True)
        except RecuperaError as error:
            state.unloadable = _with_lines(tree, error.problems)
        if check:  # proofs take seconds, so the pages do not wait for them
            state.check = self._tasks.run(state.stamp, _faults, tree, again=True)
        return state
