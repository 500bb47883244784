"""Holds a port to the vectors, over the protocol of `spec/conformance.md`."""
