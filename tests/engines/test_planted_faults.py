"""Break the product on purpose: the paper's checks must stop saying "holds"."""

import pytest

from harness import paper_verdicts, verdict_of
from lemmacheck.circuits.gates import FALSE
from lemmacheck.circuits.paths import fixed
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.engines.solving import clauses
from lemmacheck.kinds.permutations import growth as growing
from lemmacheck.running import runner
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.planning.settings import Settings
from lemmacheck.tracing.core.values import boolean, truth
from lemmacheck_model.paths import from_word
from lemmacheck_model.permutations import from_values
from lemmacheck_schroeder.circuits import bijection as wired_bijection
from lemmacheck_schroeder.circuits import paths as wired_paths
from schroeder import bijection, features, grammar


def written_in(module, text):
    """As the model's own code: a user's function in its place would be a disagreement by itself."""
    return eval(compile(text, module.__file__, "eval"), vars(module))


def plant(monkeypatch, function, wrong):
    """As the plug-in's own circuit: a user's would be checked more closely."""
    monkeypatch.setattr(wired_paths, "wrong", wrong, raising=False)
    monkeypatch.setattr(
        function, "_circuit", (function, written_in(wired_paths, "lambda p: wrong(p)"))
    )


def verdicts(*only, bound=6, engines=("exhaustive",)):
    return {
        name: v.verdict for name, v in paper_verdicts(bound, only, engines).items() if name in only
    }


@pytest.fixture
def forgetful():
    """φ neither recalls its right values, nor keeps its wrong ones."""
    bijection.product_of_factors.cache_clear()
    yield
    bijection.product_of_factors.cache_clear()


def test_transpositions_that_act_on_values(monkeypatch, forgetful):
    def on_values(i, w):
        return from_values({i: i + 1, i + 1: i}.get(value, value) for value in w)

    monkeypatch.setattr(bijection, "transposed", on_values)
    assert set(verdicts("lemma_2_7", "lemma_3_5", "phi_is_injective").values()) == {"error"}


def test_a_run_that_continues_through_a_notch(monkeypatch, forgetful):
    def only_real_ends(path):
        squares = bijection.labelled_squares(path)
        return {(r, s) for r, s in squares if (r - 1, s - 1) not in squares}

    monkeypatch.setattr(bijection, "_walls", only_real_ends)
    assert bijection.phi(from_word("nene")) == bijection.phi(from_word("nde"))
    assert set(verdicts("phi_is_injective", "lemma_3_4").values()) == {"error"}


@pytest.mark.parametrize(("name", "wrong"), [("_spans", lambda *_: FALSE), ("_factors", [])])
def test_either_side_of_equation_2_1_is_held_against_the_other(monkeypatch, name, wrong):
    """The fault takes every factor from one side, so that the compiled sides must differ."""
    monkeypatch.setattr(wired_bijection, name, lambda _: wrong)
    finding = paper_verdicts(3, ["phi_eq_2_1"], ("z3",))["phi_eq_2_1"].finding
    assert finding.message == "z3's formula gives “false”, plain Python “true”"


@pytest.mark.parametrize("engine", ["exhaustive", "z3"])
@pytest.mark.parametrize(("in_circuit_too", "verdict"), [(False, "error"), (True, "refuted")])
def test_psi_as_the_identity(monkeypatch, in_circuit_too, verdict, engine):
    monkeypatch.setattr(features.psi, "__code__", written_in(features, "lambda p: p").__code__)
    if in_circuit_too:
        plant(monkeypatch, features.psi, lambda p: p)
    assert verdicts("theorem_3_9_image", engines=(engine,)) == {"theorem_3_9_image": verdict}


@pytest.mark.parametrize(("in_circuit_too", "verdict"), [(False, "error"), (True, "refuted")])
def test_D_admitting_nndee(monkeypatch, in_circuit_too, verdict):
    in_P, in_D = grammar.in_P, wired_paths.in_D
    monkeypatch.setattr(grammar, "was", in_P, raising=False)
    lenient_P = written_in(grammar, "lambda path: path == 'nde' or was(path)")
    monkeypatch.setattr(grammar, "in_P", lenient_P)

    def lenient(p):
        c = p.circuit
        return boolean(c.either(truth(c, in_D(p)), p.equals(fixed(c, from_word("nndee")))))

    if in_circuit_too:
        plant(monkeypatch, grammar.in_D, lenient)
    assert set(verdicts("theorem_3_9", "D_matches_its_description", bound=3).values()) == {verdict}


@pytest.mark.parametrize("engine", ["exhaustive", "z3"])
@pytest.mark.parametrize("from_size", [2, 8])
def test_a_wrong_circuit_that_would_make_a_lemma_pass(monkeypatch, from_size, engine):
    in_D = wired_paths.in_D
    plant(monkeypatch, grammar.in_D, lambda p: False if p.size >= from_size else in_D(p))
    verdict = paper_verdicts(9, ["lemma_3_7"], (engine,))["lemma_3_7"]
    assert (verdict.verdict, verdict.finding.kind, verdict.finding.n) == (
        "error",
        "fault",
        from_size,
    )


def test_a_wrong_circuit_does_not_refute(monkeypatch):
    plant(monkeypatch, grammar.in_D, lambda p: True)
    assert verdicts("theorem_3_9") == {"theorem_3_9": "error"}


@pytest.mark.parametrize("engine", ["exhaustive", "z3", "hypothesis"])
def test_a_lost_unit(engine):
    def lossy(units, run):
        lost = [unit for unit in units if unit[:2] == ("lemma_3_4", engine)][-1]
        runner.in_this_process([unit for unit in units if unit != lost], run)

    chosen = selection.select([discovery.paper_folder()], ["lemma_3_4"])
    (verdict,) = runner.verify(chosen, Settings(7, ("exhaustive", "z3", "hypothesis")), lossy)
    assert verdict.verdict == "incomplete"
    assert verdict.engines["exhaustive"]["bound"] == (6 if engine == "exhaustive" else 7)


def test_a_slice_that_skips_objects(monkeypatch):
    whole = exhaustive.product_tables

    def short(domains, shape, part, parts):
        return (t[:, 1:] if shape == (7,) else t for t in whole(domains, shape, part, parts))

    monkeypatch.setattr(exhaustive, "product_tables", short)
    verdict = paper_verdicts(8, ["theorem_3_9"])["theorem_3_9"]
    assert verdict.verdict == "error"
    assert "8,557 objects were visited, and the domain has 8,558" in verdict.finding.message


def test_a_solver_that_always_says_unsat(monkeypatch):
    monkeypatch.setattr(clauses.Solver, "solve", lambda *_: None)
    assert verdicts("theorem_3_9", engines=("z3",)) == {"theorem_3_9": "vacuous"}
    assert verdicts("theorem_3_9", engines=("exhaustive", "z3")) == {"theorem_3_9": "error"}


def test_a_class_that_loses_members_only_at_large_sizes(monkeypatch):
    allowed = growing._allowed

    def stingy(family, parent, move):
        return FALSE if move.points == ((0, 7),) else allowed(family, parent, move)

    monkeypatch.setattr(growing, "_allowed", stingy)
    text = "@claim(w=Av(13254, 21354))\ndef case(w):\n    return len(w) != 8 or w(1) != 8"
    verdict = verdict_of(text, 8, ["exhaustive"])
    assert (verdict.verdict, "is wrong about 8 " in verdict.finding.message) == ("error", True)
