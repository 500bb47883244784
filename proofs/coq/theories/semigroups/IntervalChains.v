(** Chains of intervals b₁ ≥ a₁ ≥ b₂ ≥ a₂ ≥ …, and their measure Σ ln(bᵢ/aᵢ).

    A chain is degenerate if an interval is empty, or touches the next. Then a shorter chain has
    the same measure, and still avoids 1 ([shorten]). This is the idea of Lenstra–Pomerance's
    Lemma 9.9. *)

From Coq Require Import ssreflect Reals Lra Lia List.
From Pseudofield Require Import IntervalSums.
Import ListNotations.
Local Open Scope R_scope.

(** The ends of the first interval. After the last interval comes (0, 0). *)
Definition low (l : list (R * R)) : R := match l with [] => 0 | (a, _) :: _ => a end.
Definition top (l : list (R * R)) : R := match l with [] => 0 | (_, b) :: _ => b end.

Fixpoint chain (l : list (R * R)) : Prop :=
  match l with [] => True | (a, b) :: rest => 0 < b /\ top rest <= a <= b /\ chain rest end.

(** The integral of dx/x over a chain. *)
Fixpoint measure (l : list (R * R)) : R :=
  match l with [] => 0 | (a, b) :: rest => ln (b / a) + measure rest end.

Definition degenerate (l : list (R * R)) :=
  exists front a b rest, l = front ++ (a, b) :: rest /\ (a = b \/ a = top rest).

Lemma chain_ends l : chain l -> 0 <= low l <= top l.
Proof. by elim: l => [|[a b] l IH] /=; [lra | case=> ? [? /IH]; lra]. Qed.

Lemma chain_tail front l : chain (front ++ l) -> chain l.
Proof. by elim: front => //= [[a b] front IH]; tauto. Qed.

Lemma chain_member l a b : chain l -> In (a, b) l -> a <= b /\ 0 < b <= top l.
Proof.
elim: l => //= [[a' b'] l IH] [? [? /IH later]] [[<- <-]|/later]; lra.
Qed.

Lemma chain_positive l : chain l -> avoids_one l -> forall a b, In (a, b) l -> 0 < a.
Proof.
move=> is_chain avoids a b member; apply: (avoids_one_positive l a b) => //.
by have := chain_member l a b is_chain member; lra.
Qed.

Lemma ln_quotient a b : 0 < a -> 0 < b -> ln (b / a) = ln b - ln a.
Proof. by move=> a_pos b_pos; rewrite ln_mult ?ln_Rinv //; apply: Rinv_0_lt_compat. Qed.

(** * Shortening a degenerate chain *)

Definition shortens l' l :=
  (length l' < length l)%nat /\ chain l' /\ top l' <= top l /\ measure l' = measure l.

Lemma shortens_behind front l' l :
  chain (front ++ l) -> shortens l' l -> shortens (front ++ l') (front ++ l).
Proof.
move=> + shorter; elim: front => //= [[a b] front IH] [b_pos [order /IH]].
by rewrite /shortens /=; intuition (lra || lia).
Qed.

Lemma drop_empty front b rest : let l := front ++ (b, b) :: rest in
  chain l -> avoids_one l -> shortens (front ++ rest) l /\ avoids_one (front ++ rest).
Proof.
move=> l is_chain avoids; split.
  apply: shortens_behind => //; have /= [b_pos [order chain_rest]] := chain_tail _ _ is_chain.
  by rewrite /shortens /= ln_quotient //; intuition (lra || lia).
move=> A B sum; apply/avoids/(interval_sum_incl _ _ _ _ _ sum) => ends.
by rewrite !in_app_iff /=; tauto.
Qed.

(** The sums that use (a, c) and (c, b), k times in all, overlap one another. The exception is
    k = 1 with no other summand, and that sum stays below 1. *)
Lemma joined_copies l a b c : avoids_one l -> none_empty l -> In (a, c) l -> In (c, b) l -> b <= 1 ->
  forall k A B, interval_sum l A B -> 1 < INR k * b + B -> 1 <= INR k * a + A.
Proof.
move=> avoids wide lower upper b_small; have := wide _ _ lower; have := wide _ _ upper.
move=> cb ac; elim=> [|k IH] A B sum; first by have := avoids _ _ sum; simpl; lra.
have with_upper := IH _ _ (sum_of_one_more _ _ _ _ _ upper sum).
have with_lower := IH _ _ (sum_of_one_more _ _ _ _ _ lower sum).
rewrite S_INR; have := interval_sum_wide _ _ _ wide sum.
have : INR k * a < INR k * b \/ INR k * a = 0 /\ INR k * b = 0.
  by case: (pos_INR k) => [k_pos | <-]; [left | right]; nra.
lra.
Qed.

Lemma join_touching front a b c rest :
  let l := front ++ (c, b) :: (a, c) :: rest in
  let joined := front ++ (a, b) :: rest in
  chain l -> avoids_one l -> none_empty l -> top l <= 1 -> shortens joined l /\ avoids_one joined.
Proof.
move=> l joined is_chain avoids wide small.
have lower : In (a, c) l by rewrite in_app_iff /=; tauto.
have upper : In (c, b) l by rewrite in_app_iff /=; tauto.
have a_pos := chain_positive l is_chain avoids _ _ lower.
split.
  apply: shortens_behind => //; have /= [b_pos [? [c_pos ?]]] := chain_tail _ _ is_chain.
  by rewrite /shortens /= !ln_quotient //; intuition (lra || lia).
have split_off A B : interval_sum joined A B ->
    exists k A' B', interval_sum l A' B' /\ A = INR k * a + A' /\ B = INR k * b + B'.
  elim=> [|u v {}A {}B member _ [k [A' [B' [sum [-> ->]]]]]].
    by exists O, 0, 0; split; [constructor | simpl; lra].
  have [[<- <-]|old] : (a, b) = (u, v) \/ In (u, v) l by move: member; rewrite !in_app_iff /=; tauto.
    by exists (S k), A', B'; rewrite S_INR; split=> //; lra.
  by exists k, (u + A'), (v + B'); split; [constructor | lra].
move=> A B /split_off [k [A' [B' [sum [-> ->]]]]].
apply: (joined_copies l a b c) => //.
by have := chain_member l c b is_chain upper; lra.
Qed.

Lemma shorten l : chain l -> avoids_one l -> top l <= 1 -> degenerate l ->
  exists l', shortens l' l /\ avoids_one l'.
Proof.
move=> is_chain avoids small [front [a [b [rest [l_eq flaw]]]]].
have [all_wide|] := Forall_Exists_dec _ (fun ends => Rlt_dec (fst ends) (snd ends)) l; last first.
  move=> /Exists_exists [[u v] [member /= empty]].
  have u_eq : u = v by have := chain_member l u v is_chain member; lra.
  have [front' [rest' split_l]] := in_split _ _ member.
  by exists (front' ++ rest'); rewrite split_l u_eq in is_chain avoids *; apply: drop_empty.
have wide : none_empty l by move=> u v /(proj1 (Forall_forall _ _) all_wide).
have member : In (a, b) l by rewrite l_eq; apply: in_elt.
have touches : a = top rest by have := wide _ _ member; lra.
have := chain_positive l is_chain avoids _ _ member.
case: rest => [|[a' c] rest] /= in l_eq touches {flaw} *; first by lra.
by exists (front ++ (a', b) :: rest); subst l a; apply: join_touching.
Qed.
