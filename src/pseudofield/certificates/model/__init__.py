"""Each condition of `spec/certificates.md` computed from its definition, in plain loops on plain integers.

`verify --model` runs this in place of the quick checkers, and `full` contracts compare the two. So that one
mistake cannot be in both, or in the prover too, its only borrowed mathematics is the sums, products and
powers of the `ModelRing` that its session holds. An element of that ring is the tuple of its coefficients.
"""
