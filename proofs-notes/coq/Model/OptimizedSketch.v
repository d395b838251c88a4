(** All that the optimized algorithm knows of the text: which positions it holds, and the answers
    to two questions about them (optimized/sketch.ts, optimized/landmarks.ts). *)
From Coq Require Import ZArith Bool.
From Palstream Require Import Model.Scheme Model.Partition.
Open Scope Z_scope.

Record sketch := {
  scheme_of : scheme;
  (** Each level keeps this many times its landmarks as ghosts. *)
  ghost_factor : Z;
  now : Z;
  (** Is the text from this position to [now] a palindrome? *)
  palindrome_from : Z -> bool;
  (** Does the text from the first position to the second have this period? *)
  period_between : Z -> Z -> Z -> bool
}.

Definition reach (s : scheme) (level : nat) : Z := Z.of_nat (size s) * two_to level.

Definition within_reach (s : scheme) (level : nat) (distance : Z) : bool :=
  is_top s level || (distance <? reach s level).

Definition highest_level (s : scheme) (position : Z) : nat :=
  let zeros := trailing_zeros (Z.to_pos position) in
  match top s with Some L => Nat.min zeros L | None => zeros end.

Definition at_landmark (s : scheme) (h position : Z) : bool :=
  (position =? 0) || within_reach s (highest_level s position) (h - position).

(** No multiple of 2^level from here on has been dropped, if levels keep [factor] times their size. *)
Definition horizon (s : scheme) (factor : Z) (level : nat) (h : Z) : Z :=
  if is_top s level then 0 else Z.max 0 (h + 1 - factor * reach s level).

(** Runs the process of a centre. *)
Definition succeeds (k : sketch) (centre : Z) : bool := palindrome_from k (2 * centre - now k).
