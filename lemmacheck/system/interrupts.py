"""Making Ctrl-C and SIGTERM heard: by a command, and during a long call into z3."""

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TypeVar

T = TypeVar("T")

_POLL_SECONDS = 0.05


@contextmanager
def stoppable() -> Iterator[None]:
    """A batch system ends a job with SIGTERM, and a shell starts background jobs deaf to Ctrl-C.

    SIGTERM goes to whatever handles Ctrl-C at that moment, so the two cannot act differently.
    """
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for number in signal.SIGINT, signal.SIGTERM:
                stack.callback(signal.signal, number, signal.getsignal(number))
            signal.signal(signal.SIGINT, signal.default_int_handler)
            signal.signal(signal.SIGTERM, lambda *_: signal.raise_signal(signal.SIGINT))
        yield


def finish_undisturbed() -> None:
    """For the rest of a `stoppable` block: a second Ctrl-C must not lose what the first has left."""
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, signal.SIG_IGN)


def interruptibly(call: Callable[[], T], cancel: Callable[[], object]) -> T:
    """The result of a call that does not return to Python for signals.

    It runs on a thread of its own, and is cancelled if a signal's handler raises meanwhile. A worker
    ignores Ctrl-C, and is spared the thread.
    """
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or not callable(signal.getsignal(signal.SIGINT)):
        return call()
    # Plain lists, since an interrupt could leave the lock of a Future or an Event held.
    unstarted, ended, results, errors = [call], list[bool](), list[T](), list[Exception]()

    def work() -> None:
        try:
            results.append(unstarted.pop()())
        except Exception as error:
            errors.append(error)
        ended.append(True)

    thread = threading.Thread(target=work, daemon=True)
    try:
        thread.start()
        while not ended:
            thread.join(_POLL_SECONDS)
    finally:
        try:
            unstarted.pop()  # Then the call has not begun, and never will.
        except IndexError:
            while not ended:
                cancel()
                time.sleep(_POLL_SECONDS)
    if errors:
        raise errors.pop()
    return results.pop()
