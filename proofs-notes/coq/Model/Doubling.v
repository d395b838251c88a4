(** Odd lengths by doubling: feed each symbol twice, and read the suffix after the second copy. *)
From Coq Require Import Arith.
From Palstream Require Import Model.Text Model.Scheme Model.Basic.

Definition suffix_by_doubling (m : mode) (s : scheme) (T : text) (h : nat) : span :=
  (suffix_start (even_only m) (one_more_level s) (doubled T) (2 * h) / 2, h).

Fixpoint longest_by_doubling (m : mode) (s : scheme) (T : text) (h : nat) : span :=
  match h with
  | 0 => (0, 0)
  | S before => longer (longest_by_doubling m s T before) (suffix_by_doubling m s T h)
  end.
