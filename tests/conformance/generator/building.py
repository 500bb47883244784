"""What the lists of cases share: a way to collect them, and numbers that have caught other provers out."""

from dataclasses import dataclass, field

from pseudofield.conformance.adapter import answer
from pseudofield.conformance.wire import write_input

WORD_PRIMES = (2**32 - 5, 2**32 + 15, 2**53 - 111, 2**53 + 5, 2**64 - 59, 2**64 + 13)
"""The nearest prime on each side of 2³², 2⁵³ and 2⁶⁴."""

WORD_EDGES = tuple(2**k + step for k in (32, 53, 64) for step in (-1, 0, 1))

WORD_SEMIPRIMES = (
    65519 * 65521,
    65537 * 65539,
    94906247 * 94906249,
    94906297 * 94906319,
    4294967279 * 4294967291,
    4294967311 * 4294967357,
)
"""On each side of the same three, with no small factor."""

POWERS = (4, 8, 9, 25, 125, 343, 1093**2, 200003**3, 30011**51)

CHERNICK = 1296000000000000348368760000000031214195715600000932274576092161
"""A Carmichael number (6k + 1)(12k + 1)(18k + 1), whose least factor has 21 digits."""

PSI = (3215031751, 341550071728321, 3825123056546413051, 318665857834031151167461, 3317044064679887385961981)


@dataclass
class Operation:
    """`pin` cuts a value down to what the specification fixes."""

    op: str
    section: str
    pin: object = None
    cases: list = field(default_factory=list)

    def add(self, note="", *, rejected=None, section=None, more=(), **arguments):
        remarks = {key: text for key, text in (("note", note), ("section", section)) if text}
        self.cases.append((write_input(arguments), rejected, dict(more) | remarks))

    def reject(self, note="", **arguments):
        self.add(note, rejected="precondition", **arguments)

    def answered(self, group):
        for arguments, label, remarks in self.cases:
            reply = answer(group, self.op, arguments)
            assert reply.get("rejected") == label, (group, self.op, arguments, label, reply)
            if label is None and self.pin:
                reply = {"value": self.pin(reply["value"], arguments)}
            yield {"input": arguments, **reply, **remarks}
