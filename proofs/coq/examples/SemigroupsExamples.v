(** The interval (1/3, 1/2) meets the hypotheses of the theorems on semigroups. *)

From Coq Require Import ssreflect Reals Lra Lia List.
From Pseudofield Require Import IntervalSums IntervalChains Bleichenbacher Components.
Import ListNotations.
Local Open Scope R_scope.

(** Two members add up to less than 1, and three to more. *)
Lemma no_sum : ~ generates_one (union [(1 / 3, 1 / 2)]).
Proof.
have [decides _] := LP_Lem_9_6 1 [(1 / 3, 1 / 2)] Rlt_0_1.
apply/decides => [|[|k [|? ?]] _] /=; try lra.
all: have [/le_INR /=|/le_INR /=] : (k <= 2 \/ 3 <= k)%nat by lia.
all: lra.
Qed.

Example LP_Lem_9_6_example : exists l, length l = 3%nat /\ ordered 1 l /\ misses_one l.
Proof.
have [_ /(_ 3%nat)] := LP_Lem_9_6 1 [(1 / 3, 1 / 2)] Rlt_0_1.
by case=> [a b [[<- <-]|[]]|/=||l []]; [lra | lia | apply: no_sum | exists l].
Qed.

Example LP_Sec_9_strict_example : measure [(1 / 3, 1 / 2)] < 1 / 2.
Proof. by apply: LP_Sec_9_strict no_sum => /=; lra. Qed.

(** The semigroup that it generates is (1/3, 1/2) with all of (2/3, ∞) but 1. *)
Example LP_Thm_3_finite_unions_example : measure [(2 / 3, 1); (1 / 3, 1 / 2)] <= 1.
Proof.
pose S x := 1 / 3 < x < 1 / 2 \/ 2 / 3 < x < 1 \/ 1 < x.
apply: (LP_Thm_3_finite_unions S); rewrite /S /=; try lra.
  by move=> x y; lra.
by move=> x [a [b [[[<- <-]|[[<- <-]|[]]] inside]]]; lra.
Qed.
