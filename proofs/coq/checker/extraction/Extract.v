(** Writes the checker as OCaml, into the working directory. *)

From Pseudofield Require Import Check Directives.

(* Both warnings are about proofs that an equality test is right. Those are never run. *)
Set Warnings "-extraction-opaque-accessed,-extraction-reserved-identifier".
Extraction "extracted.ml" check subject.
