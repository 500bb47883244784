"""`pseudofield check`: search the implementation itself for a contract violation.

`conditions` finds what must be reached, `drivers/` calls the code with values built to reach it, and `runner`
counts.
"""
