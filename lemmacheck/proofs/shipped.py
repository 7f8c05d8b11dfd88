"""Where saved proofs are looked for. None is trusted, so a missing or bad file costs only a search."""

import os
from collections.abc import Mapping
from pathlib import Path

from lemmacheck.errors import UsageError
from lemmacheck.language.claims import Proof
from lemmacheck.system.files import read_text


def file_name(claim: str) -> str:
    return f"{claim}.proof.json"


def place(proof: Proof) -> Path:
    """In the folder `proofs` beside the file that states the proof."""
    return Path(proof.stated_in).parent / "proofs" / file_name(proof.claim)


def saved(proof: Proof, earlier: Mapping[str, Path]) -> tuple[str, ...]:
    """What an earlier run wrote for this claim, and then what stands beside its check file."""
    return _texts(*([earlier[proof.claim]] if proof.claim in earlier else []), place(proof))


def _texts(*files: Path) -> tuple[str, ...]:
    """What is in those that exist, each text once. One that cannot be read counts as empty."""

    def text(file: Path) -> str:
        try:
            return read_text(file)
        except UsageError:
            return ""

    return tuple(dict.fromkeys(text(file) for file in files if os.path.isfile(file)))
