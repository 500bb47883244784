"""Rebuilds spec/vectors. In the folder tests, run `python -m conformance.generator`.

The inputs are chosen here. The values come from this package, and test_oracles.py confirms them. A case that
should be rejected names its label here, so that the code under test does not choose it.
"""

import json

from . import algebra, arithmetic, certificates, chains, ecpp, soundness, verdicts

GROUPS = {
    "integers": arithmetic.integers,
    "bounds": arithmetic.bounds,
    "rings": arithmetic.rings,
    "period-systems": algebra.period_systems,
    "period-polynomials": algebra.period_polynomials,
    "tensor-products": algebra.tensor_products,
    "axioms": algebra.axioms,
    "parameters": algebra.parameters,
    "congruences": algebra.congruences,
    **verdicts.GROUPS,
    "jacobi-sums": algebra.jacobi_sums,
    **verdicts.NEED_JACOBI_SUMS,
    "certificates": certificates.certificates,
    "fields": algebra.fields,
    "semigroups": algebra.semigroups,
    **soundness.GROUPS,
    **chains.GROUPS,
    **ecpp.GROUPS,
}


def render(group):
    """Return a group's file, with one case on each line."""
    operations, extends = [], soundness.EXTENDS.get(group)
    for operation in list(GROUPS[group]()):  # An operation is yielded before its cases are added.
        lines = (json.dumps(case, ensure_ascii=False) for case in operation.answered(extends or group))
        cases = ",\n".join(f"      {line}" for line in dict.fromkeys(lines))
        head = f'"op": "{operation.op}", "section": "{operation.section}"'
        operations.append(f'    {{{head}, "cases": [\n{cases}\n    ]}}')
    head = f'  "group": "{group}",\n  "position": {list(GROUPS).index(group) + 1}'
    head += f',\n  "extends": "{extends}"' if extends else ""
    return f'{{\n{head},\n  "operations": [\n' + ",\n".join(operations) + "\n  ]\n}\n"
