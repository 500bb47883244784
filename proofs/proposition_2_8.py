"""The arithmetic steps in Lenstra–Pomerance's proofs of Proposition 2.8 and of its Lemma 6.4.

The algebra between these steps is beyond a solver, so the proposition's own row is searched, not proved.
"""

from pseudofield.audit.proofs import by_z3

by_z3("PF-threshold-below-degree")
by_z3("PF-threshold-floor")
by_z3("PF-distinct-constants")
by_z3("PF-hexagon-area")
by_z3("PF-hexagon-size")
by_z3("PF-congruent-and-small")
