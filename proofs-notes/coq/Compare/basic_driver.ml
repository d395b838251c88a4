(* Runs the extracted model of the basic algorithm. Each line in is one case:  MODE | SCHEME | SYMBOL ...
   Each line out is JSON, with the scheme, and at every step the suffix, the longest and atMost. *)
open Model

let words field = List.filter (( <> ) "") (String.split_on_char ' ' field)

let mode_of = function
  | "any" -> mode_any
  | "even" -> mode_even
  | "dna" -> mode_dna
  | name -> failwith ("unknown mode " ^ name)

let scheme_of kind numbers =
  match (kind, List.map int_of_string numbers) with
  | "additive", [ error ] -> additive_scheme error
  | "epsilon", [ num; den ] -> multiplicative_scheme num den
  | "binary", [ num; den ] -> binary_scheme num den
  | "levels", [ base; size ] -> scheme_with base size None
  | "levels", [ base; size; level ] -> scheme_with base size (Some level)
  | _ -> failwith ("unknown scheme " ^ kind)

let print_answers scheme steps =
  let step (((start, stop), (best_start, best_stop)), limit) =
    Printf.sprintf "[%d,%d,%d,%d,%d]" start stop best_start best_stop limit in
  let level = Option.fold ~none:"null" ~some:string_of_int scheme.top in
  Printf.printf "{\"scheme\":[%d,%d,%s],\"steps\":[%s]}\n" scheme.base (level_size scheme) level
    (String.concat "," (List.map step steps))

let answer line =
  match List.map words (String.split_on_char '|' line) with
  | [ [ mode ]; kind :: numbers; symbols ] ->
      let symbols = Array.of_list (List.map int_of_string symbols) in
      let scheme = scheme_of kind numbers in
      print_answers scheme (basic_trace (mode_of mode) scheme (Array.get symbols) (Array.length symbols))
  | _ -> failwith ("malformed case " ^ line)

let () = try while true do answer (read_line ()) done with End_of_file -> ()
