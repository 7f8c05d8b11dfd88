"""The paper that the files of this folder referee."""

from lemmacheck.language.exhibits import subject

subject(
    "Centrosymmetric Permutations and Involutions Avoiding 1243 and 2143",
    authors=["Mark F. Flanagan", "Matteo Silimbani"],
    link="https://arxiv.org/abs/1002.1229",
    note="The counterexamples are computed. The kind of each fault, and its effect on the results, "
    "are model-labelled.",
    plain_to=5,  # Its claims are many, and `make audit` runs them with the whole floor.
)
