(** What extraction is told beyond the standard library's own mapping of integers to Zarith.
    These two lines are trusted. Each replaces a function that would take quadratic time. *)

From Coq Require Import ZArith.
From Coq Require Export ExtrOcamlZBigInt.

Extract Constant Z.land => "Z.logand".
Extract Constant Z.log2 => "(fun x -> Z.of_int (if Z.sign x > 0 then Z.log2 x else 0))".
