"""Runs long work in processes of its own, so that it holds up no page, reports progress and can be stopped at once."""

import contextlib
import hashlib
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from typing import Any

from recupera.cache import PACKAGE_FOLDER
from recupera.errors import Problem

_MOST_AT_ONCE, _MOST_IDLE, _FINISHED_KEPT = 8, 2, 48
# Work that nobody wants any more may still finish within this time, which costs less than starting a new process.
_GRACE_SECONDS = 2.0


class Task:
    """One piece of work. `state` is running, done, failed or cancelled; `progress` is a share, if the work tells it."""

    def __init__(self, key: str) -> None:
        self.key, self.state, self.started = key, "running", time.monotonic()
        self.progress: float | None = None
        self.result: Any = None
        self.problems: tuple[Problem, ...] = ()
        self.wanted = True
        self.worker: subprocess.Popen[bytes] | None = None
        self.ended = threading.Event()

    def wait(self, seconds: float | None = None) -> "Task":
        self.ended.wait(seconds)
        return self

    def to_json(self) -> dict[str, Any]:
        return {"state": self.state, "progress": self.progress, "seconds": int(time.monotonic() - self.started)}


class Tasks:
    """The running and the last finished tasks. The same work asked for twice is done once."""

    def __init__(self) -> None:
        self._tasks: dict[str, Task] = {}
        self._idle: list[subprocess.Popen[bytes]] = []
        self._lock, self._room = threading.Lock(), threading.Semaphore(_MOST_AT_ONCE)

    def run(self, identity: object, work: Callable[..., Any], *arguments: Any, again: bool = False) -> Task:
        """Calls `work(*arguments, progress)` in a worker. The `repr` of `identity` must tell it from other work.

        What was cancelled or has failed stays so, until it is asked for `again`.
        """
        key = hashlib.sha256(ascii((work.__name__, identity)).encode()).hexdigest()[:24]
        with self._lock:
            task = self._tasks.pop(key, None)
            if task is None or (task.state in ("cancelled", "failed") and again):
                task = Task(key)
                threading.Thread(target=self._attend, args=(task, work, arguments), daemon=True).start()
            task.wanted = True
            self._tasks[key] = task
            for old in [old for old in self._tasks.values() if old.state != "running"][:-_FINISHED_KEPT]:
                del self._tasks[old.key]
        return task

    def get(self, key: str) -> Task | None:
        return self._tasks.get(key)

    def cancel(self, task: Task, unless_wanted: bool = False) -> None:
        with self._lock:
            if task.state == "running" and not (unless_wanted and task.wanted):
                task.state = "cancelled"
                if task.worker:
                    task.worker.kill()
                task.ended.set()

    def drop(self, task: Task) -> None:
        """Stops work that a page has moved on from, unless it ends soon or is asked for again."""
        task.wanted = False
        timer = threading.Timer(_GRACE_SECONDS, self.cancel, (task, True))
        timer.daemon = True
        timer.start()

    def warm_up(self) -> None:
        with self._lock:
            self._idle.append(_new_worker("--warm"))

    def close(self) -> None:
        for task in list(self._tasks.values()):
            self.cancel(task)
        while self._idle:
            _end(self._idle.pop())

    def _attend(self, task: Task, work: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
        with self._room:
            try:
                with self._lock:
                    if task.state != "running":
                        return
                    self._idle = [worker for worker in self._idle if worker.poll() is None]
                    task.worker = self._idle.pop() if self._idle else _new_worker()
                kind, outcome = _converse(task, task.worker, (work, arguments))
            except (OSError, EOFError, pickle.PickleError):
                kind, outcome = "lost", (Problem("stopped", "The calculation stopped before it was finished."),)
            with self._lock:
                worker, task.worker = task.worker, None
                if worker and task.state == "running" and kind != "lost" and len(self._idle) < _MOST_IDLE:
                    self._idle.append(worker)
                    worker = None
                if task.state == "running":
                    task.result, task.problems = (outcome, ()) if kind == "done" else (None, outcome)
                    task.state = "done" if kind == "done" else "failed"
                task.ended.set()
            if worker:
                _end(worker)


def _converse(task: Task, worker: "subprocess.Popen[bytes]", order: object) -> tuple[str, Any]:
    assert worker.stdin and worker.stdout
    worker.stdin.write(pickle.dumps(order))
    worker.stdin.flush()
    while True:
        kind, value = pickle.load(worker.stdout)
        if kind != "progress":
            return kind, value
        task.progress = value


def _new_worker(*options: str) -> "subprocess.Popen[bytes]":
    # The worker must run this very package, and no module that happens to lie in the working folder.
    paths = [os.path.dirname(PACKAGE_FOLDER), *filter(None, [os.environ.get("PYTHONPATH")])]
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "recupera.web.server.worker", *options],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
    )


def _end(worker: "subprocess.Popen[bytes]") -> None:
    worker.kill()
    with contextlib.suppress(OSError), worker:  # closes its pipes, and waits for it
        pass
