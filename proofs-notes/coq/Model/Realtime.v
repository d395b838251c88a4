(** The real-time rule: test only the landmarks that could improve on the longest so far. *)
From Coq Require Import Arith Bool List.
From Palstream Require Import Model.Text Model.Scheme Model.Basic.

(** Every landmark at step [h], from left to right. *)
Definition landmarks (s : scheme) (h : nat) : list nat :=
  filter (fun y => is_landmark s y h) (seq 0 (h + 1)).

(** The landmarks that are tested at step [h] when the longest so far has length [len]. *)
Definition candidates (s : scheme) (len h : nat) : list nat :=
  let reach := len + 2 * gap s len in
  filter (fun y => (len <? h - y) && (h - y <=? reach)) (landmarks s h).

Definition realtime_step (m : mode) (s : scheme) (T : text) (best : span) (h : nat) : span :=
  match find (fun y => is_palindrome m T y h) (candidates s (span_length best) h) with
  | Some y => (y, h)
  | None => best
  end.

Fixpoint realtime (m : mode) (s : scheme) (T : text) (h : nat) : span :=
  match h with
  | 0 => (0, 0)
  | S before => realtime_step m s T (realtime m s T before) h
  end.
