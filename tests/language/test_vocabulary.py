"""The manual lists the words as they are."""

from harness import ROOT
from lemmacheck.commands import reference


def test_the_vocabulary_page_is_current():
    assert (ROOT / "docs/vocabulary.md").read_text(encoding="utf-8") == reference.markdown()
