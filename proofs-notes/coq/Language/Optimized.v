(** This file says how the objects of optimized/ that are proved as code hold what the machine of Model/Machine/ holds.
    *)
From Coq Require Import ZArith String List.
From Palstream Require Import Model.Scheme Model.Machine.Store Model.Machine.Budget Language.Steps Language.Interface.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

(** An array of integers. A [Float64Array] behaves as one under the reads and writes that the proved code makes. *)
Definition integers (l : list Z) : cell := Array (map int l).
Definition word_at (l : list Z) (i : Z) : Z := nth (Z.to_nat i) l 0.

(** The code keeps each residue within two thirds of the prime, with either sign. *)
Definition residue (p kept exact : Z) : Prop := kept mod p = exact mod p /\ - 2 * p <= 3 * kept <= 2 * p.

Definition holds_prefix (p : Z) (words : list Z) (offset : Z) (a : prefix) : Prop :=
  0 <= offset /\ offset + 9 <= count words <= 2 ^ 32 /\
  forall k, 0 <= k < 9 -> residue p (word_at words (offset + k)) (word_at (prefix_words a) k).

(** A [Prefix] at [address] that points into the array at [page]. *)
Definition points_into (h : heap) (address page : nat) (words : list Z) (offset : Z) : Prop :=
  nth_error h address = Some (Instance "optimized_fingerprints.Prefix" [("words", Ref page); ("offset", int offset)]) /\
  nth_error h page = Some (integers words).

Definition is_prefix (p : Z) (h : heap) (address : nat) (a : prefix) : Prop :=
  exists page words offset, points_into h address page words offset /\ holds_prefix p words offset a.

Definition fingerprints_cell (p : Z) (origin current : nat) : cell :=
  Instance "optimized_fingerprints.Fingerprints" [("prime", int p); ("origin", Ref origin); ("current", Ref current)].

(** A [SuccessBuffer] at address 0, with its array and a meter. *)
Definition buffer_heap (centres : list Z) (ops : Z) : heap :=
  Instance "optimized_buffer.SuccessBuffer" [("centres", Ref 1)] :: integers centres :: meter_at ops.

Definition landmarks_cell (s : scheme) (origin rings : value) : cell :=
  Instance "optimized_landmarks.Landmarks" [("scheme", scheme_value s); ("origin", origin); ("rings", rings)].
