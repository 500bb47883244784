(** Counting exponent vectors, as bags: lists in which order does not matter.

    A vector of natural numbers with sum at most m is a bag of at most m indices. A vector of
    integers is a pair of bags with no index in common. *)

From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments.
Unset Strict Implicit.

(** N(S, e, c, i): the vectors in Z^S with exactly i negative entries, which add up to at least
    −c, and whose positive entries add up to at most e − 1 − c. *)
Definition sharp_count (S e c i : nat) : nat :=
  'C(S, i) * 'C(c, i) * 'C(S - i + (e - 1 - c), e - 1 - c).

Section Bags.
Variable T : eqType.
Implicit Types l s t : seq T.

(** Each bag of at most m items from l, once. *)
Fixpoint bags l m : seq (seq T) :=
  if l is x :: l' then iteri m (fun k V => bags l' k.+1 ++ map (cons x) V) [:: [::]]
  else [:: [::]].

Lemma bagsS x l m : bags (x :: l) m.+1 = bags l m.+1 ++ map (cons x) (bags (x :: l) m).
Proof. by []. Qed.

Lemma size_bags l m : size (bags l m) = 'C(size l + m, m).
Proof.
elim: l m => [|x l IHl] m; first by rewrite binn.
elim: m => [|m IHm]; first by rewrite bin0.
by rewrite bagsS size_cat size_map IHl IHm /= !addSn binS addnS.
Qed.

Lemma mem_bags l m s : s \in bags l m -> {subset s <= l} /\ size s <= m.
Proof.
elim: l m s => [|x l IHl] m; first by move=> s /[!inE] /eqP ->.
elim: m => [|m IHm] s; first by move=> /[!inE] /eqP ->.
rewrite bagsS mem_cat => /orP [/IHl [sl sm] | /mapP [t /IHm [tl tm] ->]].
  by split=> // y /sl; rewrite inE orbC => ->.
by split=> // y /predU1P [-> | /tl //]; apply: mem_head.
Qed.

Lemma bags_differ l m : uniq l -> pairwise (fun s t => ~~ perm_eq s t) (bags l m).
Proof.
elim: l m => [// | x l IHl] m /andP [x_new uniq_l].
elim: m => [// | m IHm].
rewrite bagsS pairwise_cat IHl // pairwise_map /=; apply/andP; split.
  apply/allrelP => s _ /mem_bags [sl _] /mapP [t _ ->].
  by apply: contra x_new => /perm_mem same; rewrite sl // same mem_head.
by apply: sub_pairwise IHm => s t /=; rewrite perm_cons.
Qed.

Lemma bags_uniq l m : uniq l -> uniq (bags l m).
Proof. by move/(bags_differ m); apply: pairwise_uniq => s; rewrite perm_refl. Qed.

Lemma bags_perm l m s t : uniq l -> s \in bags l m -> t \in bags l m -> perm_eq s t -> s = t.
Proof.
move/(bags_differ m); elim: (bags l m) => [// | u V IH] /andP [/allP new /IH {}IH].
case/predU1P=> [-> | sV] /predU1P [-> | tV] //; last exact: IH.
  by move/negPf: (new t tV) => ->.
by rewrite perm_sym; move/negPf: (new s sV) => ->.
Qed.
End Bags.

Section Vectors.
Variables (T : finType) (e c i : nat).

(** A vector is the set where it is negative, how far below −1 it goes there, and the rest. *)
Definition vector := ({set T} * (seq T * seq T))%type.
Definition negative (v : vector) : seq T := enum v.1 ++ v.2.1.
Definition positive (v : vector) : seq T := v.2.2.

Definition entries (I : {set T}) :=
  [seq (s, t) | s <- bags (enum I) (c - i), t <- bags (enum (~: I)) (e - 1 - c)].
Definition vectors : seq vector :=
  [seq (I, st) | I <- enum [set I : {set T} | #|I| == i], st <- entries I].

Lemma vectorsP I s t : (I, (s, t)) \in vectors ->
  [/\ #|I| = i, s \in bags (enum I) (c - i) & t \in bags (enum (~: I)) (e - 1 - c)].
Proof.
case/allpairsPdep=> J [_ [+ /allpairsP [[s' t'] [sJ tJ ->]] [-> -> ->]]].
by rewrite mem_enum inE => /eqP.
Qed.

Lemma size_vectors : i <= c -> size vectors = sharp_count #|T| e c i.
Proof.
move=> ic; rewrite size_allpairs_dep sumnE big_map big_enum /=.
rewrite /sharp_count -mulnA -card_draws -sum_nat_const; apply: eq_bigr => I /[!inE] /eqP card_I.
rewrite size_allpairs !size_bags -!cardE card_I subnKC // bin_sub //.
by rewrite -(cardsC I) card_I addKn.
Qed.

Lemma vectors_uniq : uniq vectors.
Proof.
apply: allpairs_uniq_dep => [| I _ | [I u] [J v] _ _ /= [-> ->] //]; first exact: enum_uniq.
by apply: allpairs_uniq => [||[? ?] [? ?] //]; apply/bags_uniq/enum_uniq.
Qed.

Lemma vectors_short v w : i <= c < e -> v \in vectors -> w \in vectors ->
  size (positive v ++ negative w) < e.
Proof.
case: v w => [I [s t]] [J [s' t']] ice /vectorsP [_ _ /mem_bags [_ size_t]].
case/vectorsP=> card_J /mem_bags [_ size_s'] _.
rewrite !size_cat -cardE /= card_J.
by move: (size t) (size s') ice size_t size_s'; clear; lia.
Qed.

Lemma vectors_signs v x : v \in vectors ->
  if x \in v.1 then x \notin positive v else x \notin negative v.
Proof.
case: v => I [s t] /vectorsP [_ /mem_bags [sI _] /mem_bags [tI _]] /=.
case: ifP => xI; first by apply/negP => /tI; rewrite mem_enum inE xI.
by rewrite mem_cat /= mem_enum xI; apply/negP => /sI; rewrite mem_enum xI.
Qed.

(** Move the negative entries across: if the two sides are then one bag, the vectors are equal. *)
Lemma vectors_perm v w : v \in vectors -> w \in vectors ->
  perm_eq (positive v ++ negative w) (positive w ++ negative v) -> v = w.
Proof.
move=> vV wV /seq.permP same.
have agree x : [/\ (x \in v.1) = (x \in w.1), count_mem x v.2.1 = count_mem x w.2.1
                 & count_mem x v.2.2 = count_mem x w.2.2].
  move: (same (pred1 x)) (vectors_signs x vV) (vectors_signs x wV).
  rewrite -!has_pred1 !has_count !count_cat !(count_uniq_mem _ (enum_uniq _)) !mem_enum /positive.
  by case: (x \in v.1) (x \in w.1) => [] [] /=; clear; split; lia.
case: v w vV wV agree {same} => [I [s t]] [J [s' t']] /vectorsP [_ sI tI] + /= agree.
have <- : I = J by apply/setP => x; case: (agree x).
case/vectorsP=> _ s'I t'I; congr (_, (_, _)).
  by apply: bags_perm (enum_uniq _) sI s'I _; apply/allP => x _ /=; case: (agree x) => _ -> _.
by apply: bags_perm (enum_uniq _) tI t'I _; apply/allP => x _ /=; case: (agree x) => _ _ ->.
Qed.
End Vectors.

(** * The count with no negative entry *)

Lemma sharp_count00 S e : sharp_count S e 0 0 = 'C(S + e.-1, e.-1).
Proof. by rewrite /sharp_count !bin0 !subn0 subn1 !mul1n. Qed.

Lemma exp2_le_binomial B a b : B <= a -> B <= b -> 2 ^ B <= 'C(a + b, b).
Proof.
elim: B a b => [|B IH] a b; first by rewrite bin_gt0 leq_addl.
case: a b => [|a] [|b] // Ba Bb.
rewrite addSn binS expnS mul2n -addnn leq_add //; first exact/IH/leqW.
by rewrite -addSnnS; apply/IH/Bb/leqW.
Qed.

Lemma exp2_le_binomialS B a b : B <= a -> B <= b.+1 -> 2 ^ B <= 'C(a + b, b).+1.
Proof.
elim: B a b => [// | B IH] [// | a] [|b] Ba Bb; first by rewrite bin0 (@leq_exp2l 2 _ 1).
rewrite addSn binS -addnS expnS mul2n -addnn leq_add //; first exact: exp2_le_binomial.
by rewrite -addSnnS; apply/IH/Bb/leqW.
Qed.
