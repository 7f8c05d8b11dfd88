from math import comb, factorial
from random import Random

import pytest
import sympy

from harness import oeis
from lemmacheck import UsageError, compare_terms, guess
from lemmacheck.sequences.published import read_terms

PUBLISHED = {entry.rstrip("*"): list(terms.values()) for entry, _, _, terms in oeis()}


@pytest.mark.parametrize(
    ("terms", "formula"),
    [
        (PUBLISHED["A000129"], "a(n) = 2*a(n-1) + a(n-2)"),
        ([1, 1, 2, 4, 8, 16, 32, 64], "a(n) = 2*a(n-1)"),
        ([comb(n, 2) + 1 for n in range(8)], "a(n) = (n^2 - n + 2)/2"),
        ([comb(2 * n, n) // (n + 1) for n in range(9)], "(n + 1)*a(n) = 2*(2*n - 1)*a(n-1)"),
        (list(map(factorial, range(9))), "a(n) = n*a(n-1)"),
        (PUBLISHED["A001006"], "(n + 2)*a(n) = (2*n + 1)*a(n-1) + 3*(n - 1)*a(n-2)"),
        ([1, 1, 2, 4, 4, 0, 0, 0, 0, 0], "a(n) = 0"),
    ],
)
def test_known_formulas_are_found(terms, formula):
    assert guess(terms).formula == formula


@pytest.mark.parametrize("entry", ["A001075", "A101265", "A116699", "A116703", "A001519"])
def test_a_generating_function_expands_to_terms_that_it_was_not_given(entry):
    terms, x = PUBLISHED[entry], sympy.Symbol("x")
    series = sympy.series(sympy.sympify(guess(terms[:-2]).generating_function), x, 0, len(terms))
    assert [series.coeff(x, k) for k in range(len(terms))] == terms


@pytest.mark.parametrize(
    "terms",
    [
        [],
        [1],
        [1, 2, 4, 8],
        [1, 2, 4, 8, 9],
        [*(2**n for n in range(12)), 5],
        PUBLISHED["A061552"],
        Random(0).sample(range(999), 16),
    ],
)
def test_no_guess_without_evidence(terms):
    assert guess(terms) is None


@pytest.mark.parametrize(
    "data",
    [
        b"0 1\n1 2\n2 6\n3 22\n",
        b"\xef\xbb\xbf# A006318\r\n\r\n0\t1\r\n1\t2\r\n2\t6\r\n3\t22 # last\r\n",
        "Large Schröder numbers\nn;a(n)\n0;1\n1;2\n2;6\n3;22\n".encode("utf-16"),
        b"A006318, first 4 terms\n1, 2, 6,\n22, ...",
        b'"n","count"\n"0","1"\n"1","2"\n"2","6"\n"3","22"\n,\n',
        b"[1, 2, 6, 22]",
        b"n,count,\n0,1.0,\n1,2.0,\n2,6.0,\n3,22.0,\n",
        b"1, 2,\n6, 22",
        b"1\n2\n6\n22\n",
    ],
)
def test_term_files_read_alike(tmp_path, data):
    (tmp_path / "terms.txt").write_bytes(data)
    assert read_terms(tmp_path / "terms.txt") == {0: 1, 1: 2, 2: 6, 3: 22}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "holds no terms"),
        ("0 1\n1 2x\n", "line 2: '2x'"),
        ("90\n394\n1,806\n", "line 3"),
        ("4 90\n5 394\n6 1,806\n", "line 3"),
        ("0 1\n1 2\n2 6\n1 3\n", "line 4: index 1"),
        ("1 0\n2 1\n6 2\n", "does not count up"),
        ("n,a\nNaN,1\n1,2\n", "line 2"),
        ("0 1 1\n1 2 2\n2 6 5\n", "more than two columns"),
    ],
)
def test_ambiguous_term_files_are_refused(tmp_path, text, cause):
    (tmp_path / "terms.txt").write_text(text)
    with pytest.raises(UsageError, match=cause):
        read_terms(tmp_path / "terms.txt")


def test_comparisons():
    ours = [1, 1, 2, 6, 22, 90]
    assert compare_terms(ours, {2: 2, 3: 6})
    assert "published term n − 1" in compare_terms(ours, PUBLISHED["A006318"]).why
    assert "shifted" not in compare_terms(ours, PUBLISHED["A061552"]).why
    assert not compare_terms(ours, {9: 1})
