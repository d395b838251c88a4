(** One landmark level of a dense segment: its periodic run, and the few centres that it tries
    (optimized/periodic-run.ts, optimized/associated-level.ts). A [fuel] only bounds a loop. *)
From Coq Require Import ZArith Bool List.
From Palstream Require Import Model.Scheme Model.Partition Model.OptimizedSketch.
Import ListNotations.
Open Scope Z_scope.

Fixpoint euclid (fuel : nat) (remainder next_remainder factor next_factor : Z) : Z :=
  match fuel with
  | S rest =>
      if next_remainder =? 0 then factor else
      let quotient := remainder / next_remainder in
      euclid rest next_remainder (remainder - quotient * next_remainder)
             next_factor (factor - quotient * next_factor)
  | O => factor
  end.

Definition inverse_mod (value modulus : Z) : Z :=
  euclid (Z.to_nat modulus) modulus (value mod modulus) 0 1 mod modulus.

Fixpoint bisect (fuel : nat) (holds : Z -> bool) (low high : Z) : Z :=
  match fuel with
  | S rest =>
      if high <=? low then low else
      let middle := (low + high + 1) / 2 in
      if holds middle then bisect rest holds middle high else bisect rest holds low (middle - 1)
  | O => low
  end.

Definition largest_count (limit : Z) (holds : Z -> bool) : Z := bisect (Z.to_nat limit) holds 0 limit.

(** The two ends of the run through the segment at [start]. *)
Definition find_run (k : sketch) (start block : Z) (level : nat) : Z * Z :=
  let stop := start + block in
  let room_left := (start - horizon (scheme_of k) (ghost_factor k) level (now k)) / block in
  let room_right := (now k - stop) / block in
  (start - block * largest_count room_left (fun n => period_between k (start - n * block) stop block),
   stop + block * largest_count room_right (fun n => period_between k start (stop + n * block) block)).

Definition follow_run (k : sketch) (block : Z) (run : Z * Z) : Z * Z :=
  let (from, to) := run in
  if (now k =? to + block) && period_between k (to - block) (now k) block then (from, now k) else run.

Definition first_hopeful (block : Z) (run : option (Z * Z)) : Z :=
  match run with Some (from, to) => (from + to - block) / 2 + 1 | None => 0 end.

Record associated_level := { level_of : nat; run_of : option (Z * Z) }.

Definition shared_factor (period : Z) (level : nat) : Z := Z.gcd period (two_to level).
Definition modulus_of (period : Z) (level : nat) : Z := two_to level / shared_factor period level.
Definition block_of (period : Z) (level : nat) : Z := period * modulus_of period level.

Definition open_level (k : sketch) (start size period : Z) (level : nat) : associated_level :=
  let block := block_of period level in
  {| level_of := level; run_of := if 2 * block <=? size then Some (find_run k start block level) else None |}.

Definition follow (k : sketch) (period : Z) (l : associated_level) : associated_level :=
  {| level_of := level_of l; run_of := option_map (follow_run k (block_of period (level_of l))) (run_of l) |}.

(** Equation (1): the first centre from the anchor on whose mirror at step [h] is a multiple of 2^level. *)
Definition first_due (h anchor period : Z) (level : nat) : option Z :=
  let shared := shared_factor period level in
  let modulus := modulus_of period level in
  if (h - 2 * anchor) mod shared =? 0 then
    let alpha := (((h - 2 * anchor) / shared) mod modulus * inverse_mod (period / shared) modulus) mod modulus in
    Some (anchor + alpha * (period / 2))
  else None.

Definition shortest_on (s : scheme) (level : nat) : Z := match level with O => 0 | S below => reach s below end.

(** The buffer's 5 and a slack of 2. Bounds that may be half-integers are doubled. *)
Definition tried (s : scheme) (h start size anchor period : Z) (l : associated_level) : list Z :=
  match first_due h anchor period (level_of l) with
  | None => []
  | Some due =>
      let block := block_of period (level_of l) in
      let from := Z.max (2 * due) (Z.max (horizon s 1 (level_of l) h + h) (2 * first_hopeful block (run_of l))) in
      let first := due + (from - 2 * due + block - 1) / block * (block / 2) in
      filter (fun centre => (centre <? start + size) && (shortest_on s (level_of l) <=? 2 * (h - centre)))
             (map (fun n => first + n * (block / 2)) [0; 1; 2; 3; 4; 5; 6])
  end.

Fixpoint levels_from (fuel : nat) (s : scheme) (shortest longest : Z) (level : nat) : list nat :=
  match fuel with
  | S rest =>
      (if within_reach s level shortest then [level] else []) ++
      (if within_reach s level longest then [] else levels_from rest s shortest longest (S level))
  | O => []
  end.

Definition associated_levels (s : scheme) (size : Z) : list nat :=
  levels_from (Z.to_nat (18 * size)) s (7 * size - 6) (18 * size - 10) O.
