"""The sign of life by which a watchdog tells long work from an endless loop."""

import faulthandler
from collections.abc import Iterator
from contextlib import contextmanager


class Heartbeat:
    """Engines beat once for each object run in plain Python, and for each batch that is compiled."""

    def __init__(self) -> None:
        self.beats = 0
        self.is_resting = False
        self.owns_faulthandler = False
        """Whether that module's timer is the watchdog's. Outside a worker it may be pytest's."""

    def beat(self) -> None:
        self.beats += 1

    @contextmanager
    def resting(self) -> Iterator[None]:
        """For a long call into a library, which has limits of its own."""
        before, self.is_resting = self.is_resting, True
        if self.owns_faulthandler:
            faulthandler.cancel_dump_traceback_later()
        try:
            yield
        finally:
            self.is_resting = before
            self.beat()


heartbeat = Heartbeat()


class Exceeded(KeyboardInterrupt):
    """A user's code passed a limit. Like Ctrl-C, this is not taken for the outcome on one object."""
