(* Runs the extracted model. Each line in is one case:  MODEL MODE | SCHEME | SYMBOL ...
   Model "basic" prints one line of JSON: the scheme, and at every step the suffix, the longest and atMost.
   Model "optimized GHOSTS" prints a line for each step of the even stream: its whole state. *)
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
  | "levels", [ base; size ] -> { base; size; top = None }
  | "levels", [ base; size; level ] -> { base; size; top = Some level }
  | _ -> failwith ("unknown scheme " ^ kind)

let print_answers scheme steps =
  let step (((start, stop), (best_start, best_stop)), limit) =
    Printf.sprintf "[%d,%d,%d,%d,%d]" start stop best_start best_stop limit in
  let level = Option.fold ~none:"null" ~some:string_of_int scheme.top in
  Printf.printf "{\"scheme\":[%d,%d,%s],\"steps\":[%s]}\n" scheme.base scheme.size level
    (String.concat "," (List.map step steps))

(* prove/states.ts describes the engine's state in the same words. *)
let print_state scheme index (queues, suffix_start) =
  let numbers list = String.concat "," (List.map string_of_int list) in
  let print_level { level_of; run_of } =
    Printf.printf " level %d" level_of;
    Option.iter (fun (left, right) -> Printf.printf " run %d,%d" left right) run_of in
  let print_segment segment =
    Printf.printf "; %d+%d [%s]" segment.start_of segment.size_of (numbers segment.centres);
    match segment.kind with
    | Sparse -> ()
    | Dense (anchor, period, levels) ->
        Printf.printf " anchor %d period %d" anchor period;
        List.iter print_level levels;
        Printf.printf " ran [%s]" (numbers (centres_run scheme (index + 1) segment)) in
  Printf.printf "suffix from %d" suffix_start;
  List.iter print_segment (in_order queues);
  print_char '\n'

let run line =
  match List.map words (String.split_on_char '|' line) with
  | [ model; kind :: numbers; symbols ] -> (
      let symbols = Array.of_list (List.map int_of_string symbols) in
      let text, length, scheme = (Array.get symbols, Array.length symbols, scheme_of kind numbers) in
      match model with
      | [ "basic"; mode ] -> print_answers scheme (basic_trace (mode_of mode) scheme text length)
      | [ "optimized"; ghosts; mode ] ->
          let sketch_at = even_stream (mode_of mode) scheme (int_of_string ghosts) text in
          List.iteri (print_state (sketch_at 0).scheme_of) (optimized_trace sketch_at (copies (mode_of mode) * length))
      | _ -> failwith ("unknown model in " ^ line))
  | _ -> failwith ("malformed case " ^ line)

let () = try while true do run (read_line ()) done with End_of_file -> ()
