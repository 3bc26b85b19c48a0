"""The process that does the workbench's long work. Orders come on standard input, and it ends when that closes."""

import os
import pickle
import queue
import signal
import sys
import threading
import traceback
from typing import Any

from recupera.errors import Problem, RecuperaError


def _listen(orders: "queue.SimpleQueue[Any]") -> None:
    """Queue the orders on standard input while work runs, and exit when it closes: no worker outlives its server."""
    try:
        while True:
            orders.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server
    if hasattr(os, "nice"):
        os.nice(10)
    # Whatever a library prints must not get in among the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)

    def send(kind: str, value: Any) -> None:
        answers.write(pickle.dumps((kind, value)))
        answers.flush()

    if "--warm" in sys.argv:
        import matplotlib.figure  # noqa: F401
    orders: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(orders,), daemon=True).start()
    while True:
        work, arguments = orders.get()
        try:
            send("done", work(*arguments, lambda share: send("progress", share)))
        except RecuperaError as error:
            send("failed", error.problems)
        except Exception as error:
            traceback.print_exc()
            send("failed", (Problem("internal", f"Recupera has a fault: {error!r}."),))


if __name__ == "__main__":
    main()
