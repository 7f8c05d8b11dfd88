"""The cells of a distribution as text, for another process or for the store."""

import io
import pickle
from base64 import b64decode, b64encode
from collections import Counter
from fractions import Fraction
from typing import Any

from lemmacheck.language.vocabulary import CLASSES

_KNOWN = {(kind.__module__, kind.__name__): kind for kind in (Fraction, *CLASSES)}


class _Reader(pickle.Unpickler):
    """Makes plain data only, so that reading a store or a worker's answer runs nobody's code."""

    def find_class(self, module: str, name: str) -> type:
        return _KNOWN[module, name]


def unpacked(text: str) -> Counter[Any]:
    return Counter(_Reader(io.BytesIO(b64decode(text))).load())


def packed(cells: Counter[Any]) -> str | None:
    """None if a value would not come back equal: an object of a user's class, say, or a NaN."""
    try:
        text = b64encode(pickle.dumps(dict(cells))).decode()
        return text if dict(unpacked(text)) == dict(cells) else None
    except Exception:  # A user's class may refuse in any way.
        return None
