(** Palindromes make periods (lemma 4.2), and a periodic pattern has evenly spaced axes. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.Text Model.Terms Dense.Periods.
Open Scope Z_scope.

(** The whole pattern is a palindrome around [c]. *)
Definition axis (m : mode) (U : line) (c : Z) : Prop :=
  forall i j, i + j + 1 = 2 * c -> pairs m (U i) (U j) = true.

Lemma same_partner m a b c : valid_mode m -> pairs m a c = true -> pairs m b c = true -> a = b.
Proof. intros [mutual single] ? ?. apply (single c); now apply mutual. Qed.

Lemma mirrored_trim m T y h y' h' :
  mirrored m T y h -> y <= y' -> y' + h' = y + h -> mirrored m T y' h'.
Proof. intros M ? ? i j ? ?. apply M; lia. Qed.

Lemma alive_earlier m T c h h' : alive m T c h -> h' <= h -> alive m T c h'.
Proof. intros [? M] ?. split; [lia|]. apply (mirrored_trim _ _ _ _ _ _ M); lia. Qed.

Lemma alive_has_radius m T c h r : alive m T c h -> c + r <= h -> has_radius m T c r.
Proof. intros [? M] ?. apply (mirrored_trim _ _ _ _ _ _ M); lia. Qed.

Lemma two_centres_period m T c c' r :
  valid_mode m -> c < c' -> has_radius m T c r -> has_radius m T c' r ->
  has_period T (2 * (c' - c)) (c - r) (c' + r).
Proof.
  intros V ? M M' i ? ?. apply (same_partner m _ _ (T (2 * c - 1 - i)) V); [apply M|apply M']; lia.
Qed.

Lemma two_axes_period m U a c : valid_mode m -> axis m U a -> axis m U c -> periodic U (2 * (c - a)).
Proof. intros V A C i. apply (same_partner m _ _ (U (2 * a - 1 - i)) V); [apply C|apply A]; lia. Qed.

Lemma axis_shift m U a d c : axis m U a -> periodic U (2 * d) -> (d | c - a) -> axis m U c.
Proof.
  intros A P [k Hk] i j ?. rewrite <- (periodic_times U _ P (- k) j). apply A. lia.
Qed.

(** A palindrome that covers one period makes an axis. *)
Lemma axis_spreads m T U d c :
  periodic U (2 * d) -> 0 < d -> agree T U (c - d) (c + d) -> has_radius m T c d -> axis m U c.
Proof.
  intros P ? A M i j ?. destruct (window_shift (2 * d) (c - d) i) as [k Hk]; [lia|].
  rewrite <- (periodic_times U _ P k i), <- (periodic_times U _ P (- k) j), <- !A by lia.
  apply M; lia.
Qed.

Lemma axis_mirrored m T U c y h : axis m U c -> agree T U y h -> y + h = 2 * c -> mirrored m T y h.
Proof. intros X A ? i j ? ?. rewrite !A by lia. apply X; lia. Qed.

(** Inside a palindrome around an axis, the text follows the pattern on both sides or on neither. *)
Lemma agree_reflects m T U c y h i :
  valid_mode m -> axis m U c -> mirrored m T y h -> y + h = 2 * c -> y <= i < h ->
  T (2 * c - 1 - i) = U (2 * c - 1 - i) -> T i = U i.
Proof.
  intros V X M ? ? E. apply (same_partner m _ _ (T (2 * c - 1 - i)) V).
  - apply M; lia.
  - rewrite E. apply X; lia.
Qed.
