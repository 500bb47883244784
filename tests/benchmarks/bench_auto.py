"""`auto` beside the C provers, and on primes that are lucky or unlucky for it."""

import random
from statistics import fmean, median

import gmpy2
from harness import Row, gp, mean, output, python, random_primes

UNLUCKY = int(gmpy2.next_prime(5 * 10**799 + 577215**99))

_PERL = """
use Math::Prime::Util::GMP "is_provable_prime"; use Time::HiRes qw(clock_gettime CLOCK_PROCESS_CPUTIME_ID);
$start = clock_gettime(CLOCK_PROCESS_CPUTIME_ID); is_provable_prime($ARGV[0]) == 2 or die;
print clock_gettime(CLOCK_PROCESS_CPUTIME_ID) - $start;
"""

PEERS = {
    "PARI APR-CL": lambda n: gp(f"isprime({n}, 2)"),
    "PARI ECPP": lambda n: gp(f"primecert({n})"),
    "`is_provable_prime`": lambda n: float(output("perl", "-e", _PERL, str(n))),
}


def flint(n):
    return python(f"r = fmpz({n}).is_prime()", "from flint import fmpz", "assert r").seconds


def auto(n):
    return python(f"r = prove({n})", check=f"assert verify(r.certificate, {n})")


def primes_of_bits(bits, count):
    rng = random.Random(bits)
    return [int(gmpy2.next_prime(rng.getrandbits(bits) | 1 << (bits - 1))) for _ in range(count)]


def smooth_primes(digits, share, count):
    """Primes n for which random primes below 2¹⁶ make up this share of the digits of n − 1."""
    rng = random.Random(digits)
    for _ in range(count):
        F = 2
        while 10 ** round(share * digits) > F:
            F *= int(gmpy2.prev_prime(rng.randrange(4, 1 << 16)))
        n = rng.randrange(10 ** (digits - 1), 10**digits) // F * F + 1
        while not gmpy2.is_prime(n):
            n += F
        yield n


def against_peers(task, primes):
    """The provers take each prime in turn, so that a busy spell of the machine slows them all."""
    times = [(auto(n), flint(n), *(peer(n) for peer in PEERS.values())) for n in primes]
    ours, by_flint, *columns = zip(*times, strict=True)
    (least, quickest), *others = sorted(zip(map(fmean, columns), PEERS, strict=True))
    return [
        Row(task, mean(ours), f"{quickest}, the quickest", least),
        *(Row(task, mean(ours), peer, seconds) for seconds, peer in others),
        Row(task, mean(ours), "FLINT `is_prime`", fmean(by_flint)),
    ]


def rows():
    yield from against_peers("`auto`, 256 bits", primes_of_bits(256, 30))
    yield from against_peers("`auto`, 512 bits", primes_of_bits(512, 20))
    yield from (longest := against_peers("`auto`, 500 digits", random_primes(500, 5)))
    smooth = mean(map(auto, smooth_primes(500, 0.4, 5)))
    yield Row("`auto`, 500 digits, 40% of n − 1 smooth", smooth, "a random prime", longest[0].ours.seconds)
    usual = median(auto(n).seconds for n in random_primes(800, 5))
    yield Row("`auto`, the first prime above 5·10⁷⁹⁹ + 577215⁹⁹", auto(UNLUCKY), "our median", usual)
