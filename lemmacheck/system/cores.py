"""How much of the machine a run may use."""

import math
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

if sys.platform != "win32":
    import resource

_QUOTA_FILES = (
    ("", ["cpu.max"]),
    ("cpu", ["cpu.cfs_quota_us", "cpu.cfs_period_us"]),
)
"""For versions 2 and 1 of Linux's control groups: the controller, and the files with the figures."""

_MEMORY_FILES = (("", "memory.max", "anon"), ("memory", "memory.limit_in_bytes", "total_rss"))
"""The same for memory, with the name in memory.stat of what is in use and cannot be reclaimed."""

_THREADS_ADDRESSES = 192 << 20
"""The C library reserves 64 MB of addresses for each new thread, though it uses few of them."""


def _groups(root: Path, controller: str) -> list[Path]:
    """The folders of this process's control group, and of each above it."""
    groups = {controller: "/"}
    with suppress(OSError, ValueError):
        for line in (root / "proc/self/cgroup").read_text().splitlines():
            _, controllers, name = line.split(":", 2)
            groups |= dict.fromkeys(controllers.split(","), name)
    own = PurePosixPath(groups[controller].lstrip("/"))
    return [root / "sys/fs/cgroup" / controller / group for group in (own, *own.parents)]


def _quotas(root: Path) -> Iterator[int]:
    """The cores' worth of time that each control group allows."""
    for controller, names in _QUOTA_FILES:
        for folder in _groups(root, controller):
            with suppress(OSError, ValueError):  # No limit is written as "max", or as -1.
                quota, period = map(int, " ".join((folder / n).read_text() for n in names).split())
                if quota > 0 < period:
                    yield math.ceil(quota / period)


def cores(root: Path = Path("/")) -> int:
    """How many processes can run at once, within a container's quota too."""
    seen = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min([seen, *_quotas(root)])


def _bytes(file: Path, name: str) -> int:
    """A figure from one of Linux's lists of them; 0 if it is not there."""
    with suppress(OSError):
        if found := re.search(rf"^{name}:?\s+(\d+)( kB)?", file.read_text(errors="replace"), re.M):
            return int(found[1]) << 10 * bool(found[2])
    return 0


def _spare_under_each_limit(root: Path) -> Iterator[int]:
    if available := _bytes(root / "proc/meminfo", "MemAvailable"):
        yield available + _bytes(root / "proc/meminfo", "SwapFree")
    elif hasattr(os, "sysconf"):
        with suppress(OSError, ValueError):
            yield os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    for controller, limit, used in _MEMORY_FILES:
        for folder in _groups(root, controller):
            with suppress(OSError, ValueError):
                yield int((folder / limit).read_text()) - _bytes(folder / "memory.stat", used)
    if sys.platform != "win32":
        for kind, used, reserve in (
            (resource.RLIMIT_AS, "VmSize", _THREADS_ADDRESSES),
            (resource.RLIMIT_DATA, "VmData", 0),
        ):
            if (most := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
                yield most - reserve - _bytes(root / "proc/self/status", used)


def spare_memory(root: Path = Path("/")) -> int:
    """The bytes that this process can still get, by its limits, its container's and the machine's."""
    return min(_spare_under_each_limit(root), default=sys.maxsize)


def cap_memory(gigabytes: float) -> None:
    """Limit this process's data, unless a lower limit is in force already."""
    if sys.platform != "win32":
        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        if soft == resource.RLIM_INFINITY or gigabytes * 2**30 < soft:
            with suppress(ValueError, OSError, OverflowError):
                resource.setrlimit(resource.RLIMIT_DATA, (int(gigabytes * 2**30), hard))


@contextmanager
def memory_capped(gigabytes: float) -> Iterator[None]:
    before = None if sys.platform == "win32" else resource.getrlimit(resource.RLIMIT_DATA)
    cap_memory(gigabytes)
    try:
        yield
    finally:
        if before:
            resource.setrlimit(resource.RLIMIT_DATA, before)
