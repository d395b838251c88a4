(** Levels and landmarks: the programs of Model/Scheme.v meet their definitions. *)
From Coq Require Import Arith Bool Lia.
From Palstream Require Import Model.Scheme.

Lemma least_spec test fuel : forall k,
  let r := least test k fuel in
  k <= r <= k + fuel /\ (test r = true \/ r = k + fuel) /\ forall j, k <= j < r -> test j = false.
Proof.
  induction fuel as [|fuel IH]; intros k; cbn; [repeat split; lia|].
  destruct (test k) eqn:Hk; [repeat split; auto; lia|].
  destruct (IH (S k)) as (Hrange & Hpass & Hfail). repeat split; [lia | lia | |].
  - destruct Hpass; [auto | lia].
  - intros j Hj. destruct (Nat.eq_dec j k) as [->|]; [auto | apply Hfail; lia].
Qed.

(** When the last candidate passes, [least] is the least number that passes. *)
Lemma least_minimum test n : test n = true ->
  test (least test 0 n) = true /\ forall j, test j = true -> least test 0 n <= j.
Proof.
  intros Hn. destruct (least_spec test n 0) as (_ & Hpass & Hfail). split.
  - now destruct Hpass as [| ->].
  - intros j Hj. apply Nat.nlt_ge. intros Hlt. rewrite Hfail in Hj by lia. discriminate.
Qed.

Lemma least_ext f g fuel : (forall k, f k = g k) -> forall k, least f k fuel = least g k fuel.
Proof. intros H. induction fuel as [|fuel IH]; intros k; cbn; now rewrite ?H, ?IH. Qed.

Lemma is_top_spec s k : is_top s k = true <-> top s = Some k.
Proof. unfold is_top. destruct (top s); rewrite ?Nat.eqb_eq; split; congruence. Qed.

Lemma power_pos q k : 2 <= q -> 1 <= q ^ k.
Proof. intros. pose proof (Nat.pow_nonzero q k). lia. Qed.

Lemma power_divides q j k : j <= k -> Nat.divide (q ^ j) (q ^ k).
Proof. intros. exists (q ^ (k - j)). rewrite <- Nat.pow_add_r. f_equal. lia. Qed.

Definition covers (s : scheme) (count distance k : nat) : Prop :=
  top s = Some k \/ distance < count * base s ^ k.

Lemma level_covering_spec s count distance : 2 <= base s -> 1 <= count ->
  let k := level_covering s count distance in
  has_level s k /\ covers s count distance k /\ forall j, covers s count distance j -> k <= j.
Proof.
  intros Hq Hcount. unfold level_covering. set (test := fun k => _ || _).
  assert (Htest : forall k, test k = true <-> covers s count distance k).
  { intros k. unfold test, covers. now rewrite orb_true_iff, is_top_spec, Nat.ltb_lt. }
  destruct (least_minimum test distance) as [Hpass Hleast].
  { apply Htest. right. pose proof (Nat.pow_gt_lin_r (base s) distance). nia. }
  repeat split.
  - intros L HL. apply Hleast, Htest. now left.
  - now apply Htest.
  - intros j Hj. now apply Hleast, Htest.
Qed.

Lemma lowest_spec s distance : valid_scheme s ->
  let k := lowest s distance in
  has_level s k /\ covers s (size s) distance k /\ forall j, covers s (size s) distance j -> k <= j.
Proof. intros [Hq Hb]. apply level_covering_spec; lia. Qed.

Lemma landmark_lowest s y h : valid_scheme s ->
  landmark s y h <-> y <= h /\ Nat.divide (base s ^ lowest s (h - y)) y.
Proof.
  intros Hs. destruct (lowest_spec s (h - y) Hs) as (Hlevel & Hcovers & Hleast). split.
  - intros (Hle & k & _ & Hdiv & Hk). split; [exact Hle|].
    eapply Nat.divide_trans; [apply power_divides, Hleast, Hk | exact Hdiv].
  - intros [Hle Hdiv]. split; [exact Hle|]. exists (lowest s (h - y)). auto.
Qed.

Lemma is_landmark_spec s y h : valid_scheme s -> is_landmark s y h = true <-> landmark s y h.
Proof.
  intros Hs. rewrite landmark_lowest by exact Hs. unfold is_landmark.
  rewrite andb_true_iff, Nat.leb_le, Nat.eqb_eq, Nat.mod_divide; [reflexivity|].
  apply Nat.pow_nonzero. destruct Hs. lia.
Qed.

Lemma landmark_recent s y h : y <= h -> h - y < size s -> landmark s y h.
Proof.
  intros Hle Hnear. split; [exact Hle|]. exists 0. cbn.
  repeat split; [intros L _; lia | apply Nat.divide_1_l | lia].
Qed.

Lemma landmark_zero s h : valid_scheme s -> landmark s 0 h.
Proof. intros Hs. apply landmark_lowest; [exact Hs|]. split; [lia | apply Nat.divide_0_r]. Qed.

(** A position that has been dropped never comes back, so a stream can keep the landmarks. *)
Lemma landmark_earlier s y h h' : landmark s y h -> y <= h' <= h -> landmark s y h'.
Proof.
  intros (_ & k & Hlevel & Hdiv & Hcovers) Hh. split; [lia|]. exists k. intuition lia.
Qed.

Lemma next_multiple g y : 1 <= g -> exists t, t < g /\ Nat.divide g (y + t).
Proof.
  intros Hg. pose proof (Nat.div_mod (y + g - 1) g). pose proof (Nat.mod_upper_bound (y + g - 1) g).
  exists (g - 1 - (y + g - 1) mod g). split; [lia|]. exists ((y + g - 1) / g). lia.
Qed.

Lemma gap_pos s len : valid_scheme s -> 1 <= gap s len.
Proof. intros [Hq _]. now apply power_pos. Qed.

(** Multiples of the gap are landmarks until they are two gaps further back than [len]. *)
Lemma gap_landmark s len y h : valid_scheme s ->
  Nat.divide (gap s len) y -> y <= h -> h - y <= len + 2 * gap s len -> landmark s y h.
Proof.
  intros [Hq Hb]. unfold gap. intros Hdiv Hle Hnear.
  destruct (level_covering_spec s (size s - 2) len) as (Hlevel & Hcovers & _); [lia..|].
  split; [exact Hle|]. eexists. repeat split; [exact Hlevel | exact Hdiv |].
  destruct Hcovers; [now left | right; nia].
Qed.

Lemma gap_cases s len : valid_scheme s ->
  gap s len = 1 \/ exists g, 1 <= g /\ gap s len = base s * g /\ (size s - 2) * g <= len.
Proof.
  intros [Hq Hb]. unfold gap.
  destruct (level_covering_spec s (size s - 2) len) as (_ & _ & Hleast); [lia..|].
  destruct (level_covering s (size s - 2) len) as [|k]; [now left | right].
  exists (base s ^ k). repeat split; [now apply power_pos|].
  apply Nat.nlt_ge. intros Hlt. specialize (Hleast k (or_intror Hlt)). lia.
Qed.

Lemma gap_top s len L : valid_scheme s -> top s = Some L -> gap s len <= base s ^ L.
Proof.
  intros [Hq Hb] HL. apply Nat.pow_le_mono_r; [lia|].
  destruct (level_covering_spec s (size s - 2) len) as [Hlevel _]; [lia | lia | now apply Hlevel].
Qed.
