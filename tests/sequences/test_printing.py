"""Formulas for people, and that they still say what those for programs do."""

import io
import sys

import pytest

from lemmacheck.sequences.printing import for_the_console, typeset

FORMS = [
    ("a(n) = n*(n - 1)/2", "a(n) = n(n − 1)/2", "a(n) = n(n - 1)/2"),
    ("n^2*a(n) = n*a(n-12)", "n² a(n) = n a(n − 12)", "n^2 a(n) = n a(n - 12)"),
    ("x^14*A^2 - 3*x*A = 0", "x¹⁴A² − 3xA = 0", "x^14 A^2 - 3xA = 0"),
    ("(1 - x)/(1)", "(1 − x)", "(1 - x)"),
    ("(-x)/(1 - 2*x**2)", "(−x)/(1 − 2x²)", "(-x)/(1 - 2x^2)"),
    ("(x)/(1 - x)", "x/(1 − x)", "x/(1 - x)"),
]


@pytest.mark.parametrize(("formula", "printed", "plain"), FORMS)
def test_a_power_stays_a_power_on_any_console(formula, printed, plain, monkeypatch):
    assert typeset(formula) == printed
    for encoding, expected in ("utf-8", printed), ("cp1252", plain), ("ascii", plain):
        monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), encoding))
        assert for_the_console(formula) == expected
