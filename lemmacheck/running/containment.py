"""Limits on what a user's code can do to the process that runs it. They are no security boundary."""

import faulthandler
import io
import math
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from functools import partial
from types import FrameType
from typing import Any, NoReturn

from lemmacheck.system.cores import cap_memory
from lemmacheck.system.heartbeat import Exceeded, heartbeat

_TICK = 0.2
_GRACE_SECONDS = 5


@dataclass(frozen=True)
class Limits:
    seconds: float = 30
    memory_gb: float = 4
    output_mb: float = 16


class _Sink(io.TextIOBase):
    """What a claim prints is dropped: it may run millions of times."""

    def __init__(self, megabytes: float) -> None:
        self._megabytes, self._written = megabytes, 0

    def write(self, text: str) -> int:
        self._written += len(text)
        if self._written > self._megabytes * 2**20:
            raise Exceeded(f"it printed more than {self._megabytes:g} MB (--max-output)")
        return len(text)


class _Watchdog:
    """Raises in the main thread when the heartbeat has stopped. Time spent asleep does not count.

    In a worker, a timer outside Python backs it up, for code that swallows the exception or never
    returns to the interpreter. That timer ends the process.
    """

    def __init__(self, seconds: float, expendable: bool) -> None:
        self._seconds, self._expendable = seconds, expendable
        self._beats, self._still, self._last = -1, 0.0, time.monotonic()
        self._parent, self._barked = os.getppid(), False

    def tick(self) -> None:
        if self._expendable and os.getppid() != self._parent:
            os.kill(os.getpid(), signal.SIGKILL)  # The run was killed, and nobody wants the result.
        if heartbeat.is_resting or self._barked:
            return
        now = time.monotonic()
        self._still = (
            self._still + min(now - self._last, 1) if heartbeat.beats == self._beats else 0
        )
        self._beats, self._last = heartbeat.beats, now
        if self._expendable:
            heartbeat.owns_faulthandler = True
            faulthandler.dump_traceback_later(self._seconds + _GRACE_SECONDS, exit=True, file=2)
        if self._still > self._seconds:
            self._barked = True
            raise Exceeded(f"it ran for {self._seconds:g} s without an answer (--max-seconds)")

    def stand_down(self) -> None:
        if self._expendable:
            faulthandler.cancel_dump_traceback_later()


class _Host:
    """The signal handlers of the program that called us: Ctrl-C's, and a timer's such as pytest's.

    What they raise is no outcome of a claim, though a claim or a library may catch it or turn it into
    another error. So it is kept, passes through as Ctrl-C does, and is raised again at the end.
    """

    def __init__(self) -> None:
        self._raised: BaseException | None = None

    def call(self, handler: Any, number: int, frame: FrameType | None) -> None:
        try:
            handler(number, frame)
        except BaseException as error:
            self._raised = error
            raise KeyboardInterrupt from None

    def insist(self) -> None:
        if self._raised and not heartbeat.is_resting:
            raise KeyboardInterrupt

    @contextmanager
    def heard(self) -> Iterator["_Host"]:
        if callable(handler := signal.getsignal(signal.SIGINT)):
            signal.signal(signal.SIGINT, partial(self.call, handler))
        try:
            yield self
        finally:
            if callable(handler):
                signal.signal(signal.SIGINT, handler)
            raised, self._raised = self._raised, None
            if raised:
                raise raised from None


@contextmanager
def _watched(watchdog: _Watchdog, host: _Host) -> Iterator[None]:
    """A process has one timer. If the host has set it, it rings for the host when it is due."""
    if not hasattr(signal, "setitimer"):
        yield
        return
    (delay, interval), theirs = (
        signal.setitimer(signal.ITIMER_REAL, 0),
        signal.getsignal(signal.SIGALRM),
    )
    due = time.monotonic() + (delay or math.inf)

    def tick(number: int, frame: FrameType | None) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + (interval or math.inf)
            if callable(theirs):
                host.call(theirs, number, frame)
            elif theirs == signal.SIG_DFL:
                signal.signal(number, theirs)
                signal.raise_signal(number)
        host.insist()
        watchdog.tick()

    try:
        signal.signal(signal.SIGALRM, tick)
        signal.setitimer(signal.ITIMER_REAL, min(_TICK, delay or _TICK), _TICK)
        watchdog.tick()
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, theirs)
        if due < math.inf:
            signal.setitimer(signal.ITIMER_REAL, max(due - time.monotonic(), 1e-6), interval)
        watchdog.stand_down()


def _exit(thread: int, leave: Callable[[int], NoReturn], status: int) -> NoReturn:
    if threading.get_ident() != thread:  # A host's timer thread may mean to end the process.
        leave(status)
    raise SystemExit(status)


@contextmanager
def contained(limits: Limits, *, expendable: bool = False) -> Iterator[None]:
    """Run a user's code under the limits on time and output. Only a worker is expendable."""
    with ExitStack() as stack:
        sink = _Sink(limits.output_mb)
        stack.enter_context(redirect_stdout(sink))
        stack.enter_context(redirect_stderr(sink))
        if threading.current_thread() is threading.main_thread():
            host = stack.enter_context(_Host().heard())
            stack.enter_context(_watched(_Watchdog(limits.seconds, expendable), host))
        if not expendable:  # Leaving with status 0 would read as a pass.
            stack.callback(setattr, os, "_exit", os._exit)
            os._exit = partial(_exit, threading.get_ident(), os._exit)
        yield


def become_a_worker(limits: Limits) -> None:
    """Leave Ctrl-C to the run, keep off its terminal, and cap this process's memory."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    cap_memory(limits.memory_gb)
