(** This file gives the meaning of everything in the translated TypeScript that takes a step or touches the heap.
    The translator can print nothing else, and each step counts its own cost: one for an operator, a test, a read,
    a write, a call or a turn of a loop, and one more for each word that is allocated. *)
From Coq Require Import ZArith Bool String List.
From Palstream Require Export Language.Values.
Import ListNotations.
Local Open Scope Z_scope.

Inductive cell := Instance (class : string) (fields : list (string * value)) | Array (items : list value).
Definition heap := list cell.

(** Code takes a heap. Unless it stops with an error, it gives a result, the new heap and its cost. *)
Definition code (A : Type) := heap -> option (A * heap * Z).

Definition ret {A} (result : A) : code A := fun h => Some (result, h, 0).
Definition error {A} : code A := fun _ => None.
Definition spend (cost : Z) : code unit := fun h => Some (tt, h, cost).

Definition bind {A B} (first : code A) (rest : A -> code B) : code B := fun h =>
  match first h with
  | Some (a, h, cost) => match rest a h with Some (b, h, more) => Some (b, h, cost + more) | None => None end
  | None => None
  end.

Notation "'do' x <- first ; rest" := (bind first (fun x => rest))
  (at level 200, x name, first at level 100, rest at level 200).

(** One step that looks at the heap, and one that changes it. *)
Definition look {A} (f : heap -> option A) : code A := fun h => option_map (fun a => (a, h, 1)) (f h).
Definition change (f : heap -> option heap) : code unit := fun h => option_map (fun h => (tt, h, 1)) (f h).

Definition op {A} (result : option A) : code A := look (fun _ => result).

(** A condition must be a boolean. *)
Definition truth (v : value) : option bool := match v with Bool b => Some b | _ => None end.

(** * Objects and arrays *)

Fixpoint lookup (name : string) (fields : list (string * value)) : option value :=
  match fields with [] => None | (key, v) :: rest => if String.eqb key name then Some v else lookup name rest end.

Fixpoint assign (name : string) (v : value) (fields : list (string * value)) : option (list (string * value)) :=
  match fields with
  | [] => None
  | (key, old) :: rest =>
      if String.eqb key name then Some ((key, v) :: rest) else option_map (cons (key, old)) (assign name v rest)
  end.

Fixpoint replace {A} (index : nat) (new : A) (items : list A) : list A :=
  match items, index with
  | [], _ => []
  | _ :: rest, O => new :: rest
  | item :: rest, S before => item :: replace before new rest
  end.

Definition count {A} (items : list A) : Z := Z.of_nat (length items).

Definition items_of (v : value) (h : heap) : option (list value) :=
  match v with
  | Table items => Some items
  | Ref a => match nth_error h a with Some (Array items) => Some items | _ => None end
  | _ => None
  end.

Definition field (v : value) (name : string) (h : heap) : option value :=
  match v, items_of v h with
  | Literal fields, _ => Some (match lookup name fields with Some found => found | None => Undefined end)
  | _, Some items => if String.eqb name "length" then Some (int (count items)) else None
  | Ref a, None => match nth_error h a with Some (Instance _ fields) => lookup name fields | _ => None end
  | _, None => None
  end.

(** An index that is out of range, or is no integer, is an error. *)
Definition place (index : value) (items : list value) : option nat :=
  match whole index with Some i => if (0 <=? i) && (i <? count items) then Some (Z.to_nat i) else None | None =>
    None end.

Definition item (v index : value) (h : heap) : option value :=
  match items_of v h with
  | Some items => match place index items with Some i => nth_error items i | None => None end
  | None => None
  end.

Definition has_class (v : value) (class : string) (h : heap) : option unit :=
  match v with
  | Ref a => match nth_error h a with Some (Instance own _) => if String.eqb own class then Some tt else None | _ =>
    None end
  | _ => None
  end.

Definition edit (v : value) (f : cell -> option cell) (h : heap) : option heap :=
  match v with
  | Ref a => match nth_error h a with Some old => option_map (fun new => replace a new h) (f old) | None => None end
  | _ => None
  end.

Definition set_field (v : value) (name : string) (new : value) : heap -> option heap :=
  edit v (fun c => match c with Instance class fields => option_map (Instance class) (assign name new fields) | _ =>
    None end).

Definition edit_array (v : value) (f : list value -> option (list value)) : heap -> option heap :=
  edit v (fun c => match c with Array items => option_map Array (f items) | _ => None end).

Definition set_item (v index new : value) :=
  edit_array v (fun items => option_map (fun i => replace i new items) (place index items)).
Definition push_item (v new : value) := edit_array v (fun items => Some (items ++ [new])).
Definition pop_item (v : value) := edit_array v (fun items => Some (removelast items)).

Definition allocate (c : cell) : code value := fun h =>
  Some (Ref (length h), h ++ [c], 1 + match c with Instance _ fields => count fields | Array items => count items end).

Definition Array_copy (v : value) : code value := do items <- look (items_of v); allocate (Array items).

(** [{ ...v, name: new }], where [v] has that field. *)
Definition spread (v : value) (name : string) (new : value) : code value :=
  match v with
  | Literal fields => do _ <- spend (count fields); op (option_map Literal (assign name new fields))
  | _ => error
  end.

(** * Loops *)

(** A turn gives [inl] of the variables to go on, or [inr] of a result. This makes at most 2^[depth] turns. *)
Fixpoint turns {S R} (depth : nat) (turn : S -> code (S + R)) (variables : S) : code (S + R) :=
  match depth with
  | O => do _ <- spend 1; turn variables
  | S less => do next <- turns less turn variables; match next with inl later => turns less turn later | inr _ =>
    ret next end
  end.

(** More than 2^64 turns are an error, and so is a function that calls itself more than 1,000 deep. *)
Definition loop {S R} (turn : S -> code (S + R)) (variables : S) : code R :=
  do last <- turns 64 turn variables; match last with inl _ => error | inr result => ret result end.

Definition deepest : nat := 1000.

(** A new array of all that [f] gives for the indices below [length]. *)
Definition gather (length : value) (f : value -> code (list value)) : code value :=
  do n <- op (whole length);
  loop (fun '(i, found) =>
          if i <? n then do more <- f (int i); ret (inl (i + 1, found ++ more))
          else do array <- allocate (Array found); ret (inr array)) (0, []).

Definition Array_from (length : value) (f : value -> code value) : code value :=
  gather length (fun i => do v <- f i; ret [v]).

Definition Array_filter (array : value) (f : value -> code value) : code value :=
  do items <- look (items_of array);
  gather (int (count items)) (fun i =>
    do v <- look (item array i); do answer <- f v; do keep <- op (truth answer); ret (if keep then [v] else [])).

(** A module's constant is worked out once, before any cost is counted. It may be one array, or must allocate none. *)
Definition constant (c : code value) : option value :=
  match c [] with
  | Some (v, [], _) => Some v
  | Some (Ref _, [Array items], _) => if existsb (fun v => match v with Ref _ | Literal _ => true | _ =>
    false end) items
                                      then None else Some (Table items)
  | _ => None
  end.
