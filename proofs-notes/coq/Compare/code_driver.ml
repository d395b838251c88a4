(* Runs the extracted translation for prove/code/compare.ts. A line in is a function's name and its arguments, and
   a line out is its result, or "error". Calls share a heap until one is named "reset". After a call that leaves an
   object at address 0, the line also has the MD5 digest of all that the object holds. *)
open Big_int_Z
module T = Translated

let rest_of word = String.sub word 1 (String.length word - 1)

let rec read_value = function
  | "undefined" :: rest -> (T.Undefined, rest)
  | "Infinity" :: rest -> (T.Infinity, rest)
  | (("true" | "false") as word) :: rest -> (T.Bool (word = "true"), rest)
  | "[" :: rest -> let items, rest = read_values rest in (T.Table items, rest)
  | "{" :: rest -> let fields, rest = read_fields rest in (T.Literal fields, rest)
  | word :: rest -> (
      match (word.[0], String.split_on_char '/' (rest_of word)) with
      | '@', [ address ] -> (T.Ref (int_of_string address), rest)
      | '\'', _ -> (T.Str (rest_of word), rest)
      | 'n', [ z ] -> (T.Big (big_int_of_string z), rest)
      | '#', [ above; below ] -> (T.Num { qnum = big_int_of_string above; qden = big_int_of_string below }, rest)
      | _ -> failwith ("unknown value " ^ word))
  | [] -> failwith "a value is missing"

and read_values = function
  | [] -> ([], [])
  | "]" :: rest -> ([], rest)
  | words -> let first, rest = read_value words in let others, rest = read_values rest in (first :: others, rest)

and read_fields = function
  | "}" :: rest | ([] as rest) -> ([], rest)
  | name :: words -> let first, rest = read_value words in let others, rest = read_fields rest in ((name, first) :: others, rest)

let rec show heap value =
  let group opening parts closing = String.concat " " ((opening :: parts) @ [ closing ]) in
  let show_items items = group "[" (List.map (show heap) items) "]" in
  let show_fields fields =
    group "{" (List.map (fun (name, v) -> name ^ " " ^ show heap v) (List.sort (fun (a, _) (b, _) -> compare a b) fields)) "}" in
  match value with
  | T.Undefined -> "undefined"
  | T.Infinity -> "Infinity"
  | T.Bool b -> string_of_bool b
  | T.Str s -> "'" ^ s
  | T.Big z -> "n" ^ string_of_big_int z
  | T.Num { qnum; qden } -> "#" ^ string_of_big_int qnum ^ "/" ^ string_of_big_int qden
  | T.Table items -> show_items items
  | T.Literal fields -> show_fields fields
  | T.Ref address -> (match List.nth heap address with T.Instance (_, fields) -> show_fields fields | T.Array items -> show_items items)

let answer heap line =
  match String.split_on_char ' ' line with
  | [] | "reset" :: _ -> []
  | name :: words -> (
      match T.call name (fst (read_values words)) heap with
      | None -> print_endline "error"; heap
      | Some ((result, heap), _) ->
          let state = match heap with T.Instance _ :: _ -> " " ^ Digest.to_hex (Digest.string (show heap (T.Ref 0))) | _ -> "" in
          print_endline (show heap result ^ state);
          heap)

let () =
  let heap = ref [] in
  try while true do heap := answer !heap (read_line ()) done with End_of_file -> ()
