(** Powers of two, and the step at which a pair of segments merges. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.Partition Model.Terms.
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

Lemma two_to_power k : power_of_two (two_to k).
Proof. exists (Z.of_nat k). split; [lia|reflexivity]. Qed.

Lemma power_two_to S : power_of_two S -> exists k, S = two_to k.
Proof. intros (k & ? & ->). exists (Z.to_nat k). unfold two_to. f_equal; lia. Qed.

Lemma two_to_positive k : 0 < two_to k.
Proof. apply power_positive, two_to_power. Qed.

Lemma two_to_next k : two_to (S k) = 2 * two_to k.
Proof. unfold two_to. rewrite Nat2Z.inj_succ. apply Z.pow_succ_r. lia. Qed.

Lemma two_to_order k l : (k <= l)%nat <-> two_to k <= two_to l.
Proof. unfold two_to. rewrite <- Z.pow_le_mono_r_iff; lia. Qed.

Lemma two_to_injective k l : two_to k = two_to l -> k = l.
Proof. pose proof (two_to_order k l). pose proof (two_to_order l k). lia. Qed.

Lemma two_to_divides k l : (k <= l)%nat -> (two_to k | two_to l).
Proof. intro. apply pow_divides. lia. Qed.

Lemma trailing_zeros_spec n : exists t, Zpos n = (2 * t + 1) * two_to (trailing_zeros n).
Proof.
  induction n as [n _|n [t ?]|]; cbn [trailing_zeros]; change (two_to 0) with 1.
  - exists (Zpos n). lia.
  - exists t. rewrite two_to_next. lia.
  - now exists 0.
Qed.

Lemma trailing_zeros_divides n k : (two_to k | Zpos n) <-> (k <= trailing_zeros n)%nat.
Proof.
  destruct (trailing_zeros_spec n) as [t ->]. split; [|intro; now apply Z.divide_mul_r, two_to_divides].
  intro D. apply Nat.nlt_ge. intros L%two_to_divides. destruct (Z.divide_trans _ _ _ L D) as [u E].
  rewrite two_to_next in E. pose proof (two_to_positive (trailing_zeros n)).
  assert (2 * t + 1 = 2 * u) by nia. lia.
Qed.

Lemma merging_start_aligned h : 0 <= h -> (2 * two_to (merging_rank h) | merging_start h).
Proof.
  intro. unfold merging_start, merging_rank. destruct (trailing_zeros_spec (Z.to_pos (h + 4))) as [t E].
  exists (t - 4). lia.
Qed.

Lemma merge_start_some h s :
  0 <= h -> merge_start h = Some s ->
  exists S, power_of_two S /\ 0 <= s /\ (2 * S | s) /\ h = s + 9 * S - 4.
Proof.
  unfold merge_start. intro. destruct (Z.leb_spec 0 (merging_start h)); [intros [= <-]|discriminate].
  exists (two_to (merging_rank h)). repeat split; auto using two_to_power, merging_start_aligned.
  unfold merging_start. lia.
Qed.

Lemma merge_start_due s S :
  power_of_two S -> 0 <= s -> (2 * S | s) -> merge_start (s + 9 * S - 4) = Some s.
Proof.
  intros [k ->]%power_two_to ? [t ?]. pose proof (two_to_positive k). set (h := s + _ - 4).
  assert (E : Zpos (Z.to_pos (h + 4)) = (2 * t + 9) * two_to k) by lia.
  assert (rank : merging_rank h = k).
  { apply Nat.le_antisymm; [apply Nat.nlt_ge; intros [u F]%trailing_zeros_divides|].
    - rewrite two_to_next in F. assert (2 * t + 9 = 2 * u) by nia. lia.
    - apply trailing_zeros_divides. now exists (2 * t + 9). }
  unfold merge_start, merging_start. rewrite rank. replace (h + 4 - _) with s by lia.
  now destruct (Z.leb_spec 0 s); [|lia].
Qed.
