(** Proves that the passes of [scan --exact] together find the leftmost longest palindrome. *)
From Coq Require Import Arith Bool List Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Asking Model.Chance Model.Exact.
From Palstream Require Import Basic.Landmarks Basic.Algorithm Basic.Guarantees Random.Programs Exact.Search.
Local Open Scope nat_scope.

Section Passes.
Variables (m : mode) (T : text) (n : nat).

(** A gap of 1 is that of level 0, which then holds the start of every palindrome that is no longer than [len]. *)
Lemma gap_one_landmark s len y e : valid_scheme s -> gap s len = 1 -> y <= e -> e - y <= len -> landmark s y e.
Proof. intros Hs Hgap Hy Hlen. apply (gap_landmark s len); auto; rewrite Hgap; [apply Nat.divide_1_l | lia]. Qed.

Lemma short_gap_one s len : valid_scheme s -> len < size s - 2 -> gap s len = 1.
Proof.
  intros [Hbase Hsize] Hlen. destruct (level_covering_spec s (size s - 2) len) as (_ & _ & Hleast); [lia..|].
  specialize (Hleast 0 ltac:(right; cbn; lia)). unfold gap. now replace (level_covering _ _ _) with 0 by lia.
Qed.

Lemma bounds_from_sound s : valid_scheme s -> let b := bounds_from m s T n in
  (exists y e, e <= n /\ palindrome m T y e /\ e - y = at_least b) /\
  forall y e, e <= n -> palindrome m T y e -> e - y <= up_to b.
Proof.
  intros Hs. split; [|exact (at_most_upper m s T Hs n)].
  pose proof (longest_spec m s T Hs n) as Hspec. cbn. destruct (longest m s T n) as [y e]. now exists y, e.
Qed.

Lemma short_bounds_meet s : valid_scheme s -> 4 <= size s -> let b := bounds_from m s T n in
  at_least b < 2 -> up_to b <= at_least b.
Proof. intros Hs Hsize. cbn. intros Hshort. unfold bound. rewrite short_gap_one by (assumption || lia). lia. Qed.

(** Where the bounds meet, either the answer is the whole text, or every span up to its length was tested. *)
Lemma first_pass_is_leftmost s : valid_scheme s -> let b := bounds_from m s T n in
  up_to b <= at_least b -> leftmost_longest m T n (longest m s T n).
Proof.
  intros Hs. destruct (bounds_from_sound s Hs) as [_ Hupper]. pose proof (longest_spec m s T Hs n) as Hspec.
  cbn in *. destruct (longest m s T n) as [y e]. destruct Hspec as (He & _ & Hp & Hbest).
  unfold leftmost_longest, span_length, bound in *. cbn [fst snd] in *. intros Hmeet.
  split; [assumption|]. split; [assumption|]. intros y' e' He' Hp'. specialize (Hupper y' e' He' Hp').
  destruct (le_lt_dec n (e - y)); [lia|]. pose proof (gap_pos s (e - y) Hs).
  apply Hbest; auto. apply (gap_one_landmark s (e - y)); [assumption | lia | apply Hp' | lia].
Qed.

Lemma narrowed_sound z first : valid_sizes z -> true_bounds m T n first -> let b := narrowed m z T n first in
  true_bounds m T n b /\ room_for z (up_to b - first_to_beat m b) <= ring_size z.
Proof.
  intros (Hring & _ & Hintake) Hfirst. unfold narrowed.
  destruct (Nat.leb_spec (room_for z (up_to first - first_to_beat m first)) (ring_size z)); [now split|].
  set (E := ring_size z / 2). assert (HE : 2 * E <= ring_size z) by (apply Nat.mul_div_le; lia).
  destruct (bounds_from_sound _ (additive_valid E)) as [Hsome Hupper].
  pose proof (short_bounds_meet _ (additive_valid E) ltac:(cbn; lia)) as Hshort.
  set (b := bounds_from m (additive_scheme E) T n) in *. cbv zeta in *.
  assert (Hnear : up_to b <= at_least b + E) by apply additive_meets.
  split.
  - split; [|now split]. destruct Hfirst as (Htwo & (y & e & He & Hp & Hlen) & _). specialize (Hupper y e He Hp). lia.
  - unfold room_for, first_to_beat. destruct (odd_lengths m); lia.
Qed.

Lemma passes_find_longest s z code junk answer : valid_scheme s -> 4 <= size s -> valid_sizes z -> coded m code T ->
  let run := exact_passes m s z code T n junk in no_collision (exactly m T) answer run ->
  exists found, outcome answer run = Some found /\ leftmost_longest m T n found.
Proof.
  intros Hs Hsize Hz Hcodes run [-> _]%same_run. unfold run, exact_passes.
  destruct (Nat.leb_spec (up_to (bounds_from m s T n)) (at_least (bounds_from m s T n))) as [Hmeet|Hdiffer].
  { eexists. split; [reflexivity|]. now apply first_pass_is_leftmost. }
  destruct (narrowed_sound z (bounds_from m s T n) Hz) as [Htrue Hfits].
  { split; [|now apply bounds_from_sound]. pose proof (short_bounds_meet s Hs Hsize) as Hshort. cbv zeta in Hshort. lia. }
  rewrite outcome_then. apply search_finds_longest; auto. apply Hz.
Qed.

Lemma passes_two_tests s z code junk answer : length (tests_made answer (exact_passes m s z code T n junk)) <= 2 * n.
Proof. unfold exact_passes. destruct (_ <=? _); [cbn; lia|]. rewrite tests_finish. apply search_two_tests. Qed.
End Passes.
