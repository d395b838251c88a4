(** Landmark schemes, and the scheme chosen for each guarantee (core/scheme.ts). *)
From Coq Require Import Arith Bool.

(** Level [k] keeps the last [size] multiples of [base ^ k]. A top level keeps every multiple. *)
Record scheme := { base : nat; size : nat; top : option nat }.

Definition valid_scheme (s : scheme) : Prop := 2 <= base s /\ 3 <= size s.

Definition has_level (s : scheme) (k : nat) : Prop := forall L, top s = Some L -> k <= L.

(** Position [y] is a landmark after [h] symbols. *)
Definition landmark (s : scheme) (y h : nat) : Prop :=
  y <= h /\
  exists k, has_level s k /\ Nat.divide (base s ^ k) y /\
            (top s = Some k \/ h - y < size s * base s ^ k).

Definition is_top (s : scheme) (k : nat) : bool :=
  match top s with Some L => k =? L | None => false end.

(** The least of [k], ..., [k + fuel - 1] that passes [test], or else [k + fuel]. *)
Fixpoint least (test : nat -> bool) (k fuel : nat) : nat :=
  match fuel with
  | 0 => k
  | S rest => if test k then k else least test (S k) rest
  end.

(** The lowest level that is the top, or on which [count] steps cover more than [distance]. *)
Definition level_covering (s : scheme) (count distance : nat) : nat :=
  least (fun k => is_top s k || (distance <? count * base s ^ k)) 0 distance.

(** The lowest level that reaches [distance] back. *)
Definition lowest (s : scheme) (distance : nat) : nat := level_covering s (size s) distance.

(** [landmark] as a program. *)
Definition is_landmark (s : scheme) (y h : nat) : bool :=
  (y <=? h) && (y mod base s ^ lowest s (h - y) =? 0).

(** The spacing of the landmarks that could improve on a palindrome of length [len]. *)
Definition gap (s : scheme) (len : nat) : nat := base s ^ level_covering s (size s - 2) len.

(** The scheme for additive error [E]. *)
Definition additive_scheme (E : nat) : scheme :=
  {| base := 2; size := 12; top := Some (Nat.log2 (E + 2) - 1) |}.

(** The two schemes for epsilon = [num / den]. The size of the first is 2 + 4 / epsilon, rounded up. *)
Definition binary_scheme (num den : nat) : scheme :=
  {| base := 2; size := Nat.max 12 (2 + (4 * den + num - 1) / num); top := None |}.

Definition sparse_scheme (num den : nat) : scheme :=
  {| base := 2 ^ Nat.log2 (num / den); size := 4; top := None |}.

Definition multiplicative_scheme (num den : nat) : scheme :=
  if num <? 2 * den then binary_scheme num den else sparse_scheme num den.

(** The scheme for a doubled text. *)
Definition one_more_level (s : scheme) : scheme :=
  {| base := base s; size := size s; top := option_map S (top s) |}.
