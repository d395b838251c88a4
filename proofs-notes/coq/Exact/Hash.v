(** Proves that the rolling hash stays the hash of its window, and so that every palindrome passes the filter. *)
From Coq Require Import Arith ZArith Lia Setoid Morphisms.
From Palstream Require Import Model.Fingerprint Model.Exact.
Local Open Scope Z_scope.
#[local] Existing Instances eqm_setoid Zplus_eqm Zminus_eqm Zmult_eqm.
Local Notation "a == b" := (eqm (2 ^ 32) a b) (at level 70).

Lemma low_32_eqm a : low_32 a == a.
Proof. apply Zmod_eqm. Qed.

Lemma equal_eqm a b : a = b -> a == b.
Proof. now intros ->. Qed.

Section Window.
Variable at_ : nat -> letter.

Fixpoint power_of (n : nat) : Z := match n with O => 1 | S k => power_of k * hash_point end.

(** The two hashes of the [n] letters from [s], as whole numbers. *)
Fixpoint text_sum (s n : nat) : Z :=
  match n with O => 0 | S k => text_sum s k + fst (at_ (s + k)) * power_of k end.

Fixpoint image_sum (s n : nat) : Z :=
  match n with O => 0 | S k => image_sum s k * hash_point + snd (at_ (s + k)) end.

Lemma text_sum_first s n : text_sum s (S n) = text_sum (S s) n * hash_point + fst (at_ s).
Proof.
  induction n as [|n IH]; [cbn [text_sum power_of]; rewrite Nat.add_0_r; ring|].
  change (text_sum s (S (S n))) with (text_sum s (S n) + fst (at_ (s + S n)) * power_of (S n)).
  rewrite IH, Nat.add_succ_r. cbn [text_sum power_of Nat.add]. ring.
Qed.

Lemma image_sum_first s n : image_sum s (S n) = image_sum (S s) n + snd (at_ s) * power_of n.
Proof.
  induction n as [|n IH]; [cbn [image_sum power_of]; rewrite Nat.add_0_r; ring|].
  change (image_sum s (S (S n))) with (image_sum s (S n) * hash_point + snd (at_ (s + S n))).
  rewrite IH, Nat.add_succ_r. cbn [image_sum power_of Nat.add]. ring.
Qed.

Lemma mirrored_sums t n : forall s,
  (forall i j, (i + j + 1 = n)%nat -> fst (at_ (s + i)) = snd (at_ (t + j))) -> text_sum s n = image_sum t n.
Proof.
  induction n as [|n IH]; intros s Hpairs; [reflexivity|].
  rewrite text_sum_first, (IH (S s)).
  - cbn [image_sum]. now rewrite <- (Hpairs O n), Nat.add_0_r by lia.
  - intros i j Hij. rewrite <- (Hpairs (S i) j) by lia. now rewrite Nat.add_succ_r.
Qed.

(** [w] is the rolling hash of the [n] letters from [s]. *)
Definition hashes (w : rolling) (s n : nat) : Prop :=
  text_hash w = low_32 (text_sum s n) /\ image_hash w = low_32 (image_sum s n) /\ hash_power w = low_32 (power_of n).

Lemma low_32_equal a b : a == b -> low_32 a = low_32 b.
Proof. exact (fun same => same). Qed.

Lemma hashes_widen_right w s n : hashes w s n -> hashes (widen_right w (at_ (s + n))) s (S n).
Proof.
  intros (Htext & Himage & Hpower). unfold widen_right. rewrite Htext, Himage, Hpower.
  repeat split; apply low_32_equal; now rewrite !low_32_eqm.
Qed.

Lemma hashes_widen_left w s n : hashes w (S s) n -> hashes (widen_left w (at_ s)) s (S n).
Proof.
  intros (Htext & Himage & Hpower). unfold hashes, widen_left.
  rewrite Htext, Himage, Hpower, text_sum_first, image_sum_first.
  repeat split; apply low_32_equal; now rewrite !low_32_eqm.
Qed.

Lemma hashes_slide w wide s n : hashes w s n -> hashes wide s (S n) -> hashes (slide w wide (at_ s)) (S s) n.
Proof.
  intros (_ & _ & Hpower) (Htext & Himage & _). unfold slide.
  rewrite Htext, Himage, Hpower, text_sum_first, image_sum_first.
  repeat split; apply low_32_equal; rewrite !low_32_eqm; [|apply equal_eqm; ring].
  assert (Hinverse : hash_point * hash_point_inverse == 1) by reflexivity.
  transitivity (text_sum (S s) n * (hash_point * hash_point_inverse)); [apply equal_eqm; ring|].
  rewrite Hinverse. apply equal_eqm. ring.
Qed.

Lemma mirrored_passes z w s n : hashes w s n ->
  (forall i j, (i + j + 1 = n)%nat -> fst (at_ (s + i)) = snd (at_ (s + j))) -> passes_filter z w = true.
Proof.
  intros (Htext & Himage & _) Hpairs. unfold passes_filter.
  now rewrite Htext, Himage, (mirrored_sums s n s Hpairs), Z.lxor_nilpotent.
Qed.
End Window.
