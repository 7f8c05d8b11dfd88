"""Compiling a loop with numba. Importing this loads numba, which takes half a second."""

from collections.abc import Callable
from typing import Any

import numba


def kernel(signature: str) -> Callable[[Callable[..., Any]], Any]:
    """Compile a function now, to run without the interpreter's lock, and keep the result on disk.

    `u8[2]` in the signature is a contiguous array of two dimensions.
    """
    for dimensions in 4, 3, 2, 1:
        signature = signature.replace(f"[{dimensions}]", f"[{':,' * (dimensions - 1)}::1]")

    def compile_now(function: Callable[..., Any]) -> Any:
        try:
            return numba.njit(signature, nogil=True, cache=True)(function)
        except (RuntimeError, OSError):  # No folder for the cache is writable.
            return numba.njit(signature, nogil=True)(function)

    return compile_now
