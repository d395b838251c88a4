(** Doubling every symbol, with one more level, gives the answers of the algorithm with odd lengths. *)
From Coq Require Import Arith Bool Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Doubling.
From Palstream Require Import Basic.Palindromes Basic.Landmarks Basic.Algorithm.

Lemma halve n : exists k r, n = 2 * k + r /\ r < 2 /\ n / 2 = k.
Proof. exists (n / 2), (n mod 2). auto using Nat.div_mod, Nat.mod_upper_bound. Qed.

Lemma doubled_palindrome m T y h : odd_lengths m = true ->
  palindrome (even_only m) (doubled T) (2 * y) (2 * h) <-> palindrome m T y h.
Proof.
  intros Hodd. unfold palindrome, doubled. cbn [pairs odd_lengths even_only].
  split; intros (Hle & _ & Hpairs); (split; [lia|]); split.
  - congruence.
  - intros i j Hi Hj. specialize (Hpairs (2 * i) (2 * j + 1)).
    destruct (halve (2 * i)) as (i' & ? & ? & ? & Hi'), (halve (2 * j + 1)) as (j' & ? & ? & ? & Hj').
    rewrite Hi', Hj' in Hpairs. replace i with i' by lia. replace j with j' by lia. apply Hpairs; lia.
  - intros _. apply even_iff_double. exists (h - y). lia.
  - intros i j Hi Hj.
    destruct (halve i) as (i' & ? & ? & ? & ->), (halve j) as (j' & ? & ? & ? & ->). apply Hpairs; lia.
Qed.

Lemma doubled_landmark s y h : base s = 2 ->
  landmark (one_more_level s) (2 * y) (2 * h) <-> landmark s y h.
Proof.
  intros Hq. split; intros (Hle & k & Hlevel & [n Hn] & Hcovers); unfold has_level in *;
    cbn [base size top one_more_level] in *; rewrite Hq in *.
  - destruct k as [|k].
    + apply landmark_recent; [lia|].
      destruct Hcovers as [Htop|Hnear]; [now destruct (top s) | cbn in Hnear; lia].
    + rewrite Nat.pow_succ_r' in *. split; [lia|]. exists k. rewrite Hq. repeat split.
      * intros L HL. rewrite HL in Hlevel. now apply le_S_n, Hlevel.
      * exists n. lia.
      * destruct Hcovers as [Htop|]; [left | lia]. destruct (top s); cbn in Htop; congruence.
  - split; [lia|]. exists (S k). unfold has_level. cbn [base size top one_more_level].
    rewrite Hq, Nat.pow_succ_r'. repeat split.
    + destruct (top s); intros L [= <-]. now apply le_n_S, Hlevel.
    + exists n. lia.
    + destruct Hcovers as [->|]; [now left | lia].
Qed.

Lemma doubled_suffix_start m s T h : odd_lengths m = true -> valid_scheme s -> base s = 2 ->
  suffix_start (even_only m) (one_more_level s) (doubled T) (2 * h) = 2 * suffix_start m s T h.
Proof.
  intros Hodd Hs Hq. destruct (suffix_start_spec m s T Hs h) as (Hl & Hp & Hleast).
  apply suffix_start_unique; [exact Hs | now apply doubled_landmark | now apply doubled_palindrome |].
  intros y Hl' Hp'. assert (exists half, y = 2 * half) as [half ->].
  { destruct Hp' as (Hle & Hparity & _). destruct (proj1 (even_iff_double _) (Hparity eq_refl)) as [r Hr].
    exists (h - r). lia. }
  apply Nat.mul_le_mono_l, Hleast; [now apply doubled_landmark | now apply doubled_palindrome].
Qed.

Lemma doubling m s T h : odd_lengths m = true -> valid_scheme s -> base s = 2 ->
  suffix_by_doubling m s T h = suffix m s T h /\ longest_by_doubling m s T h = longest m s T h.
Proof.
  intros Hodd Hs Hq. assert (Hsuffix : forall n, suffix_by_doubling m s T n = suffix m s T n).
  { intros n. unfold suffix_by_doubling, suffix.
    now rewrite doubled_suffix_start, Nat.mul_comm, Nat.div_mul. }
  split; [apply Hsuffix|].
  induction h as [|h IH]; cbn [longest longest_by_doubling]; now rewrite ?IH, ?Hsuffix.
Qed.
