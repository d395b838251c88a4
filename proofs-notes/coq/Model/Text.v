(** Texts, modes and palindromes. A position is a prefix length, and spans [y, h) are half-open. *)
From Coq Require Import Arith Bool List.

Definition symbol := nat.

(** A stream. Whatever is said about step [h] reads only the symbols before [h]. *)
Definition text := nat -> symbol.

(** Which symbols may face each other, and whether odd lengths count. *)
Record mode := { pairs : symbol -> symbol -> bool; odd_lengths : bool }.

(** Pairing is mutual, and a symbol has one partner or none. *)
Definition valid_mode (m : mode) : Prop :=
  (forall a b, pairs m a b = true -> pairs m b a = true) /\
  (forall a b c, pairs m a b = true -> pairs m a c = true -> b = c).

(** The ASCII codes of A-T and C-G. N pairs with nothing. *)
Definition complementary (a b : symbol) : bool :=
  (a =? 65) && (b =? 84) || (a =? 84) && (b =? 65) || (a =? 67) && (b =? 71) || (a =? 71) && (b =? 67).

Definition mode_any := {| pairs := Nat.eqb; odd_lengths := true |}.
Definition mode_even := {| pairs := Nat.eqb; odd_lengths := false |}.
Definition mode_dna := {| pairs := complementary; odd_lengths := false |}.

Definition palindrome (m : mode) (T : text) (y h : nat) : Prop :=
  y <= h /\
  (odd_lengths m = false -> (h - y) mod 2 = 0) /\
  forall i j, y <= i < h -> i + j + 1 = y + h -> pairs m (T i) (T j) = true.

(** [palindrome] as a program: the comparison that never collides. *)
Definition is_palindrome (m : mode) (T : text) (y h : nat) : bool :=
  (y <=? h) && (odd_lengths m || ((h - y) mod 2 =? 0)) &&
  forallb (fun i => pairs m (T i) (T (y + h - 1 - i))) (seq y (h - y)).

(** Doubling: every symbol twice, and even lengths only. *)
Definition doubled (T : text) : text := fun i => T (i / 2).
Definition even_only (m : mode) : mode := {| pairs := pairs m; odd_lengths := false |}.
