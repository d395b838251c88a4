(** Lemmas 5.5 and 5.6: which centres between the copies of a palindrome w reach the end. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.Text Model.Terms Dense.Periods Dense.Mirrors.
Open Scope Z_scope.

Section Copies.
  Variables (m : mode) (T : line) (x W k h : Z).
  Hypotheses (V : valid_mode m) (copies : copies_after_break m T x W k) (seen : x + k * W <= h).

  Lemma copies_pattern :
    exists U, periodic U W /\ agree T U x (x + k * W) /\ forall j, axis m U (x + j * W).
  Proof.
    destruct copies as (HW & ? & P & M & _). destruct (continuation _ _ _ _ P HW) as (U & Q & A).
    exists U. repeat split; auto. intros j a b ?. destruct (window_shift W x a HW) as [n ?].
    rewrite <- (periodic_times U W Q n a), <- (periodic_times U W Q (1 - n - 2 * j) b), <- !A by nia.
    apply M; lia.
  Qed.

  (** The centre after [j] copies would reflect a copy onto the word before them. *)
  Lemma left_of_middle_fails j : 0 <= j -> 2 * j < k -> ~ reaches m T (x + j * W) h.
  Proof.
    intros ? ? M. destruct copies_pattern as (U & P & A & X), copies as (? & ? & _ & _ & differs).
    assert (0 <= j * W /\ 2 * j * W + W <= k * W) by nia. apply differs. intros i ?.
    rewrite (agree_reflects m T U _ _ _ (x - W + i) V (X j) M), <- P, <- A by (try apply A; lia).
    f_equal; lia.
  Qed.

  (** Right of the middle, the first [len] symbols after the copies face a copy. *)
  Lemma right_of_middle_needs j len :
    j <= k -> k < 2 * j -> len <= W -> x + k * W + len <= h ->
    reaches m T (x + j * W) h -> same_text T (x + k * W) x len.
  Proof.
    intros ? ? ? ? M i ?. destruct copies_pattern as (U & P & A & X), copies as (? & ? & _).
    assert (j * W <= k * W /\ k * W + W <= 2 * j * W /\ W <= k * W) by nia.
    rewrite (agree_reflects m T U _ _ _ (x + k * W + i) V (X j) M), A by (try apply A; lia).
    rewrite <- (periodic_times U W P k (x + i)). f_equal; lia.
  Qed.

  Lemma only_middle_reaches j :
    x + k * W + W <= h -> ~ same_text T (x + k * W) x W ->
    0 <= j <= k -> reaches m T (x + j * W) h -> 2 * j = k.
  Proof.
    intros ? differs ? M. destruct (Z.lt_total (2 * j) k) as [L|[|]]; [|assumption|].
    - now apply left_of_middle_fails in L.
    - destruct differs. apply (right_of_middle_needs j); auto; lia.
  Qed.

  Lemma right_of_middle_reaches j :
    h < x + k * W + W -> j <= k -> k < 2 * j ->
    reaches m T (x + j * W) h <-> same_text T (x + k * W) x (h - (x + k * W)).
  Proof.
    intros ? ? ?. split; [apply right_of_middle_needs; lia|]. intro tail.
    destruct copies_pattern as (U & P & A & X), copies as (? & ? & _).
    assert (k * W + W <= 2 * j * W /\ W <= k * W) by nia.
    apply (axis_mirrored m T U _ _ _ (X j)); [|lia]. intros i ?.
    destruct (Z_lt_ge_dec i (x + k * W)); [apply A; lia|].
    replace i with (x + k * W + (i - (x + k * W))) at 1 by lia. rewrite tail, A by lia.
    rewrite <- (periodic_times U W P k). f_equal; lia.
  Qed.

  Lemma open_run_centres j : h < x + k * W + W -> 0 <= j <= k ->
    (2 * j < k -> ~ reaches m T (x + j * W) h) /\
    (k < 2 * j -> reaches m T (x + j * W) h <-> same_text T (x + k * W) x (h - (x + k * W))).
  Proof. intros ? []. split; [now apply left_of_middle_fails|now apply right_of_middle_reaches]. Qed.
End Copies.

(** The text aa (bb)^4 b. *)
Definition broken_run : line := fun i => if i <? 2 then 0%nat else 1%nat.

Lemma broken_run_copies : copies_after_break mode_even broken_run 2 2 4.
Proof.
  unfold broken_run. repeat split; try lia.
  - intros i ? ?. destruct (Z.ltb_spec i 2), (Z.ltb_spec (i + 2) 2); lia.
  - intros i j ? ?. destruct (Z.ltb_spec i 2), (Z.ltb_spec j 2); auto; lia.
  - intro same. now specialize (same 0 ltac:(lia)).
Qed.

(** The printed "all or none" takes in the middle centre, which fails here while the next succeeds. *)
Lemma printed_all_or_none_fails :
  exists T x W k h,
    copies_after_break mode_even T x W k /\ x + k * W <= h < x + k * W + W /\
    exists j j', (k + 1) / 2 <= j < k /\ (k + 1) / 2 <= j' < k /\
                 ~ reaches mode_even T (x + j * W) h /\ reaches mode_even T (x + j' * W) h.
Proof.
  exists broken_run, 2, 2, 4, 11. split; [apply broken_run_copies|]. split; [lia|].
  exists 2, 3. repeat split; try easy.
  - intro M. now specialize (M 1 10 ltac:(lia) eq_refl).
  - intros i j ? ?. unfold broken_run. destruct (Z.ltb_spec i 2), (Z.ltb_spec j 2); auto; lia.
Qed.
