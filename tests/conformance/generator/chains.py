"""Cases for the kinds that came after the group `certificates`, so that a port may leave them out."""

from certificates.chaining import BROKEN_STEPS, SOUND_STEPS

from .building import Operation


def chains():
    yield (verify := Operation("verify", "chains.md#chains"))
    for label, note, certificate in [*((None, *case) for case in SOUND_STEPS), *BROKEN_STEPS]:
        verify.add(note, certificate=certificate, rejected=label)
    step = SOUND_STEPS[0][1]
    for note, change in (
        ("a sign", {"a": "-69"}),
        ("s is a decimal", {"s": 3}),
        ("one key more", {"t": "63"}),
    ):
        verify.add(note, certificate=step | {"proof": step["proof"] | change}, rejected="refused")


GROUPS = {"chains": chains}
