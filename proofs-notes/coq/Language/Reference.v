(** This file says what it means for the translated reference engine to be right. *)
From Coq Require Import ZArith QArith Znumtheory List.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Realtime Model.Asking Model.AskingRules
  Model.Chance.
From Palstream Require Import Language.Steps Language.Claims Language.Interface Translated.reference_engine.
Import ListNotations.
Local Open Scope Z_scope.

Section Reference.
Variables (u : settings) (T : text).
Local Notation m := (mode_of (mode_set u)).
Local Notation s := (scheme_set u).

Definition modulus : Z := match prime_set u with Some p => p | None => reference_prime end.

(** A prime in the settings replaces the engine's own. In DNA mode a symbol indexes a table of 128 entries. *)
Definition usable : Prop :=
  supported s /\ (forall p, prime_set u = Some p -> prime p /\ p <= 2 ^ 53) /\ (forall bits, bits_set u = Some bits ->
    0 <= bits) /\
  (mode_set u = Dna -> forall i, (T i < 128)%nat).

(** How the fingerprints answer a test, at the point that the settings give. *)
Definition answer : test -> bool := reference_answer modulus m (code_of (mode_set u)) T [point_at u modulus 0].

(** The suffix and the longest palindrome that the model's program has after [n] symbols, with those answers. *)
Definition spans_after (n : nat) : span * span := fst (last (outcome answer (reference_run m s n)) ((O, O), (O, O), O)).

(** The engine is the first object on the heap. *)
Definition engine : value := Ref 0.

(** What each of the engine's other methods gives after [n] symbols, and at what cost. *)
Definition reports (n : nat) (h : heap) : Prop :=
  let held := count (landmarks s n) in
  let most := Z.of_nat (size s * lowest s n + n / base s ^ lowest s n + 1) in
  gives (ts_ReferenceEngine_symbols engine) h 3 (natural n) /\
  gives (ts_ReferenceEngine_suffix engine) h 2 (span_value (fst (spans_after n))) /\
  gives (ts_ReferenceEngine_longest engine) h 2 (span_value (snd (spans_after n))) /\
  gives (ts_ReferenceEngine_failureBound engine) h 8
    (Num (share (total_length (tests_made answer (reference_run m s n))) (modulus - 1))) /\
  gives (ts_ReferenceEngine_ops engine) h 4 (int (1 + held)) /\
  gives (ts_ReferenceEngine_words engine) h 5 (int (9 * held)) /\
  gives (ts_ReferenceEngine_opsBudget engine) h (14 * Z.log2 (Z.of_nat n) + 35) (int (1 + most)) /\
  gives (ts_ReferenceEngine_wordsBudget engine) h (14 * Z.log2 (Z.of_nat n) + 36) (int (9 * most)) /\
  held <= most.

(** The cost of the symbol after the first [n]. *)
Definition push_cost (n : nat) : Z := (count (landmarks s n) + 1) * (15 * Z.log2 (Z.of_nat (S n)) + 143) + 137.

Definition chunk (from length : nat) : value := Table (map (fun i => natural (T i)) (seq from length)).
Definition chunk_cost (from length : nat) : Z := fold_right (fun n sum => push_cost n + 7 + sum) 5 (seq from length).

(** [after n] holds of the heap once the engine has read [n] symbols, however they were cut into chunks. *)
Definition follows_text (after : nat -> heap -> Prop) : Prop :=
  meets (ts_ReferenceEngine (settings_value u)) [] 3430 (fun v h => v = engine /\ after O h) /\
  forall n h, after n h ->
    (Z.of_nat (S n) <= 2 ^ 40 -> meets (ts_ReferenceEngine_push engine (natural (T n))) h (push_cost n) (fun _ =>
      after (S n))) /\
    (forall length, Z.of_nat (n + length) <= 2 ^ 40 ->
       meets (ts_ReferenceEngine_pushAll engine (chunk n length)) h (chunk_cost n length) (fun _ =>
         after (n + length)%nat)).
End Reference.
