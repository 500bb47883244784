"""The refuted rows that matter to someone who implements a paper, for the head of the errata page.

This is a judgement, and no audit computes it. Each row has a few words on what goes wrong.
"""

GRAVE: dict[str, dict[str, str]] = {
    "The mathematics fails, and soundness or an error bound is lost": {
        "MIH-Thm-7": "The certificate can prove a composite prime",
        "MIH-Thm-6": "The criterion behind that certificate holds for some n that have no extension",
        "MIH-Sec-4-remark-8": "The form (43) of the Jacobi sum test does not give Lemma 2",
        "MIH-Thm-8": "Characters tested together can pass where one alone would fail",
        "MIH-Fact-6": "Two saturated extensions need not combine",
        "MIH-Eq-61": "The deterministic test can miss a factor that is 3 modulo 4",
        "KIM-Prop-8.6": "A period polynomial can split modulo a factor of N",
        "KIM-Prop-8.8": "So can the test's modulus, which leaves the error bound of Theorem 9.1 unproved",
    },
    "Taken to the letter, a criterion admits a composite or a wrong value; a small change mends it": {
        "MIH-Cor-1": "The ring must hold every character modulo s",
        "MIH-Cor-2": "Every prime that divides λ(s) must be treated",
        "MIH-Thm-5": "α must be a unit",
        "MIH-Lem-3": "The check of a Jacobi sum j also accepts −j",
        "BED-Def-5.2.1": "Condition (c) lacks a “− 1”",
        "BED-Thm-5.2.1": "It inherits that slip",
        "BED-Thm-3.5.1": "“Coprime with m” stands for “coprime with n”",
        "BED-Lem-4.2.4": "An exponent is printed as a factor",
    },
    "Copied as printed, an algorithm goes wrong": {
        "KIM-Alg-2": "The Miller–Rabin loop starts one step late, and rejects primes",
        "KIM-Alg-3": "It inherits that slip",
        "MIH-Sec-7-D2": "Some primes fail the condition",
        "MIH-Sec-7-D3": "Some primes fail the condition, on one reading of it",
        "MIH-Sec-7-three-modulo-four": "The sketch for n ≡ 3 (mod 4) rejects primes",
        "MIH-Eq-14": "The digits of an exponent are wrong",
        "MIH-Eq-50": "The ideal of a Jacobi sum is wrong",
        "BED-Alg-1": "The listing omits its theorem's n > 100, and rejects three primes",
        "BED-Sec-3.3-step-15": "The listing checks one congruence where the proof needs all",
        "LIN-Alg-2.1": "The sieve calls n prime when it is the square of a prime",
        "LIN-Alg-4.7": "The listing never finds a perfect power",
        "LIN-Sec-4.3-product": "The repeated squaring multiplies the wrong squares",
    },
}
