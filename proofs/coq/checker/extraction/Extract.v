(** Writes the checker as OCaml, into the working directory. *)

From Pseudofield Require Import Check Directives.

(* The proofs that an equality test is right come along, and are never run. *)
Set Warnings "-extraction-opaque-accessed".
Extraction "extracted.ml" check subject.
