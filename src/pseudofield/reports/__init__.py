"""Report formats that several commands write."""
