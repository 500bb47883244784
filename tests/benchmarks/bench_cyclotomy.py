"""`cyclotomy` beside PARI/GP's APR-CL and ECPP, and verifying beside proving."""

from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

from harness import Row, gp, mean, python, random_primes

PRIMES = 5


def rows():
    for digits in (100, 300, 500):
        proving, verifying, aprcl, ecpp = [], [], [], []
        for n in random_primes(digits, PRIMES):
            with TemporaryDirectory() as folder:
                path = str(Path(folder, "certificate"))
                save = f"json.dump(r.certificate, out := open({path!r}, 'w')); out.close()"
                proving.append(python(f"r = prove({n}, 'cyclotomy')", check=save))
                verifying.append(python(f"r = verify(open({path!r}).read(), {n})", check="assert r"))
            aprcl.append(gp(f"isprime({n}, 2)"))
            ecpp.append(gp(f"primecert({n})"))
        task = f"`cyclotomy`, {digits} digits"
        yield Row(task, mean(proving), "PARI APR-CL", fmean(aprcl))
        yield Row(task, mean(proving), "PARI ECPP", fmean(ecpp))
        yield Row(f"`verify`, {digits} digits", mean(verifying), "our proof", mean(proving).seconds)
