(** The interval (1/3, 1/2) meets the hypotheses of the theorems on semigroups. *)

From Coq Require Import ssreflect Reals Lra Lia List.
From Pseudofield Require Import IntervalSums IntervalChains Bleichenbacher.
Import ListNotations.
Local Open Scope R_scope.

(** Two members add up to less than 1, and three to more. *)
Example LP_Lem_9_6_example : ~ generates_one (union [(1 / 3, 1 / 2)]).
Proof.
apply/LP_Lem_9_6 => [a b [[<- <-]|[]]|[|k [|? ?]] _] /=; try lra.
all: have [/le_INR /=|/le_INR /=] : (k <= 2 \/ 3 <= k)%nat by lia.
all: lra.
Qed.

Example LP_Sec_9_strict_example : measure [(1 / 3, 1 / 2)] < 1 / 2.
Proof. by apply: LP_Sec_9_strict LP_Lem_9_6_example => /=; lra. Qed.

(** The semigroup that it generates is (1/3, 1/2) with all of (2/3, ∞) but 1. *)
Example LP_Thm_3_example : measure [(2 / 3, 1); (1 / 3, 1 / 2)] <= 1.
Proof.
apply: (LP_Thm_3 (fun x => 1 / 3 < x < 1 / 2 \/ 2 / 3 < x < 1 \/ 1 < x)) => /=; try lra.
  by move=> x y; lra.
by move=> x [a [b [[[<- <-]|[[<- <-]|[]]] inside]]]; lra.
Qed.
