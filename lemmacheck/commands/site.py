"""`lemmacheck site`."""

import hashlib
import json
import re
from argparse import Namespace
from importlib.util import find_spec
from pathlib import Path

from lemmacheck.errors import UsageError
from lemmacheck.running.recording import folder, record
from lemmacheck.system.files import replace_files

_MANIFEST = ".lemmacheck-site.json"
"""The digest of each file that the last build wrote."""


def _digest(data: bytes) -> str:
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def _ours(out: Path) -> set[str]:
    """The files that are still as the last build left them."""
    if not (out / _MANIFEST).exists():
        return set()
    try:
        written = json.loads((out / _MANIFEST).read_bytes())
        if not all(re.fullmatch(r"(\w[\w.-]*/)*\w[\w.-]*", name) for name in written):
            raise ValueError("it names a file outside its folder")
        return {
            name
            for name, digest in written.items()
            if (out / name).is_file() and _digest((out / name).read_bytes()) == digest
        }
    except (ValueError, TypeError, AttributeError) as error:
        raise UsageError(f"{out / _MANIFEST} is damaged ({error}); use another --out") from None


def _reports_in(place: Path, kept: record.Record) -> list[str]:
    if record.INDEX not in kept.written:
        raise UsageError(f"{place} holds no reports; write them with `lemmacheck verify`")
    names = [name for name in kept.written if name != record.RESULTS]
    for name in names:
        if not (place / name).is_file():
            raise UsageError(f"{place / name} is missing; run `lemmacheck verify` again")
    return names


def run(options: Namespace) -> int:
    kept, out = record.read(options.folder), options.out
    names = _reports_in(options.folder, kept)
    if not all(map(find_spec, ("mkdocs", "material", "latex2mathml"))):
        raise UsageError("the site needs MkDocs and latex2mathml: pip install 'lemmacheck[site]'")
    if out.exists() and not out.is_dir():
        raise UsageError(f"cannot write the site to {out}: it is not a folder")
    from lemmacheck.reporting.site.building import site_files

    files, ours = site_files(options.folder, names, kept), _ours(out)
    folder.refuse_foreign(out, files.keys() - ours)
    manifest = {name: _digest(text.encode()) for name, text in files.items()}
    replace_files(out, files | {_MANIFEST: json.dumps(manifest, indent=1)}, ours - files.keys())
    print(f"Open {out / 'index.html'}")
    return 0
