"""Interrupting Python code that has used too much processor time."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class TooSlow(KeyboardInterrupt):
    """Like Ctrl-C, this passes through the code that treats a claim's exceptions as its outcome."""


def _ring(*_: object) -> None:
    raise TooSlow


@contextmanager
def limited(seconds: float) -> Iterator[None]:
    """Raise TooSlow in the block after this long. Without timer signals there is no limit."""
    if (
        not hasattr(signal, "SIGVTALRM")
        or threading.current_thread() is not threading.main_thread()
    ):
        yield
        return
    previous = signal.signal(signal.SIGVTALRM, _ring)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
