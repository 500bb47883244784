"""The certificate format and its verifier, which shares only `rings` and `integers` with the prover."""
