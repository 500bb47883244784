(** The elementary theorems, each applied to a number. *)

From mathcomp Require Import all_ssreflect all_algebra zify.
From Pseudofield Require Import TrialDivision FactoredPart.

Example PF_trial_division_example : prime 11.
Proof. by apply/PF_trial_division => // -[|[|[|[|d]]]] //; lia. Qed.

Example LIN_Thm_2_2_repaired_example : prime 5.
Proof. exact/LIN_Thm_2_2_repaired. Qed.

(** 7 − 1 = 2·3, of which the part F = 3 is enough. *)
Example PF_pocklington_example : prime 7.
Proof.
apply: (proj2 (@PF_pocklington 7 3 2%:Z _ _ _ _)) => //.
by move=> q prime_q; rewrite dvdn_prime2 // => /eqP ->.
Qed.

(** 7 + 1 = 8, and for P = 3 the sequence runs 2, 3, 7, 18, 47, …, V₈ = 2207. *)
Example PF_morrison_example : prime 7.
Proof.
apply: (proj2 (@PF_morrison 7 (2 ^ 2) 3%:Z _ _ _ _)) => //.
by move=> q prime_q; rewrite Euclid_dvdX // dvdn_prime2 // => /andP [/eqP ->].
Qed.
