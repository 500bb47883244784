"""The command line: reading numbers and showing results. No mathematics lives here."""
