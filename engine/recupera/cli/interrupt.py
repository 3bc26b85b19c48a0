"""Ctrl+C for the commands that spend their time inside z3."""

import os
import signal
import socket
import sys
import threading

_SHOW_CURSOR = b"\x1b[?25h"  # a progress bar hides it


def stop_at_once() -> None:
    """From now on, Ctrl+C ends the process without unwinding.

    Python runs a handler only when a call into a library has returned, and drops an interrupt that lands in one of
    z3's many destructors. It does write the signal's number to a socket at once, and a thread waits for that.
    """
    reader, writer = socket.socketpair()
    writer.setblocking(False)

    def watch() -> None:
        with reader, writer:
            while signal.SIGINT not in reader.recv(64):
                pass
            try:
                os.write(2, _SHOW_CURSOR * (sys.platform != "win32" and os.isatty(2)) + b"\nAborted!\n")
            finally:
                os._exit(1)

    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:  # as for a job in the background
        signal.set_wakeup_fd(writer.fileno())
        signal.signal(signal.SIGINT, lambda number, frame: None)
        threading.Thread(target=watch, daemon=True).start()
