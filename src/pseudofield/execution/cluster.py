"""A Dask scheduler as a `concurrent.futures.Executor`."""

import logging
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

_CONNECT_SECONDS = 5


class Unreachable(ConnectionError):
    """The scheduler cannot be used. The message says why."""


@contextmanager
def dask_executor(address: str) -> Iterator[tuple[Executor, int]]:
    """Connect, and yield an executor and the number of threads that the workers have now."""
    try:
        from distributed import Client
        from distributed.comm.addressing import resolve_address
    except ImportError:
        raise Unreachable("a scheduler needs Dask: install pseudofield with its `cluster` extra") from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # What matters is reported as an error here.
    logging.getLogger("tornado").setLevel(logging.CRITICAL)
    try:
        resolve_address(address)  # A client would retry a bad address.
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]  # Dask has no types here.
    except (OSError, ValueError, TypeError) as error:
        raise Unreachable(f"cannot reach a Dask scheduler at {address}: {error}") from None
    try:
        yield client.get_executor(pure=False), sum(client.nthreads().values())  # type: ignore[no-untyped-call]  # Dask has no types here.
    finally:
        client.close(timeout=1)  # type: ignore[no-untyped-call]  # Dask has no types here.
