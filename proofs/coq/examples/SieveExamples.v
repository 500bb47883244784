(** The sieve's bound, applied to a number. *)

From mathcomp Require Import all_ssreflect.
From Pseudofield Require Import SieveSlots.

(** s = 4·9 and x = 11: 3·1·9 ≡ 11 (mod 4) and 2·7·4 ≡ 11 (mod 9). The carry is 1, and B = 5. *)
Example PF_orbit_slots_example :
  (1 + (3 * ((2 ^ 5 * 1 + 3) %/ 4) + 2 * ((2 ^ 5 * 7 + 8) %/ 9))) %% 2 ^ 5 * 36
  <= 2 ^ 5 * 11 + (1 + (3 + 2)) * 36.
Proof.
have := @PF_orbit_slots 2 11 5 1 (nth 1 [:: 4; 9]) (nth 0 [:: 3; 2]) (nth 0 [:: 1; 7]).
rewrite /index_iota /= !big_cons !big_nil; apply=> //; last by case=> [|[|]].
by case=> [|[|j]] [|[|k]].
Qed.
