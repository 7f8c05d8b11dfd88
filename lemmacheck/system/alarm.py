"""Interrupting Python code that has used too much processor time."""

import ctypes
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import partial
from typing import Any

_SOON_SECONDS, _AGAIN_SECONDS = 0.01, 1

_ring_soon = ContextVar[Callable[[], object]]("ring_soon", default=lambda: None)
"""Has TooSlow raised once more in the limited block that this thread is running."""


class TooSlow(KeyboardInterrupt):
    """Like Ctrl-C, this passes through the code that treats a claim's exceptions as its outcome."""


def _ring(*_: object) -> None:
    raise TooSlow


def _on_unraisable(previous: Callable[[Any], object], report: Any) -> None:
    """Python prints and drops what is raised in `__del__` or in a callback of the collector."""
    if report.exc_type is TooSlow:
        _ring_soon.get()()  # Not at once: what is raised here is dropped too.
    else:
        previous(report)


@contextmanager
def _by_a_thread(seconds: float) -> Iterator[None]:
    target, done = ctypes.c_ulong(threading.get_ident()), threading.Event()
    end, owed = time.process_time() + seconds, [TooSlow]

    def watch() -> None:
        while not done.wait(max(end - time.process_time(), _SOON_SECONDS)):
            if owed and time.process_time() >= end:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(target, ctypes.py_object(owed.pop()))

    watcher = threading.Thread(target=watch, daemon=True)
    token = _ring_soon.set(partial(owed.append, TooSlow))
    try:
        watcher.start()
        yield
    finally:
        done.set()
        _ring_soon.reset(token)
        watcher.join()  # An exception that is on its way arrives here at the latest.


@contextmanager
def _by_a_signal(seconds: float) -> Iterator[None]:
    def ring_after(delay: float) -> None:
        # It goes on ringing, since a user's code may catch everything.
        signal.setitimer(signal.ITIMER_VIRTUAL, delay, _AGAIN_SECONDS)

    previous = signal.signal(signal.SIGVTALRM, _ring)
    token = _ring_soon.set(partial(ring_after, _SOON_SECONDS))
    ring_after(seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        _ring_soon.reset(token)
        signal.signal(signal.SIGVTALRM, previous)


def limited(seconds: float) -> AbstractContextManager[None]:
    """Raise TooSlow in the block after this long. A signal is cheaper, where one can be had."""
    # The hook is left in place: it is the whole process's, and other threads may be in such a block.
    if getattr(sys.unraisablehook, "func", None) is not _on_unraisable:
        sys.unraisablehook = partial(_on_unraisable, sys.unraisablehook)
    is_main = threading.current_thread() is threading.main_thread()
    has_timer = hasattr(signal, "SIGVTALRM") and hasattr(signal, "setitimer")
    return _by_a_signal(seconds) if is_main and has_timer else _by_a_thread(seconds)
