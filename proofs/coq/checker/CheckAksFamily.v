(** The five kinds of the AKS family, read from their trees. They take no hints. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From Pseudofield Require Import Loops Trees AksNumbers CheckAks CheckSharp CheckRadical.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Definition parameter (data : tree) (i : nat) : Z := natural (number (item data i)).

(** The tree is (r, b). *)
Definition check_aks (n : Z) (data : tree) : bool :=
  valid_aks n (parameter data 0) (parameter data 1).

(** The tree is (f, b). *)
Definition check_pseudofield (n : Z) (data : tree) : bool :=
  valid_pseudofield n (numbers (item data 0)) (parameter data 1).

(** The tree is (r, b). *)
Definition check_sharp_cyclotomic (n : Z) (data : tree) : bool :=
  valid_sharp_cyclotomic n (parameter data 0) (parameter data 1).

(** The tree is (k, e, c, b). *)
Definition check_sharp_kummer (n : Z) (data : tree) : bool :=
  valid_sharp_kummer n (parameter data 0) (parameter data 1) (parameter data 2) (parameter data 3).

(** The tree is (g, e, o, constants). *)
Definition check_radical (n : Z) (data : tree) : bool :=
  valid_radical n (numbers (item data 0)) (parameter data 1) (parameter data 2)
    (map natural (numbers (item data 3))).

Lemma sound_on_naturals (check : Z -> bool) n :
  (forall m, (1 < m)%N -> check (Z.of_nat m) -> prime m) -> 1 < n -> check n -> prime (Z.to_nat n).
Proof. by move=> sound n_gt1 accepted; apply: sound; rewrite ?Z2Nat.id //; lia. Qed.

Theorem check_aks_sound n data : 1 < n -> check_aks n data -> prime (Z.to_nat n).
Proof.
apply: (@sound_on_naturals (check_aks^~ data)) => m.
by rewrite /check_aks /parameter !naturalE; apply: valid_aks_prime.
Qed.

Theorem check_pseudofield_sound n data : 1 < n -> check_pseudofield n data -> prime (Z.to_nat n).
Proof.
apply: (@sound_on_naturals (check_pseudofield^~ data)) => m.
by rewrite /check_pseudofield /parameter naturalE; apply: valid_pseudofield_prime.
Qed.

Theorem check_sharp_cyclotomic_sound n data :
  1 < n -> check_sharp_cyclotomic n data -> prime (Z.to_nat n).
Proof.
apply: (@sound_on_naturals (check_sharp_cyclotomic^~ data)) => m.
by rewrite /check_sharp_cyclotomic /parameter !naturalE; apply: valid_sharp_cyclotomic_prime.
Qed.

Theorem check_sharp_kummer_sound n data : 1 < n -> check_sharp_kummer n data -> prime (Z.to_nat n).
Proof.
apply: (@sound_on_naturals (check_sharp_kummer^~ data)) => m.
by rewrite /check_sharp_kummer /parameter !naturalE; apply: valid_sharp_kummer_prime.
Qed.

Theorem check_radical_sound n data : 1 < n -> check_radical n data -> prime (Z.to_nat n).
Proof.
apply: (@sound_on_naturals (check_radical^~ data)) => m.
rewrite /check_radical /parameter (eq_map naturalE) (map_comp Z.of_nat) !naturalE.
exact: valid_radical_prime.
Qed.
