(** Bleichenbacher's theorem (Lenstra–Pomerance, Theorem 3): a chain of intervals in (0, t) that
    avoids 1 has measure below t.

    The paper maximises the measure over the left ends, and applies Farkas's lemma there. This
    proof needs neither. Keep the right ends, and move each left end along a line, at the speed

        vᵢ = aᵢ·(bᵢ − bᵢ₊₁) − (bᵢ − aᵢ).

    For as long as the intervals form a chain, they avoid 1 ([ray_avoids_one]). The measure is
    convex along the line, and starts with the slope Σ (bᵢ/aᵢ − 1) − b₁. If that is at most 0, we
    are done, since ln x < x − 1. If not, the measure grows until the chain degenerates, and then
    a shorter chain has the same measure. *)

From Coq Require Import ssreflect Reals Lra Lia List Wf_nat.
From Pseudofield Require Import IntervalSums IntervalChains.
Import ListNotations.
Local Open Scope R_scope.

(** The speed of the first left end. *)
Definition speed l := low l * (top l - top (tl l)) - (top l - low l).

(** The intervals at the time x. *)
Fixpoint ray (x : R) (l : list (R * R)) :=
  match l with [] => [] | (a, b) :: rest => (a + x * speed l, b) :: ray x rest end.

Lemma top_ray x l : top (ray x l) = top l.
Proof. by case: l => [|[]]. Qed.

Lemma low_ray x l : low (ray x l) = low l + x * speed l.
Proof. by case: l => [|[]] //; rewrite /speed /=; ring. Qed.

Lemma length_ray x l : length (ray x l) = length l.
Proof. by elim: l => //= [[a b] l] /= ->. Qed.

(** * The moving intervals avoid 1 *)

(** We name an interval by the tail of the chain that starts with it, so that [tl] gives the next.
    A list h of such tails is a sum of intervals. *)
Definition tail_of (l s : list (R * R)) := exists front, l = front ++ s.

Fixpoint total (f : list (R * R) -> R) (h : list (list (R * R))) : R :=
  match h with [] => 0 | s :: h => f s + total f h end.

Lemma total_app f h h' : total f (h ++ h') = total f h + total f h'.
Proof. by elim: h => /= [|s h ->]; ring. Qed.

Lemma tail_of_tl l s : tail_of l s -> tail_of l (tl s).
Proof. by case: s => // ends s [front ->]; exists (front ++ [ends]); rewrite -app_assoc. Qed.

Lemma chain_ray_tail x l s : tail_of l s -> chain (ray x l) -> chain (ray x s).
Proof. by move=> [front ->]; elim: front => //= [[a b] front IH] /=; tauto. Qed.

Lemma tails_sum l h : Forall (tail_of l) h -> interval_sum l (total low h) (total top h).
Proof.
elim=> /= [|[|[a b] s] {}h [front l_eq] _ sum]; first by constructor.
  by rewrite /= !Rplus_0_l.
by constructor=> //; rewrite l_eq; apply: in_elt.
Qed.

Lemma ray_member x l a b : In (a, b) (ray x l) ->
  exists s, tail_of l s /\ a = low (ray x s) /\ b = top s.
Proof.
elim: l => //= [[u v] l IH] [[<- <-]|/IH [s [[front ->] ends]]].
  by exists ((u, v) :: l); split=> //; exists [].
by exists s; split=> //; exists ((u, v) :: front).
Qed.

Lemma ray_sum x l A B : interval_sum (ray x l) A B ->
  exists h, Forall (tail_of l) h /\ A = total (fun s => low (ray x s)) h /\ B = total top h.
Proof.
elim=> [|a b {}A {}B /ray_member [s [tail [-> ->]]] _ [h [tails [-> ->]]]]; first by exists [].
by exists (s :: h); split=> //; constructor.
Qed.

Section Moving.
Variables (l : list (R * R)) (x : R).
Hypotheses (is_chain : chain l) (avoids : avoids_one l).
Hypotheses (x_pos : 0 <= x) (still_chain : chain (ray x l)).

(** Lowering s to the next interval takes at least E off the right end of a sum. *)
Let drops E s := s = [] \/ E <= top s - top (tl s).

Lemma total_moved E h : Forall (tail_of l) h -> Forall (drops E) h ->
  total low h + x * (E * total low h - (total top h - total low h))
  <= total (fun s => low (ray x s)) h.
Proof.
elim=> /= [|s {}h [front l_eq] _ IH /Forall_cons_iff [drop /IH later]]; first by lra.
have [low_pos _] : 0 <= low s <= top s by apply/chain_ends/(chain_tail front); rewrite -l_eq.
have : E * low s - (top s - low s) <= speed s by rewrite /speed; case: drop => [-> /=|]; nra.
by rewrite low_ray; nra.
Qed.

(** If some summand can be lowered with the right end staying above 1, lower it, and use
    induction. If none can, then h·v ≥ 0, so the left end of the sum does not fall. *)
Lemma moved_sum_avoids_one h : Forall (tail_of l) h ->
  1 < total top h -> 1 <= total (fun s => low (ray x s)) h.
Proof.
induction h as [h IH] using (induction_ltof1 _ (fun h => length (@concat (R * R) h))).
move=> tails above.
pose E := total top h - 1.
have decide s : {drops E s} + {~ drops E s}.
  case: s => [|ends s]; first by left; left.
  by case: (Rle_dec E (top (ends :: s) - top s)); [left; right | right; case].
have [minimal|/Exists_exists [s [member can_lower]]] := Forall_Exists_dec _ decide h.
  have left_end := avoids _ _ (tails_sum l h tails) above.
  have : 0 <= E * total low h - (total top h - total low h) by rewrite /E; nra.
  by have := total_moved E h tails minimal; nra.
have [before [after h_eq]] := in_split _ _ member.
move: tails; rewrite h_eq Forall_app Forall_cons_iff => -[tails_before [tail tails_after]].
case: s => [|[a b] s] in h_eq can_lower tail {member} *; first by case: can_lower; left.
have lowered : 1 <= total (fun s => low (ray x s)) (before ++ s :: after).
{ apply: IH.
  - by rewrite /ltof h_eq !concat_app /= !app_length /= app_length; lia.
  - by rewrite Forall_app Forall_cons_iff; have := tail_of_tl _ _ tail; tauto.
  - apply: Rnot_le_lt => below; apply: can_lower; right.
    by move: below; rewrite /E h_eq !total_app /=; lra. }
have /= [_ [order /chain_ends ends]] := chain_ray_tail x l _ tail still_chain.
by move: lowered; rewrite !total_app /=; lra.
Qed.

Lemma ray_avoids_one : avoids_one (ray x l).
Proof. by move=> A B /ray_sum [h [tails [-> ->]]]; apply: moved_sum_avoids_one. Qed.
End Moving.

(** * The measure along the line *)

Fixpoint excess (l : list (R * R)) : R :=
  match l with [] => 0 | (a, b) :: rest => b / a - 1 + excess rest end.

Definition positive (l : list (R * R)) := Forall (fun ends => 0 < fst ends /\ 0 < snd ends) l.

Lemma avoiding_chain_positive l : chain l -> avoids_one l -> positive l.
Proof.
move=> is_chain avoids; apply/Forall_forall => -[a b] member /=.
have := chain_positive l is_chain avoids a b member.
by have := chain_member l a b is_chain member; lra.
Qed.

Lemma ln_below_tangent a b : 0 < a -> 0 < b -> ln b - ln a <= b / a - 1.
Proof.
move=> a_pos b_pos; rewrite -ln_quotient //.
by have := exp_ineq1_le (ln (b / a)); rewrite exp_ln; [apply: Rdiv_lt_0_compat | lra].
Qed.

Lemma ln_strictly_below_tangent a b : 0 < a < b -> ln (b / a) < b / a - 1.
Proof.
move=> [a_pos ab]; have := ln_increasing a b a_pos ab => grows.
have nonzero : ln (b / a) <> 0 by rewrite ln_quotient; lra.
by have := exp_ineq1 _ nonzero; rewrite exp_ln; [apply: Rdiv_lt_0_compat|]; lra.
Qed.

Lemma measure_le_excess l : positive l -> measure l <= excess l.
Proof.
elim=> /= [|[a b] {}l /= [a_pos b_pos] _ IH]; first by lra.
by rewrite ln_quotient //; have := ln_below_tangent a b a_pos b_pos; lra.
Qed.

Lemma measure_ray x l : positive l -> positive (ray x l) ->
  measure l + x * (excess l - top l) <= measure (ray x l).
Proof.
elim=> /= [|[a b] {}l /= [a_pos b_pos] _ IH /Forall_cons_iff /= [[moved_pos _] /IH later]].
  by lra.
rewrite !ln_quotient //; have := ln_below_tangent _ _ a_pos moved_pos.
have -> : (a + x * speed ((a, b) :: l)) / a - 1 = x * (b - top l - (b / a - 1)).
  by rewrite /speed /=; field; lra.
lra.
Qed.

(** * The line meets a degenerate chain, unless nothing moves *)

Lemma line_leaves_segment lo hi a v : lo <= a <= hi -> v <> 0 ->
  exists x, 0 <= x /\ (forall y, 0 <= y <= x -> lo <= a + y * v <= hi) /\
    (a + x * v = hi \/ a + x * v = lo).
Proof.
move=> inside moves; have [rises|falls] : 0 < v \/ v < 0 by lra.
  have : (hi - a) / v * v = hi - a by field.
  by move: (_ / v) => x arrives; exists x; split; [nra | split=> [y ?|]; nra].
have : (lo - a) / v * v = lo - a by field.
by move: (_ / v) => x arrives; exists x; split; [nra | split=> [y ?|]; nra].
Qed.

Definition degenerates_at x l :=
  0 <= x /\ (forall y, 0 <= y <= x -> chain (ray y l)) /\ degenerate (ray x l).

Lemma ray_degenerates l : chain l -> positive l ->
  (excess l = top l /\ forall y, chain (ray y l)) \/ exists x, degenerates_at x l.
Proof.
elim: l => [|[a b] l IH [b_pos [order /IH {}IH]] /Forall_cons_iff /= [[a_pos _] /IH later]].
  by left.
set v := speed _; rewrite /degenerates_at /= -/v.
have first_flaw x : a + x * v = b \/ a + x * v = top l -> degenerate ((a + x * v, b) :: ray x l).
  by exists [], (a + x * v), b, (ray x l); rewrite top_ray.
have later_flaw x ends : degenerate (ray x l) -> degenerate (ends :: ray x l).
  by move=> [front [u [w [rest [-> flaw]]]]]; exists (ends :: front), u, w, rest.
have chain_at y : top l <= a + y * v <= b -> chain (ray y l) ->
    0 < b /\ top (ray y l) <= a + y * v <= b /\ chain (ray y l).
  by rewrite top_ray.
have [rests|moves] := Req_dec v 0.
  have stays y : top l <= a + y * v <= b by rewrite rests; lra.
  case: later => [[balance always]|[x [x_pos [until flaw]]]]; last by right; exists x; auto 6.
  left; split; last by auto.
  have : b / a - 1 = b - top l - v / a by rewrite /v /speed /=; field; lra.
  by rewrite rests; lra.
have [x [x_pos [inside /first_flaw flaw]]] := line_leaves_segment _ _ _ _ order moves.
right; case: later => [[_ always]|[x' [x'_pos [until flaw']]]]; first by exists x; auto 6.
have [sooner|later] := Rle_lt_dec x x'; [exists x | exists x']; do 2!split=> //; auto.
all: by move=> y range; apply: chain_at; [apply: inside | apply: until]; lra.
Qed.

(** * The theorem *)

Lemma measure_below t l : 0 < t <= 1 -> chain l -> avoids_one l -> top l <= t -> measure l < t.
Proof.
move=> range; induction l as [l IH] using (induction_ltof1 _ (@length _)).
move=> is_chain avoids within.
have flawed l' : length l' = length l -> top l' = top l ->
    chain l' -> avoids_one l' -> degenerate l' -> measure l' < t.
  move=> same_length same_top chain' avoids' flaw.
  have [|l'' [[shorter [chain'' [lower <-]]] avoids'']] := shorten l' chain' avoids' _ flaw.
    by lra.
  by apply: IH => //; [rewrite /ltof; lia | lra].
have pos := avoiding_chain_positive l is_chain avoids.
have [falls|rises] := Rle_lt_dec (excess l) (top l).
  case: l => [|[a b] l] in IH is_chain avoids within flawed pos falls *; first by simpl; lra.
  have [wide|empty] : a < b \/ a = b by have /= := is_chain; lra.
    have /Forall_cons_iff /= [[a_pos _] /measure_le_excess later] := pos.
    by have := ln_strictly_below_tangent a b (conj a_pos wide); simpl in *; lra.
  by apply: flawed => //; exists [], a, b, l; auto.
have [[? _]|[x [x_pos [until flaw]]]] := ray_degenerates l is_chain pos; first by lra.
have chain' : chain (ray x l) by apply: until; lra.
have avoids' := ray_avoids_one l x is_chain avoids x_pos chain'.
have := flawed _ (length_ray x l) (top_ray x l) chain' avoids' flaw.
by have := measure_ray x l pos (avoiding_chain_positive _ chain' avoids'); nra.
Qed.

(** The intervals are not empty, and t ≥ b₁ > a₁ ≥ b₂ > a₂ ≥ … ≥ 0. *)
Fixpoint descend_from (t : R) (l : list (R * R)) : Prop :=
  match l with [] => 0 <= t | (a, b) :: rest => a < b <= t /\ descend_from a rest end.

Lemma descend_chain t l : descend_from t l -> chain l /\ none_empty l /\ top l <= t.
Proof.
elim: l t => [|[a b] l IH] t /=; first by split=> //; split.
move=> [order /IH [is_chain [wide below]]]; have ends := chain_ends l is_chain.
split; first by intuition lra.
by split=> [u v [[<- <-]|/wide]|]; lra.
Qed.

(** LP-Sec-9-strict. *)
Theorem LP_Sec_9_strict : forall t l,
  0 < t <= 1 -> descend_from t l -> ~ generates_one (union l) -> measure l < t.
Proof.
move=> t l range /descend_chain [is_chain [wide within]] no_sum.
by apply: measure_below => //; apply: avoids_one_intro.
Qed.

(** LP-Thm-3-finite-unions. *)
Theorem LP_Thm_3_finite_unions : forall (S : R -> Prop) t l,
  (forall x y, S x -> S y -> S (x + y)) -> ~ S 1 -> 0 < t <= 1 ->
  descend_from t l -> (forall x, union l x -> S x) -> measure l <= t.
Proof.
move=> S t l closed no_one range descend inside; apply/Rlt_le/LP_Sec_9_strict => //.
move=> [terms [members total]].
suff : S (fold_right Rplus 0 terms) \/ fold_right Rplus 0 terms = 0.
  by rewrite total; case=> //; lra.
elim: terms members {total} => [|x terms IH] /= members; first by right.
have x_in_S : S x by auto.
by left; case: IH => [|?|->]; rewrite ?Rplus_0_r; auto.
Qed.
