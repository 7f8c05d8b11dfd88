import pytest

from lemmacheck.proofs.search import explaining, strategy


@pytest.fixture
def impatient(monkeypatch):
    """A search that gives up soon. A proof that must fail would otherwise take seconds to do so."""
    monkeypatch.setattr(strategy, "_MOST_WASTED", 300)
    monkeypatch.setattr(explaining, "_counter_model", lambda *_: [])
