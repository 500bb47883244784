(** A finite union of open intervals can be listed in descending order.

    Put the intervals in one at a time, and merge those that overlap. Empty intervals below the last
    bring the list to any greater length, which is the form (9.3) of Lenstra and Pomerance. *)

From Coq Require Import ssreflect Reals Lra Lia List.
From Pseudofield Require Import IntervalSums IntervalChains Bleichenbacher.
Import ListNotations.
Local Open Scope R_scope.

(** Each interval of the list lies in (0, t). *)
Definition inside (t : R) (l : list (R * R)) : Prop :=
  forall a b, In (a, b) l -> 0 <= a /\ b <= t.

(** (9.3): t ≥ b₁ ≥ a₁ ≥ b₂ ≥ a₂ ≥ … ≥ 0, and the bᵢ are distinct and positive. *)
Fixpoint ordered (t : R) (l : list (R * R)) : Prop :=
  match l with
  | [] => 0 <= t
  | (a, b) :: rest => a <= b /\ 0 < b <= t /\ ~ In b (map snd rest) /\ ordered a rest
  end.

Lemma union_nil x : union [] x <-> False.
Proof. by split=> // -[a [b [[]]]]. Qed.

Lemma union_cons a b l x : union ((a, b) :: l) x <-> a < x < b \/ union l x.
Proof.
split=> [[c [d [[[<- <-]|later] within]]]|[within|[c [d [later within]]]]].
- by left.
- by right; exists c, d.
- by exists a, b; split; first left.
- by exists c, d; split; first right.
Qed.

Lemma descend_weaken s t l : descend_from s l -> s <= t -> descend_from t l.
Proof. by case: l => [|[a b] l] /=; intuition lra. Qed.

Lemma insert_interval l : forall t a b, descend_from t l -> 0 <= a < b -> b <= t ->
  exists l', descend_from t l' /\ (length l' <= S (length l))%nat /\
    forall x, union l' x <-> a < x < b \/ union l x.
Proof.
elim: l => [|[c d] l IH] t a b /= descend ab bt.
  by exists [(a, b)]; split; [simpl; lra | split=> // x; apply: union_cons].
have {descend} [cd descend] := descend.
have c_ge0 : 0 <= c by have [/chain_ends ? [_ ?]] := descend_chain _ _ descend; lra.
have [above|da] := Rle_lt_dec d a.
  exists ((a, b) :: (c, d) :: l); split; first by simpl; intuition lra.
  by split=> // x; apply: union_cons.
have [below|cb] := Rle_lt_dec b c.
  have [l' [descend' [short same]]] := IH c a b descend ab below.
  exists ((c, d) :: l'); split=> //; split=> [/=|x]; first by lia.
  by rewrite !union_cons same; tauto.
have [|||l' [descend' [short same]]] := IH t (Rmin a c) (Rmax b d).
- by apply: descend_weaken descend _; lra.
- by apply Rmin_case_strong; apply Rmax_case_strong; lra.
- by apply: Rmax_lub; lra.
- exists l'; split=> //; split=> [|x]; first by lia.
  suff merged : Rmin a c < x < Rmax b d <-> a < x < b \/ c < x < d.
    by rewrite same union_cons; tauto.
  by apply Rmin_case_strong; apply Rmax_case_strong; lra.
Qed.

Lemma components t l : 0 <= t -> inside t l ->
  exists l', descend_from t l' /\ (length l' <= length l)%nat /\ forall x, union l' x <-> union l x.
Proof.
move=> t_ge0; elim: l => [|[a b] l IH] within; first by exists [].
have [l' [descend [short same]]] := IH (fun c d later => within c d (or_intror later)).
have [a_ge0 bt] := within a b (or_introl eq_refl).
have [empty|ab] := Rle_lt_dec b a.
  by exists l'; split=> //; split=> [/=|x]; [lia | rewrite union_cons same; intuition lra].
have [l'' [descend' [short' same']]] := insert_interval l' t a b descend (conj a_ge0 ab) bt.
by exists l''; split=> //; split=> [/=|x]; [lia | rewrite union_cons same' same].
Qed.

Lemma ordered_member t l a b : ordered t l -> In (a, b) l -> a <= b <= t.
Proof.
by elim: l t => //= [[c d] l IH] t [? [? [_ /IH later]]] [[<- <-]|/later]; lra.
Qed.

Lemma ordered_below s a b l : ordered s l -> s <= a -> s < b -> ordered a l /\ ~ In b (map snd l).
Proof.
move=> order sa sb; split; first by case: l order => [|[c d] l] /=; intuition lra.
by move/in_map_iff => [[c d] [/= db /(ordered_member s l c d order)]]; lra.
Qed.

Lemma padded k l : forall t, 0 < t -> descend_from t l -> (forall a b, In (a, b) l -> 0 < a) ->
  exists l', ordered t l' /\ length l' = (length l + k)%nat /\ forall x, union l' x <-> union l x.
Proof.
elim: l => [|[a b] l IH] t t_pos /=.
  move=> _ _; elim: k t t_pos => [|k IH] t t_pos; first by exists []; split=> //=; lra.
  have [|l' [order [<- same]]] := IH (t / 2); first by lra.
  have [||order' new] := ordered_below _ t t l' order; try lra.
  exists ((t, t) :: l'); split; first by simpl; intuition lra.
  by split=> // x; rewrite union_cons same; intuition lra.
move=> [ab descend] positive; have a_pos := positive a b (or_introl eq_refl).
have [l' [order [<- same]]] := IH a a_pos descend (fun c d later => positive c d (or_intror later)).
have [||_ new] := ordered_below a a b l' order; try lra.
exists ((a, b) :: l'); split; first by simpl; intuition lra.
by split=> // x; rewrite !union_cons same.
Qed.

(** (9.5). *)
Definition misses_one (l : list (R * R)) : Prop :=
  forall h, multiplicities h l -> dot h (map snd l) <= 1 \/ 1 <= dot h (map fst l).

Theorem LP_Lem_9_6 : forall t l, 0 < t ->
  (ordered t l -> (misses_one l <-> ~ generates_one (union l))) /\
  forall n, inside t l -> (length l <= n)%nat -> ~ generates_one (union l) ->
  exists l', (length l' = n /\ ordered t l' /\ misses_one l') /\ forall x, union l' x <-> union l x.
Proof.
move=> t l t_pos.
have decides l' : ordered t l' -> misses_one l' <-> ~ generates_one (union l').
  by move=> order; symmetry; apply: no_sum_iff => a b /(ordered_member t l' a b order) [].
split=> [|n within few no_sum]; first exact: decides.
have still l' : (forall x, union l' x <-> union l x) -> ~ generates_one (union l').
  by move=> same [terms [members total]]; apply: no_sum; exists terms; split=> // x /members /same.
have [l1 [descend [short same1]]] := components t l (Rlt_le _ _ t_pos) within.
have [is_chain [wide _]] := descend_chain _ _ descend.
have positive := chain_positive l1 is_chain (avoids_one_intro l1 wide (still _ same1)).
have [l2 [order [long same2]]] := padded (n - length l1) l1 t t_pos descend positive.
have same x : union l2 x <-> union l x by rewrite same2.
by exists l2; do 2 split=> //; [lia | split=> //; apply/decides/still].
Qed.
