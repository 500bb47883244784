(** When is 1 a sum of members of some open intervals? (Lenstra–Pomerance, Lemma 9.6.)

    Take each interval (aᵢ, bᵢ) some number hᵢ of times. The sums of one member from each fill
    the open interval (h·a, h·b). So 1 is no sum exactly when none of these intervals holds it. *)

From Coq Require Import ssreflect Reals Lra List.
Import ListNotations.
Local Open Scope R_scope.

(** The union of the open intervals (a, b) of a list. *)
Definition union (l : list (R * R)) (x : R) : Prop := exists a b, In (a, b) l /\ a < x < b.

(** 1 is a sum of members of S. *)
Definition generates_one (S : R -> Prop) : Prop :=
  exists terms, (forall x, In x terms -> S x) /\ fold_right Rplus 0 terms = 1.

(** h·v = Σ hᵢvᵢ. *)
Fixpoint dot (h : list nat) (v : list R) : R :=
  match h, v with k :: h, x :: v => INR k * x + dot h v | _, _ => 0 end.

(** * Sums of whole intervals *)

Inductive interval_sum (l : list (R * R)) : R -> R -> Prop :=
| sum_of_none : interval_sum l 0 0
| sum_of_one_more a b A B : In (a, b) l -> interval_sum l A B -> interval_sum l (a + A) (b + B).

(** Condition (9.5), here asked of empty intervals too. *)
Definition avoids_one l := forall A B, interval_sum l A B -> 1 < B -> 1 <= A.

Definition none_empty (l : list (R * R)) := forall a b, In (a, b) l -> a < b.

Lemma interval_sum_incl l l' A B : incl l l' -> interval_sum l A B -> interval_sum l' A B.
Proof. by move=> sub; elim=> *; constructor; auto. Qed.

Lemma interval_sum_copies l k a b A B :
  (k <> O -> In (a, b) l) -> interval_sum l A B -> interval_sum l (INR k * a + A) (INR k * b + B).
Proof.
elim: k => [|k IH] member sum; first by rewrite /= !Rmult_0_l !Rplus_0_l.
have {}member : In (a, b) l by apply: member.
have shift u U : INR (S k) * u + U = u + (INR k * u + U) by rewrite S_INR; ring.
by rewrite !shift; constructor; auto.
Qed.

Lemma interval_sum_wide l A B : none_empty l -> interval_sum l A B -> A < B \/ A = 0 /\ B = 0.
Proof. by move=> wide; elim=> [|a b A' B' /wide ? _ ?]; lra. Qed.

(** Take from each interval the point that is the fraction s of the way along it. *)
Lemma interval_sum_filled l A B s : none_empty l -> interval_sum l A B -> 0 < s < 1 ->
  exists terms, (forall x, In x terms -> union l x) /\ fold_right Rplus 0 terms = A + s * (B - A).
Proof.
move=> wide sum inside; elim: sum => [|a b A' B' member _ [terms [members total]]].
  by exists []; split=> //=; ring.
exists (a + s * (b - a) :: terms); split; last by rewrite /= total; ring.
move=> x [<-|/members //]; exists a, b; split=> //.
by have := wide _ _ member; nra.
Qed.

Lemma avoids_one_intro l : none_empty l -> ~ generates_one (union l) -> avoids_one l.
Proof.
move=> wide no_sum A B sum B_above; apply: Rnot_lt_le => A_below; apply: no_sum.
pose s := (1 - A) / (B - A).
have reaches_one : A + s * (B - A) = 1 by rewrite /s; field; lra.
have inside : 0 < s < 1 by nra.
by rewrite /generates_one -reaches_one; apply: interval_sum_filled.
Qed.

(** Enough copies of an interval (0, b) reach past 1. *)
Lemma avoids_one_positive l a b : avoids_one l -> In (a, b) l -> 0 < b -> 0 < a.
Proof.
move=> avoids member b_pos.
have [k [small /lt_0_INR k_pos]] := archimed_cor1 b b_pos.
have past_one : 1 < INR k * b by rewrite -(Rinv_r (INR k)); nra.
have := avoids _ _ (interval_sum_copies l k a b 0 0 (fun _ => member) (sum_of_none l)).
by have := pos_INR k; nra.
Qed.

(** * The same with vectors h *)

(** h has an entry for each interval, and that entry is 0 if the interval is empty. *)
Definition multiplicities (h : list nat) (l : list (R * R)) : Prop :=
  Forall2 (fun k ends => fst ends = snd ends -> k = O) h l.

Local Notation "h '·a' l" := (dot h (map fst l)) (at level 40).
Local Notation "h '·b' l" := (dot h (map snd l)) (at level 40).

Lemma no_copies l : exists h, multiplicities h l /\ h ·a l = 0 /\ h ·b l = 0.
Proof.
elim: l => [|ends l [h [fits sums]]]; first by exists []; split=> //; constructor.
by exists (O :: h); split; [constructor | simpl; lra].
Qed.

Lemma one_more_copy h l a b : multiplicities h l -> In (a, b) l -> a < b ->
  exists h', multiplicities h' l /\ h' ·a l = a + h ·a l /\ h' ·b l = b + h ·b l.
Proof.
move=> fits + wide; elim: fits => // k ends {}h {}l fit fits IH [->|/IH [h' [fits' sums]]].
  exists (S k :: h); split; first by constructor=> //=; lra.
  by cbn [dot map fst snd]; rewrite S_INR; lra.
by exists (k :: h'); split; [constructor | simpl; lra].
Qed.

Lemma counted_terms l terms : (forall x, In x terms -> union l x) ->
  exists h, multiplicities h l /\
    let total := fold_right Rplus 0 terms in
    h ·a l < total < h ·b l \/ h ·a l = 0 /\ total = 0 /\ h ·b l = 0.
Proof.
elim: terms => [_|x terms IH members].
  by have [h [fits sums]] := no_copies l; exists h; split=> //=; lra.
have [h [fits /= bounds]] := IH (fun y later => members y (or_intror later)).
have [a [b [member inside]]] := members x (or_introl eq_refl).
have [|h' [fits' sums]] := one_more_copy h l a b fits member; first by lra.
by exists h'; split=> //; lra.
Qed.

Lemma dot_interval_sum h l l' : multiplicities h l ->
  (forall a b, In (a, b) l -> a <> b -> In (a, b) l') -> interval_sum l' (h ·a l) (h ·b l).
Proof.
elim=> [_|k [a b] {}h {}l /= fit _ IH kept]; first by constructor.
by apply: interval_sum_copies; auto.
Qed.

(** Condition (9.5) decides. The order of the intervals plays no part. *)
Lemma no_sum_iff : forall l, (forall a b, In (a, b) l -> a <= b) ->
  ~ generates_one (union l) <->
  forall h, multiplicities h l -> dot h (map snd l) <= 1 \/ 1 <= dot h (map fst l).
Proof.
move=> l ends_in_order; split=> [no_sum h fits | condition [terms [members total]]]; last first.
  have [h [/condition either]] := counted_terms l terms members.
  by rewrite /= total; lra.
pose l' := filter (fun '(a, b) => if Rlt_dec a b is left _ then true else false) l.
have in_l' a b : In (a, b) l' <-> In (a, b) l /\ a < b.
  by rewrite filter_In; case: Rlt_dec => /=; intuition.
have avoids : avoids_one l'.
  apply: avoids_one_intro => [a b /in_l' [] //|[terms [members total]]].
  apply: no_sum; exists terms; split=> // x /members [a [b [/in_l' [member _] inside]]].
  by exists a, b.
have /avoids : interval_sum l' (h ·a l) (h ·b l).
  apply: dot_interval_sum => // a b member differ; apply/in_l'; split=> //.
  by have := ends_in_order _ _ member; lra.
lra.
Qed.
