(** The words in which the statements of sections 4 and 5 are made. Positions are integers
    here, because a centre's mirror position may be negative. *)
From Coq Require Import ZArith List.
From Palstream Require Import Model.Text Model.Scheme Model.Partition Model.OptimizedSketch.
From Palstream Require Import Model.OptimizedLevel Model.OptimizedSegment Model.Optimized.
Open Scope Z_scope.

(** A text that goes on in both directions. *)
Definition line := Z -> symbol.
Definition as_line (T : text) : line := fun i => T (Z.to_nat i).

(** The span [y, h) reads the same from both ends. *)
Definition mirrored (m : mode) (T : line) (y h : Z) : Prop :=
  forall i j, y <= i < h -> i + j + 1 = y + h -> pairs m (T i) (T j) = true.

(** The palindrome around centre [c] has radius [r] or more. *)
Definition has_radius (m : mode) (T : line) (c r : Z) : Prop := mirrored m T (c - r) (c + r).

Definition reaches (m : mode) (T : line) (c h : Z) : Prop := mirrored m T (2 * c - h) h.

(** The palindrome around centre [c] reaches [h], and starts within the text. *)
Definition alive (m : mode) (T : line) (c h : Z) : Prop := 0 <= 2 * c - h /\ reaches m T c h.

Definition has_period (T : line) (p from to : Z) : Prop :=
  forall i, from <= i -> i + p < to -> T i = T (i + p).

(** The [len] symbols from [a] equal the [len] symbols from [b]. *)
Definition same_text (T : line) (a b len : Z) : Prop :=
  forall i, 0 <= i < len -> T (a + i) = T (b + i).

(** From [x] on stand [k] copies of a palindrome of length [W], and the word before them differs. *)
Definition copies_after_break (m : mode) (T : line) (x W k : Z) : Prop :=
  0 < W /\ 0 < k /\ has_period T W x (x + k * W) /\ mirrored m T x (x + W) /\ ~ same_text T (x - W) x W.

Definition power_of_two (S : Z) : Prop := exists k, 0 <= k /\ S = 2 ^ k.

(** The segments, each a start and a size, cover [from, to) in order. *)
Fixpoint tiles (segments : list (Z * Z)) (from to : Z) : Prop :=
  match segments with
  | nil => from = to
  | (s, len) :: rest => s = from /\ 0 < len /\ tiles rest (from + len) to
  end.

(** The segment of size [S] at [s] is born at step s + 4.5 S - 4, rounded up, and lasts until
    its parent is born. *)
Definition in_lifespan (s S h : Z) : Prop :=
  power_of_two S /\ 0 <= s /\ 2 * s + 9 * S - 8 <= 2 * h /\
  exists parent, (2 * S | parent) /\ (s = parent \/ s = parent + S) /\ h < parent + 9 * S - 4.

Definition count_of_size (S : Z) (segments : list (Z * Z)) : Z :=
  Z.of_nat (length (filter (fun segment => snd segment =? S) segments)).

(** Position [y] is held at step [h] when each level keeps [factor] times its size. With a factor
    of 1 these are the landmarks. *)
Definition held (s : scheme) (factor h y : Z) : Prop :=
  0 <= y <= h /\
  exists level, has_level s level /\ (two_to level | y) /\
                (top s = Some level \/ h - y < factor * reach s level).

(** The sketch answers truly about even palindromes from a landmark, and about periods when all
    four fingerprints that the comparison needs are held. Elsewhere it may answer anything. *)
Definition truthful (m : mode) (T : line) (k : sketch) : Prop :=
  (forall c, held (scheme_of k) 1 (now k) (2 * c - now k) ->
             succeeds k c = true <-> reaches m T c (now k)) /\
  (forall from to p,
     0 < p -> Forall (held (scheme_of k) (ghost_factor k) (now k)) (from :: from + p :: to - p :: to :: nil) ->
     period_between k from to p = true <-> has_period T p from to).

(** [c] is among [run], or else five centres left of it are, and all five succeed. *)
Definition run_or_outranked (m : mode) (T : line) (h : Z) (run : list Z) (c : Z) : Prop :=
  In c run \/
  exists five, NoDup five /\ length five = 5%nat /\ forall x, In x five -> In x run /\ x < c /\ reaches m T x h.

(** A scheme for sections 4 and 5. *)
Definition dense_scheme (s : scheme) : Prop := base s = 2%nat /\ (12 <= size s)%nat.

(** [sketch_at h] belongs to step [h] of the even stream [T], and is truthful. *)
Definition truthful_stream (m : mode) (s : scheme) (ghosts : Z) (T : line) (sketch_at : nat -> sketch) : Prop :=
  forall h, let k := sketch_at h in
    scheme_of k = s /\ ghost_factor k = ghosts /\ now k = Z.of_nat h /\ truthful m T k.

(** What sections 4 and 5 assume. A ghost factor of 1 means no ghosts. *)
Definition setting (m : mode) (s : scheme) (T : line) (sketch_at : nat -> sketch) : Prop :=
  valid_mode m /\ dense_scheme s /\ exists ghosts, 1 <= ghosts /\ truthful_stream m s ghosts T sketch_at.

Definition owns (g : segment) (c : Z) : Prop := start_of g <= c < start_of g + size_of g.

(** The description of [g] takes in centre [c]. *)
Definition represents (g : segment) (c : Z) : Prop :=
  match kind g with
  | Sparse => In c (centres g)
  | Dense anchor period _ => anchor <= c /\ (period / 2 | c - anchor)
  end.

(** A run of one letter, and the two segments that merge on it at step [h] with additive error [E]. *)
Definition one_letter : text := fun _ => O.
Definition halves_on_one_letter (E h : nat) : list segment :=
  let start := merging_start (Z.of_nat h) in
  filter (fun g => andb (start <=? start_of g) (start_of g <? start + 2 * two_to (merging_rank (Z.of_nat h))))
         (stored (exact_sketch mode_even (additive_scheme E) 4 one_letter) (h - 1)).
