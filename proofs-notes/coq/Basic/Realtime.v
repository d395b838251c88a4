(** The real-time rule finds the basic algorithm's longest, with a constant number of tests. *)
From Coq Require Import Arith Bool List Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Realtime.
From Palstream Require Import Basic.Palindromes Basic.Landmarks Basic.Algorithm Basic.Counting.

Lemma in_candidates s len h y : valid_scheme s ->
  In y (candidates s len h) <-> landmark s y h /\ len < h - y <= len + 2 * gap s len.
Proof.
  intros Hs. unfold candidates.
  now rewrite filter_In, in_landmarks, andb_true_iff, Nat.ltb_lt, Nat.leb_le.
Qed.

Lemma find_filter (f g : nat -> bool) l : find f (filter g l) = find (fun y => g y && f y) l.
Proof. induction l as [|y l IH]; cbn; [reflexivity|]. destruct (g y); cbn; now rewrite IH. Qed.

Lemma find_leftmost f n : forall k y y', find f (seq k n) = Some y -> k <= y' -> f y' = true -> y <= y'.
Proof.
  induction n as [|n IH]; intros k y y'; cbn; [discriminate|]. destruct (f k) eqn:Hk; [now intros [= <-]|].
  intros Hfind Hle Hy'. apply (IH (S k)); auto. destruct (Nat.eq_dec k y'); [congruence | lia].
Qed.

Lemma realtime_step_longest m s T h : valid_scheme s ->
  realtime_step m s T (longest m s T h) (S h) = longest m s T (S h).
Proof.
  intros Hs. cbn [longest]. unfold realtime_step, longer, suffix.
  destruct (suffix_start_spec m s T Hs (S h)) as (Hl & Hp & Hleast).
  set (y := suffix_start m s T (S h)) in *. set (len := span_length (longest m s T h)).
  change (span_length (y, S h)) with (S h - y).
  (* Without its two end symbols the suffix was there a step ago, when [at_most] bounded it. *)
  assert (Hreach : S h - y <= len + 2 * gap s len).
  { pose proof (gap_pos s len Hs). destruct (le_lt_dec h y); [lia|].
    assert (Hinner : palindrome m T (S y) h) by (apply (palindrome_trim m T y (S h)); auto; lia).
    apply (at_most_upper m s T Hs h _ _ (le_n h)) in Hinner. unfold at_most, bound in Hinner.
    fold len in Hinner. lia. }
  destruct (find _ _) as [z|] eqn:Hfind.
  - destruct (find_some _ _ Hfind) as [Hz Hpz%is_palindrome_spec].
    apply in_candidates in Hz as [Hlz Hz]; [|exact Hs]. specialize (Hleast z Hlz Hpz).
    destruct (Nat.ltb_spec len (S h - y)); [|lia]. f_equal. apply Nat.le_antisymm; [|exact Hleast].
    unfold candidates, landmarks in Hfind. rewrite !find_filter in Hfind.
    apply (find_leftmost _ _ _ _ y Hfind); [lia|].
    rewrite !andb_true_iff, is_landmark_spec, is_palindrome_spec, Nat.ltb_lt, Nat.leb_le; auto.
  - destruct (Nat.ltb_spec len (S h - y)); [|reflexivity]. apply is_palindrome_spec in Hp.
    rewrite (find_none _ _ Hfind y) in Hp; [discriminate | now apply in_candidates].
Qed.

Lemma realtime_longest m s T h : valid_scheme s -> realtime m s T h = longest m s T h.
Proof.
  intros Hs. induction h as [|h IH]; [reflexivity|]. cbn [realtime]. rewrite IH.
  now apply realtime_step_longest.
Qed.

(** A candidate is a multiple of the gap, or one of the last two on the level below. *)
Lemma candidate_cases s len h y : valid_scheme s -> 4 <= size s -> In y (candidates s len h) ->
  let g := gap s len / base s in
  In y (last_multiples (gap s len) 2 (h - len - 1)) \/
  ~ Nat.divide (gap s len) y /\ gap s len = base s * g /\ Nat.divide g y /\ y <= h - len - 1 < y + 2 * g.
Proof.
  intros Hs Hb Hy. apply in_candidates in Hy as [(_ & j & Hlevel & Hdiv & Hcovers) Hy]; [|exact Hs].
  pose proof (gap_pos s len Hs) as Hg. destruct Hs as [Hq _].
  destruct (Nat.eq_dec (y mod gap s len) 0) as [Hmod|Hmod]; rewrite Nat.mod_divide in Hmod by lia.
  { left. apply in_last_multiples; [exact Hmod | lia]. }
  right. split; [exact Hmod|]. unfold gap in *.
  destruct (level_covering_spec s (size s - 2) len) as (_ & _ & Hleast); [lia..|].
  destruct (le_lt_dec (level_covering s (size s - 2) len) j) as [Hhigh|Hlow].
  { destruct Hmod. eapply Nat.divide_trans; [apply power_divides, Hhigh | exact Hdiv]. }
  assert (Hfar : forall i, i < level_covering s (size s - 2) len -> (size s - 2) * base s ^ i <= len).
  { intros i Hi. apply Nat.nlt_ge. intros Hlt. specialize (Hleast i (or_intror Hlt)). lia. }
  destruct Hcovers as [Htop|Hnear]; [specialize (Hleast j (or_introl Htop)); lia|].
  replace (size s) with (size s - 2 + 2) in Hnear by lia.
  destruct (Nat.eq_dec (level_covering s (size s - 2) len) (S j)) as [Hk|Hk].
  - specialize (Hfar j Hlow). rewrite Hk, Nat.pow_succ_r', (Nat.mul_comm (base s)), Nat.div_mul by lia.
    repeat split; auto; lia.
  - exfalso. specialize (Hfar (S j) ltac:(lia)). rewrite Nat.pow_succ_r' in Hfar.
    assert (Hgrow : size s - 2 + 2 <= (size s - 2) * base s) by nia.
    apply (Nat.mul_le_mono_r _ _ (base s ^ j)) in Hgrow. lia.
Qed.

Lemma candidates_distinct s len h : NoDup (candidates s len h).
Proof. apply NoDup_filter, landmarks_distinct. Qed.

Lemma four_candidates s len h : valid_scheme s -> 4 <= size s -> length (candidates s len h) <= 4.
Proof.
  intros Hs Hb. apply (NoDup_incl_length (candidates_distinct s len h) (l' :=
    last_multiples (gap s len) 2 (h - len - 1) ++ last_multiples (gap s len / base s) 2 (h - len - 1))).
  intros y Hy. apply in_or_app.
  destruct (candidate_cases s len h y Hs Hb Hy) as [|(_ & _ & ? & ?)]; auto using in_last_multiples.
Qed.

(** In base 2, one of those two is a multiple of the gap already. *)
Lemma three_candidates s len h : base s = 2 -> 4 <= size s -> length (candidates s len h) <= 3.
Proof.
  intros Hq Hb. assert (Hs : valid_scheme s) by (split; lia). set (g := gap s len / base s).
  apply (NoDup_incl_length (candidates_distinct s len h) (l' :=
    last_multiples (gap s len) 2 (h - len - 1) ++
    map (fun z => z - g) (last_multiples (gap s len) 1 (h - len - 1 + g)))).
  intros y Hy. apply in_or_app.
  destruct (candidate_cases s len h y Hs Hb Hy) as [|(Hodd & Hgap & [n Hn] & Hnear)]; [now left | right].
  fold g in Hgap, Hn, Hnear. rewrite Hq in Hgap. rewrite Hgap in *.
  apply in_map_iff. exists (y + g). split; [lia|]. apply in_last_multiples; [|lia].
  destruct (Nat.Even_or_Odd n) as [[r ->]|[r ->]]; [destruct Hodd; exists r | exists (r + 1)]; lia.
Qed.
