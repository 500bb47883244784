"""Small wrong versions of a source file, one change at a time."""

import ast
import copy
import re
from dataclasses import dataclass

SWAPS = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
}
OPPOSITES = {"all": "any", "any": "all", "min": "max", "max": "min"}
CHECKS = {"demand", "need"}
# Estimates, reports and messages decide nothing.
IGNORED = re.compile(r"afford|seconds|bytes_needed|^(step|note|parameters|__str__|__repr__|_report)$")


@dataclass(frozen=True)
class Mutant:
    function: str
    lines: range
    before: str
    after: str
    tree: ast.Module


def mutants(source):
    module = ast.parse(source)
    for scope in [module, *(node for node in module.body if isinstance(node, ast.ClassDef))]:
        for function in scope.body:
            if isinstance(function, ast.FunctionDef) and not IGNORED.search(function.name):
                name = function.name if scope is module else f"{scope.name}.{function.name}"
                for statement in function.body:
                    yield from _within(module, name, statement, statement)


def _within(module, name, node, statement):
    """Yield the mutants of `node` and all below it. `module` holds each change only while it is yielded."""
    statement = node if isinstance(node, ast.stmt) else statement
    callee = ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""
    target = ast.unparse(node.targets[0]) if isinstance(node, ast.Assign) else ""
    if (
        IGNORED.search(callee)
        or IGNORED.search(target)
        or isinstance(node, ast.JoinedStr | ast.Raise | ast.Assert)
    ):
        return
    for field, value in ast.iter_fields(node):
        children = value if isinstance(value, list) else [value]
        for i, child in enumerate(children):
            is_check = callee in CHECKS and field == "args" and i == 0
            if not isinstance(child, ast.AST) or (callee in CHECKS and not is_check):
                continue
            forced = [ast.Constant(True)] * is_check + [ast.Constant(False)] * (field == "test")
            for change in [*forced, *_changes(child)]:
                children[i] = ast.fix_missing_locations(ast.copy_location(change, child))
                setattr(node, field, children if isinstance(value, list) else change)
                lines = range(statement.lineno, child.end_lineno + 1)
                yield Mutant(name, lines, ast.unparse(child), ast.unparse(change), module)
            children[i] = child
            setattr(node, field, value)
            yield from _within(module, name, child, statement)


def _changes(node):
    changed = copy.copy(node)
    match node:
        case ast.Compare(ops=ops):
            for i, op in enumerate(ops):
                if type(op) in SWAPS:
                    yield ast.Compare(
                        node.left, [*ops[:i], SWAPS[type(op)](), *ops[i + 1 :]], node.comparators
                    )
        case ast.BinOp(op=op) if type(op) in SWAPS:
            changed.op = SWAPS[type(op)]()
            yield changed
        case ast.BoolOp(values=values):
            for i in range(len(values)):
                rest = values[:i] + values[i + 1 :]
                yield rest[0] if len(rest) == 1 else ast.BoolOp(node.op, rest)
        case ast.UnaryOp(op=ast.Not()):
            yield node.operand
        case ast.Constant(value=value) if type(value) is int:
            yield ast.Constant(value + 1)
        case ast.Name(id=name, ctx=ast.Load()) if name in OPPOSITES:
            yield ast.Name(OPPOSITES[name], ast.Load())
