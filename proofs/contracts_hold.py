"""CrossHair on the contract machinery, and on the check that a composite verdict's factor must pass."""

from pseudofield.audit.proofs import by_crosshair

by_crosshair("PF-contract-levels")
by_crosshair("PF-factor-check")
