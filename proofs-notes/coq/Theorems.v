(** The final statements. They can be read with Model/ alone; the other folders hold the proofs.
    Throughout, [m] is a mode, [s] a scheme, [T] a text, [h] a step and [y, e) a span. *)
From Coq Require Import Arith List ZArith Znumtheory.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Doubling Model.Realtime.
From Palstream Require Import Model.Fingerprint Model.Trace.
From Palstream Require Basic.Palindromes Basic.Algorithm Basic.Guarantees Basic.Counting Basic.Delay.
From Palstream Require Basic.Doubling Basic.Realtime Basic.Fingerprints Basic.Collisions.
Local Open Scope nat_scope.

(** The length that the basic algorithm reports. *)
Local Notation found m s T h := (span_length (longest m s T h)).

(** * The basic algorithm *)

Theorem modes_are_valid : valid_mode mode_any /\ valid_mode mode_even /\ valid_mode mode_dna.
Proof. exact Palindromes.modes_valid. Qed.

Theorem chosen_schemes_are_valid : forall E num den, 0 < den ->
  valid_scheme (additive_scheme E) /\ valid_scheme (binary_scheme num den) /\
  valid_scheme (multiplicative_scheme num den).
Proof. exact Guarantees.chosen_valid. Qed.

Theorem suffix_is_leftmost_palindrome : forall m s T, valid_scheme s -> forall h,
  let y := suffix_start m s T h in
  landmark s y h /\ palindrome m T y h /\ forall y', landmark s y' h -> palindrome m T y' h -> y <= y'.
Proof. exact Algorithm.suffix_start_spec. Qed.

Theorem longest_is_best_palindrome : forall m s T, valid_scheme s -> forall h,
  let (y, e) := longest m s T h in
  e <= h /\ landmark s y e /\ palindrome m T y e /\
  forall y' e', e' <= h -> landmark s y' e' -> palindrome m T y' e' ->
    e' - y' <= e - y /\ (e' < e -> e' - y' < e - y).
Proof. exact Algorithm.longest_spec. Qed.

Theorem no_lookahead : forall m s T U h, (forall i, i < h -> T i = U i) ->
  suffix m s T h = suffix m s U h /\ longest m s T h = longest m s U h.
Proof. exact Algorithm.reads_only_prefix. Qed.

Theorem dropped_landmarks_stay_dropped : forall s y h earlier,
  landmark s y h -> y <= earlier <= h -> landmark s y earlier.
Proof. exact Landmarks.landmark_earlier. Qed.

Theorem trace_is_every_step : forall m s T n,
  basic_trace m s T n = map (fun h => (suffix m s T h, longest m s T h, at_most m s T h)) (seq 1 n).
Proof. exact Algorithm.basic_trace_spec. Qed.

(** * The guarantees. Each bounds [at_most], and so, by the first theorem, every palindrome. *)

Theorem at_most_is_upper_bound : forall m s T, valid_scheme s -> forall h y e,
  e <= h -> palindrome m T y e -> e - y <= at_most m s T h.
Proof. exact Algorithm.at_most_upper. Qed.

Theorem short_answers_are_exact : forall m s T, valid_scheme s -> forall h,
  found m s T h <= size s - 3 -> at_most m s T h = found m s T h.
Proof. exact Algorithm.at_most_exact. Qed.

Theorem additive_error : forall m s T h L, valid_scheme s -> base s = 2 -> top s = Some L ->
  at_most m s T h <= found m s T h + (2 ^ (L + 1) - 2).
Proof. exact (fun m s T h => Guarantees.bound_additive s h _). Qed.

Theorem additive_error_is_tight : forall m s L,
  pairs m = Nat.eqb -> valid_scheme s -> base s = 2 -> top s = Some L ->
  exists T y h, palindrome m T y h /\ h - y = found m s T h + (2 ^ (L + 1) - 2).
Proof. exact Guarantees.additive_tight. Qed.

Theorem multiplicative_error : forall m s T h, valid_scheme s -> base s = 2 ->
  at_most m s T h = 0 \/ (size s - 2) * at_most m s T h < (size s + 2) * found m s T h.
Proof. exact (fun m s T h => Guarantees.bound_binary s h _). Qed.

Theorem sparse_error : forall m s T h, valid_scheme s -> size s = 4 ->
  at_most m s T h = 0 \/ at_most m s T h < (base s + 1) * found m s T h.
Proof. exact (fun m s T h => Guarantees.bound_sparse s h _). Qed.

Theorem additive_scheme_meets_E : forall m T h E, let s := additive_scheme E in
  at_most m s T h <= found m s T h + E.
Proof. exact (fun m T h E => Guarantees.additive_meets E h _). Qed.

Theorem multiplicative_scheme_meets_epsilon : forall m T h num den, 0 < num -> 0 < den ->
  let s := multiplicative_scheme num den in den * at_most m s T h <= (den + num) * found m s T h.
Proof. exact (fun m T h num den => Guarantees.multiplicative_meets num den h _). Qed.

Theorem binary_scheme_meets_epsilon : forall m T h num den, 0 < num ->
  let s := binary_scheme num den in den * at_most m s T h <= (den + num) * found m s T h.
Proof. exact (fun m T h num den => Guarantees.binary_meets num den h _). Qed.

(** * The number of landmarks. Divisions and logarithms round down. *)

Theorem landmarks_lists_every_landmark : forall s y h, valid_scheme s ->
  In y (landmarks s h) <-> landmark s y h.
Proof. exact Counting.in_landmarks. Qed.

Theorem additive_landmark_count : forall E h,
  length (landmarks (additive_scheme E) h) <= 4 * h / (E + 3) + 12 * Nat.log2 h + 2.
Proof. exact Counting.additive_count. Qed.

Theorem binary_landmark_count : forall num den h, 0 < num -> 0 < den ->
  length (landmarks (binary_scheme num den) h)
  <= (4 * den / num + 12) * (Nat.log2 (Nat.min h (h * num / den)) + 2).
Proof. exact Counting.binary_count. Qed.

Theorem sparse_landmark_count : forall num den h, 0 < den -> 2 * den <= num ->
  length (landmarks (sparse_scheme num den) h) <= 4 * (Nat.log2 h / Nat.log2 (num / den) + 2).
Proof. exact Counting.sparse_count. Qed.

(** * Fingerprints *)

Theorem fingerprint_operations : forall p x x_inv, ((x * x_inv) mod p = 1 mod p)%Z -> forall u v,
  let of_word := fingerprint_of p x x_inv in
  concatenate p (of_word u) (of_word v) = of_word (u ++ v) /\
  erase_prefix p (of_word (u ++ v)) (of_word u) = of_word v /\
  erase_suffix p (of_word (u ++ v)) (of_word v) = of_word u /\
  reverse (of_word u) = of_word (reverse_complement u).
Proof. exact Fingerprints.operations_correct. Qed.

Theorem plain_code_encodes : forall p m T y h, pairs m = Nat.eqb -> (forall i, Z.of_nat (T i) < p)%Z ->
  encodes p plain_code m T y h.
Proof. exact Collisions.plain_encodes. Qed.

Theorem dna_code_encodes : forall p T y h,
  (84 < p)%Z -> (forall i, In (T i) (65 :: 67 :: 71 :: 84 :: 78 :: nil)) -> encodes p dna_code mode_dna T y h.
Proof. exact Collisions.dna_encodes. Qed.

Theorem palindrome_always_passes : forall p code T m y h x,
  (0 < p)%Z -> encodes p code m T y h -> palindrome m T y h ->
  two_product_test p code T y h x = true /\
  forall x_inv, ((x * x_inv) mod p = 1 mod p)%Z -> reference_test p code T y h x x_inv = true.
Proof. exact Collisions.palindrome_passes. Qed.

Theorem non_palindrome_rarely_passes : forall p code T m y n,
  prime p -> encodes p code m T y (y + n) -> (odd_lengths m = false -> n mod 2 = 0) ->
  ~ palindrome m T y (y + n) ->
  length (filter (two_product_test p code T y (y + n)) (points p)) < n /\
  forall invert, (forall x, 0 < x < p -> (x * invert x) mod p = 1 mod p)%Z ->
    length (filter (fun x => reference_test p code T y (y + n) x (invert x)) (points p)) < n.
Proof. exact Collisions.non_palindrome_rarely_passes. Qed.

Theorem equal_spans_always_pass : forall p code T i j n x,
  (forall k, k < n -> T (i + k) = T (j + k)) -> equality_test p code T i j n x = true.
Proof. exact Collisions.equal_passes. Qed.

Theorem unequal_spans_rarely_pass : forall p code T i j n k, prime p -> k < n ->
  Z.modulo (fst (code (T (i + k)))) p <> Z.modulo (fst (code (T (j + k)))) p ->
  length (filter (equality_test p code T i j n) (points p)) < n.
Proof. exact Collisions.unequal_rarely_passes. Qed.

(** * Doubling *)

Theorem doubling_changes_nothing : forall m s T h, odd_lengths m = true -> valid_scheme s -> base s = 2 ->
  suffix_by_doubling m s T h = suffix m s T h /\ longest_by_doubling m s T h = longest m s T h.
Proof. exact Doubling.doubling. Qed.

(** * The real-time rule *)

Theorem realtime_finds_longest : forall m s T h, valid_scheme s -> realtime m s T h = longest m s T h.
Proof. exact Realtime.realtime_longest. Qed.

Theorem realtime_three_tests : forall s len h, base s = 2 -> 4 <= size s ->
  length (candidates s len h) <= 3.
Proof. exact Realtime.three_candidates. Qed.

Theorem realtime_four_tests : forall s len h, valid_scheme s -> 4 <= size s ->
  length (candidates s len h) <= 4.
Proof. exact Realtime.four_candidates. Qed.

(** * Lemma 3.4, in the paper's numbering of centres: [c] mirrors to 2c - h - 2, and Delta is 2^l - 1. *)

Theorem lemma_3_4 : forall s l c, base s = 2 -> 12 <= size s ->
  5 * (2 ^ l - 1) + 2 <= c <->
  exists h y, c + 5 * (2 ^ l - 1) <= h <= c + 6 * (2 ^ l - 1) /\ y + h + 2 = 2 * c /\ landmark s y h.
Proof. exact Delay.delay. Qed.

Theorem printed_3_4_fails_near_start : ~ forall s l c, base s = 2 -> 12 <= size s -> 1 <= c ->
  exists h y, c + 5 * (2 ^ l - 1) <= h <= c + 6 * (2 ^ l - 1) /\ y + h + 2 = 2 * c /\ landmark s y h.
Proof. exact Delay.delay_fails_near_start. Qed.

Theorem printed_3_4_fails_on_bounded_top : ~ forall L l c, 6 * (2 ^ l - 1) + 2 <= c ->
  exists h y, c + 5 * (2 ^ l - 1) <= h <= c + 6 * (2 ^ l - 1) /\ y + h + 2 = 2 * c /\
              exists k, k <= L /\ Nat.divide (2 ^ k) y /\ h - y < 12 * 2 ^ k.
Proof. exact Delay.delay_fails_without_top. Qed.
