import pytest
from flint import fmpz_mod_poly_ctx

from pseudofield.algebra.radicals import RadicalRing
from pseudofield.contracts import UnmetHypothesis


@pytest.mark.parametrize(
    ("p", "g", "e", "o"),
    [(13, (-2, 1), 16, 4), (13, (1, 1), 16, 2), (13, (-2, 1), 36, 12), (7, (-2, -2, 1), 32, 16)],
)
def test_conjugates_counts_the_degree_of_the_root_over_the_base_field(p, g, e, o):
    ring = RadicalRing(p, g, e, o)
    _, factors = fmpz_mod_poly_ctx(p)(list(ring.modulus)).factor()
    assert {factor.degree() for factor, _ in factors} == {ring.conjugates * (len(g) - 1)}


@pytest.mark.parametrize(
    ("values", "unmet"),
    [
        ((13, (-2, 1), 16, 8), "o divides"),
        ((13, (-2, 1), 6, 4), "same primes"),
        ((21, (-2, 1), 16, 4), "g\\(Y"),
        ((13, (-2, 1), 16, 2), "order o"),
        ((13, (-4, 1), 16, 4), "order o"),
    ],
)
def test_it_cannot_be_built_without_each_condition(values, unmet):
    with pytest.raises(UnmetHypothesis, match=unmet):
        RadicalRing(*values)
