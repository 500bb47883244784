(** A certificate reaches the checker as a tree of integers.

    The readers below are total: where a tree has another shape than they expect, they give 0 or
    nothing. That is harmless, since each check is proved for every value of what it reads. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect seq.

Inductive tree : Set := Leaf (x : Z) | Node (children : list tree).

Definition number (t : tree) : Z := if t is Leaf x then x else Z0.
Definition items (t : tree) : seq tree := if t is Node children then children else [::].
Definition numbers (t : tree) : seq Z := map number (items t).

(** The child at place i, counted from 0. *)
Definition item (t : tree) (i : nat) : tree := nth (Node [::]) (items t) i.
