"""Cases for the kinds that came after the group `certificates`, so that a port may leave them out."""

from certificates.chaining import BROKEN_STEPS, SOUND_STEPS
from certificates.full_rings import BROKEN_RINGS, SOUND_RINGS

from .building import Operation


def _verifying(section, sound, broken):
    verify = Operation("verify", section)
    for label, note, certificate in [*((None, *case) for case in sound), *broken]:
        verify.add(note, certificate=certificate, rejected=label)
    return verify


def factored_cyclotomy():
    section = "factored-cyclotomy.md#the-certificate-factored-cyclotomy"
    yield _verifying(section, SOUND_RINGS, BROKEN_RINGS)


def chains():
    yield (verify := _verifying("chains.md#chains", SOUND_STEPS, BROKEN_STEPS))
    step = SOUND_STEPS[0][1]
    for note, change in (
        ("a sign", {"a": "-69"}),
        ("s is a decimal", {"s": 3}),
        ("one key more", {"t": "63"}),
    ):
        verify.add(note, certificate=step | {"proof": step["proof"] | change}, rejected="refused")


GROUPS = {"chains": chains, "factored-cyclotomy": factored_cyclotomy}
