(** Which positions are held, and lemma 5.1: the levels associated with a segment. *)
From Coq Require Import ZArith ZifyBool Lia List.
From Palstream Require Import Model.Scheme Model.Partition Model.OptimizedSketch Model.OptimizedLevel.
From Palstream Require Import Model.Terms Dense.PowersOfTwo.
Import ListNotations.
Open Scope Z_scope.

(** No lower level reaches [distance] back, and this one does. *)
Definition lowest_for (s : scheme) (level : nat) (distance : Z) : Prop :=
  has_level s level /\ within_reach s level distance = true /\
  forall below, level = S below -> reach s below <= distance.

Lemma is_top_iff s level : is_top s level = true <-> top s = Some level.
Proof. unfold is_top. destruct (top s); [rewrite Nat.eqb_eq|]; split; congruence. Qed.

Lemma within_reach_iff s level d : within_reach s level d = true <-> top s = Some level \/ d < reach s level.
Proof. unfold within_reach. now rewrite Bool.orb_true_iff, is_top_iff, Z.ltb_lt. Qed.

Lemma within_reach_closer s level d d' : within_reach s level d = true -> d' <= d -> within_reach s level d' = true.
Proof. unfold within_reach. lia. Qed.

Lemma reach_grows s k l : (k <= l)%nat -> 0 <= reach s k <= reach s l.
Proof. intros ?%two_to_order. pose proof (two_to_positive k). unfold reach. nia. Qed.

Lemma reach_next s k : reach s (S k) = 2 * reach s k.
Proof. unfold reach. rewrite two_to_next. lia. Qed.

Lemma reach_large s k : (12 <= size s)%nat -> 12 * two_to k <= reach s k /\ Z.of_nat k < two_to k.
Proof. intro. pose proof (two_to_positive k). split; [unfold reach; nia|apply Z.pow_gt_lin_r; lia]. Qed.

Lemma horizon_iff s factor level h y :
  horizon s factor level h <= y <-> 0 <= y /\ (top s = Some level \/ h - y < factor * reach s level).
Proof. unfold horizon. rewrite <- is_top_iff. destruct (is_top s level); lia. Qed.

Lemma horizon_grows s factor level h h' : 1 <= factor -> h <= h' -> horizon s factor level h <= horizon s 1 level h'.
Proof. pose proof (reach_grows s level level). unfold horizon. destruct (is_top s level); nia. Qed.

Lemma held_on s factor level h y :
  has_level s level -> (two_to level | y) -> horizon s factor level h <= y -> y <= h -> held s factor h y.
Proof. intros ? ? [? ?]%horizon_iff ?. split; [lia|now exists level]. Qed.

(** Lemma 3.4: a multiple of [S] stays a landmark for 12 S steps. *)
Lemma held_multiple s S h y :
  (12 <= size s)%nat -> power_of_two S -> (S | y) -> 0 <= y <= h -> h - y < 12 * S -> held s 1 h y.
Proof.
  intros large [k ->]%power_two_to D ? ?. split; [assumption|]. pose proof (reach_large s k large).
  unfold has_level. destruct (top s) as [L|]; [destruct (le_lt_dec L k)|].
  - exists L. repeat split; auto; [now intros ? [= <-]|]. now apply (Z.divide_trans _ _ _ (two_to_divides L k l)).
  - exists k. repeat split; auto; [intros ? [= <-]|right]; lia.
  - exists k. repeat split; auto; [easy|right; lia].
Qed.

Lemma at_landmark_iff s h y : (12 <= size s)%nat -> 0 <= y <= h -> at_landmark s h y = true <-> held s 1 h y.
Proof.
  intros large ?. unfold at_landmark. destruct (Z.eqb_spec y 0) as [->|]; cbn [orb].
  { split; [intros _|easy]. pose proof (reach_large s (Z.to_nat h) large).
    apply (held_multiple s (two_to (Z.to_nat h))); auto using two_to_power, Z.divide_0_r; lia. }
  assert (highest : forall k, (k <= highest_level s y)%nat <-> has_level s k /\ (two_to k | y)).
  { intro k. rewrite <- (Z2Pos.id y) at 2 by lia. rewrite trailing_zeros_divides.
    unfold highest_level, has_level. destruct (top s) as [L|]; [|easy].
    split; [split; [intros ? [= <-]|]; lia|]. intros [B ?]. specialize (B L eq_refl). lia. }
  destruct (proj1 (highest _) (le_n _)) as [exist ?]. rewrite within_reach_iff. split.
  - intro. split; [assumption|]. exists (highest_level s y). now rewrite Z.mul_1_l.
  - intros (_ & k & ? & ? & kept). assert (L : (k <= highest_level s y)%nat) by now apply highest.
    destruct kept as [E|]; [left|right; pose proof (reach_grows s _ _ L); lia].
    specialize (exist k E). rewrite E. f_equal. lia.
Qed.

Lemma held_on_lowest s h y : held s 1 h y <-> 0 <= y <= h /\ exists level, lowest_for s level (h - y) /\ (two_to level | y).
Proof.
  split; intros (? & k & rest); (split; [assumption|]).
  - destruct rest as (exist & D & kept). rewrite Z.mul_1_l in kept. apply within_reach_iff in kept.
    induction k as [|k IH]; [now exists O|]. destruct (Z_le_gt_dec (reach s k) (h - y)).
    + exists (S k). repeat split; auto. now intros ? [= <-].
    + apply IH; [intros L ?%exist; lia| |apply within_reach_iff; right; lia].
      apply (Z.divide_trans _ (two_to (S k))); auto using two_to_divides.
  - destruct rest as ((? & ?%within_reach_iff & _) & ?). exists k. now rewrite Z.mul_1_l.
Qed.

Lemma levels_from_sound s a b level fuel : forall from,
  has_level s from -> In level (levels_from fuel s a b from) -> has_level s level /\ within_reach s level a = true.
Proof.
  induction fuel as [|fuel IH]; intros from exist; [easy|]. cbn. intros [I|I]%in_app_or.
  - destruct (within_reach s from a) eqn:?; [|easy]. now destruct I as [<-|[]].
  - destruct (within_reach s from b) eqn:E; [easy|]. apply IH in I; [assumption|]. intros L F.
    specialize (exist L F). enough (from <> L) by lia. intros ->.
    now rewrite (proj2 (within_reach_iff s L b)) in E by auto.
Qed.

Lemma levels_from_complete s a b level d fuel : forall from,
  lowest_for s level d -> a <= d <= b -> (from <= level < from + fuel)%nat -> In level (levels_from fuel s a b from).
Proof.
  induction fuel as [|fuel IH]; intros from lowest ? ?; [lia|]. cbn. apply in_or_app.
  pose proof lowest as (exist & W & far). destruct (Nat.eq_dec from level) as [->|].
  - left. rewrite (within_reach_closer s level d a W) by lia. now left.
  - right. destruct (within_reach s from b) eqn:E; [exfalso|apply IH; auto; lia].
    apply within_reach_iff in E as [?%exist|]; [lia|]. destruct level as [|below]; [lia|].
    specialize (far below eq_refl). pose proof (reach_grows s from below). lia.
Qed.

Lemma associated_sound s S level :
  In level (associated_levels s S) -> has_level s level /\ within_reach s level (7 * S - 6) = true.
Proof. apply levels_from_sound. intros ? _. lia. Qed.

Lemma associated_complete s S level d :
  (12 <= size s)%nat -> 0 < S -> 7 * S - 6 <= d <= 18 * S - 10 -> lowest_for s level d ->
  In level (associated_levels s S).
Proof.
  intros large ? ? lowest. apply (levels_from_complete _ _ _ _ d); auto. destruct level as [|below]; [lia|].
  destruct lowest as (_ & _ & far). specialize (far below eq_refl). pose proof (reach_large s below large). lia.
Qed.

Lemma at_most_three_levels s S : 2 <= S -> (length (associated_levels s S) <= 3)%nat.
Proof.
  intro. unfold associated_levels. generalize O at 1. set (a := 7 * S - 6). set (b := 18 * S - 10).
  assert (last : forall n fuel k, is_top s k = true \/ b < two_to n * reach s k ->
                                  (length (levels_from fuel s a b k) <= 1 + n)%nat).
  { induction n as [|n IH]; intros [|fuel] k near; cbn [levels_from]; try (cbn; lia); rewrite app_length.
    - change (two_to 0) with 1 in near. replace (within_reach s k b) with true by (unfold within_reach; lia).
      destruct (within_reach s k a); cbn; lia.
    - specialize (IH fuel (Datatypes.S k)). rewrite reach_next in IH. rewrite two_to_next in near.
      destruct (within_reach s k a), (within_reach s k b) eqn:E; unfold within_reach in E; cbn [length]; lia. }
  induction (Z.to_nat (18 * S)) as [|fuel IH]; intro k; [cbn; lia|]. destruct (within_reach s k a) eqn:E.
  - apply (last 2%nat). change (two_to 2) with 4. unfold within_reach in E. lia.
  - cbn [levels_from]. rewrite E. destruct (within_reach s k b); [cbn; lia|apply IH].
Qed.
