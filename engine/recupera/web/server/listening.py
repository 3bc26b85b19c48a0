"""The workbench's socket."""

import socket


def listening_socket(host: str, port: int) -> socket.socket:
    """Open a listening socket that no other server can share.

    Elsewhere SO_REUSEADDR only frees the port of a server that has just stopped. On Windows it lets a second server
    take a port that is in use, and the browser would then reach either one's rules.
    """
    listener = socket.socket()
    try:
        listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
        listener.bind((host, port))
        listener.listen()
    except OSError:
        listener.close()
        raise
    return listener
