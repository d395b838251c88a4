(** The basic algorithm of section 3: after every symbol, test every landmark (reference/). *)
From Coq Require Import Arith Bool.
From Palstream Require Import Model.Text Model.Scheme.

(** Start and end. *)
Definition span : Type := nat * nat.
Definition span_length (p : span) : nat := snd p - fst p.

(** The earlier span wins a tie. *)
Definition longer (earlier later : span) : span :=
  if span_length earlier <? span_length later then later else earlier.

(** The leftmost landmark from which the text up to [h] is a palindrome; [h] itself always is one. *)
Definition suffix_start (m : mode) (s : scheme) (T : text) (h : nat) : nat :=
  least (fun y => is_landmark s y h && is_palindrome m T y h) 0 h.

Definition suffix (m : mode) (s : scheme) (T : text) (h : nat) : span := (suffix_start m s T h, h).

Fixpoint longest (m : mode) (s : scheme) (T : text) (h : nat) : span :=
  match h with
  | 0 => (0, 0)
  | S before => longer (longest m s T before) (suffix m s T h)
  end.

(** No palindrome in [h] symbols is longer than this, if the longest found has length [len]. *)
Definition bound (s : scheme) (h len : nat) : nat := Nat.min h (len + 2 * gap s len - 2).

Definition at_most (m : mode) (s : scheme) (T : text) (h : nat) : nat :=
  bound s h (span_length (longest m s T h)).
