(** The three guarantees, the schemes chosen for them, and a text on which the additive one is tight. *)
From Coq Require Import Arith Bool Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic.
From Palstream Require Import Basic.Palindromes Basic.Landmarks Basic.Algorithm.

Lemma bound_additive s h len L : valid_scheme s -> base s = 2 -> top s = Some L ->
  bound s h len <= len + (2 ^ (L + 1) - 2).
Proof.
  intros Hs Hq HL. pose proof (gap_top s len L Hs HL) as Hgap. rewrite Hq in Hgap.
  unfold bound. rewrite Nat.pow_add_r, Nat.pow_1_r. lia.
Qed.

(** On any scheme the ratio is below 1 + 2q / (b - 2), and an empty answer is exact. *)
Lemma bound_ratio s h len : valid_scheme s ->
  bound s h len = 0 \/ (size s - 2) * bound s h len < (size s - 2 + 2 * base s) * len.
Proof.
  intros Hs. assert (Hbound : bound s h len <= len + 2 * gap s len - 2) by apply Nat.le_min_r.
  destruct (gap_cases s len Hs) as [Hgap | (g & Hg & Hgap & Hlen)]; rewrite Hgap in Hbound;
    destruct Hs as [Hq Hb]; remember (size s - 2) as c; assert (1 <= c) by lia.
  - destruct len; [left; lia | right; nia].
  - right. assert (Hlt : bound s h len < len + 2 * (base s * g)) by nia.
    apply (Nat.mul_lt_mono_pos_l c) in Hlt; [|lia].
    apply (Nat.mul_le_mono_l _ _ (base s)) in Hlen. lia.
Qed.

Lemma bound_binary s h len : valid_scheme s -> base s = 2 ->
  bound s h len = 0 \/ (size s - 2) * bound s h len < (size s + 2) * len.
Proof.
  intros Hs Hq. replace (size s + 2) with (size s - 2 + 2 * base s) by (destruct Hs; lia).
  now apply bound_ratio.
Qed.

Lemma bound_sparse s h len : valid_scheme s -> size s = 4 ->
  bound s h len = 0 \/ bound s h len < (base s + 1) * len.
Proof. intros Hs Hb. pose proof (bound_ratio s h len Hs) as H. rewrite Hb in H. lia. Qed.

Lemma additive_valid E : valid_scheme (additive_scheme E).
Proof. split; cbn; lia. Qed.

Lemma binary_valid num den : valid_scheme (binary_scheme num den).
Proof. split; cbn [base size binary_scheme]; lia. Qed.

Lemma sparse_level num den : 0 < den -> 2 * den <= num -> 2 <= num / den /\ 1 <= Nat.log2 (num / den).
Proof.
  intros Hden Hbig. assert (2 <= num / den) by (apply Nat.div_le_lower_bound; lia).
  split; [assumption | now apply Nat.log2_pos].
Qed.

Lemma sparse_valid num den : 0 < den -> 2 * den <= num -> valid_scheme (sparse_scheme num den).
Proof.
  intros Hden Hbig. split; cbn [base size sparse_scheme]; [|lia].
  apply (Nat.pow_le_mono_r 2 1); [lia | now apply sparse_level].
Qed.

Lemma chosen_valid E num den : 0 < den ->
  valid_scheme (additive_scheme E) /\ valid_scheme (binary_scheme num den) /\
  valid_scheme (multiplicative_scheme num den).
Proof.
  intros Hden. split; [apply additive_valid|]. split; [apply binary_valid|].
  unfold multiplicative_scheme. destruct (Nat.ltb_spec num (2 * den)); auto using binary_valid, sparse_valid.
Qed.

Lemma additive_level E : let L := Nat.log2 (E + 2) - 1 in 2 * 2 ^ L <= E + 2 < 4 * 2 ^ L.
Proof.
  pose proof (Nat.log2_spec (E + 2) ltac:(lia)) as H. pose proof (Nat.log2_pos (E + 2) ltac:(lia)).
  destruct (Nat.log2 (E + 2)) as [|L]; [lia|]. replace (S L - 1) with L by lia.
  rewrite !Nat.pow_succ_r' in H. cbv zeta. lia.
Qed.

Lemma additive_meets E h len : bound (additive_scheme E) h len <= len + E.
Proof.
  pose proof (bound_additive _ h len _ (additive_valid E) eq_refl eq_refl) as H.
  rewrite Nat.pow_add_r, Nat.pow_1_r in H. pose proof (additive_level E) as HL. cbv zeta in HL. lia.
Qed.

Lemma binary_size num den : 0 < num ->
  4 * den <= num * (size (binary_scheme num den) - 2) /\ size (binary_scheme num den) <= 12 + 4 * den / num.
Proof.
  intros Hnum. cbn [size binary_scheme].
  pose proof (Nat.mul_succ_div_gt (4 * den + num - 1) num ltac:(lia)).
  assert ((4 * den + num - 1) / num <= 4 * den / num + 1).
  { rewrite <- Nat.div_add by lia. apply Nat.div_le_mono; lia. }
  split; [|lia]. transitivity (num * ((4 * den + num - 1) / num)); [lia | apply Nat.mul_le_mono_l; lia].
Qed.

Lemma binary_meets num den h len : 0 < num ->
  den * bound (binary_scheme num den) h len <= (den + num) * len.
Proof.
  intros Hnum. destruct (binary_size num den Hnum) as [Hsize _]. pose proof (binary_valid num den) as Hs.
  destruct (bound_ratio _ h len Hs) as [-> | Hratio]; [lia|]. change (base _) with 2 in Hratio.
  apply (Nat.mul_le_mono_pos_l _ _ (size (binary_scheme num den) - 2)); [destruct Hs; lia|].
  apply Nat.lt_le_incl, (Nat.mul_le_mono_l _ _ den) in Hratio.
  apply (Nat.mul_le_mono_l _ _ len) in Hsize. lia.
Qed.

Lemma multiplicative_meets num den h len : 0 < num -> 0 < den ->
  den * bound (multiplicative_scheme num den) h len <= (den + num) * len.
Proof.
  intros Hnum Hden. unfold multiplicative_scheme.
  destruct (Nat.ltb_spec num (2 * den)) as [|Hbig]; [now apply binary_meets|].
  destruct (bound_sparse _ h len (sparse_valid num den Hden Hbig) eq_refl) as [-> | Hratio]; [lia|].
  assert (Hbase : den * base (sparse_scheme num den) <= num).
  { transitivity (den * (num / den)); [|apply Nat.mul_div_le; lia].
    apply Nat.mul_le_mono_l, Nat.log2_spec. pose proof (sparse_level num den Hden Hbig). lia. }
  apply Nat.lt_le_incl, (Nat.mul_le_mono_l _ _ den) in Hratio.
  apply (Nat.mul_le_mono_l _ _ len) in Hbase. lia.
Qed.

(** The text 0^(r+1) 1 1 0^r. Its longest palindrome starts at 1, just past a multiple of 2^L. *)
Definition witness (r : nat) : text := fun i => if (r <? i) && (i <=? r + 2) then 1 else 0.

Lemma witness_pairs r i j : (witness r i =? witness r j) = true <-> (r < i <= r + 2 <-> r < j <= r + 2).
Proof.
  rewrite Nat.eqb_eq. unfold witness.
  destruct (Nat.ltb_spec r i), (Nat.leb_spec i (r + 2)), (Nat.ltb_spec r j), (Nat.leb_spec j (r + 2));
    cbn; lia.
Qed.

Lemma additive_tight m s L : pairs m = Nat.eqb -> valid_scheme s -> base s = 2 -> top s = Some L ->
  exists T y h, palindrome m T y h /\ h - y = span_length (longest m s T h) + (2 ^ (L + 1) - 2).
Proof.
  intros Hm Hs Hq HL. pose proof (power_pos 2 L (le_n 2)) as Hg.
  remember (size s * 2 ^ L + 2 * 2 ^ L) as r eqn:Hr. exists (witness r), 1, (2 * r + 3).
  assert (Hp : palindrome m (witness r) 1 (2 * r + 3)).
  { split; [lia|]. split; [intros _; apply even_iff_double; exists (r + 1); lia|].
    intros i j Hi Hj. rewrite Hm. apply witness_pairs. lia. }
  split; [exact Hp|]. apply Nat.le_antisymm.
  { etransitivity; [apply (at_most_upper m s _ Hs _ _ _ (le_n _) Hp) | now apply bound_additive]. }
  pose proof (longest_sound m s (witness r) Hs (2 * r + 3)) as Hsound.
  destruct (longest m s (witness r) (2 * r + 3)) as [y e].
  destruct Hsound as (He & (_ & k & Hlevel & Hdiv & Hcovers) & _ & _ & Hpairs).
  unfold span_length. cbn [fst snd]. rewrite Nat.pow_add_r, Nat.pow_1_r, Hq, Hm in *.
  apply Nat.nlt_ge. intros Hlong.
  assert (Hcentre : y + e = 2 * r + 4).
  { pose proof (Hpairs (r + 1) (y + e - r - 2) ltac:(lia) ltac:(lia)) as Hfirst%witness_pairs.
    pose proof (Hpairs (r + 2) (y + e - r - 3) ltac:(lia) ltac:(lia)) as Hsecond%witness_pairs. lia. }
  destruct Hcovers as [Htop|Hnear].
  - replace k with L in Hdiv by congruence. apply Nat.divide_pos_le in Hdiv; lia.
  - pose proof (Nat.pow_le_mono_r 2 k L ltac:(lia) (Hlevel L HL)) as Hk.
    apply (Nat.mul_le_mono_l _ _ (size s)) in Hk. lia.
Qed.
