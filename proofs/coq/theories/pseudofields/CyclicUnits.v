(** Lemma 6.1 of Lenstra and Pomerance: a finite group of units in which each β − 1 is 0 or a unit
    is cyclic.

    Its elements differ by units, so X^m − 1 has at most m roots in it. So it has at most one cyclic
    subgroup of each order, and such a group is cyclic. *)

From mathcomp Require Import all_ssreflect all_algebra all_fingroup cyclic.
From Pseudofield Require Import Separated.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** The list G is a subgroup of the units. *)
Definition is_unit_group (R : comRingType) (G : seq R) : Prop :=
  [/\ 1 \in G, forall x y, x \in G -> y \in G -> x * y \in G
    & forall x, x \in G -> exists y, y \in G /\ y * x = 1].

Section Group.
Variables (R : comRingType) (G : seq R).
Hypothesis group : is_unit_group G.
Hypothesis apart : forall beta, beta \in G -> beta <> 1 -> is_unit (beta - 1).

Definition member := seq_sub G.
Canonical member_eqType := [eqType of member].
Canonical member_choiceType := [choiceType of member].
Canonical member_countType := [countType of member].
Canonical member_finType := [finType of member].

Let one_in : 1 \in G. Proof. by case: group. Qed.

Let product_in (x y : member) : ssval x * ssval y \in G.
Proof. by case: group => _ products _; apply: products; apply: ssvalP. Qed.

Let has_inverse (x : member) : exists y : member, ssval y * ssval x == 1.
Proof. by case: group => _ _ /(_ _ (ssvalP x)) [y [yG /eqP yx]]; exists (SeqSub yG). Qed.

Let one : member := SeqSub one_in.
Let mul x y : member := SeqSub (product_in x y).
Let inv x : member := xchoose (has_inverse x).

Let mulA : associative mul. Proof. by move=> x y z; apply/val_inj/mulrA. Qed.
Let mul1 : left_id one mul. Proof. by move=> x; apply/val_inj/mul1r. Qed.
Let mulV : left_inverse one inv mul.
Proof. by move=> x; apply/val_inj/eqP/(xchooseP (has_inverse x)). Qed.

Let base_group := BaseFinGroupType member (FinGroup.Mixin mulA mul1 mulV).
Let gT := @FinGroup.Pack base_group mulV.

Let ssvalX (x : gT) k : ssval (x ^+ k)%g = ssval x ^+ k.
Proof. by elim: k => // k IH; rewrite expgS exprS -IH. Qed.

Let members_separated (s : seq gT) : uniq s -> separated (map (@ssval _ G) s).
Proof.
split=> [|_ _ /mapP [x _ ->] /mapP [y _ ->] differ]; first by rewrite (map_inj_uniq val_inj).
have /eqP inverse := xchooseP (has_inverse y); set z := xchoose _ in inverse.
apply: (@divides_trans _ (ssval z * ssval x - 1)).
  by exists (ssval z); rewrite mulrBr inverse.
apply: apart (product_in z x) _; apply/eqP; apply: contra_neq differ => zx.
by rewrite -[LHS]mul1r -inverse mulrAC zx mul1r.
Qed.

Lemma unit_group_cyclic :
  exists gamma, gamma \in G /\ forall beta, beta \in G -> exists k, beta = gamma ^+ k.
Proof.
suff /cyclicP [x spans] : cyclic [set: gT].
  exists (ssval x); split=> [|beta inG]; first exact: ssvalP.
  have /cycleP [k power] : (SeqSub inG : gT) \in <[x]>%g by rewrite -spans inE.
  by exists k; rewrite -ssvalX -power.
apply: order_inj_cyclic => x y _ _ same; apply/eqP.
rewrite eq_sym eqEcard -!orderE same leqnn andbT cycle_subG; apply: contraT => outside.
have /members_separated sep : uniq (y :: enum <[x]>%g) by rewrite /= mem_enum outside enum_uniq.
have := order_gt0 x; rewrite (@separated_equal_powers _ _ #[x]%g 0 sep) ?size_map /= -?cardE //.
have killed (z : gT) : z \in y :: enum <[x]>%g -> (z ^+ #[x] = 1)%g.
  by rewrite inE mem_enum => /predU1P [->|/expg_cardG //]; rewrite same expg_order.
by move=> b /(@mapP _ _ (@ssval _ G) (y :: _)) [z /killed zx ->]; rewrite -ssvalX zx.
Qed.
End Group.

(** LP-Lem-6.1. *)
Theorem LP_Lem_6_1 : forall (R : comRingType) (G : seq R),
  is_unit_group G -> (forall beta, beta \in G -> beta <> 1 -> is_unit (beta - 1)) ->
  exists gamma, gamma \in G /\ forall beta, beta \in G -> exists k, beta = gamma ^+ k.
Proof. exact: unit_group_cyclic. Qed.
