(** No theorem is empty: each one with hypotheses is applied here to a case that meets them all. *)
From Coq Require Import Arith List ZArith Znumtheory Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Doubling Model.Realtime.
From Palstream Require Import Model.Fingerprint Basic.Palindromes Basic.Landmarks Theorems.
Import ListNotations.
Local Open Scope nat_scope.

(** Settles a hypothesis about particular numbers. *)
Ltac evaluate :=
  lazymatch goal with
  | |- _ = _ => vm_compute; reflexivity
  | |- _ <> _ => vm_compute; discriminate
  | |- _ <= _ => apply Nat.leb_le; evaluate
  | |- _ < _ => apply Nat.ltb_lt; evaluate
  | |- palindrome _ _ _ _ => apply is_palindrome_spec; evaluate
  | |- landmark _ _ _ => apply is_landmark_spec; evaluate
  | |- _ => split; evaluate
  end.

Definition text_of (symbols : list symbol) : text := fun i => nth i symbols 0.

(** 0^17 1 1 0^16: [1, 35) is a palindrome, but position 1 is no landmark by then. *)
Definition peak : text := text_of (repeat 0 17 ++ [1; 1]).
Definition within_2 : scheme := additive_scheme 2.
Definition by_fours : scheme := sparse_scheme 4 1.
Local Notation found s h := (span_length (longest mode_any s peak h)).
Local Notation limit s h := (at_most mode_any s peak h).

Example answers_on_peak : found within_2 35 = 32 /\ limit within_2 35 = 34 /\ found by_fours 35 = 17.
Proof. evaluate. Qed.

Example chosen_schemes_are_valid_example : valid_scheme (multiplicative_scheme 1 10).
Proof. apply (chosen_schemes_are_valid 0); evaluate. Qed.

Example suffix_is_leftmost_palindrome_example : palindrome mode_any peak (suffix_start mode_any within_2 peak 34) 34.
Proof. apply (suffix_is_leftmost_palindrome mode_any within_2 peak ltac:(evaluate) 34). Qed.

Example longest_is_best_palindrome_example : landmark within_2 2 34.
Proof.
  pose proof (longest_is_best_palindrome mode_any within_2 peak ltac:(evaluate) 35) as H.
  replace (longest _ _ _ _) with (2, 34) in H by evaluate. apply H.
Qed.

Example no_lookahead_example : longest mode_any within_2 peak 17 = longest mode_any within_2 (fun _ => 0) 17.
Proof.
  apply no_lookahead. intros i Hi. unfold peak, text_of. rewrite app_nth1 by exact Hi. apply nth_repeat.
Qed.

Example dropped_landmarks_stay_dropped_example : landmark within_2 25 30.
Proof. apply (dropped_landmarks_stay_dropped _ _ 35); evaluate. Qed.

Example at_most_is_upper_bound_example : 35 - 1 <= limit within_2 35.
Proof. apply at_most_is_upper_bound; evaluate. Qed.

Example short_answers_are_exact_example : limit within_2 9 = found within_2 9.
Proof. apply short_answers_are_exact; evaluate. Qed.

Example additive_error_example : limit within_2 35 <= found within_2 35 + (2 ^ (1 + 1) - 2).
Proof. apply additive_error; evaluate. Qed.

Example additive_error_is_tight_example :
  exists T y h, palindrome mode_even T y h /\ h - y = span_length (longest mode_even within_2 T h) + 2.
Proof. apply (additive_error_is_tight mode_even within_2 1); evaluate. Qed.

Example multiplicative_error_example : let s := binary_scheme 1 1 in
  limit s 35 = 0 \/ (size s - 2) * limit s 35 < (size s + 2) * found s 35.
Proof. apply multiplicative_error; evaluate. Qed.

Example sparse_error_example : limit by_fours 35 = 0 \/ limit by_fours 35 < (base by_fours + 1) * found by_fours 35.
Proof. apply sparse_error; evaluate. Qed.

Example multiplicative_scheme_meets_epsilon_example : let s := multiplicative_scheme 4 1 in
  1 * limit s 35 <= (1 + 4) * found s 35.
Proof. apply multiplicative_scheme_meets_epsilon; evaluate. Qed.

Example binary_scheme_meets_epsilon_example : let s := binary_scheme 1 2 in
  2 * limit s 35 <= (2 + 1) * found s 35.
Proof. apply binary_scheme_meets_epsilon; evaluate. Qed.

Example landmarks_lists_every_landmark_example : In 16 (landmarks by_fours 35).
Proof. apply landmarks_lists_every_landmark; evaluate. Qed.

Example binary_landmark_count_example : length (landmarks (binary_scheme 1 2) 35) <= 20 * 6.
Proof. apply (binary_landmark_count 1 2 35); evaluate. Qed.

Example sparse_landmark_count_example : length (landmarks by_fours 35) <= 4 * 4.
Proof. apply (sparse_landmark_count 4 1 35); evaluate. Qed.

(** The field of 7 elements, in which x^5 is the inverse of x. *)
Example seven_is_prime : prime 7.
Proof.
  apply prime_intro; [lia|]. intros n Hn.
  assert (n = 1 \/ n = 2 \/ n = 3 \/ n = 4 \/ n = 5 \/ n = 6)%Z as Hcases by lia.
  apply Zgcd_1_rel_prime. now destruct Hcases as [->|[->|[->|[->|[->| ->]]]]].
Qed.

(** GAATTCN. The partner code of N is the code of no symbol. *)
Definition site : text := text_of [71; 65; 65; 84; 84; 67; 78].
Definition base_code (a : symbol) : letter :=
  if a =? 65 then (1, 4)%Z else if a =? 67 then (2, 3)%Z else
  if a =? 71 then (3, 2)%Z else if a =? 84 then (4, 1)%Z else (5, 6)%Z.

Example site_is_encoded y h : h <= 7 -> encodes 7 base_code mode_dna site y h.
Proof.
  intros Hh i j Hi Hj. rewrite <- Z.eqb_eq. apply Bool.eq_iff_eq_true.
  assert (Hin : In (i, j) (list_prod (seq 0 7) (seq 0 7))) by (apply in_prod; apply in_seq; lia).
  change i with (fst (i, j)). change j with (snd (i, j)) at 2 4.
  revert Hin. generalize (i, j). now apply map_ext_in_iff.
Qed.

Example fingerprint_operations_example : let of_word := fingerprint_of 7 3 5 in
  erase_prefix 7 (of_word (word base_code site 0 6)) (of_word (word base_code site 0 2))
  = of_word (word base_code site 2 4).
Proof. apply (fingerprint_operations 7 3 5 eq_refl (word base_code site 0 2) (word base_code site 2 4)). Qed.

Example plain_code_encodes_example : encodes 7 plain_code mode_any (fun i => i mod 7) 0 20.
Proof. apply plain_code_encodes; [reflexivity|]. intros i. pose proof (Nat.mod_upper_bound i 7). lia. Qed.

Example dna_code_encodes_example : encodes 89 dna_code mode_dna (fun i => if Nat.even i then 65 else 78) 0 20.
Proof. apply dna_code_encodes; [reflexivity|]. intros i. destruct (Nat.even i); cbn [In]; auto 6. Qed.

Example palindrome_always_passes_example : reference_test 7 base_code site 0 6 3 5 = true.
Proof.
  apply (palindrome_always_passes 7 base_code site mode_dna 0 6 3 eq_refl); [apply site_is_encoded|..]; evaluate.
Qed.

Example non_palindrome_rarely_passes_example :
  length (filter (fun x => reference_test 7 base_code site 3 (3 + 4) x (x ^ 5)) (points 7)) < 4.
Proof.
  apply (non_palindrome_rarely_passes 7 base_code site mode_dna 3 4 seven_is_prime).
  - now apply site_is_encoded.
  - reflexivity.
  - now rewrite <- is_palindrome_spec.
  - intros x Hx. assert (x = 1 \/ x = 2 \/ x = 3 \/ x = 4 \/ x = 5 \/ x = 6)%Z as Hcases by lia.
    now destruct Hcases as [->|[->|[->|[->|[->| ->]]]]].
Qed.

Example equal_spans_always_pass_example : equality_test 7 base_code peak 0 19 2 3 = true.
Proof. apply equal_spans_always_pass. intros [|[|k]] Hk; [reflexivity.. | lia]. Qed.

Example unequal_spans_rarely_pass_example : length (filter (equality_test 7 base_code site 0 3 3) (points 7)) < 3.
Proof. apply (unequal_spans_rarely_pass 7 base_code site 0 3 3 0 seven_is_prime); evaluate. Qed.

Example doubling_changes_nothing_example :
  longest_by_doubling mode_any within_2 peak 35 = longest mode_any within_2 peak 35.
Proof. apply doubling_changes_nothing; evaluate. Qed.

Example realtime_finds_longest_example : realtime mode_any by_fours peak 35 = longest mode_any by_fours peak 35.
Proof. apply realtime_finds_longest; evaluate. Qed.

(** Neither count can be lowered. *)
Example realtime_three_tests_example : length (candidates within_2 10 34) <= 3 <= length (candidates within_2 10 34).
Proof. split; [apply realtime_three_tests|]; evaluate. Qed.

Example realtime_four_tests_example : length (candidates by_fours 8 49) <= 4 <= length (candidates by_fours 8 49).
Proof. split; [apply realtime_four_tests|]; evaluate. Qed.

Example lemma_3_4_example : exists h y, 35 <= h <= 38 /\ y + h + 2 = 40 /\ landmark within_2 y h.
Proof. apply (lemma_3_4 within_2 2 20); evaluate. Qed.
