(** Elements of a ring that differ by units behave like distinct elements of a field: a polynomial
    that vanishes on them is a multiple of ∏(X − x), and one of small degree is 0. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** y is a multiple of x. *)
Definition divides (A : comRingType) (x y : A) : Prop := exists c, y = c * x.

Definition is_unit (A : comRingType) (x : A) : Prop := divides x 1.

Definition is_ideal (A : comRingType) (I : A -> Prop) : Prop :=
  [/\ I 0, forall x y, I x -> I y -> I (x + y) & forall c x, I x -> I (c * x)].

Section Ring.
Variable A : comRingType.
Implicit Types (x y z : A) (s : seq A) (g : {poly A}).

Lemma divides_refl x : divides x x.
Proof. by exists 1; rewrite mul1r. Qed.

Lemma divides_trans y x z : divides x y -> divides y z -> divides x z.
Proof. by move=> [b ->] [c ->]; exists (c * b); rewrite mulrA. Qed.

Lemma divides_ideal x : is_ideal (divides x).
Proof.
split=> [|_ _ [b ->] [c ->]|c _ [b ->]].
- by exists 0; rewrite mul0r.
- by exists (b + c); rewrite mulrDl.
- by exists (c * b); rewrite mulrA.
Qed.

Lemma divides_subXX x y k : divides (x - y) (x ^+ k - y ^+ k).
Proof. by rewrite subrXX mulrC; eexists. Qed.

Lemma divides_horner x y g : divides (x - y) (g.[x] - g.[y]).
Proof.
have /factor_theorem [c /(congr1 (horner^~ x))] : root (g - g.[y]%:P) y.
  by rewrite rootE !hornerE subrr.
by rewrite !hornerE => ->; eexists.
Qed.

Lemma is_unitN x : is_unit x -> is_unit (- x).
Proof. by move=> [c cx]; exists (- c); rewrite mulrNN. Qed.

Lemma is_unitM x y : is_unit x -> is_unit y -> is_unit (x * y).
Proof. by move=> [b bx] [c cy]; exists (b * c); rewrite mulrACA -bx -cy mulr1. Qed.

Lemma is_unit_neq0 x : is_unit x -> x != 0.
Proof. by move=> [c]; apply: contra_eq_neq => ->; rewrite mulr0 oner_neq0. Qed.

Lemma is_unit_cancel x : is_unit x -> injective ( *%R x).
Proof. by move=> [c cx] y z /(congr1 ( *%R c)); rewrite !mulrA -cx !mul1r. Qed.

Definition separated s : Prop :=
  uniq s /\ forall x y, x \in s -> y \in s -> x != y -> is_unit (x - y).

Lemma separated_cons x s :
  separated (x :: s) -> separated s /\ forall y, y \in s -> is_unit (y - x).
Proof.
move=> [/andP [x_new s_uniq] apart]; split=> [|y ys].
  by split=> // y z ys zs; apply: apart; apply: mem_behead.
by apply: apart (mem_behead _) (mem_head _ _) (memPn x_new y ys).
Qed.

Lemma separated_mkseq (a : nat -> A) k :
  (forall i j, (i < j < k)%N -> is_unit (a i - a j)) -> separated (mkseq a k).
Proof.
move=> apart; have {}apart i j : i \in iota 0 k -> j \in iota 0 k -> i != j -> is_unit (a i - a j).
  rewrite !mem_iota /= => ik jk; case: ltngtP => // order _; first by apply: apart; rewrite order.
  by rewrite -opprB; apply/is_unitN/apart; rewrite order.
split=> [|_ _ /mapP [i ik ->] /mapP [j jk ->] differ].
  rewrite map_inj_in_uniq ?iota_uniq // => i j ik jk.
  by apply: contra_eq => /(apart i j ik jk) /is_unit_neq0; rewrite subr_eq0.
by apply: apart => //; apply: contra_neq differ => ->.
Qed.

Lemma separated_roots_divide s g :
  separated s -> (forall x, x \in s -> g.[x] = 0) -> exists c, g = c * \prod_(x <- s) ('X - x%:P).
Proof.
elim: s g => [|x s IH] g; first by exists g; rewrite big_nil mulr1.
move=> /separated_cons [sep apart] vanishes.
have /rootP /factor_theorem [h gh] := vanishes x (mem_head _ _).
have [y ys|c hc] := IH h sep; last by exists c; rewrite big_cons gh hc mulrAC mulrA.
apply: (is_unit_cancel (apart y ys)).
by rewrite mulr0 mulrC -hornerXsubC -hornerM -gh vanishes // mem_behead.
Qed.

(** Interpolation: the coefficients lie in every ideal that holds enough of the values. *)
Lemma coefficients_in_ideal (I : A -> Prop) s g : is_ideal I -> separated s ->
  (size g <= size s)%N -> (forall x, x \in s -> I g.[x]) -> forall i, I g`_i.
Proof.
move=> [I0 ID IM]; elim: s g => [|x s IH] g.
  by move=> _ /size_poly_leq0P -> _ i; rewrite coef0.
move=> /separated_cons [sep apart] size_g values.
have Ix := values x (mem_head _ _).
have /factor_theorem [h gh] : root (g - g.[x]%:P) x by rewrite rootE !hornerE subrr.
have size_h : (size h <= size s)%N.
  have [->|h_neq0] := eqVneq h 0; first by rewrite size_poly0.
  have := size_add g (- g.[x]%:P).
  rewrite gh size_Mmonic ?monicXsubC // size_XsubC addn2 -(ltnS (size h)) => /leq_trans; apply.
  by rewrite geq_max size_g size_opp (leq_trans (size_polyC_leq1 _)).
have Ih : forall i, I h`_i.
  apply: IH => // y ys; have [c cu] := apart y ys.
  have -> : h.[y] = c * (g.[y] + -1 * g.[x]).
    by rewrite mulN1r -(hornerC g.[x] y) -hornerN -hornerD gh hornerM hornerXsubC
      mulrCA -cu mulr1.
  by apply/IM/ID/IM => //; apply/values/mem_behead.
move=> i; rewrite -(subrK g.[x]%:P g) gh mulrBr coefD coefB coefMX coefMC coefC -mulrN (mulrC h`_i).
by apply: (ID); [apply: ID; last exact: IM|]; case: ifP.
Qed.

Lemma separated_roots_eq0 s g :
  separated s -> (size g <= size s)%N -> (forall x, x \in s -> g.[x] = 0) -> g = 0.
Proof.
move=> sep size_g vanishes; apply/polyP => i; rewrite coef0.
apply: (@coefficients_in_ideal (fun x => x = 0) s) => //.
by split=> [|_ _ -> ->|c _ ->]; rewrite ?addr0 ?mulr0.
Qed.

Lemma separated_equal_powers s e e' : separated s -> (e < size s)%N -> (e' < size s)%N ->
  (forall x, x \in s -> x ^+ e = x ^+ e') -> e = e'.
Proof.
move=> sep small small' same.
suff /subr0_eq /(congr1 (fun g => size g)) : 'X^e - 'X^e' = 0 :> {poly A}.
  by rewrite !size_polyXn => -[].
apply: (separated_roots_eq0 sep) => [|x /same].
  by apply: leq_trans (size_add _ _) _; rewrite size_opp !size_polyXn geq_max small.
by rewrite hornerD hornerN !hornerXn => ->; rewrite subrr.
Qed.

Lemma separated_sub s t : separated s -> uniq t -> {subset t <= s} -> separated t.
Proof. by move=> [_ apart] t_uniq sub; split=> // x y /sub xs /sub ys; apply: apart. Qed.

Lemma ideal_sum (I : A -> Prop) T (r : seq T) (P : pred T) (a : T -> A) :
  is_ideal I -> (forall i, P i -> I (a i)) -> I (\sum_(i <- r | P i) a i).
Proof. by move=> [I0 ID _]; apply: big_ind. Qed.
End Ring.

Lemma rmorph_divides (A B : comRingType) (phi : {rmorphism A -> B}) x y :
  divides x y -> divides (phi x) (phi y).
Proof. by move=> [c ->]; exists (phi c); rewrite rmorphM. Qed.

Lemma rmorph_is_unit (A B : comRingType) (phi : {rmorphism A -> B}) x :
  is_unit x -> is_unit (phi x).
Proof. by move/(rmorph_divides phi); rewrite rmorph1. Qed.

Lemma separated_in_field (F : fieldType) (s : seq F) : uniq s -> separated s.
Proof. by split=> // x y _ _ xy; exists (x - y)^-1; rewrite mulVf // subr_eq0. Qed.

(** LP-Lem-5.3. *)
Theorem LP_Lem_5_3 : forall (A : comRingType) (k : nat) (a : nat -> A) (g : {poly A}),
  (forall i j, (i < j < k)%N -> is_unit (a i - a j)) ->
  (forall i, (i < k)%N -> g.[a i] = 0) ->
  exists h, g = h * \prod_(i < k) ('X - (a i)%:P).
Proof.
move=> A k a g /separated_mkseq sep vanishes.
have [|h ->] := @separated_roots_divide _ _ g sep.
  by move=> x /mapP [i]; rewrite mem_iota => /vanishes gi ->.
by exists h; rewrite big_map -(big_mkord xpredT (fun i => 'X - (a i)%:P)) /index_iota subn0.
Qed.
