"""`lemmacheck count --plot`: the growth of the counts, or the distribution of a statistic."""

import io
from importlib.util import find_spec
from pathlib import Path

from lemmacheck.errors import UsageError
from lemmacheck.reporting.terms import Terms
from lemmacheck.system.files import replace_file

_UNDATED: dict[str, dict[str, None]] = {
    "png": {},
    "svg": {"Date": None},
    "pdf": {"CreationDate": None},
}
"""The formats, with what keeps the time out of each."""


def _format(path: Path) -> str:
    return path.suffix.lower().removeprefix(".")


def require_plotting(path: Path) -> None:
    """Refuse a plot that could not be saved, before any time goes into counting."""
    if _format(path) not in _UNDATED:
        raise UsageError(f"--plot takes a file that ends in .png, .svg or .pdf, not {path.name!r}")
    if path.is_dir():
        raise UsageError(f"cannot write the plot to {path}: it is a folder")
    if not path.parent.is_dir():
        raise UsageError(f"cannot write the plot to {path}: there is no folder {path.parent}")
    if find_spec("matplotlib") is None:
        raise UsageError("--plot needs matplotlib: pip install 'lemmacheck[plot]'")


def plot(terms: Terms, path: Path) -> None:
    """Draw the terms that were counted. With none, no file is written."""
    import matplotlib

    from lemmacheck.reporting import plots

    if not terms.counts:
        return
    drawn = io.BytesIO()
    with matplotlib.rc_context({"text.usetex": False, "svg.hashsalt": "lemmacheck"}):
        plots.figure(terms).savefig(
            drawn, format=_format(path), dpi=150, metadata=_UNDATED[_format(path)]
        )
    replace_file(path, drawn.getvalue())
