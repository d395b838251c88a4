(** Powers of two, and the step at which a pair of segments merges. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.Partition Dense.Terms.
Open Scope Z_scope.

Lemma power_positive S : power_of_two S -> 0 < S.
Proof. intros (k & ? & ->). now apply Z.pow_pos_nonneg. Qed.

Lemma power_one : power_of_two 1.
Proof. now exists 0. Qed.

Lemma power_double S : power_of_two S -> power_of_two (2 * S).
Proof. intros (k & ? & ->). exists (Z.succ k). rewrite Z.pow_succ_r; lia. Qed.

Lemma power_half S : power_of_two S -> S = 1 \/ exists half, power_of_two half /\ S = 2 * half.
Proof.
  intros (k & ? & ->). destruct (Z.eq_dec k 0) as [->|]; [now left|right].
  exists (2 ^ (k - 1)). split; [exists (k - 1); lia|]. rewrite <- Z.pow_succ_r by lia. f_equal; lia.
Qed.

Lemma pow_divides k l : 0 <= k <= l -> (2 ^ k | 2 ^ l).
Proof. intro. exists (2 ^ (l - k)). rewrite <- Z.pow_add_r by lia. f_equal; lia. Qed.

Lemma power_divides S S' : power_of_two S -> power_of_two S' -> S <= S' -> (S | S').
Proof. intros (k & ? & ->) (l & ? & ->) L%Z.pow_le_mono_r_iff; try lia. apply pow_divides; lia. Qed.

Lemma low_bit_spec n : power_of_two (low_bit n) /\ exists t, Zpos n = (2 * t + 1) * low_bit n.
Proof.
  induction n as [n _|n [? [t ?]]|]; cbn [low_bit].
  - split; [apply power_one|exists (Zpos n); lia].
  - split; [now apply power_double|exists t; lia].
  - split; [apply power_one|now exists 0].
Qed.

Lemma low_bit_unique n : forall S t, power_of_two S -> Zpos n = (2 * t + 1) * S -> low_bit n = S.
Proof.
  induction n as [n _|n IH|]; intros S t [->|(half & ? & ->)]%power_half E; cbn [low_bit]; try lia.
  rewrite (IH half t); auto; lia.
Qed.

Lemma merge_start_some h s :
  0 <= h -> merge_start h = Some s ->
  exists S, power_of_two S /\ 0 <= s /\ (2 * S | s) /\ h = s + 9 * S - 4.
Proof.
  unfold merge_start. intro. destruct (low_bit_spec (Z.to_pos (h + 4))) as [? [t E]].
  rewrite Z2Pos.id in E by lia. set (S := low_bit _) in *.
  destruct (Z.leb_spec 0 (h + 4 - 9 * S)); [|discriminate]. intro found.
  assert (s = h + 4 - 9 * S) by congruence. exists S. repeat split; auto; try lia. exists (t - 4). lia.
Qed.

Lemma merge_start_due s S :
  power_of_two S -> 0 <= s -> (2 * S | s) -> merge_start (s + 9 * S - 4) = Some s.
Proof.
  intros P ? [t ?]. pose proof (power_positive S P). unfold merge_start.
  rewrite (low_bit_unique _ S (t + 4)) by (auto; rewrite Z2Pos.id; lia).
  replace (s + 9 * S - 4 + 4 - 9 * S) with s by lia. now destruct (Z.leb_spec 0 s); [|lia].
Qed.
