(** What [suffix] and [longest] are, and why [at_most] bounds every palindrome. *)
From Coq Require Import Arith Bool List Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Trace.
From Palstream Require Import Basic.Palindromes Basic.Landmarks.

Lemma longer_length a b : span_length (longer a b) = Nat.max (span_length a) (span_length b).
Proof. unfold longer. destruct (Nat.ltb_spec (span_length a) (span_length b)); lia. Qed.

Lemma reads_only_prefix m s T U h : (forall i, i < h -> T i = U i) ->
  suffix m s T h = suffix m s U h /\ longest m s T h = longest m s U h.
Proof.
  assert (Hsuffix : forall n, (forall i, i < n -> T i = U i) -> suffix m s T n = suffix m s U n).
  { intros n Hsame. unfold suffix, suffix_start. f_equal. apply least_ext. intros y.
    f_equal. now apply is_palindrome_prefix. }
  intros Hsame. split; [auto|]. induction h as [|h IH]; cbn [longest]; [reflexivity|].
  rewrite IH, Hsuffix; auto.
Qed.

Lemma basic_trace_spec m s T n :
  basic_trace m s T n = map (fun h => (suffix m s T h, longest m s T h, at_most m s T h)) (seq 1 n).
Proof.
  unfold basic_trace. change (0, 0) with (longest m s T 0). generalize 0.
  induction n as [|n IH]; intros h; [reflexivity|]. cbn [seq map answers]. now rewrite <- IH.
Qed.

Section Algorithm.
Variables (m : mode) (s : scheme) (T : text).
Hypothesis Hs : valid_scheme s.

Lemma suffix_start_spec h :
  let y := suffix_start m s T h in
  landmark s y h /\ palindrome m T y h /\
  forall y', landmark s y' h -> palindrome m T y' h -> y <= y'.
Proof.
  unfold suffix_start. set (test := fun y => _ && _).
  assert (Htest : forall y, test y = true <-> landmark s y h /\ palindrome m T y h).
  { intros y. unfold test. now rewrite andb_true_iff, is_landmark_spec, is_palindrome_spec. }
  destruct (least_minimum test h) as [[Hlandmark Hpalindrome]%Htest Hleast].
  { apply Htest. split; [apply landmark_recent; destruct Hs; lia | apply palindrome_empty]. }
  split; [|split]; auto. intros. now apply Hleast, Htest.
Qed.

Lemma suffix_start_unique y h : landmark s y h -> palindrome m T y h ->
  (forall y', landmark s y' h -> palindrome m T y' h -> y <= y') -> suffix_start m s T h = y.
Proof.
  intros Hl Hp Hleast. destruct (suffix_start_spec h) as (Hl' & Hp' & Hleast').
  apply Nat.le_antisymm; auto.
Qed.

Lemma longest_sound h :
  let (y, e) := longest m s T h in e <= h /\ landmark s y e /\ palindrome m T y e.
Proof.
  induction h as [|h IH]; cbn [longest].
  - auto using landmark_zero, palindrome_empty.
  - unfold longer. destruct (_ <? _).
    + destruct (suffix_start_spec (S h)) as (Hl & Hp & _). unfold suffix. auto.
    + destruct (longest m s T h). intuition.
Qed.

Lemma longest_complete h y e : e <= h -> landmark s y e -> palindrome m T y e ->
  e - y <= span_length (longest m s T h).
Proof.
  intros He Hl Hp. induction h as [|h IH]; [lia|]. cbn [longest]. rewrite longer_length.
  destruct (Nat.eq_dec e (S h)) as [->|]; [|lia].
  destruct (suffix_start_spec (S h)) as (_ & _ & Hleast). specialize (Hleast y Hl Hp).
  unfold span_length at 2, suffix. cbn [fst snd]. lia.
Qed.

Lemma longest_earliest h y e : e < snd (longest m s T h) -> landmark s y e -> palindrome m T y e ->
  e - y < span_length (longest m s T h).
Proof.
  intros He Hl Hp. induction h as [|h IH]; [cbn in He; lia|]. cbn [longest] in *. unfold longer in *.
  destruct (Nat.ltb_spec (span_length (longest m s T h)) (span_length (suffix m s T (S h)))); [|auto].
  pose proof (longest_complete h y e ltac:(cbn in He; lia) Hl Hp). lia.
Qed.

Lemma longest_spec h :
  let (y, e) := longest m s T h in
  e <= h /\ landmark s y e /\ palindrome m T y e /\
  forall y' e', e' <= h -> landmark s y' e' -> palindrome m T y' e' ->
    e' - y' <= e - y /\ (e' < e -> e' - y' < e - y).
Proof.
  pose proof (longest_sound h) as Hsound. pose proof (longest_complete h) as Hcomplete.
  pose proof (longest_earliest h) as Hearliest. destruct (longest m s T h) as [y e].
  destruct Hsound as (? & ? & ?). repeat (split; [assumption|]). auto.
Qed.

(** The one idea behind every guarantee: a long palindrome trims to one that starts on a multiple of
    the gap and is longer than [len] by at most two gaps, and that start is still a landmark. *)
Lemma trim_to_landmark len y e : palindrome m T y e -> len + 2 * gap s len - 2 < e - y ->
  exists y' e', y' + e' = y + e /\ e' <= e /\ landmark s y' e' /\ palindrome m T y' e' /\
                len < e' - y' <= len + 2 * gap s len.
Proof.
  intros Hp Hlong. pose proof (gap_pos s len Hs) as Hg.
  assert (exists cut, len + 2 * gap s len - 1 <= e - y - 2 * cut <= len + 2 * gap s len) as [cut Hcut].
  { destruct (Nat.Even_or_Odd (e - y - (len + 2 * gap s len - 1))) as [[r Hr]|[r Hr]]; exists r; lia. }
  destruct (next_multiple (gap s len) (y + cut) Hg) as (t & Ht & Hdiv).
  exists (y + cut + t), (e - cut - t). split; [lia|]. split; [lia|]. split; [|split; [|lia]].
  - apply (gap_landmark s len); auto; lia.
  - apply (palindrome_trim m T y e); auto; lia.
Qed.

Lemma at_most_upper h y e : e <= h -> palindrome m T y e -> e - y <= at_most m s T h.
Proof.
  intros He Hp. apply Nat.min_glb; [lia|]. apply Nat.nlt_ge. intros Hlong.
  destruct (trim_to_landmark _ y e Hp Hlong) as (y' & e' & _ & He' & Hl & Hp' & Hlonger & _).
  pose proof (longest_complete h y' e' ltac:(lia) Hl Hp'). lia.
Qed.

Lemma at_most_exact h :
  span_length (longest m s T h) <= size s - 3 -> at_most m s T h = span_length (longest m s T h).
Proof.
  unfold at_most, bound. pose proof (longest_sound h) as Hsound.
  destruct (longest m s T h) as [y e], Hsound as [He _]. unfold span_length. cbn [fst snd].
  destruct (gap_cases s (e - y) Hs) as [-> | (g & Hg & _ & Hlen)]; [lia | destruct Hs; nia].
Qed.
End Algorithm.
