(** The conditions of the AKS family that need only integers: logarithms, orders and counts. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssrZ zify.
From Pseudofield Require Import Thresholds Bags Grid PrimeCongruences Loops BinaryIntegers.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(** Wrapped around a number of which nothing else is proved. *)
Definition natural (x : Z) : Z := Z.max 0 x.

Lemma naturalE x : natural x = Z.of_nat (Z.to_nat x).
Proof. by rewrite /natural; lia. Qed.

Lemma no_perfect_power n : not_perfect_power (Z.of_nat n) -> ~ perfect_power n.
Proof. by move=> /not_perfect_powerP none [m [k [/none]]]; apply. Qed.

(** * Logarithms *)

(** (m, s) with m·2^s near n^(2^bits): square n again and again, keeping only the top of m. *)
Definition rounded_power (round : Z -> Z -> Z) (n bits : Z) : Z * Z :=
  let square _ '(m, s) :=
    let drop := natural (Z.log2 m - bits - 4) in let top := round m drop in
    (top * top, 2 * (s + drop)) in
  fold_range 0 bits square (n, 0).

Definition round_up (m drop : Z) : Z := Z.shiftr (m - 1) drop + 1.

(** Bounds for 2^bits·log₂n. Nothing is proved of the lower one, which can only refuse. *)
Definition log_above (n bits : Z) : Z :=
  let '(m, s) := rounded_power round_up n bits in s + Z.log2_up m.
Definition log_below (n bits : Z) : Z :=
  let '(m, s) := rounded_power Z.shiftr n bits in s + Z.log2 m.

Lemma round_upP m drop : 0 <= drop -> m <= round_up m drop * 2 ^ drop.
Proof.
move=> drop_ge0; rewrite /round_up Z.shiftr_div_pow2 //.
by have := Z.mul_succ_div_gt (m - 1) (2 ^ drop) (Z.pow_pos_nonneg 2 _ Z.lt_0_2 drop_ge0); lia.
Qed.

Lemma log_aboveP n bits : 0 < n -> 0 <= bits ->
  0 <= log_above n bits /\ n ^ 2 ^ bits <= 2 ^ log_above n bits.
Proof.
move=> n_gt0 bits_ge0; pose P i ms := 0 <= ms.2 /\ n ^ 2 ^ i <= ms.1 * 2 ^ ms.2.
have positive i : 0 <= i -> 0 < n ^ 2 ^ i.
  by move=> i_ge0; apply/Z.pow_pos_nonneg/Z.pow_nonneg.
have : P bits (rounded_power round_up n bits).
  apply: (fold_range_ind (P := P)) => // [|i [m s] [i_ge0 _]]; rewrite /P; cbn [fst snd].
    by rewrite !Z.pow_0_r Z.pow_1_r; lia.
  have : 0 <= natural (Z.log2 m - bits - 4) by apply: Z.le_max_l.
  move: (natural _) => drop drop_ge0 [s_ge0 above]; split; first by clear -s_ge0 drop_ge0; lia.
  have rounded : n ^ 2 ^ i <= round_up m drop * 2 ^ (s + drop).
    rewrite Z.add_comm Z.pow_add_r // Z.mul_assoc; apply: Z.le_trans above _.
    by apply Z.mul_le_mono_nonneg_r; [apply Z.pow_nonneg | apply round_upP].
  rewrite Z.add_1_r Z.pow_succ_r // !Z.pow_twice_r Z.mul_shuffle1.
  exact: Z.square_le_mono_nonneg (Z.lt_le_incl _ _ (positive i i_ge0)) rounded.
rewrite /log_above /P; case: rounded_power => m s /= [s_ge0 above].
have log_ge0 := Z.log2_up_nonneg m; split; first exact: Z.add_nonneg_nonneg.
apply: Z.le_trans above _; rewrite Z.pow_add_r // Z.mul_comm.
apply: Z.mul_le_mono_nonneg_l; first exact: Z.pow_nonneg.
have [m_gt0 | m_le0] := Z.lt_ge_cases 0 m; first exact/(Z.log2_up_le_pow2 _ _ m_gt0)/Z.le_refl.
by apply: Z.le_trans m_le0 _; apply: Z.pow_nonneg.
Qed.

(** u·(log₂n)² < v. The precision doubles until one bound decides. *)
Fixpoint log_squared_below (rounds : nat) (bits n u v : Z) : bool :=
  let scaled := v * power (power 2 bits) 2 in
  if u * power (log_above n bits) 2 <? scaled then true
  else if scaled <=? u * power (log_below n bits) 2 then false
  else if rounds is rounds.+1 then log_squared_below rounds (bits + bits) n u v else false.

(** k > √(a/b)·log₂n. *)
Definition exceeds_log (k n a b : Z) : bool := log_squared_below 20 16 n a (b * (k * k)).

Lemma exceeds_logP k n a b : (0 < n)%N ->
  exceeds_log (Z.of_nat k) (Z.of_nat n) (Z.of_nat a) (Z.of_nat b) -> exceeds_power (2 ^ k) n a b.
Proof.
move=> n_gt0; rewrite /exceeds_log; have : 0 <= 16 by []; move: 20%N 16 => rounds bits.
suff accepted bits' : 0 <= bits' ->
    Z.of_nat a * power (log_above (Z.of_nat n) bits') 2 <
    Z.of_nat b * (Z.of_nat k * Z.of_nat k) * power (power 2 bits') 2 -> exceeds_power (2 ^ k) n a b.
  elim: rounds bits => [|rounds IH] bits bits_ge0; cbn [log_squared_below];
    case: Z.ltb_spec => [/accepted|_]; auto; case: ifP => // _.
  by apply: IH; apply: Z.add_nonneg_nonneg.
move=> bits_ge0; have [|] := @log_aboveP (Z.of_nat n) bits' _ bits_ge0; first lia.
rewrite !powerE !Z.pow_2_r; move: (log_above _ _) (2 ^ bits') (Z.pow_nonneg 2 bits' Z.le_0_2).
move=> _ _ /Z_of_nat_complete [K ->] /Z_of_nat_complete [c ->] above below.
by apply: (@exceeds_power_of_log2 _ _ _ _ c K); [clear -above | clear -below; rewrite -!mulnn]; lia.
Qed.

(** * Orders *)

Definition has_order_at_least (N m D : Z) : bool :=
  all_range 1 D (fun k => ~~ (power_mod N k m =? 1 mod m)).

Lemma has_order_at_leastP N m D :
  has_order_at_least (Z.of_nat N) (Z.of_nat m) (Z.of_nat D) -> order_at_least N m D.
Proof.
move=> /all_rangeP none k k_in returns; have := none (Z.of_nat k) ltac:(clear -k_in; lia).
by rewrite power_mod_nat returns of_nat_mod Z.eqb_refl.
Qed.

(** The order of N modulo m, given a multiple of it. It is checked before it is used. *)
Definition find_order (N m multiple : Z) : Z :=
  natural (head 1 [seq k <- all_divisors multiple | power_mod N k m =? 1 mod m]).

Definition phi (r : Z) : Z := Z.of_nat (count (prime_to r) (range 0 r)).

(** * Residues that differ modulo every prime factor of n *)

Definition apart (n x y : Z) : bool := prime_to (Z.abs (x - y)) n.

Lemma apartP n x y p :
  apart (Z.of_nat n) (Z.of_nat x) (Z.of_nat y) -> prime p -> (p %| n)%N -> x <> y %[mod p].
Proof.
wlog yx : x y / (y <= x)%N => [sym|].
  case/orP: (leq_total y x) => /sym // + xy p_prime p_dvd /esym; apply=> //.
  by rewrite /apart -Z.abs_opp Z.opp_sub_distr Z.add_opp_l.
rewrite /apart (_ : Z.abs _ = Z.of_nat (x - y)) ?prime_toE; last lia.
move=> + p_prime p_dvd => /(coprime_dvdr p_dvd).
by rewrite coprime_sym prime_coprime // -eqn_mod_dvd // => /eqP.
Qed.

Definition powers_apart (n e : Z) (l : seq Z) : bool :=
  pairwise (apart n) [seq power_mod a e n | a <- l].

Lemma powers_apartP n e l p i j :
  powers_apart (Z.of_nat n) (Z.of_nat e) (map Z.of_nat l) -> prime p -> (p %| n)%N ->
  (i < j < size l)%N -> (nth 0 l i ^ e <> nth 0 l j ^ e %[mod p])%N.
Proof.
rewrite /powers_apart !pairwise_map => /(pairwiseP 0%N) each p_prime p_dvd /andP [ij jl].
have /= := each i j (ltn_trans ij jl) jl ij.
by rewrite !power_mod_nat => /apartP /(_ p_prime p_dvd); rewrite !modn_dvdm.
Qed.

(** * Counts *)

Definition choose (m k : Z) : Z := fold_range 0 k (fun j c => c * natural (m - j) / (j + 1)) 1.

Lemma chooseE m k : choose (Z.of_nat m) (Z.of_nat k) = Z.of_nat 'C(m, k).
Proof.
rewrite -{2}(Nat2Z.id k).
apply: (fold_range_ind (P := fun j c => c = Z.of_nat 'C(m, Z.to_nat j))); rewrite ?bin0 //.
  exact: Nat2Z.is_nonneg.
move=> _ _ [/Z_of_nat_complete [j ->] _] ->.
have -> : natural (Z.of_nat m - Z.of_nat j) = Z.of_nat (m - j) by rewrite /natural; lia.
rewrite Z.add_1_r -Nat2Z.inj_succ !Nat2Z.id -Nat2Z.inj_mul -of_nat_div multE mulnC.
by rewrite -mul_bin_left mulKn.
Qed.

(** count(S, e): the middle c, and the i where the count stops growing. *)
Definition best_count (S e : Z) : Z :=
  let c := (e - 1) / 2 in let rest := e - 1 - c in
  let stops i := (S - i) * (S - i) * (c - i) <=? (i + 1) * (i + 1) * (S - i + rest) in
  let i := natural (iterate c (fun i => if stops i then i else i + 1) 0) in
  choose S i * choose c i * choose (natural (S - i) + rest) rest.

Lemma best_countP S e : (0 < e)%N ->
  exists c i, (c < e)%N /\ best_count (Z.of_nat S) (Z.of_nat e) = Z.of_nat (sharp_count S e c i).
Proof.
move=> e_gt0; rewrite /best_count; have -> : Z.of_nat e - 1 = Z.of_nat (e - 1) by lia.
rewrite -(of_nat_div _ 2) (naturalE (iterate _ _ _)); move: (Z.to_nat _) => i.
move: ((e - 1) %/ 2)%N (leq_div (e - 1) 2) => c c_le; exists c, i; split; first lia.
have -> : Z.of_nat (e - 1) - Z.of_nat c = Z.of_nat (e - 1 - c) by lia.
have -> : natural (Z.of_nat S - Z.of_nat i) = Z.of_nat (S - i) by rewrite /natural; lia.
by rewrite -Nat2Z.inj_add !chooseE -!Nat2Z.inj_mul.
Qed.

(** Condition S2. *)
Definition count_suffices (n d e S : Z) : bool := exceeds_log (Z.log2 (best_count S e)) n d 3.

Lemma count_sufficesP n d e S : (0 < n)%N -> (0 < e)%N ->
  count_suffices (Z.of_nat n) (Z.of_nat d) (Z.of_nat e) (Z.of_nat S) ->
  exists c i, (c < e)%N /\ exceeds_power (sharp_count S e c i).+1 n d 3.
Proof.
move=> n_gt0 /(best_countP S) [c [i [ce best]]]; rewrite /count_suffices best => large.
exists c, i; split=> //; move: (sharp_count _ _ _ _) large => count.
have /Z_of_nat_complete [k log_k] := Z.log2_nonneg (Z.of_nat count).
rewrite log_k => /(@exceeds_logP _ _ _ 3 n_gt0); apply: exceeds_power_mono.
case: count log_k => [|count log_k]; first by case: k.
by have [|+ _] := Z.log2_spec (Z.of_nat count.+1); rewrite ?log_k; clear; lia.
Qed.
