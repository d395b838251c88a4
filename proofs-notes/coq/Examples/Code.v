(** This file meets the hypotheses of each theorem in CodeTheorems.v, so that none of them is empty. *)
From Coq Require Import ZArith QArith String List Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Asking Model.AskingRules Model.Chance
  Model.Partition.
From Palstream Require Import Language.Steps Language.Claims Language.Interface Language.Reference CodeTheorems.
From Palstream Require Import Translated.core_scheme Translated.core_seed Translated.optimized_arithmetic
  Translated.optimized_schedule.
From Palstream Require Import Translated.optimized_fingerprints Translated.optimized_buffer
  Translated.optimized_short_list.
From Palstream Require Import Translated.optimized_landmarks Language.Optimized Model.Machine.Store.
Import ListNotations.
Local Open Scope Z_scope.

Definition gaattc : text := fun i => nth (i mod 6) [71; 65; 65; 84; 84; 67]%nat 65%nat.
Definition with_scheme s := {| mode_set := Dna; scheme_set := s; seed_set := 1; bits_set :=
  Some (3 ^ 120); prime_set := None |}.

Lemma usable_with s : supported s -> usable (with_scheme s) gaattc.
Proof.
  split; [assumption|]. split; [discriminate|]. split; [now intros ? [= <-]|]. intros _ i. unfold gaattc.
  destruct (i mod 6)%nat as [|[|[|[|[|[|[|]]]]]]]; cbn; lia.
Qed.

Lemma exact_scheme_supported : supported (additive_scheme 0).
Proof. split; [now exists 1|easy]. Qed.

Example reference_code_meets_guarantee_example : exists s after, follows_text (with_scheme s) gaattc after.
Proof.
  destruct (reference_code_meets_guarantee (Multiplicative (1 # 8)) ts_leanestScheme) as (s & _ & S & H);
    [now vm_compute|now left|].
  destruct (H (with_scheme s) gaattc eq_refl (usable_with s S)) as (after & F & _). now exists s, after.
Qed.

(** The remaining hypothesis can hold too. *)
Example reference_code_need_not_collide : forall u T, usable u T ->
  no_collision (exactly mode_dna T) (answer u T) (reference_run mode_dna (additive_scheme 0) 1).
Proof.
  intros u T fit t made. rewrite ReferenceProgram.reference_tests in made. destruct made as [<-|[]].
  destruct (andb_prop _ _ (Code.Reference.empty_passes u T fit 1)) as [_ passes].
  transitivity true; [exact passes|reflexivity].
Qed.

Example reference_code_is_the_run_example : exists h, reports (with_scheme (additive_scheme 0)) gaattc 1 h.
Proof.
  destruct (reference_code_is_the_run _ _ (usable_with _ exact_scheme_supported))
    as (after & [(_ & h & _ & _ & _ & _ & A) next] & R).
  destruct (proj1 (next _ _ A)) as (_ & later & _ & _ & _ & B); [easy|]. exists later. exact (R _ _ B).
Qed.

Example at_most_code_is_the_bound_example : gives (ts_atMost (scheme_value (additive_scheme 0)) (int 4) (int 9))
  [] 50 (int 4).
Proof. apply (at_most_code_is_the_bound _ exact_scheme_supported 4%nat 9%nat); lia. Qed.

Example points_code_draws_digits_example :
  meets (ts_drawPoints (settings_value (with_scheme (additive_scheme 0))) (Big 11) (int 2)) [] 140 (fun v h =>
    items_of v h = Some (map Big (digits 11 2 (3 ^ 120)))).
Proof. apply (points_code_draws_digits _ 11 (3 ^ 120) 2%nat); (reflexivity || lia). Qed.

Example mul_add_code_is_exact_example : let p := optimized_prime in
  meets (ts_mulAdd (int (p - 1)) (int (p - 1)) (int 1) (int p)) [] 38 (fun v _ => exists r, v = int r /\ r mod p = 2).
Proof.
  intro p. eapply Code.Rules.meets_weaken; [apply mul_add_code_is_exact; now vm_compute|lia|].
  intros v h (_ & r & E & M & _).
  exists r. split; [exact E|]. rewrite M. reflexivity.
Qed.

Example mod_code_is_exact_example : gives (ts_mod (int (- 2 ^ 52)) (int 3)) [] 5 (int (- 2 ^ 52 mod 3)).
Proof. apply mod_code_is_exact; lia. Qed.

Example power_code_is_exact_example : gives (ts_powerOfTwo (int 64)) [] 3 (int (2 ^ 64)).
Proof. apply power_code_is_exact; lia. Qed.

Example trailing_zeros_code_is_exact_example : gives (ts_trailingZeros (int (3 * 2 ^ 40))) [] 20 (int 40).
Proof. apply (trailing_zeros_code_is_exact (3 * 2 ^ 40)); lia. Qed.

Example gcd_code_is_exact_example : meets (ts_gcd (int 18) (int 12) (Ref 0)) (meter_at 0) 55 (fun v _ => v = int 6).
Proof. apply (gcd_code_is_exact 18 12); lia. Qed.

Example inverse_code_is_exact_example :
  meets (ts_inverseMod (int 3) (int 8) (Ref 0)) (meter_at 0) 174 (fun v _ => exists i, v = int i /\ 0 <= i < 8 /\
    (8 | 3 * i - 1)).
Proof. apply (inverse_code_is_exact 3 8); (reflexivity || lia). Qed.

Example schedule_code_is_the_model_example : gives (ts_mergingStart (int 14)) [] 29 (int 0).
Proof. change 0 with (merging_start 14). refine (proj1 (proj2 (schedule_code_is_the_model 14 [] _))). lia. Qed.

(** A new engine's fingerprints, at the points 2, 3 and 5. Its one page is yet to be written. *)
Definition small_points := setup_for mode_even (additive_scheme 0) 4 optimized_prime (2, 3, 5).
Definition first_words := [0; 0; 2; 0; 0; 3; 0; 0; 5].
Definition prefix_on page := Instance "optimized_fingerprints.Prefix"%string [("words", Ref page);
  ("offset", int 0)]%string.
Definition new_heap : heap :=
  [fingerprints_cell optimized_prime 1 2; prefix_on 4; prefix_on 5; prefix_on 6; integers first_words;
    integers first_words; integers (repeat 0 9)].
Definition no_text := Build_store 0 (origin small_points) [].

Lemma holds_origin : holds_prefix optimized_prime first_words 0 (origin small_points).
Proof.
  do 2 (split; [easy|]). intros k K. assert (cases : In k [0; 1; 2; 3; 4; 5; 6; 7; 8]) by (cbn; lia).
  repeat (destruct cases as [<-|cases]; [now vm_compute|]). destruct cases.
Qed.

Lemma origin_is_prefix : is_prefix optimized_prime new_heap 1 (origin small_points).
Proof. exists 4%nat, first_words, 0. split; [now split|exact holds_origin]. Qed.

Lemma prime_in_range : 0 < prime_of small_points <= optimized_prime.
Proof. easy. Qed.

Example extend_code_is_the_machines_example :
  exists P, meets (ts_Fingerprints_extend (Ref 0) (int 97) (int 97) (Ref 3)) new_heap 480 P.
Proof.
  eexists. refine (extend_code_is_the_machines small_points new_heap 0 1 2 3 4 5 6 first_words first_words (repeat 0 9)
    0 97 97 _
    prime_in_range eq_refl (conj eq_refl eq_refl) (conj eq_refl eq_refl) (conj eq_refl eq_refl) _ holds_origin
      holds_origin _ _); [|easy..].
  repeat constructor; cbn; lia.
Qed.

Example palindrome_code_is_the_machines_example :
  gives (ts_Fingerprints_isPalindrome (Ref 0) (Ref 1)) new_heap 340 (Bool (passes_palindrome small_points no_text 0)).
Proof.
  exact (palindrome_code_is_the_machines small_points no_text 0 new_heap 0 1 2 1 5 first_words
    prime_in_range eq_refl origin_is_prefix (conj eq_refl eq_refl) holds_origin).
Qed.

Example period_code_is_the_machines_example :
  gives (ts_Fingerprints_areEqual (Ref 0) (Ref 1) (Ref 1) (Ref 1) (Ref 1)) new_heap 411
    (Bool (passes_period small_points no_text 0 0 0)).
Proof.
  exact (period_code_is_the_machines small_points no_text 0 0 0 new_heap 0 1 2 1 1 1 1
    prime_in_range eq_refl origin_is_prefix origin_is_prefix origin_is_prefix origin_is_prefix).
Qed.

Example buffer_code_is_the_machines_example :
  meets (ts_SuccessBuffer_add (Ref 0) (int 6) (Ref 2)) (buffer_heap [5; 4; 3; 2; 1] 0) 62 (fun _ h =>
    h = buffer_heap [6; 5; 4; 3; 2] 1).
Proof. refine (buffer_code_is_the_machines [5; 4; 3; 2; 1] 6 0 _ _); easy. Qed.

Example remove_code_removes_example : meets (ts_removeAt (Ref 0) (int 0)) [Array [int 1; int 2]] 15 (fun _ h =>
  h = [Array [int 2]]).
Proof. now refine (remove_code_removes [] (int 1) [int 2] _). Qed.

Example landmark_code_is_the_models_example : let s := binary_scheme 1 1 in
  gives (ts_Landmarks_isLandmark (Ref 0) (int 6) (int 30))
    [landmarks_cell s Undefined Undefined] 44 (Bool (OptimizedSketch.at_landmark s 30 6)).
Proof. intro s. now refine (landmark_code_is_the_models s Undefined Undefined 0 [_] _ eq_refl 6 30 _ _). Qed.
