"""A primality prover in which every lemma is a checked contract."""
