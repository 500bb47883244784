"""Other provers' certificates, as `spec/foreign.md` describes them. Each format has a module.

A reader only translates into our own kinds, so a fault in one cannot make a composite valid.
"""
