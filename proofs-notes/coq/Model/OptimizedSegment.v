(** Sparse and dense descriptions: running one, and merging two (optimized/sparse.ts,
    optimized/dense.ts, optimized/buffer.ts, optimized/merge.ts). *)
From Coq Require Import ZArith Bool List.
From Palstream Require Import Model.OptimizedSketch Model.OptimizedLevel.
Import ListNotations.
Open Scope Z_scope.

Inductive description := Sparse | Dense (anchor period : Z) (levels : list associated_level).

(** [centres] is a sparse segment's list, or a dense segment's buffer. *)
Record segment := { start_of : Z; size_of : Z; centres : list Z; kind : description }.

Definition is_empty (g : segment) : bool :=
  match kind g, centres g with Sparse, [] => true | _, _ => false end.

Definition record_success (buffer : list Z) (centre : Z) : list Z :=
  centre :: firstn 4 (remove Z.eq_dec centre buffer).

(** The segment after this step, and the centres that succeeded. *)
Definition run_segment (k : sketch) (g : segment) : segment * list Z :=
  let renewed := Build_segment (start_of g) (size_of g) in
  match kind g with
  | Sparse =>
      let tested c := at_landmark (scheme_of k) (now k) (2 * c - now k) in
      let kept := filter (fun c => (0 <=? 2 * c - now k) && (negb (tested c) || succeeds k c)) (centres g) in
      (renewed kept Sparse, filter tested kept)
  | Dense anchor period levels =>
      let levels := map (follow k period) levels in
      let run := flat_map (tried (scheme_of k) (now k) (start_of g) (size_of g) anchor period) levels in
      let successes := filter (succeeds k) run in
      (renewed (fold_left record_success successes (centres g)) (Dense anchor period levels), successes)
  end.

(** The centres that a dense segment ran at step [h], given its state after that step. *)
Definition centres_run (s : Scheme.scheme) (h : Z) (g : segment) : list Z :=
  match kind g with
  | Sparse => []
  | Dense anchor period levels => flat_map (tried s h (start_of g) (size_of g) anchor period) levels
  end.

(** A full buffer may have left out live centres, so its segment's period counts in a merge. *)
Definition period_if_full (g : segment) : list Z :=
  match kind g with
  | Dense _ period _ => if (length (centres g) =? 5)%nat then [period] else []
  | Sparse => []
  end.

Definition merge (k : sketch) (start size : Z) (halves : list segment) : segment :=
  let witnesses := flat_map centres halves in
  if (length witnesses <=? 4)%nat then Build_segment start size witnesses Sparse else
  let first := hd 0 witnesses in
  let periods := map (fun c => 2 * Z.abs (c - first)) witnesses ++ flat_map period_if_full halves in
  let period := fold_left Z.gcd periods 0 in
  let anchor := start + (first - start) mod (period / 2) in
  let levels := map (open_level k start size period) (associated_levels (scheme_of k) size) in
  Build_segment start size [] (Dense anchor period levels).
