(* Runs the extracted model. Each line in is one case:  MODEL MODE | SCHEME | SYMBOL ...
   Each line out is JSON: the scheme, and at every step the suffix's and the longest's spans and atMost. *)
open Model

let words field = List.filter (( <> ) "") (String.split_on_char ' ' field)

let trace_of = function
  | "basic" -> basic_trace
  | name -> failwith ("unknown model " ^ name)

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
  | "levels", [ base; size ] -> { base; size; top = None }
  | "levels", [ base; size; level ] -> { base; size; top = Some level }
  | _ -> failwith ("unknown scheme " ^ kind)

let print_case scheme steps =
  let step (((start, stop), (best_start, best_stop)), limit) =
    Printf.sprintf "[%d,%d,%d,%d,%d]" start stop best_start best_stop limit in
  let level = Option.fold ~none:"null" ~some:string_of_int scheme.top in
  Printf.printf "{\"scheme\":[%d,%d,%s],\"steps\":[%s]}\n" scheme.base scheme.size level
    (String.concat "," (List.map step steps))

let run line =
  match List.map words (String.split_on_char '|' line) with
  | [ [ model; mode ]; kind :: numbers; symbols ] ->
      let text = Array.of_list (List.map int_of_string symbols) in
      let scheme = scheme_of kind numbers in
      print_case scheme (trace_of model (mode_of mode) scheme (Array.get text) (Array.length text))
  | _ -> failwith ("malformed case " ^ line)

let () = try while true do run (read_line ()) done with End_of_file -> ()
