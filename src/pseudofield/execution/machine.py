"""What this machine has to offer."""

import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path


def processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def memory_bytes() -> int:
    """Return the least of physical memory, a container's limit and this process's limit."""
    limits = [1 << 37]
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            limits = [os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")]
        with suppress(ValueError, OSError):
            limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
        limits.append(resource.getrlimit(resource.RLIMIT_AS)[0])
    return min(limit for limit in limits if limit > 0)
