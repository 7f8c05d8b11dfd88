"""The answers of `introspection` as the reader takes them: what may change is unreadable."""

from collections.abc import Callable
from typing import Any

from lemmacheck.introspection import purity
from lemmacheck.introspection.callees import is_stale, under_cache
from lemmacheck.introspection.ownership import workbench_name
from lemmacheck.proofs.kernel.terms import Unreadable

SEEN_THROUGH: list[Any] = []
"""The words whose decorators change no value. `hook` enters them."""


def _or_unreadable(ask: Callable[..., Any]) -> Callable[..., Any]:
    def answer(*args: Any) -> Any:
        try:
            return ask(*args)
        except purity.Impure as error:
            raise Unreadable(str(error)) from None

    return answer


outer_value = _or_unreadable(purity.outer_value)
module_value = _or_unreadable(purity.module_value)
require_fixed = _or_unreadable(purity.require_fixed)


def unwrapped(function: Any) -> Any:
    """Without a cache, or any other wrapper that changes no value."""
    if is_stale(function):
        raise Unreadable("it uses a cache with answers that its function no longer gives")
    is_wrapped = any(function is word for word in SEEN_THROUGH)
    return vars(function)["__wrapped__"] if is_wrapped else under_cache(function)


def is_count(function: Any) -> bool:
    return workbench_name(function) == "count"
