import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from lemmacheck.reporting.pages import markdown as md

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])
PIECES = [
    *"\\`*_[]()<>|#$~!&-+=:1.{} \na",
    "<script>",
    "&amp;",
    "```",
    "---",
    "12. ",
    "a_b",
    "__x__",
    "123) ",
]
NASTY = st.lists(st.sampled_from(PIECES), max_size=8).map("".join).filter(str.strip)


def read_back(markdown):
    tokens = PARSER.parse(markdown)
    inline = [token.children for token in tokens if token.type == "inline"]
    assert {child.type for children in inline for child in children} <= {"text", "code_inline"}
    return [token.type for token in tokens], [
        "".join(c.content for c in children) for children in inline
    ]


@settings(max_examples=400)
@given(NASTY)
def test_text_stays_text_in_a_paragraph_and_in_a_table(text):
    flat = " ".join(text.split())
    assert read_back(md.text(text)) == (["paragraph_open", "inline", "paragraph_close"], [flat])
    _, cells = read_back(md.table(["a", "b"], [[md.text(text), md.code(text)]]))
    assert [" ".join(cell.split()) for cell in cells] == ["a", "b", flat, flat]


@given(NASTY)
def test_code_cannot_leave_its_block(text):
    (token,) = PARSER.parse(md.block(text, "python"))
    assert token.content == text.rstrip() + "\n"


@given(NASTY)
def test_lowering_subscripts_adds_nothing_but_subscripts(text):
    lowered = re.sub(r"<sub>(.*?)</sub>", r"\\_\1", md.subscripted(text))
    assert read_back(lowered)[1] == [" ".join(text.split())]


@pytest.mark.parametrize(
    ("written", "markdown"),
    [
        ("q_n, s_(i+1), in_D, x_ab", "q<sub>n</sub>, s<sub>i+1</sub>, in_D, x_ab"),
        (r"$5 and $6, or \$x\$", "&#36;5 and &#36;6, or &#36;x&#36;"),
        (r"$a_1 * b_1$: $|x|<`$", r"$`a_1 * b_1`$: $`\vert x\vert \lt '`$"),
    ],
)
def test_only_latex_between_dollar_signs_is_mathematics(written, markdown):
    assert md.typeset(written) == markdown


@given(NASTY)
def test_a_formula_cannot_leave_its_cell(text):
    _, cells = read_back(
        md.table(["a", "b"], [[md.typeset(f"$x{text.replace('a_b', '')}x$"), "end"]])
    )
    assert cells[3:] == ["end"]
