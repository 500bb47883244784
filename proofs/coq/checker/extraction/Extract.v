(** Writes the checker as OCaml, into the working directory. *)

From Pseudofield Require Import Check Directives.

Extraction "extracted.ml" check subject.
