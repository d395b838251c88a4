(** The final statements. They can be read with Model/ alone; the other folders hold the proofs.
    Throughout, [m] is a mode, [s] a scheme, [T] a text, [h] a step and [y, e) a span. *)
From Coq Require Import Arith List ZArith Znumtheory.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Doubling Model.Realtime.
From Palstream Require Import Model.Fingerprint Model.Trace Model.Partition Model.OptimizedLevel.
From Palstream Require Import Model.OptimizedSegment Model.Optimized Model.Terms.
From Palstream Require Basic.Palindromes Basic.Algorithm Basic.Guarantees Basic.Counting Basic.Delay.
From Palstream Require Basic.Doubling Basic.Realtime Basic.Fingerprints Basic.Collisions.
From Palstream Require Dense.Schedule Dense.Structure Dense.Stored Dense.Printed.
Import ListNotations.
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

(** This and the next take the strict reading, without the edge conditions. *)
Theorem printed_3_4_fails_near_start : ~ forall s l c, base s = 2 -> 12 <= size s -> 1 <= c ->
  exists h y, c + 5 * (2 ^ l - 1) <= h <= c + 6 * (2 ^ l - 1) /\ y + h + 2 = 2 * c /\ landmark s y h.
Proof. exact Delay.delay_fails_near_start. Qed.

Theorem printed_3_4_fails_on_bounded_top : ~ forall L l c, 6 * (2 ^ l - 1) + 2 <= c ->
  exists h y, c + 5 * (2 ^ l - 1) <= h <= c + 6 * (2 ^ l - 1) /\ y + h + 2 = 2 * c /\
              exists k, k <= L /\ Nat.divide (2 ^ k) y /\ h - y < 12 * 2 ^ k.
Proof. exact Delay.delay_fails_without_top. Qed.

(** * Section 4. From here on positions are integers, and centre [c] mirrors to 2c - h. *)
Local Open Scope Z_scope.

Theorem lemma_4_1 : forall h, tiles (partition h) 0 (Z.of_nat h) /\
  forall start len, In (start, len) (partition h) ->
    power_of_two len /\ count_of_size len (partition h) <= 5 /\
    (forall start' len', In (start', len') (partition h) -> start < start' -> len' <= len) /\
    (forall less, power_of_two less -> less < len -> 3 <= count_of_size less (partition h)).
Proof. exact Schedule.partition_shape. Qed.

Theorem merged_pair_has_three_on_its_right : forall h start len j,
  In (start, len) (partition h) -> In (start, 2 * len) (partition (h + 1)) -> 2 <= j <= 4 ->
  In (start + j * len, len) (partition (h + 1)).
Proof. exact Schedule.three_on_the_right. Qed.

Theorem closed_form_is_papers_rule : forall h k, count_of_size (two_to k) (partition h) = nth k (paper_counts h) 0.
Proof. exact Schedule.schedule_is_papers. Qed.

Theorem lemma_4_2 : forall m T c c' r, valid_mode m -> c < c' -> has_radius m T c r -> has_radius m T c' r ->
  has_period T (2 * (c' - c)) (c - r) (c' + r).
Proof. exact Mirrors.two_centres_period. Qed.

Theorem observation_4_3 : forall h start len, let on_right := Z.of_nat (h + 1) - (start + len) in
  (~ In (start, len) (partition h) -> In (start, len) (partition (h + 1)) -> on_right <= Z.max 0 (4 * len - 5)) /\
  (In (start, len) (partition h) -> ~ In (start, len) (partition (h + 1)) -> 3 * (2 * len - 1) <= on_right).
Proof. exact Lifespan.symbols_on_the_right. Qed.

Theorem exact_lifespan : forall h start len, In (start, len) (partition h) <-> in_lifespan start len (Z.of_nat h).
Proof. exact (fun h => proj2 (Lifespan.partition_exact h)). Qed.

(** On the strict reading, without the edge condition. *)
Theorem printed_4_3_fails_on_size_one : ~ forall h start len,
  ~ In (start, len) (partition h) -> In (start, len) (partition (h + 1)) ->
  Z.of_nat (h + 1) - (start + len) <= 4 * len - 5.
Proof. exact Lifespan.printed_lifespan_fails. Qed.

Theorem fine_wilf : forall T p q from to, 0 < p -> 0 < q -> p + q <= to - from ->
  has_period T p from to -> has_period T q from to -> has_period T (Z.gcd p q) from to.
Proof. exact Periods.fine_wilf. Qed.

Theorem lemma_4_4 : forall m T first others start len, let all := first :: others in
  let d := fold_left Z.gcd (map (fun c => c - first) all) 0 in
  valid_mode m -> NoDup all -> (5 <= length all)%nat ->
  (forall c, In c all -> start <= c < start + len /\ has_radius m T c len) ->
  0 < d /\ 4 * d < len /\ has_period T (2 * d) start (start + len) /\ (forall c, In c all -> (d | c - first)) /\
  (forall c, (d | c - first) -> start <= c -> c + 2 * d <= start + len -> mirrored m T c (c + 2 * d)) /\
  ((forall c, In c all -> first <= c) -> first + 2 * d <= start + len).
Proof. exact FiveCentres.five_centres_period. Qed.

(** A step of the printed proof, that the period is at most each of the first two distances, lacks a factor of 2. *)
Theorem printed_4_4_step_fails : ~ forall T c1 c2 c3 c4 c5 start len,
  start <= c1 < c2 -> c2 < c3 < c4 -> c4 < c5 < start + len -> power_of_two len ->
  Forall (fun c => has_radius mode_even T c len) [c1; c2; c3; c4; c5] ->
  2 * fold_left Z.gcd [c2 - c1; c3 - c2; c4 - c3; c5 - c4] 0 <= Z.min (c2 - c1) (c3 - c2).
Proof. exact Printed.period_exceeds_gaps. Qed.

(** A segment merges at step start + 8 size - 4 or later, so this holds well before. *)
Theorem lemma_4_5 : forall m s T sketch_at h, setting m s T sketch_at -> forall g,
  In g (stored sketch_at h) -> start_of g + 6 * size_of g - 4 <= Z.of_nat h ->
  (forall c, In c (centres g) -> owns g c /\ has_radius m T c (2 * size_of g)) /\
  ((length (centres g) < 5)%nat -> forall c, owns g c -> alive m T c (Z.of_nat h) -> In c (centres g)).
Proof. exact Stored.old_segment_witnesses. Qed.

Theorem theorem_4_6 : forall m s T sketch_at h, setting m s T sketch_at -> forall c,
  c < Z.of_nat h -> alive m T c (Z.of_nat h) -> exists g, In g (stored sketch_at h) /\ owns g c /\ represents g c.
Proof. exact Stored.no_live_centre_lost. Qed.

Theorem descriptions_are_true : forall m s T sketch_at h, setting m s T sketch_at -> forall g,
  In g (stored sketch_at h) -> In (start_of g, size_of g) (partition h) /\
  match kind g with
  | Sparse => (length (centres g) <= 4)%nat
  | Dense anchor period _ =>
      0 < 2 * period <= size_of g /\ has_period T period (start_of g) (start_of g + size_of g) /\
      start_of g <= anchor /\ anchor + period <= start_of g + size_of g /\ mirrored m T anchor (anchor + period)
  end.
Proof. exact Stored.descriptions_are_true. Qed.

(** On the strict reading of section 4, with alpha >= 0: the anchor is the leftmost witness, 67, and centre 66 is
    alive. Section 5 lets alpha be negative, which mends this, so it is no wrong answer of the paper. *)
Theorem printed_4_6_anchor_loses_a_centre : let halves := halves_on_one_letter 0 132 in
  alive mode_even (as_line one_letter) 66 132 /\ Exists (fun g => owns g 66) halves /\
  flat_map centres halves = [71; 70; 69; 68; 67; 78; 77; 76; 75; 74].
Proof. exact Printed.anchor_loses_centre. Qed.

(** These witnesses give period 4. As 2 divides 4 the printed merge keeps it, and so only the odd centres. The fault
    is there on every reading; this instance is for section 4 alone, running every process from left to right. *)
Theorem printed_4_6_period_loses_a_centre : let halves := halves_on_one_letter 6 268 in
  alive mode_even (as_line one_letter) 134 268 /\ Exists (fun g => owns g 134) halves /\
  flat_map centres halves = [143; 141; 139; 137; 135; 157; 155; 153; 151; 149] /\
  flat_map period_if_full halves = [2; 2].
Proof. exact Printed.skipped_gcd_loses_centre. Qed.

(** * Section 5. In 5.5 and 5.6, [k] copies of a palindrome of length [W] start at [x]. *)

Theorem lemma_5_1 : forall s len, 2 <= len -> (length (associated_levels s len) <= 3)%nat.
Proof. exact Levels.at_most_three_levels. Qed.

(** By section 2's "strictly on", which the lemma's proof does not use, a position is on the highest level that
    divides it. One segment then meets five levels. *)
Theorem printed_5_1_fails :
  exists start len, Forall (fun level => exists h c y,
    In (start, len) (partition h) /\ start <= c < start + len /\ Z.of_nat y = 2 * c - Z.of_nat h /\
    landmark (binary_scheme 1 1) y h /\ (y mod 2 ^ (level + 1) = 2 ^ level)%nat) [0; 1; 2; 3; 4]%nat.
Proof. exact Printed.five_strict_levels. Qed.

Theorem lemma_5_5 : forall m T x W k h, valid_mode m -> copies_after_break m T x W k -> x + k * W <= h ->
  forall j, x + k * W + W <= h -> ~ same_text T (x + k * W) x W ->
  0 <= j <= k -> reaches m T (x + j * W) h -> 2 * j = k.
Proof. exact Structure.only_middle_reaches. Qed.

Theorem lemma_5_6 : forall m T x W k h, valid_mode m -> copies_after_break m T x W k -> x + k * W <= h ->
  forall j, h < x + k * W + W -> 0 <= j <= k ->
  (2 * j < k -> ~ reaches m T (x + j * W) h) /\
  (k < 2 * j -> reaches m T (x + j * W) h <-> same_text T (x + k * W) x (h - (x + k * W))).
Proof. exact Structure.open_run_centres. Qed.

Theorem printed_5_6_fails_at_the_middle : exists T x W k h,
  copies_after_break mode_even T x W k /\ x + k * W <= h < x + k * W + W /\
  exists j j', (k + 1) / 2 <= j < k /\ (k + 1) / 2 <= j' < k /\
               ~ reaches mode_even T (x + j * W) h /\ reaches mode_even T (x + j' * W) h.
Proof. exact Structure.printed_all_or_none_fails. Qed.

Theorem held_means_landmark : forall s y h, base s = 2%nat -> held s 1 (Z.of_nat h) (Z.of_nat y) <-> landmark s y h.
Proof. exact Bridge.held_is_landmark. Qed.

Theorem few_centres_run : forall m s T sketch_at h, setting m s T sketch_at -> forall g,
  In g (stored sketch_at h) -> (length (centres_run s (Z.of_nat h) g) <= 21)%nat.
Proof. exact Stored.few_centres_run. Qed.

Theorem five_leftmost_successes_run : forall m s T sketch_at n, setting m s T sketch_at -> forall g c,
  let h := Z.of_nat n in In g (stored sketch_at n) -> kind g <> Sparse ->
  owns g c -> held s 1 h (2 * c - h) -> reaches m T c h -> run_or_outranked m T h (centres_run s h g) c.
Proof. exact Stored.five_leftmost_run. Qed.

(** * Theorem 5.7 *)

Theorem theorem_5_7 : forall m s ghosts T h, valid_mode m -> dense_scheme s -> 1 <= ghosts ->
  optimized_suffix m s ghosts T h = suffix m s T h /\ optimized_longest m s ghosts T h = longest m s T h.
Proof. exact Whole.optimized_is_basic. Qed.

(** The same on the even stream, even if every comparison at a position that is not held lies. *)
Theorem only_held_positions_matter : forall m s T sketch_at h, setting m s (as_line T) sketch_at ->
  snd (state_after sketch_at h) = Z.of_nat (suffix_start (even_only m) s T h).
Proof. exact Whole.suffix_in_setting. Qed.

From Palstream Require Import Model.Asking Model.AskingRules Model.AskingOptimized Model.Repeats Model.CubicField Model.Chance.
From Palstream Require Lemmas5.Equations Lemmas5.Ghosts Lemmas5.Copies Random.Agreement Random.Bounds.

(** * Finding a landmark, and the centres that are due on a level *)

Theorem one_level_decides_a_landmark : forall s h y, (12 <= size s)%nat -> 0 <= y <= h ->
  OptimizedSketch.at_landmark s h y = true <-> held s 1 h y.
Proof. exact Levels.at_landmark_iff. Qed.

Theorem equations_1_and_2 : forall h anchor d level c, 0 < d ->
  (d | c - anchor) /\ (two_to level | 2 * c - h) <->
  exists first, first_due h anchor (2 * d) level = Some first /\ (Z.lcm (2 * d) (two_to level) | 2 * (c - first)).
Proof. exact Equations.due_centres. Qed.

(** * Lemmas 5.2 to 5.4. In the last two, the word of [W] symbols at [i] stands twice, and [y] is a ghost. *)

Theorem lemma_5_2 : forall s factor level start len h c,
  (12 <= size s)%nat -> 3 <= factor -> associated_with s level start len ->
  In (start, len) (partition h) -> start <= c < start + len -> 0 <= 2 * c - Z.of_nat h ->
  exists y, ghost_on s factor level (Z.of_nat h) y /\ y <= 2 * c - Z.of_nat h.
Proof. exact Ghosts.ghosts_reach_mirrors. Qed.

Theorem printed_5_2_fails_near_start : ~ forall s level start len h c,
  (12 <= size s)%nat -> associated_with s level start len -> In (start, len) (partition h) -> start <= c < start + len ->
  exists y, ghost_on s 4 level (Z.of_nat h) y /\ y <= 2 * c - Z.of_nat h.
Proof. exact Ghosts.ghosts_miss_early_mirrors. Qed.

Theorem lemma_5_3 : forall m T s factor level h i W y,
  0 < W -> (two_to level | W) -> i + 2 * W <= h -> has_period (as_line T) W i (i + 2 * W) ->
  ghost_on s factor level h y -> y <= i ->
  let search := copies_right level h i W in let r := outcome (exactly m T) search in
  few_ghost_tests s factor level h (tests_made (exactly m T) search) /\
  2 <= r /\ i + r * W <= h /\ has_period (as_line T) W i (i + r * W) /\
  (h < i + (r + 2) * W \/ ~ has_period (as_line T) W i (i + (r + 2) * W)).
Proof. exact Copies.copies_right_spec. Qed.

(** In aaaaa the word aa stands twice from position 1, and the printed search returns 1. *)
Theorem printed_5_3_returns_one : outcome (exactly mode_even one_letter) (printed_copies_right 1 5 1 2) = 1.
Proof. reflexivity. Qed.

Theorem lemma_5_4 : forall m T s factor level h i W y,
  0 < W -> (two_to level | W) -> i + 2 * W <= h -> has_period (as_line T) W i (i + 2 * W) ->
  ghost_on s factor level h y -> y <= 2 * i - h ->
  let search := copies_left s factor level h i W in let l := outcome (exactly m T) search in
  few_ghost_tests s factor level h (tests_made (exactly m T) search) /\
  0 <= l /\ 0 <= i - l * W /\ has_period (as_line T) W (i - l * W) (i + W) /\
  (i + 1 - (l + 2) * W < 2 * i - h \/ ~ has_period (as_line T) W (i - (l + 2) * W) (i + W)).
Proof. exact Copies.copies_left_spec. Qed.

(** * Collisions. [answer] is any way of answering tests, such as the fingerprints of Model/Chance.v. *)

Theorem optimized_program_is_the_model : forall answer s ghosts n,
  outcome answer (states_asking s ghosts [] 1 n) = map (state_after (sketch_from answer s ghosts)) (seq 1 n).
Proof. exact OptimizedProgram.outcome_states. Qed.

Theorem fingerprints_agree : forall m s T n answer,
  (let run := reference_run m s n in
   no_collision (exactly m T) answer run -> outcome answer run = basic_trace m s T n) /\
  (let run := rule_run ask s (O, O) 0 n in
   no_collision (exactly m T) answer run -> outcome answer run = realtime m s T n) /\
  (forall cheap stretches, valid_scheme s -> passes_palindromes m T cheap -> let run := realtime_run cheap s stretches in
   no_collision (exactly m T) answer run -> outcome answer run = map (longest m s T) (stretch_ends 0 stretches)) /\
  (forall ghosts, valid_mode m -> dense_scheme s -> 1 <= ghosts -> let run := optimized_run m s ghosts n in
   no_collision (exactly (even_only m) (even_text m T)) answer run -> outcome answer run = basic_trace m s T n).
Proof. exact Agreement.runs_agree. Qed.

Theorem fingerprint_states_agree : forall m s ghosts T n answer,
  no_collision (exactly (even_only m) T) answer (states_asking s ghosts [] 1 n) ->
  forall h, (h <= n)%nat -> state_after (sketch_from answer s ghosts) h = state_after (exact_sketch m s ghosts T) h.
Proof. exact Agreement.states_agree. Qed.

(** * The failure bounds, for a text that is fixed before the points are drawn *)

Theorem engine_fields_are_fields :
  (prime reference_prime /\ prime optimized_prime /\ prime realtime_prime) /\ cubic_field realtime_prime.
Proof. exact (conj Moduli.moduli_prime Moduli.realtime_field). Qed.

Theorem engine_codes_are_faithful : forall T,
  (forall m, pairs m = Nat.eqb -> (forall i, Z.of_nat (T i) <= 0x10FFFF) -> coded m plain_code T) /\
  ((forall i, In (T i) [65; 67; 71; 84; 78]%nat) -> coded mode_dna dna_code T /\ coded mode_dna flipped_code T).
Proof. exact Codes.engine_codes. Qed.

(** So each bound holds both as a share of all points, and as a share of all 192-bit numbers. *)
Theorem draws_are_nearly_uniform : forall p k,
  In (p, k) [(reference_prime, 1); (optimized_prime, 3); (realtime_prime, 4)]%nat ->
  nearly_uniform p k (tuples p k) /\ nearly_uniform p k (drawn (2 ^ 192) p k).
Proof. exact Bounds.engine_draws. Qed.

Theorem failure_bound : forall m code T s n draws, coded m code T -> Z.of_nat n <= 2 ^ 40 ->
  (let p := reference_prime in let answer := reference_answer p m code T in let run := reference_run m s n in
   nearly_uniform p 1 draws -> forall reported,
   chance_at_most draws (fun xs => outcome (answer xs) run <> basic_trace m s T n)
                  (risk 1 (tests_made (answer reported) run)) (p - 1)) /\
  (forall ghosts, valid_mode m -> dense_scheme s -> 1 <= ghosts ->
   let p := optimized_prime in let answer := optimized_answer p (even_only m) code (even_text m T) in
   let run := optimized_run m s ghosts n in let tests := tests_made (exactly (even_only m) (even_text m T)) run in
   nearly_uniform p 3 draws ->
   chance_at_most draws (fun xs => outcome (answer xs) run <> basic_trace m s T n \/ tests_made (answer xs) run <> tests)
                  (risk 3 tests) ((p - 1) ^ 3)) /\
  (forall direct cheap quick stretches, valid_scheme s -> (4 <= size s)%nat -> list_sum stretches = n ->
   passes_palindromes m T cheap -> (forall xs, sound_shortcut m s T (quick xs)) ->
   let p := realtime_prime in let answer := realtime_answer p m code T direct in
   nearly_uniform p 4 draws ->
   chance_at_most draws (fun xs => with_shortcut (quick xs) cheap (answer xs) s (O, O) O stretches
                                   <> map (longest m s T) (stretch_ends 0 stretches))
                  (5 * Z.of_nat n * (Z.of_nat n - 1)) (2 * (p - 1) ^ 3)).
Proof.
  intros. destruct Bounds.moduli_large as (? & ? & ?), engine_fields_are_fields as ((? & ? & _) & ?).
  split; [|split]; cbv zeta; intros;
    [apply Bounds.reference_bound|apply Bounds.optimized_bound|apply Bounds.realtime_bound]; assumption.
Qed.

(** After a collision [optimized] may make other tests, and so report another figure. That figure is still safe. *)
Theorem optimized_never_understates : forall m code T s n p draws ghosts most,
  coded m code T -> Z.of_nat n <= 2 ^ 40 -> 2 ^ 21 <= p -> prime p -> nearly_uniform p 3 draws ->
  valid_mode m -> dense_scheme s -> 1 <= ghosts -> 0 <= most ->
  let answer := optimized_answer p (even_only m) code (even_text m T) in let run := optimized_run m s ghosts n in
  chance_at_most draws (fun xs => outcome (answer xs) run <> basic_trace m s T n /\ risk 3 (tests_made (answer xs) run) <= most)
                 most ((p - 1) ^ 3).
Proof. intros. now apply Bounds.optimized_own_bound. Qed.

(** The kernel goes through a stretch landmark by landmark, and the model end by end. So here is the bound
    for any program at all, which may depend on the text. *)
Theorem five_tests_failure_bound : forall m code T n p draws A (run : program A) direct,
  coded m code T -> Z.of_nat n <= 2 ^ 40 -> 2 ^ 21 <= p -> cubic_field p -> nearly_uniform p 4 draws ->
  five_tests_a_step n (tests_made (exactly m T) run) ->
  chance_at_most draws
    (fun xs => outcome (realtime_answer p m code T direct xs) run <> outcome (exactly m T) run)
    (5 * Z.of_nat n * (Z.of_nat n - 1)) (2 * (p - 1) ^ 3).
Proof. intros. now apply Bounds.any_rule_bound. Qed.

Theorem short_realtime_answers_are_certain : forall p m code T s direct xs cheap quick stretches,
  coded m code T -> valid_scheme s -> passes_palindromes m T cheap -> sound_shortcut m s T quick ->
  Forall2 (fun h best => (span_length best <= direct)%nat -> best = longest m s T h) (stretch_ends 0 stretches)
    (with_shortcut quick cheap (realtime_answer p m code T direct xs) s (O, O) O stretches).
Proof. exact Bounds.short_realtime_answers. Qed.

(** * Section 6: lower bounds. [sigma] is the whole alphabet, padding included, and logarithms round down. *)
From Palstream Require Import Model.Streaming Model.Constructions.
From Palstream Require Lower.Sums Lower.Machines Lower.Morphism Lower.LasVegas Lower.Checksum.
From Palstream Require Lower.Additive Lower.Ranges Lower.Tight.
Local Open Scope nat_scope.

Theorem longest_length_is_longest : forall m T n,
  (exists y e, e <= n /\ palindrome m T y e /\ e - y = longest_length m T n) /\
  forall y e, e <= n -> palindrome m T y e -> e - y <= longest_length m T n.
Proof. exact Machines.longest_length_spec. Qed.

(** 6.1. Both distributions are lists, and both means are multiplied by the two lengths. *)
Theorem yao_principle : forall (Algorithm Input : Type) (cost : Algorithm -> Input -> nat) algorithms inputs,
  algorithms <> [] -> inputs <> [] -> exists best worst, In best algorithms /\ In worst inputs /\
  length algorithms * sum_over inputs (cost best) <= length inputs * sum_over algorithms (fun a => cost a worst).
Proof. exact Sums.yao. Qed.

Theorem lemma_6_2 : forall sigma T n len, (forall i, 1 <= T i <= sigma) ->
  let block := 2 * sigma + 6 in let U := morphed block (binary_image sigma) T in
  (forall i, length (binary_image sigma (T i)) = block) /\ over_alphabet 2 U /\
  (len <= longest_length mode_any T n <-> block * len <= longest_length mode_any U (block * n)).
Proof. exact Morphism.repaired_morphism. Qed.

Theorem printed_6_2_fails : ~ exists image, forall T n len, (forall i, 1 <= T i <= 2) ->
  has_palindrome_of len T n <-> has_palindrome_of (10 * len) (morphed 10 image T) (10 * n).
Proof. exact Morphism.no_morphism_keeps_exact_lengths. Qed.

Theorem lower_bound_deterministic : forall m sigma n E M,
  pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 13 <= n -> 50 * E <= 49 * n ->
  (forall T, over_alphabet sigma T -> solves (within_error m n E) n M T = true) ->
  exists T, over_alphabet sigma T /\ n * Nat.log2 sigma <= 2000 * bits_used M T n.
Proof. exact LasVegas.deterministic_bound. Qed.

(** 6.3. The sum divided by [length A] is the expected memory. *)
Theorem lower_bound_las_vegas : forall m sigma n E num den A, pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 13 <= n ->
  50 * E <= 49 * n /\ las_vegas sigma n (within_error m n E) A \/
  0 < den /\ den + num <= 50 * den /\ las_vegas sigma n (within_ratio m n num den) A ->
  exists T, over_alphabet sigma T /\
            length A * (n * Nat.log2 sigma) <= 2000 * sum_over A (fun M => bits_used M T n).
Proof. exact LasVegas.las_vegas_bound. Qed.

(** 6.4. *)
Theorem lower_bound_exact : forall sigma n bits A, 2 <= sigma -> 2 ^ 13 <= n -> forall m, pairs m = Nat.eqb ->
  monte_carlo sigma n (within_error m n 0) bits A \/ monte_carlo sigma n (exact_middle n) bits A ->
  n * Nat.log2 (Nat.min sigma n) <= 84 * bits.
Proof. exact Additive.exact_bound. Qed.

Theorem printed_6_4_texts_are_easy : forall sigma half, exists M, forall x k c,
  over_alphabet sigma x -> k < half -> c < sigma ->
  let n := 2 * half in let T := printed_hard_text half x k c in
  solves (exact_middle n) n M T = true /\ bits_used M T n <= 2 * Nat.log2_up (n * sigma).
Proof. exact Checksum.printed_texts_are_easy. Qed.

(** 6.5. The second case is epsilon <= n^0.49. *)
Theorem lower_bound_logarithmic : forall m sigma n E num den bits A, pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 24 <= n ->
  50 * E <= 49 * n /\ monte_carlo sigma n (within_error m n E) bits A \/
  0 < den /\ num ^ 100 <= n ^ 49 * den ^ 100 /\ monte_carlo sigma n (within_ratio m n num den) bits A ->
  Nat.log2 n <= 6 * bits.
Proof. exact Ranges.logarithmic_bound. Qed.

(** 6.6, with min(sigma, n) for the paper's smaller min(sigma, n/E). *)
Theorem lower_bound_additive : forall sigma n bits A, 2 <= sigma -> 2 ^ 13 <= n ->
  forall m E, pairs m = Nat.eqb -> 50 * E <= 49 * n -> monte_carlo sigma n (within_error m n E) bits A ->
  n / (E + 1) * Nat.log2 (Nat.min sigma n) <= 256 * bits.
Proof. exact Additive.additive_bound. Qed.

(** 6.7, for n^-0.98 <= epsilon <= n^0.49 and any [count] up to log n / log(1 + epsilon). *)
Theorem lower_bound_multiplicative : forall m sigma n num den count bits A,
  pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 24 <= n -> 0 < den ->
  den ^ 50 <= n ^ 49 * num ^ 50 -> num ^ 100 <= n ^ 49 * den ^ 100 -> (den + num) ^ count <= n * den ^ count ->
  monte_carlo sigma n (within_ratio m n num den) bits A ->
  count * Nat.log2 (Nat.min sigma count) <= 2 ^ 15 * bits.
Proof. exact Ranges.multiplicative_bound. Qed.

(** * Tightness: both sides count the bits of a [stream_machine], and only constants lie between them *)

Theorem tight_additive : forall m sigma n E, pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 13 <= n -> 50 * E <= 49 * n ->
  let optimum := Nat.min (n * Nat.log2 sigma) (n / (E + 1) * Nat.log2 n) in
  (forall bits A, monte_carlo sigma n (within_error m n E) bits A -> optimum <= 256 * bits) /\
  (sigma <= n ^ 4 -> exists A, monte_carlo sigma n (within_error m n E) (135 * optimum) A).
Proof. exact Tight.additive_both. Qed.

(** For 1/n <= epsilon <= n / (128 log n). Below 4 (log n)^2 / n, a factor log n / log sigma is left. *)
Theorem tight_multiplicative : forall m sigma n num den, pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 13 <= n -> 0 < den ->
  den <= n * num -> 128 * Nat.log2 n * num <= n * den ->
  let optimum := scales n num den * Nat.log2 n in
  (forall bits A, monte_carlo sigma n (within_ratio m n num den) bits A ->
     scales n num den * Nat.log2 (Nat.min sigma n) <= 150 * bits /\
     (4 * Nat.log2 n * Nat.log2 n * den <= n * num -> optimum <= 150 * bits)) /\
  (sigma <= n ^ 4 -> exists A, monte_carlo sigma n (within_ratio m n num den) (700 * optimum) A).
Proof. exact Tight.multiplicative_both. Qed.

(** * Time and space of the machine of Model/Machine/, for any letters, any points and any collisions *)
From Palstream Require Import Model.Machine.Program Model.Machine.Store Model.Machine.Segment Model.Machine.Engine.
From Palstream Require Import Model.Machine.Budget Model.Machine.Wasteful.
From Palstream Require Cost.Stream Cost.Space Cost.Answers Cost.Wasteful.
Local Open Scope Z_scope.

(** The machine has the answers of the run that [failure_bound] is about, whether or not fingerprints collide. *)
Theorem machine_is_the_optimized_run : forall m s ghosts p x y z code T, dense_scheme s -> 1 <= ghosts -> forall n,
  let u := setup_for m s ghosts p (x, y, z) in
  let after := machine_after u (fun i => code (T i)) in
  outcome (optimized_answer p (even_only m) code (even_text m T) [x; y; z]) (optimized_run m s ghosts n) =
  map (fun h => let best := machine_longest u (after h) in
                (machine_suffix u (after h), best, bound s h (span_length best))) (seq 1 n).
Proof. exact Answers.machine_is_run. Qed.

Theorem machine_has_basic_answers : forall m s ghosts p x y z code T, dense_scheme s -> 1 <= ghosts -> forall n,
  let u := setup_for m s ghosts p (x, y, z) in
  let after := machine_after u (fun i => code (T i)) in
  valid_mode m ->
  no_collision (exactly (even_only m) (even_text m T))
               (optimized_answer p (even_only m) code (even_text m T) [x; y; z]) (optimized_run m s ghosts n) ->
  forall h, (1 <= h <= n)%nat -> machine_suffix u (after h) = suffix m s T h /\ machine_longest u (after h) = longest m s T h.
Proof. exact Answers.machine_is_basic. Qed.

Theorem optimized_time : forall m s ghosts p points letters h, dense_scheme s -> 1 <= ghosts ->
  let u := setup_for m s ghosts p points in
  cost (read_symbol u (machine_after u letters h) (letters h))
  <= (if odd_lengths m then 2 else 1) * (273 * Z.log2 (Z.of_nat (S h)) + 318).
Proof. exact Stream.time_bound. Qed.

(** Few words, few fingerprints, no large word, and nothing in the state but those words. *)
Theorem optimized_space : forall m s ghosts p points letters h, dense_scheme s -> 1 <= ghosts ->
  let u := setup_for m s ghosts p points in
  let state := machine_after u letters h in
  let steps := Z.of_nat (copies m * h) in
  0 < p ->
  length_of (words state) <= 196 * Z.log2 steps + 249 + 9 * fingerprints_held state /\
  (forall level, has_level (even_scheme u) level -> fingerprints_held state <= held_budget u level steps) /\
  Forall (fun w => 0 <= w <= p + steps + 5) (words state) /\
  forall other, words other = words state -> other = state.
Proof. exact Space.space_bound. Qed.

Theorem optimized_holds_few_segments : forall m s ghosts p points letters h, dense_scheme s -> 1 <= ghosts ->
  let state := machine_after (setup_for m s ghosts p points) letters h in
  length_of (ranks state) <= Z.log2 (Z.of_nat (copies m * h)) + 1 /\
  forall queue, In queue (ranks state) -> (length queue <= 5)%nat /\ forall g, In g queue ->
    (length (listed g) <= 5)%nat /\
    forall anchor period levels, dense g = Some (anchor, period, levels) -> (length levels <= 3)%nat.
Proof. exact Space.few_segments. Qed.

Theorem additive_fingerprint_count : forall m E p points letters h,
  fingerprints_held (machine_after (setup_for m (additive_scheme E) 4 p points) letters h)
  <= Z.of_nat (4 * h / (E + 3) + 48 * Nat.log2 h + 50).
Proof. exact Space.additive_held. Qed.

Theorem binary_fingerprint_count : forall m num den p points letters h, (0 < num)%nat -> (0 < den)%nat ->
  fingerprints_held (machine_after (setup_for m (binary_scheme num den) 4 p points) letters h)
  <= Z.of_nat (4 * (4 * den / num + 12) * (Nat.log2 (Nat.min h (h * num / den)) + 3)).
Proof. exact Space.binary_held. Qed.

(** No constants rescue a step that walks over all landmarks, or a state that keeps the text. *)
Theorem walking_all_landmarks_breaks_time : forall c c' p points letters,
  let u := setup_for mode_even (additive_scheme 0) 1 p points in
  exists h, c * Z.log2 (Z.of_nat (S h)) + c' <
            cost (read_and_walk u (state_at (read_and_walk u) (initial u) letters h) (letters h)).
Proof. exact Wasteful.walking_is_slow. Qed.

Theorem keeping_the_text_breaks_space : forall c c' p points letters,
  let u := setup_for mode_even (binary_scheme 1 1) 4 p points in
  exists h, let state := state_at (read_and_keep u) (initial u, []) letters h in
    c * Z.log2 (Z.of_nat h) + c' + 9 * fingerprints_held (fst state) < length_of (words_with_text state).
Proof. exact Wasteful.keeping_is_large. Qed.

(** * The words of that machine, with 4b ghosts, against the bits of any algorithm. A word holds about log p bits. *)
From Palstream Require Lower.EngineWords.
Local Open Scope nat_scope.

Theorem optimized_is_tight_additive : forall m sigma n E bits A p points letters h,
  pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 13 <= n -> 50 * E <= 49 * n -> (0 < p)%Z -> h <= n ->
  monte_carlo sigma n (within_error m n E) bits A ->
  let held := length (words (machine_after (setup_for m (additive_scheme E) 4 p points) letters h)) in
  held <= 2 ^ 14 * bits /\ (Nat.log2 n <= E + 1 <= n / Nat.log2 n -> held * Nat.log2 n <= 2 ^ 18 * bits).
Proof. exact EngineWords.additive_words. Qed.

(** For 1/n <= epsilon <= 1. For a large epsilon it keeps base 2, and so more than the sparse scheme. *)
Theorem optimized_is_tight_multiplicative : forall m sigma n num den bits A p points letters h,
  pairs m = Nat.eqb -> 2 <= sigma -> 2 ^ 13 <= n -> 0 < num <= den -> den <= n * num -> (0 < p)%Z -> h <= n ->
  monte_carlo sigma n (within_ratio m n num den) bits A ->
  let held := length (words (machine_after (setup_for m (binary_scheme num den) 4 p points) letters h)) in
  held <= 2 ^ 19 * bits /\ (4 * Nat.log2 n * Nat.log2 n * den <= n * num -> held * Nat.log2 n <= 2 ^ 19 * bits).
Proof. exact EngineWords.multiplicative_words. Qed.

(** * The passes of [scan --exact]. [junk] is whatever the rings hold at positions that they have not been given. *)
From Palstream Require Import Model.Exact.
From Palstream Require Exact.Passes.

Theorem exact_passes_find_longest : forall m T n s z code junk answer,
  valid_scheme s -> 4 <= size s -> valid_sizes z -> coded m code T ->
  let run := exact_passes m s z code T n junk in no_collision (exactly m T) answer run ->
  exists found, outcome answer run = Some found /\ leftmost_longest m T n found.
Proof. exact Passes.passes_find_longest. Qed.

Theorem exact_passes_two_tests_a_symbol : forall m T n s z code junk answer,
  length (tests_made answer (exact_passes m s z code T n junk)) <= 2 * n.
Proof. exact Passes.passes_two_tests. Qed.
