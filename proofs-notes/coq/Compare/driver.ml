(* Runs the extracted models of the real-time engine and of scan --exact, for proofs-notes/prove/compare/.
   Each line in is one case, and each line out is its result as JSON:
     realtime MODE | SCHEME | DIRECT BRICK FILTER_PRIME FILTER_POINT | DRAWN ... | STRETCH ... | SYMBOL ...
     exact MODE | SCHEME | RING INTAKE FILTER_MASK | SYMBOL ... *)
open Compared

let words field = List.filter (( <> ) "") (String.split_on_char ' ' field)
let json_list show items = "[" ^ String.concat "," (List.map show items) ^ "]"
let json_numbers = json_list string_of_int
let json_span (start, stop) = json_numbers [ start; stop ]
let json_option show = Option.fold ~none:"null" ~some:show

let mode_of = function
  | "any" -> mode_any
  | "even" -> mode_even
  | "dna" -> mode_dna
  | name -> failwith ("unknown mode " ^ name)

let scheme_of kind numbers =
  match (kind, List.map int_of_string numbers) with
  | "additive", [ error ] -> additive_scheme error
  | "epsilon", [ num; den ] -> multiplicative_scheme num den
  | _ -> failwith ("unknown scheme " ^ kind)

(* The fingerprints of every prefix, modulo a prime and at a point. *)
let prefix_table prime code symbols point =
  let table = Array.make (Array.length symbols + 1) (prefix_at prime code (Array.get symbols) point 0) in
  Array.iteri (fun h symbol -> table.(h + 1) <- next_prefix prime point table.(h) (code symbol)) symbols;
  Array.get table

(* The engine stores each of F, G and X as three residues of the large field and one of the filter's. *)
let checkpoint_residues full filter =
  let element (Cubic (a0, a1, a2)) (Cubic (small, _, _)) = [ a0; a1; a2; small ] in
  element full.prefix_F filter.prefix_F @ element full.prefix_G filter.prefix_G @ element full.prefix_X filter.prefix_X

let run_realtime name scheme direct brick filter_prime filter_point drawn stretches symbols =
  let mode, text = (mode_of name, Array.get symbols) in
  let code = if name = "dna" then flipped_code else plain_code in
  let full = prefix_table realtime_prime code symbols (point_of (List.tl drawn)) in
  (* The filter is the same fingerprint in a small field, of each symbol's lowest byte. *)
  let filter = prefix_table filter_prime (fun symbol -> code (symbol land 255)) symbols (scalar filter_point) in
  let refused = ref 0 in
  let answer test =
    let passes = answer_from full realtime_prime mode text direct test in
    (match test with Palindrome (y, h) when h - y > direct && not passes -> incr refused | _ -> ());
    passes in
  let longest = outcome answer (realtime_run (answer_from filter filter_prime mode text 0) scheme stretches) in
  let checkpoint index = checkpoint_residues (full (index * brick)) (filter (index * brick)) in
  Printf.printf "{\"longest\":%s,\"checkpoints\":%s,\"refused\":%d}\n" (json_list json_span longest)
    (json_list json_numbers (List.init ((Array.length symbols / brick) + 1) checkpoint))
    !refused

(* The search after each intake, with the number of full tests so far. *)
let rec intakes mode sizes source bounds exact search tests =
  let count = min sizes.intake (source.record_length - search.symbols_read) in
  if count = 0 then []
  else
    let part = search_for mode sizes source bounds count search in
    let next, tests = (outcome exact part, tests + List.length (tests_made exact part)) in
    let hashes = [ next.window.text_hash; next.window.image_hash; next.window.hash_power ] in
    Printf.sprintf "{\"now\":%d,\"longest\":%s,\"hashes\":%s,\"tests\":%d}" next.symbols_read
      (json_option json_span next.best_span) (json_numbers hashes) tests
    :: intakes mode sizes source bounds exact next tests

let run_exact name scheme sizes symbols =
  let mode, text, length = (mode_of name, Array.get symbols, Array.length symbols) in
  let code = if name = "dna" then dna_code else plain_code in
  let exact, junk = (exactly mode text, plain_code) in
  let first = bounds_from mode scheme text length in
  let bounds = narrowed mode sizes text length first in
  let source = { letter_at = (fun position -> code (text position)); record_length = length; stale = junk } in
  let searched =
    if first.up_to <= first.at_least then [] else intakes mode sizes source bounds exact (search_start mode bounds) 0 in
  Printf.printf "{\"bounds\":%s,\"intakes\":%s,\"answer\":%s}\n"
    (json_numbers [ bounds.at_least; bounds.up_to ])
    (json_list Fun.id searched)
    (json_option json_span (outcome exact (exact_passes mode scheme sizes code text length junk)))

let answer line =
  match List.map words (String.split_on_char '|' line) with
  | [ model; mode ] :: (kind :: choice) :: fields -> (
      let scheme = scheme_of kind choice in
      match (model, List.map (List.map int_of_string) fields) with
      | "realtime", [ [ direct; brick; prime; point ]; drawn; stretches; symbols ] ->
          run_realtime mode scheme direct brick prime point drawn stretches (Array.of_list symbols)
      | "exact", [ [ ring_size; intake; filter_mask ]; symbols ] ->
          run_exact mode scheme { ring_size; intake; filter_mask } (Array.of_list symbols)
      | _ -> failwith ("unknown model in " ^ line))
  | _ -> failwith ("malformed case " ^ line)

let () = try while true do answer (read_line ()) done with End_of_file -> ()
