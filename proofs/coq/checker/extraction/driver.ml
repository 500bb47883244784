(* pseudofield-checker: the part that is written by hand, and not proved.

   It reads one tree from standard input. A tree is a decimal integer, or trees between [ and ].
   White space separates integers. Then it prints "prime N" and exits with 0, or "rejected N" and
   exits with 1, where N is the number that was checked. Any other ending is no verdict. *)

open Extracted

let stop message =
  prerr_endline ("pseudofield-checker: " ^ message);
  exit 2

(* The character that is next in the input, or None at its end. *)
let ahead = ref (Some ' ')
let advance () = ahead := try Some (input_char stdin) with End_of_file -> None

let rec skip_space () =
  match !ahead with
  | Some (' ' | '\t' | '\r' | '\n') -> advance (); skip_space ()
  | _ -> ()

let read_integer () =
  let text = Buffer.create 64 in
  let rec digits count =
    match !ahead with
    | Some ('0' .. '9' as c) -> Buffer.add_char text c; advance (); digits (count + 1)
    | None | Some (' ' | '\t' | '\r' | '\n' | '[' | ']') when count > 0 -> ()
    | _ -> stop "the input is not a tree of decimal integers"
  in
  if !ahead = Some '-' then (Buffer.add_char text '-'; advance ());
  digits 0;
  Big_int_Z.big_int_of_string (Buffer.contents text)

let rec read_tree () =
  skip_space ();
  if !ahead = Some '[' then (advance (); Node (read_children [])) else Leaf (read_integer ())

and read_children before =
  skip_space ();
  if !ahead = Some ']' then (advance (); Stdlib.List.rev before)
  else read_children (read_tree () :: before)

let () =
  if Array.length Sys.argv > 1 then
    stop "this takes no arguments; `pseudofield verify --formal` runs it";
  (* Collect seldom, since each time a deep stack is scanned, and never compact. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 21; max_overhead = 1_000_000 };
  let certificate = read_tree () in
  skip_space ();
  if !ahead <> None then stop "the input goes on after its tree";
  let accepted = check certificate in
  let n = Big_int_Z.string_of_big_int (subject certificate) in
  print_endline ((if accepted then "prime " else "rejected ") ^ n);
  exit (if accepted then 0 else 1)
