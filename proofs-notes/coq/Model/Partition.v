(** The partition of the text into segments, lemma 4.1 (optimized/schedule.ts). *)
From Coq Require Import ZArith List.
Import ListNotations.
Open Scope Z_scope.

Definition two_to (k : nat) : Z := 2 ^ Z.of_nat k.

Fixpoint trailing_zeros (n : positive) : nat :=
  match n with xO half => S (trailing_zeros half) | _ => O end.

(** At step [h], two segments of size 2^rank merge, unless their start is negative. *)
Definition merging_rank (h : Z) : nat := trailing_zeros (Z.to_pos (h + 4)).
Definition merging_start (h : Z) : Z := h + 4 - 9 * two_to (merging_rank h).
Definition merge_start (h : Z) : option Z := if 0 <=? merging_start h then Some (merging_start h) else None.

(** A segment is a start and a size. *)
Fixpoint join_at (start : Z) (segments : list (Z * Z)) : list (Z * Z) :=
  match segments with
  | first :: ((_ :: rest) as others) =>
      if fst first =? start then (start, 2 * snd first) :: rest else first :: join_at start others
  | _ => segments
  end.

(** From step [h] to the next: a segment of one centre appears, then at most one pair merges. *)
Definition repartition (h : Z) (segments : list (Z * Z)) : list (Z * Z) :=
  match merge_start (h + 1) with
  | Some start => join_at start (segments ++ [(h, 1)])
  | None => segments ++ [(h, 1)]
  end.

(** The segments after [h] symbols, from left to right. *)
Fixpoint partition (h : nat) : list (Z * Z) :=
  match h with O => [] | S before => repartition (Z.of_nat before) (partition before) end.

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
