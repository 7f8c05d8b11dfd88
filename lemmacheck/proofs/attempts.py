"""What became of a proof, as plain data."""

from dataclasses import dataclass, field


@dataclass
class Attempt:
    """What became of a proof, whatever the standing of the facts that it uses.

    `failure` is empty only if every obligation was discharged, and `script` then holds z3's.
    `unread` names the functions that the proof treats as black boxes.
    """

    failure: str = ""
    obligations: list[list[str]] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    by_law: list[str] = field(default_factory=list)
    """The model's functions that it knows through the kernel's laws."""
    cited: list[str] = field(default_factory=list)
    """Those of the claim's own facts that it needs, whether it names them or was offered them."""
    script: str = ""
    details: list[str] = field(default_factory=list)
    """Lines of plain text that say why a proof failed."""
    argument: list[str] = field(default_factory=list)
    """Paragraphs of plain text that say how a proof goes, where its obligations do not."""
    certificates: dict[str, str] = field(default_factory=dict)
    """Texts to save with the reports, by file name."""
    figures: dict[str, str] = field(default_factory=dict)
    """SVG pictures, by caption."""
