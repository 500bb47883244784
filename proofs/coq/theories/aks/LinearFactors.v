(** The sharp count: a group that holds many linear factors is large.

    Use each vector of Bags.v as the exponents of the factors. If two vectors give one element,
    move the negative exponents across. Both sides are then products of fewer than e factors, so
    they are equal as polynomials, and unique factorization makes the vectors equal. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Bags.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition linear_product (R : ringType) (T : Type) (u v : T -> R) (s : seq T) : {poly R} :=
  \prod_(j <- s) ((u j)%:P * 'X + (v j)%:P).

Lemma size_linear_product (R : ringType) T (u v : T -> R) s :
  (size (linear_product u v s) <= (size s).+1)%N.
Proof.
rewrite /linear_product; elim: s => [|j s IH]; first by rewrite big_nil size_poly1.
rewrite big_cons; apply: leq_trans (size_mul_leq _ _) _.
rewrite -subn1 leq_subLR /= add1n -add2n leq_add // size_MXaddC.
by case: ifP => // _; rewrite ltnS size_polyC_leq1.
Qed.

Lemma horner_linear_product (R : comRingType) T (u v : T -> R) s y :
  (linear_product u v s).[y] = \prod_(j <- s) (u j * y + v j).
Proof. by rewrite horner_prod; apply: eq_bigr => j _; rewrite hornerMXaddC hornerC. Qed.

Lemma map_linear_product (R S : ringType) (phi : {rmorphism R -> S}) T (u v : T -> R) s :
  map_poly phi (linear_product u v s) = linear_product (phi \o u) (phi \o v) s.
Proof.
rewrite rmorph_prod; apply: eq_bigr => j _.
by rewrite rmorphD rmorphM /= map_polyX !map_polyC.
Qed.

Lemma size_product_difference (R : ringType) T (u v : T -> R) s t e :
  (size s < e)%N -> (size t < e)%N -> (size (linear_product u v s - linear_product u v t)%R <= e)%N.
Proof.
move=> se te; apply: leq_trans (size_add _ _) _.
by rewrite size_opp geq_max !(leq_trans (size_linear_product _ _ _)).
Qed.

(** The polynomials u j · X + v j have degree 1, and no two are proportional. *)
Definition different_factors (R : ringType) (T : Type) (u v : T -> R) : Prop :=
  (forall j, u j != 0) /\ forall j k, u j * v k = u k * v j -> j = k.

Lemma linear_product_perm (K : fieldType) (T : eqType) (u v : T -> K) s t :
  different_factors u v -> linear_product u v s = linear_product u v t -> perm_eq s t.
Proof.
case=> u_neq0 different.
have root_iff j r : ((linear_product u v r).[- v j / u j] == 0) = (j \in r).
  rewrite horner_linear_product prodf_seq_eq0 -has_pred1; apply: eq_has => k /=.
  rewrite addr_eq0 mulNr mulrN eqr_opp mulrA (can2_eq (divfK _) (mulfK _)) // (mulrC (v k)).
  by apply/eqP/eqP => [/different | ->].
elim: s t => [[// | j t] | j s IH t] same.
  by have := root_iff j [::]; rewrite same root_iff mem_head.
have /perm_to_rem t_perm : j \in t by rewrite -root_iff -same root_iff mem_head.
rewrite (permPr t_perm) perm_cons; apply: IH.
move: same; rewrite /linear_product (perm_big _ t_perm) !big_cons; apply: mulfI.
by rewrite -size_poly_eq0 size_MXaddC polyC_eq0 (negPf (u_neq0 j)).
Qed.

(** G is closed under products, the empty one included. *)
Definition multiplicative_set (A : ringType) (G : A -> Prop) : Prop :=
  G 1 /\ forall y z, G y -> G z -> G (y * z).

(** The count, for any units whose short products are all different. *)
Lemma many_quotients (A : comRingType) (T : finType) (G : A -> Prop) (l w : T -> A) e c i :
  multiplicative_set G -> (forall j, [/\ G (l j), G (w j) & l j * w j = 1]) ->
  (forall s t, (size s < e)%N -> (size t < e)%N ->
     \prod_(j <- s) l j = \prod_(j <- t) l j -> perm_eq s t) ->
  (c < e)%N ->
  exists2 Q, uniq Q /\ size Q = sharp_count #|T| e c i & forall y, y \in Q -> G y.
Proof.
move=> [G1 GM] units unique ce; have [ic | ci] := leqP i c; last first.
  by exists [::]; rewrite // /sharp_count (bin_small ci) muln0.
pose quotient v := \prod_(j <- positive v) l j * \prod_(j <- negative v) w j.
have across v s : quotient v * \prod_(j <- negative v ++ s) l j = \prod_(j <- positive v ++ s) l j.
  rewrite 2!(big_cat _ _ s) /= -mulrA; congr (_ * _).
  rewrite mulrA -big_split big1 ?mul1r // => j _.
  by rewrite /= mulrC; case: (units j).
exists (map quotient (vectors T e c i)) => [|_ /mapP [v _ ->]]; last first.
  by apply: (GM); apply: big_ind => // j _; case: (units j).
split; last by rewrite size_map size_vectors.
rewrite map_inj_in_uniq ?vectors_uniq // => v v' vV v'V same.
apply: (vectors_perm vV v'V); apply: unique; try by apply: (@vectors_short _ e c i); rewrite ?ic.
by rewrite -!across same; congr (_ * _); apply: perm_big; rewrite perm_catC.
Qed.

(** PF-sharp-count. R maps into A and into the field K, and w j is the inverse of factor j. *)
Theorem PF_sharp_count :
  forall (R A : comRingType) (K : fieldType) (in_A : {rmorphism R -> A}) (in_K : {rmorphism R -> K})
    (alpha : A) (G : A -> Prop) (u v : nat -> R) (w : nat -> A) (S e c i : nat),
  (forall g : {poly R}, (size g <= e)%N -> (map_poly in_A g).[alpha] = 0 -> g = 0) ->
  G 1 -> (forall y z, G y -> G z -> G (y * z)) ->
  (forall j, (j < S)%N -> let factor := in_A (u j) * alpha + in_A (v j) in
     [/\ G factor, G (w j), factor * w j = 1 & in_K (u j) <> 0]) ->
  (forall j k, (j < k < S)%N -> in_K (u j * v k) <> in_K (u k * v j)) ->
  (c < e)%N ->
  exists y : nat -> A, forall k, (k < sharp_count S e c i)%N ->
    G (y k) /\ forall j, (j < k)%N -> y j <> y k.
Proof.
move=> R A K in_A in_K alpha G u v w S e c i independent G1 GM factors different ce.
pose U (j : 'I_S) := u j; pose V (j : 'I_S) := v j.
have in_field : different_factors (in_K \o U) (in_K \o V).
  split=> [j | j k]; first by have [_ _ _ /eqP] := factors j (ltn_ord j).
  rewrite /= -!rmorphM => same; apply: ord_inj.
  case: (ltngtP j k) => // less; [case: (different j k) | case: (different k j)] => //;
    by rewrite less /=.
have [||Q [Q_uniq]] := @many_quotients A _ G (fun j => in_A (U j) * alpha + in_A (V j))
  (fun j => w j) e c i (conj G1 GM) _ _ ce.
- by move=> j; case: (factors j (ltn_ord j)).
- move=> s t se te same; apply: (linear_product_perm in_field).
  rewrite -!map_linear_product; congr (map_poly _ _).
  apply/subr0_eq/independent; first exact: size_product_difference.
  by rewrite rmorphB /= !map_linear_product hornerD hornerN !horner_linear_product same subrr.
rewrite card_ord => <- in_G; exists (nth 0 Q) => k kQ; split; first exact/in_G/mem_nth.
by move=> j jk; apply/eqP; rewrite nth_uniq ?ltn_eqF // (ltn_trans jk).
Qed.

(** * The count at one point x of a field

    Here the powers of x need not be independent. But if the value of each factor at x^m is the
    m-th power of its value at x, so is that of a product, and e such points fix the product. *)

Section AtPoint.
Variables (F : fieldType) (T : finType) (u v : T -> F) (x : F) (exponents : seq nat).
Hypotheses (different : different_factors u v) (two_points : (1 < size exponents)%N).
Hypothesis points_uniq : uniq [seq x ^+ m | m <- exponents].
Hypothesis at_points : forall m, m \in exponents ->
  (0 < m)%N /\ forall j, u j * x ^+ m + v j = (u j * x + v j) ^+ m.

Let product_at_point s m :
  m \in exponents -> (linear_product u v s).[x ^+ m] = (\prod_(j <- s) (u j * x + v j)) ^+ m.
Proof. by case/at_points=> _ at_m; rewrite horner_linear_product -prodrXl; apply: eq_bigr. Qed.

Let vanishes (g : {poly F}) :
  (size g <= size exponents)%N -> (forall m, m \in exponents -> g.[x ^+ m] = 0) -> g = 0.
Proof.
move=> size_g zeros; apply: (roots_geq_poly_eq0 _ points_uniq); last by rewrite size_map.
by apply/allP => _ /mapP [m /zeros zero ->]; apply/rootP.
Qed.

Let factor_neq0 j : u j * x + v j != 0.
Proof.
have : linear_product u v [:: j] != 0.
  rewrite /linear_product big_seq1 -size_poly_eq0 size_MXaddC polyC_eq0.
  by rewrite (negPf (different.1 j)).
apply: contra_neq => zero; apply: vanishes => [|m m_in].
  exact: leq_trans (size_linear_product _ _ _) _.
by rewrite product_at_point // big_seq1 zero expr0n gtn_eqF //; case: (at_points m_in).
Qed.

Lemma many_elements (G : F -> Prop) c i :
  multiplicative_set G -> (forall y, G y -> G y^-1) -> (forall j, G (u j * x + v j)) ->
  (c < size exponents)%N ->
  exists2 Q, uniq Q /\ size Q = sharp_count #|T| (size exponents) c i
           & forall y, y \in Q -> y != 0 /\ G y.
Proof.
move=> [G1 GM] GV factors; pose l j := u j * x + v j.
apply: (@many_quotients _ _ _ l (fun j => (l j)^-1)) => [|j|s t se te same].
- split=> [|y z [y0 Gy] [z0 Gz]]; first by rewrite oner_neq0.
  by rewrite mulf_neq0 //; split=> //; apply: GM.
- by rewrite invr_eq0 mulfV factor_neq0 //; do 2?split=> //; [|apply: GV]; apply: factors.
apply/(linear_product_perm different)/subr0_eq/vanishes => [|m m_in].
  exact: size_product_difference.
by rewrite hornerD hornerN !product_at_point // same subrr.
Qed.

(** Were U ≠ U', the polynomial X^U − X^U' would have too many roots. *)
Lemma equal_exponents U U' (count := 'C(#|T| + (size exponents).-1, (size exponents).-1)) :
  (0 < U <= count)%N -> (0 < U' <= count)%N ->
  (forall j, (u j * x + v j) ^+ U = (u j * x + v j) ^+ U') -> U = U'.
Proof.
move=> /andP [U_gt0 U_small] /andP [U'_gt0 U'_small] same.
have [||Q [Q_uniq]] := @many_elements (fun y => y ^+ U = y ^+ U') 0 0 _ _ same (ltnW two_points).
- by split=> [|y z]; rewrite ?expr1n // !exprMn => -> ->.
- by move=> y; rewrite !exprVn => ->.
rewrite sharp_count00 => size_Q members.
suff /subr0_eq /(congr1 (fun g : {poly F} => size g)) : 'X^U - 'X^U' = 0 :> {poly F}.
  by rewrite !size_polyXn => -[].
apply: (@roots_geq_poly_eq0 _ _ (0 :: Q)).
- apply/allP => y; rewrite rootE hornerD hornerN !hornerXn subr_eq0.
  by case/predU1P=> [-> | /members [_ ->] //]; rewrite !expr0n !gtn_eqF.
- by rewrite /= Q_uniq andbT; apply/negP => /members [/eqP].
apply: leq_trans (size_add _ _) _.
by rewrite size_opp !size_polyXn geq_max /= !ltnS size_Q U_small.
Qed.
End AtPoint.
