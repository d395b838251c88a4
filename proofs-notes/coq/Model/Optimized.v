(** The optimized algorithm of sections 4 and 5 (optimized/partition.ts, optimized/engine.ts). *)
From Coq Require Import ZArith Bool List.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Partition.
From Palstream Require Import Model.OptimizedSketch Model.OptimizedSegment.
Import ListNotations.
Open Scope Z_scope.

(** At each rank, the segments of size 2^rank that are not empty, from left to right. *)
Definition queues := list (list segment).

Fixpoint update (rank : nat) (change : list segment -> list segment) (all : queues) : queues :=
  match rank with
  | O => change (hd [] all) :: tl all
  | S below => hd [] all :: update below change (tl all)
  end.

Definition add (rank : nat) (g : segment) : queues -> queues := update rank (fun queue => queue ++ [g]).

(** How many of the first two segments start before [stop]. *)
Definition leading (stop : Z) (queue : list segment) : nat :=
  let starts_before n := match nth_error queue n with Some g => start_of g <? stop | None => false end in
  (if starts_before 0 then if starts_before 1 then 2 else 1 else 0)%nat.

Definition merge_pair (k : sketch) (all : queues) : queues :=
  let rank := merging_rank (now k) in
  let start := merging_start (now k) in
  let size := two_to (S rank) in
  let count := leading (start + size) (nth rank all []) in
  if (count =? 0)%nat then all else
  add (S rank) (merge k start size (firstn count (nth rank all []))) (update rank (skipn count) all).

(** One symbol of the even stream: the new queues, and where the suffix starts. *)
Definition step (k : sketch) (all : queues) : queues * Z :=
  let newest := Build_segment (now k - 1) 1 [now k - 1] Sparse in
  let results := map (map (run_segment k)) (merge_pair k (add O newest all)) in
  (map (fun queue => filter (fun g => negb (is_empty g)) (map fst queue)) results,
   fold_right (fun centre => Z.min (2 * centre - now k)) (now k) (flat_map (flat_map snd) results)).

(** [sketch_at h] is what is known after [h] symbols of the even stream. *)
Fixpoint state_after (sketch_at : nat -> sketch) (h : nat) : queues * Z :=
  match h with
  | O => ([], 0)
  | S before => step (sketch_at h) (fst (state_after sketch_at before))
  end.

(** The stored segments from left to right, and those after [h] symbols. *)
Definition in_order (all : queues) : list segment := concat (rev all).
Definition stored (sketch_at : nat -> sketch) (h : nat) : list segment := in_order (fst (state_after sketch_at h)).

(** The sketch whose comparisons never collide. *)
Definition exact_sketch (m : mode) (s : scheme) (ghosts : Z) (T : text) (h : nat) : sketch := {|
  scheme_of := s; ghost_factor := ghosts; now := Z.of_nat h;
  palindrome_from y := is_palindrome (even_only m) T (Z.to_nat y) h;
  period_between from to period :=
    forallb (fun i => T i =? T (i + Z.to_nat period))%nat (seq (Z.to_nat from) (Z.to_nat (to - period - from)))
|}.

(** Odd lengths: every symbol is read twice, with one more level. *)
Definition copies (m : mode) : nat := if odd_lengths m then 2 else 1.

Definition even_stream (m : mode) (s : scheme) (ghosts : Z) (T : text) : nat -> sketch :=
  if odd_lengths m then exact_sketch m (one_more_level s) ghosts (doubled T) else exact_sketch m s ghosts T.

Definition optimized_suffix (m : mode) (s : scheme) (ghosts : Z) (T : text) (h : nat) : span :=
  (Z.to_nat (snd (state_after (even_stream m s ghosts T) (copies m * h))) / copies m, h)%nat.

Fixpoint optimized_longest (m : mode) (s : scheme) (ghosts : Z) (T : text) (h : nat) : span :=
  match h with
  | O => (O, O)
  | S before => longer (optimized_longest m s ghosts T before) (optimized_suffix m s ghosts T h)
  end.
