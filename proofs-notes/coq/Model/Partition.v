(** The partition of the text into segments, lemma 4.1 (optimized/partition.ts). *)
From Coq Require Import ZArith List.
Import ListNotations.
Open Scope Z_scope.

(** The largest power of two that divides [n]. *)
Fixpoint low_bit (n : positive) : Z := match n with xO half => 2 * low_bit half | _ => 1 end.

(** Where the left one starts, if two segments merge at step [h]. *)
Definition merge_start (h : Z) : option Z :=
  let start := h + 4 - 9 * low_bit (Z.to_pos (h + 4)) in
  if 0 <=? start then Some start else None.

Section Merging.
  Context {segment : Type} (start_of : segment -> Z) (join : segment -> segment -> segment).

  Fixpoint join_at (start : Z) (segments : list segment) : list segment :=
    match segments with
    | first :: ((second :: rest) as others) =>
        if start_of first =? start then join first second :: rest else first :: join_at start others
    | _ => segments
    end.

  (** Step [h]: a [newest] segment of one centre appears, then at most one pair merges. *)
  Definition repartition (h : Z) (newest : segment) (segments : list segment) : list segment :=
    match merge_start h with
    | Some start => join_at start (segments ++ [newest])
    | None => segments ++ [newest]
    end.
End Merging.

(** The start and size of each segment after [h] symbols, from left to right. *)
Fixpoint partition (h : nat) : list (Z * Z) :=
  match h with
  | O => []
  | S before =>
      repartition fst (fun a _ => (fst a, 2 * snd a)) (Z.of_nat h) (Z.of_nat before, 1) (partition before)
  end.

(** The paper's own rule, on the number of segments of each size 2^k: add one of size 1, look
    past the sizes that have four, and merge two of the next size if it has five. *)
Definition add_one (counts : list Z) : list Z := hd 0 counts + 1 :: tl counts.

Fixpoint carry (counts : list Z) : list Z :=
  match counts with
  | [] => []
  | count :: larger =>
      if count =? 4 then 4 :: carry larger else if count =? 5 then 3 :: add_one larger else counts
  end.

Fixpoint paper_counts (h : nat) : list Z :=
  match h with O => [] | S before => carry (add_one (paper_counts before)) end.
