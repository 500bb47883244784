(** Many integers as the digits of one, to the base 2^w.

    Both directions work by halves, so that they take nearly linear time. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssrZ zify.
From Pseudofield Require Import Loops.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(** a₀ + a₁·B + a₂·B² + ⋯ *)
Fixpoint evaluate (B : Z) (a : seq Z) : Z := if a is x :: a then x + B * evaluate B a else 0.

Definition digit (B x : Z) : bool := (0 <=? x) && (x <? B).

Lemma pow_double w : 0 <= w -> 2 ^ (w + w) = 2 ^ w * 2 ^ w.
Proof. by move=> w_ge0; rewrite Z.pow_add_r. Qed.

(** * Packing *)

Fixpoint join_pairs (w : Z) (a : seq Z) : seq Z :=
  if a is x :: y :: a then x + Z.shiftl y w :: join_pairs w a else a.

Fixpoint pack_rounds (rounds : nat) (w : Z) (a : seq Z) : Z :=
  if rounds is k.+1 then pack_rounds k (w + w) (join_pairs w a)
  else foldr (fun x rest => x + Z.shiftl rest w) 0 a.

Definition pack (w : Z) (a : seq Z) : Z :=
  pack_rounds (Z.to_nat (Z.log2 (Z.of_nat (size a)))) w a.

Lemma evaluate_join_pairs w a :
  0 <= w -> evaluate (2 ^ (w + w)) (join_pairs w a) = evaluate (2 ^ w) a.
Proof.
move=> w_ge0; rewrite pow_double //; move: a; fix IH 1 => -[|x [|y a]] /=; try ring.
by rewrite IH Z.shiftl_mul_pow2 //; ring.
Qed.

Lemma packE w a : 0 <= w -> pack w a = evaluate (2 ^ w) a.
Proof.
rewrite /pack; move: (Z.to_nat _) => k; elim: k w a => [|k IH] w a w_ge0 /=.
  by elim: a => //= x a ->; rewrite Z.shiftl_mul_pow2 // Z.mul_comm.
by rewrite IH ?evaluate_join_pairs //; lia.
Qed.

(** * Unpacking *)

(** Cut each entry in two, at bit w. No zero is left on top. *)
Definition split_pairs (w : Z) : seq Z -> seq Z :=
  let mask := Z.ones w in
  fix split a :=
    if a is x :: a then
      let high := Z.shiftr x w in
      if (if a is [::] then high =? 0 else false) then [:: x]
      else Z.land x mask :: high :: split a
    else [::].

Fixpoint unpack_rounds (rounds : nat) (w x : Z) : seq Z :=
  if rounds is k.+1 then split_pairs w (unpack_rounds k (w + w) x) else [:: x].

Definition unpack (w x : Z) : seq Z := unpack_rounds (Z.to_nat (Z.log2_up (Z.log2 x / w + 1))) w x.

Lemma split_pairsP w a : 0 <= w -> all (digit (2 ^ (w + w))) a ->
  all (digit (2 ^ w)) (split_pairs w a) /\
  evaluate (2 ^ w) (split_pairs w a) = evaluate (2 ^ (w + w)) a.
Proof.
move=> w_ge0; rewrite pow_double //; have B_gt0 : 0 < 2 ^ w by apply: Z.pow_pos_nonneg.
elim: a => //= x a IH /andP [x_digit /IH [digits same]] {IH}.
rewrite Z.land_ones // Z.shiftr_div_pow2 //; move: (2 ^ w) => B in B_gt0 x_digit digits same *.
have := Z.div_mod x B ltac:(lia); have := Z.mod_pos_bound x B B_gt0.
move: (x / B) (x mod B) x_digit => high low; rewrite {1}/digit => x_digit low_digit x_eq.
case: ifP => [|_] /=; last by rewrite digits same /digit; clear digits same; split; nia.
by case: a {digits same} => //= /Z.eqb_eq high0; rewrite /digit; split; nia.
Qed.

Lemma fits_digits x w : 0 < w -> x < 2 ^ (w * Z.of_nat (Z.to_nat (Z.log2 x / w + 1))).
Proof.
move=> w_gt0; have := Z.div_pos _ w (Z.log2_nonneg x) w_gt0.
move: (Z.mul_succ_div_gt (Z.log2 x) w w_gt0); move: (_ / w) => q enough q_ge0.
have [x_gt0|x_le0] := Z.lt_ge_cases 0 x; first by apply/Z.log2_lt_pow2; nia.
by apply: Z.le_lt_trans x_le0 _; apply: Z.pow_pos_nonneg; nia.
Qed.

Lemma unpackP w x : 0 < w -> 0 <= x ->
  all (digit (2 ^ w)) (unpack w x) /\ evaluate (2 ^ w) (unpack w x) = x.
Proof.
move=> w_gt0 x_ge0; rewrite /unpack; set k := Z.to_nat _.
have : x < 2 ^ (w * 2 ^ Z.of_nat k).
  apply: Z.lt_le_trans (fits_digits x w_gt0) _; apply: Z.pow_le_mono_r => //.
  have count_gt0 : 0 < Z.log2 x / w + 1 by have := Z.div_pos _ w (Z.log2_nonneg x); lia.
  rewrite !Z2Nat.id; [|exact: Z.log2_up_nonneg|lia].
  by rewrite -Z.mul_le_mono_pos_l // Z.log2_up_le_pow2 //; apply: Z.le_refl.
clearbody k; elim: k w w_gt0 => [|k IH] w w_gt0; first by rewrite /= Z.mul_1_r /digit; lia.
rewrite Nat2Z.inj_succ Z.pow_succ_r; last lia.
rewrite Z.mul_assoc -Zplus_diag_eq_mult_2 => /IH [|digits same]; first lia.
by rewrite -{3}same; apply: split_pairsP => //; lia.
Qed.

(** A number has only one list of digits, but for zeros on top. *)
Lemma digits_unique B a b : all (digit B) a -> all (digit B) b ->
  evaluate B a = evaluate B b -> nth 0 a =1 nth 0 b.
Proof.
have [B_gt0|B_le0] := Z.lt_ge_cases 0 B; last first.
  by case: a b => [|x a] [|y b] //=; rewrite /digit; lia.
have parts c : all (digit B) c -> [/\ nth 0 c 0 = evaluate B c mod B,
    evaluate B (behead c) = evaluate B c / B & all (digit B) (behead c)].
  case: c => //= x c /andP [x_digit ->]; rewrite /digit in x_digit.
  by rewrite Z.mul_comm Z.mod_add ?Z.div_add ?Z.mod_small ?Z.div_small //; lia.
move=> + + + i; elim: i a b => [|i IH] a b /parts [a0 a1 ?] /parts [b0 b1 ?] same.
  by rewrite a0 b0 same.
by rewrite -!nth_behead; apply: IH; rewrite // a1 b1 same.
Qed.
