import pytest

from lemmacheck.proofs.search import budget, explaining


@pytest.fixture
def impatient(monkeypatch):
    """A search that gives up soon. A proof that must fail would otherwise take seconds to do so."""
    monkeypatch.setattr(budget, "_WHOLE", 600_000)
    monkeypatch.setattr(explaining, "_counter_model", lambda *_: [])
