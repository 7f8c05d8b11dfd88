"""Interrupting Python code that has used too much processor time."""

import ctypes
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

_AGAIN_SECONDS = 1


class TooSlow(KeyboardInterrupt):
    """Like Ctrl-C, this passes through the code that treats a claim's exceptions as its outcome."""


def _ring(*_: object) -> None:
    raise TooSlow


@contextmanager
def _by_a_thread(seconds: float) -> Iterator[None]:
    target, done = ctypes.c_ulong(threading.get_ident()), threading.Event()
    end = time.process_time() + seconds

    def watch() -> None:
        while (left := end - time.process_time()) > 0:
            if done.wait(left):
                return
        ctypes.pythonapi.PyThreadState_SetAsyncExc(target, ctypes.py_object(TooSlow))

    watcher = threading.Thread(target=watch, daemon=True)
    try:
        watcher.start()
        yield
    finally:
        done.set()
        watcher.join()  # An exception that is on its way arrives here at the latest.


@contextmanager
def _by_a_signal(seconds: float) -> Iterator[None]:
    previous = signal.signal(signal.SIGVTALRM, _ring)
    # It rings again, since Python drops an exception that is raised in a finaliser.
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds, _AGAIN_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)


def limited(seconds: float) -> AbstractContextManager[None]:
    """Raise TooSlow in the block after this long. A signal is cheaper, where one can be had."""
    is_main = threading.current_thread() is threading.main_thread()
    has_timer = hasattr(signal, "SIGVTALRM") and hasattr(signal, "setitimer")
    return _by_a_signal(seconds) if is_main and has_timer else _by_a_thread(seconds)
