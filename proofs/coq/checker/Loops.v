(** Loops over binary integers.

    No loop builds a unary number, and each needs a stack only as deep as the logarithm of its
    length. In the checker's files [%Z] marks Coq's binary integers, and [%N] natural numbers. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssrZ zify.
Set Implicit Arguments.
Unset Strict Implicit.
Delimit Scope Z_scope with Z.
Local Open Scope Z_scope.

(** * [iterate k f a] applies f to a, k times *)

Fixpoint iterate_positive A (k : positive) (f : A -> A) (a : A) : A :=
  match k with
  | xH => f a
  | xO k => iterate_positive k (fun a => f (f a)) a
  | xI k => iterate_positive k (fun a => f (f a)) (f a)
  end.

Definition iterate A (k : Z) (f : A -> A) (a : A) : A :=
  if k is Zpos k then iterate_positive k f a else a.

Lemma iterateE A k (f : A -> A) a : iterate k f a = iter (Z.to_nat k) f a.
Proof.
case: k => //= k; elim: k f a => [k IH|k IH|] f a //.
- have -> : Pos.to_nat k~1 = (Pos.to_nat k * 2).+1 by lia.
  by rewrite iterSr iterM /= IH.
- have -> : Pos.to_nat k~0 = (Pos.to_nat k * 2)%N by lia.
  by rewrite iterM /= IH.
Qed.

(** * [fold_range lo hi f a] runs a := f i a for i = lo, …, hi − 1 *)

Definition fold_range A (lo hi : Z) (f : Z -> A -> A) (a : A) : A :=
  (iterate (hi - lo) (fun '(i, a) => (i + 1, f i a)) (lo, a)).2.

Lemma fold_range_ind A (P : Z -> A -> Prop) lo hi f a :
  lo <= hi -> P lo a -> (forall i a, lo <= i < hi -> P i a -> P (i + 1) (f i a)) ->
  P hi (fold_range lo hi f a).
Proof.
move=> lo_hi start step; rewrite /fold_range iterateE; set body := fun '(i, a) => _.
suff /(_ _ (leqnn _)) [b -> ] : forall k, (k <= Z.to_nat (hi - lo))%N ->
    exists2 b, iter k body (lo, a) = (lo + Z.of_nat k, b) & P (lo + Z.of_nat k) b.
  by congr P; lia.
elim=> [|k IH] k_small; first by exists a; rewrite /= Z.add_0_r.
have -> : lo + Z.of_nat k.+1 = lo + Z.of_nat k + 1 by lia.
have [b /= -> Pb] := IH (ltnW k_small).
by exists (f (lo + Z.of_nat k) b) => //; apply: step => //; lia.
Qed.

(** * [range lo hi] lists lo, …, hi − 1 *)

Definition range (lo hi : Z) : seq Z := rev (fold_range lo hi cons [::]).

Lemma rangeE lo hi : range lo hi = [seq lo + Z.of_nat k | k <- iota 0 (Z.to_nat (hi - lo))].
Proof.
have [lo_hi|hi_lo] := Z.le_gt_cases lo hi; last first.
  by rewrite /range /fold_range iterateE (_ : Z.to_nat _ = 0%N) //; lia.
pose P i l := rev l = [seq lo + Z.of_nat k | k <- iota 0 (Z.to_nat (i - lo))].
apply: (fold_range_ind (P := P)) => //; rewrite /P; first by rewrite Z.sub_diag.
move=> i l i_in IH.
have -> : Z.to_nat (i + 1 - lo) = (Z.to_nat (i - lo) + 1)%N by lia.
by rewrite rev_cons IH iotaD map_cat cats1; congr rcons; lia.
Qed.

Lemma mem_range lo hi i : (i \in range lo hi) = (lo <=? i) && (i <? hi).
Proof.
rewrite rangeE; apply/mapP/idP => [[k]|i_in]; first by rewrite mem_iota; lia.
by exists (Z.to_nat (i - lo)); rewrite ?mem_iota; lia.
Qed.

Lemma range_uniq lo hi : uniq (range lo hi).
Proof. by rewrite rangeE map_inj_uniq ?iota_uniq // => j k; lia. Qed.

(** * [all_range lo hi P] tests P at lo, …, hi − 1, and stops at the first failure *)

Fixpoint all_below (k : positive) (P : Z -> bool) : bool :=
  let both j := let i := j + j in P i && P (i + 1) in
  match k with
  | xH => P 0
  | xO k => all_below k both
  | xI k => all_below k both && P (Zpos k + Zpos k)
  end.

Definition all_range (lo hi : Z) (P : Z -> bool) : bool :=
  if hi - lo is Zpos k then all_below k (fun i => P (lo + i)) else true.

Lemma all_belowP k (P : Z -> bool) : all_below k P <-> forall i, 0 <= i < Zpos k -> P i.
Proof.
have halve (Q : Z -> bool) m :
    (forall j, 0 <= j < m -> Q (j + j) && Q (j + j + 1)) <-> forall i, 0 <= i < m + m -> Q i.
  split=> [both i i_in|each j j_in]; last by rewrite !each //; lia.
  have [j i_j] : exists j, i = j + j \/ i = j + j + 1.
    by case: (Z.Even_or_Odd i) => -[j ?]; exists j; lia.
  by have /andP [] := both j ltac:(lia); case: i_j => <-.
elim: k P => [k IH|k IH|] P; cbn [all_below].
- split=> [/andP [/IH /halve below top] i i_in|each].
    by have [->|?] := Z.eq_dec i (Zpos k + Zpos k); last by apply: below; lia.
  by rewrite each ?andbT; [apply/IH/halve => i ?; apply: each|]; lia.
- by split=> [/IH /halve each i ?|each]; [|apply/IH/halve => i ?]; apply: each; lia.
- by split=> [P0 i i_in|-> //]; have -> : i = 0 by lia.
Qed.

Lemma all_rangeP lo hi (P : Z -> bool) :
  reflect (forall i, lo <= i < hi -> P i) (all_range lo hi P).
Proof.
rewrite /all_range; case length: (hi - lo) => [|k|k]; try by constructor; lia.
apply: (iffP idP) => [/all_belowP each i i_in|each].
  by rewrite -(Zplus_minus lo i); apply: each; lia.
by apply/all_belowP => i i_in; apply: each; lia.
Qed.
