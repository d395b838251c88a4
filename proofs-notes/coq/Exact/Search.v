(** Proves that the search finds the leftmost longest palindrome, given true bounds that fit its ring. *)
From Coq Require Import Arith Bool List Lia ZArith.
From Palstream Require Import Model.Text Model.Basic Model.Fingerprint Model.Asking Model.Chance Model.Exact.
From Palstream Require Import Basic.Palindromes Random.Programs Exact.Hash Exact.Rings.
Local Open Scope nat_scope.

(** Some palindrome has the lower length, which is at least 2, and none is longer than the upper one. *)
Definition true_bounds (m : mode) (T : text) (n : nat) (b : length_bounds) : Prop :=
  2 <= at_least b /\
  (exists y e, e <= n /\ palindrome m T y e /\ e - y = at_least b) /\
  forall y e, e <= n -> palindrome m T y e -> e - y <= up_to b.

(** Closes a goal that differs from [fact] only in its last two arguments, which arithmetic shows to be equal. *)
Local Ltac rearrange fact :=
  refine (eq_ind _ (fun known : Prop => known) fact _ _); f_equal; lia.

Lemma palindrome_even m T y e : palindrome m T y e -> odd_lengths m = false -> exists r, e - y = 2 * r.
Proof. intros (_ & Hparity & _) Heven. now apply even_iff_double, Hparity. Qed.

Section Search.
Variables (m : mode) (z : pass_sizes) (code : symbol -> letter) (T : text) (n : nat) (junk : nat -> letter).
Variable b : length_bounds.
Hypothesis codes : coded m code T.
Hypothesis takes_some : 1 <= intake z.
Hypothesis fits : room_for z (up_to b - first_to_beat m b) <= ring_size z.
Hypothesis bounds_hold : true_bounds m T n b.

Let at_ i := code (T i).
Let source := Build_input at_ n junk.

(** After [now] symbols no palindrome beats [len], and [best] is the first of that length if one has beaten the start. *)
Record leads (best : option span) (now len : nat) : Prop := {
  unbeaten : forall y e, e <= now -> palindrome m T y e -> e - y <= len;
  in_range : first_to_beat m b <= len <= up_to b;
  parity : odd_lengths m = false -> exists r, len = 2 * r;
  attained : match best with
             | None => len = first_to_beat m b
             | Some found => span_length found = len /\ leftmost_longest m T now found
             end }.

Definition invariant (st : search) : Prop :=
  let now := symbols_read st in
  leads (best_span st) now (to_beat st) /\ hashes at_ (window st) (now - to_beat st) (Nat.min now (to_beat st)).

Lemma invariant_start : invariant (search_start m b).
Proof.
  destruct bounds_hold as (Htwo & (y & e & He & Hp & Hlen) & Hupper). specialize (Hupper y e He Hp).
  split; [|now repeat split]. cbn. split; [lia | unfold first_to_beat; lia | | reflexivity].
  intros Heven. unfold first_to_beat. rewrite Heven.
  destruct (palindrome_even _ _ _ _ Hp Heven) as [r Hr]. exists (r - 1). lia.
Qed.

(** Without its outer pair, a palindrome ended one symbol earlier. *)
Lemma beats_by_two_at_most best now len y : leads best now len -> palindrome m T y (S now) -> S now - y <= len + 2.
Proof.
  intros Hleads Hp. destruct (le_lt_dec now y); [lia|].
  enough (now - S y <= len) by lia. apply (unbeaten _ _ _ Hleads); [lia|].
  apply (palindrome_trim m T y (S now)); auto; lia.
Qed.

Lemma leads_unimproved best now len : leads best now len ->
  (forall y, palindrome m T y (S now) -> S now - y <= len) -> leads best (S now) len.
Proof.
  intros [Hunbeaten Hrange Hparity Hattained] Hnew.
  assert (Hall : forall y e, e <= S now -> palindrome m T y e -> e - y <= len).
  { intros y e He Hp. destruct (Nat.eq_dec e (S now)) as [->|]; [auto | apply Hunbeaten; auto; lia]. }
  split; auto. destruct best as [found|]; [|assumption].
  destruct Hattained as (Hlen & Hend & Hp & Hfirst). split; [assumption|]. split; [lia|]. split; [assumption|].
  intros y e He Hp'. split; [rewrite Hlen; auto|]. intros Hearlier. apply Hfirst; auto; lia.
Qed.

Lemma leads_improved best now len y : now < n -> leads best now len -> palindrome m T y (S now) -> len < S now - y ->
  (forall y', palindrome m T y' (S now) -> y <= y') -> leads (Some (y, S now)) (S now) (S now - y).
Proof.
  intros Hnow [Hunbeaten Hrange _ _] Hp Hlonger Hleftmost.
  assert (Hall : forall y' e, e <= S now -> palindrome m T y' e -> e - y' <= S now - y /\ (e < S now -> e - y' < S now - y)).
  { intros y' e He Hp'. destruct (Nat.eq_dec e (S now)) as [->|].
    - specialize (Hleftmost y' Hp'). lia.
    - specialize (Hunbeaten y' e ltac:(lia) Hp'). lia. }
  split.
  - intros. now apply Hall.
  - split; [lia|]. now apply bounds_hold.
  - now apply palindrome_even with (T := T).
  - split; [reflexivity|]. split; [apply le_n|]. split; [exact Hp | exact Hall].
Qed.

Lemma palindrome_passes w y e : hashes at_ w y (e - y) -> palindrome m T y e -> passes_filter z w = true.
Proof.
  intros Hhash (_ & _ & Hpairs). apply (mirrored_passes at_ z w _ _ Hhash).
  intros i j Hij. apply (codes (y + i) (y + j)), Hpairs; lia.
Qed.

(** Neither the filter nor the upper bound turns a palindrome away. *)
Lemma improves_spec w allowed y e : e <= n -> (allowed = true -> hashes at_ w y (e - y)) ->
  reflect (allowed = true /\ palindrome m T y e) (outcome (exactly m T) (improves b (passes_filter z w && allowed) y e)).
Proof.
  intros He Hhash. apply iff_reflect. unfold improves. split.
  - intros [Hallowed Hp]. rewrite (palindrome_passes w y e), Hallowed, leb_correct by (auto; now apply bounds_hold).
    now apply is_palindrome_spec.
  - destruct (passes_filter z w), allowed, (e - y <=? up_to b); try discriminate.
    intros Hp%is_palindrome_spec. auto.
Qed.

Lemma invariant_step st : symbols_read st < n -> invariant st ->
  let next := outcome (exactly m T) (search_step m z source b st) in
  invariant next /\ symbols_read next = S (symbols_read st).
Proof.
  destruct st as [best now len w]. unfold invariant, search_step. cbn [best_span symbols_read to_beat window].
  intros Hnow [Hleads Hhash]. pose proof (in_range _ _ _ Hleads) as Hrange.
  rewrite ahead_held by assumption. cbn [letter_at source].
  pose proof (hashes_widen_right at_ _ _ _ Hhash) as Hwide.
  replace (now - len + Nat.min now len) with now in Hwide by lia. set (wide := widen_right w (at_ now)) in *.
  destruct (Nat.ltb_spec now len) as [Hshort|Hfull].
  { cbn [outcome best_span symbols_read to_beat window]. split; [split|reflexivity].
    - apply leads_unimproved; [assumption | lia].
    - rearrange Hwide. }
  rewrite Nat.min_r in Hhash, Hwide by assumption. rewrite !behind_held by (assumption || lia). cbn [letter_at source].
  set (start := now - len) in *. set (both := widen_left wide (at_ (start - 1))).
  assert (Hboth : 0 < start -> hashes at_ both (start - 1) (S (S len))).
  { intros Hstart. apply hashes_widen_left. rearrange Hwide. }
  pose proof (fun y => beats_by_two_at_most _ _ _ y Hleads) as Hreach.
  rewrite outcome_then. destruct (improves_spec both (0 <? start) (start - 1) (S now)) as [[Hstart Hp]|Hnot_two];
    [assumption | intros Hstart%Nat.ltb_lt; rearrange (Hboth Hstart) | apply Nat.ltb_lt in Hstart |].
  { cbn [outcome best_span symbols_read to_beat window]. split; [split|reflexivity].
    - apply (leads_improved best now len); auto; [lia|]. intros y Hy%Hreach. lia.
    - rearrange (Hboth Hstart). }
  assert (Hfrom_start : forall y, palindrome m T y (S now) -> start <= y).
  { intros y Hy. pose proof (Hreach y Hy). apply Nat.nlt_ge. intros Hleft. apply Hnot_two.
    split; [apply Nat.ltb_lt; lia | rearrange Hy]. }
  rewrite outcome_then. destruct (improves_spec wide (odd_lengths m) start (S now)) as [[_ Hp]|Hnot_one];
    [assumption | intros _; rearrange Hwide | |];
    cbn [outcome best_span symbols_read to_beat window]; (split; [split|reflexivity]).
  - apply (leads_improved best now len); auto. lia.
  - rearrange Hwide.
  - apply leads_unimproved; [assumption|]. intros y Hy. pose proof (Hfrom_start y Hy).
    destruct (Nat.eq_dec y start) as [->|]; [|lia]. destruct (odd_lengths m) eqn:Hmode; [tauto|].
    destruct (parity _ _ _ Hleads Hmode) as [r Hr], (palindrome_even _ _ _ _ Hy Hmode) as [r' Hr']. lia.
  - rearrange (hashes_slide at_ _ _ _ _ Hhash Hwide).
Qed.

Lemma invariant_end count : forall st, symbols_read st + count = n -> invariant st ->
  let last := outcome (exactly m T) (search_for m z source b count st) in leads (best_span last) n (to_beat last).
Proof.
  induction count as [|count IH]; intros st Hcount Hinvariant; cbn [search_for].
  - replace n with (symbols_read st) by lia. apply Hinvariant.
  - rewrite outcome_then. destruct (invariant_step st ltac:(lia) Hinvariant). apply IH; [lia | assumption].
Qed.

Lemma search_finds_longest : exists found,
  best_span (outcome (exactly m T) (search_for m z source b n (search_start m b))) = Some found /\
  leftmost_longest m T n found.
Proof.
  destruct (invariant_end n (search_start m b) eq_refl invariant_start) as [Hunbeaten _ _ Hattained].
  destruct (best_span _) as [found|]; [now exists found|].
  destruct bounds_hold as (Htwo & (y & e & He & Hp & Hlen) & _). specialize (Hunbeaten y e He Hp).
  unfold first_to_beat in Hattained. destruct (odd_lengths m); lia.
Qed.
End Search.

Lemma improves_one_test answer b is_candidate y e : length (tests_made answer (improves b is_candidate y e)) <= 1.
Proof. unfold improves. destruct (_ && _); cbn; lia. Qed.

Lemma step_two_tests answer m z source b st : length (tests_made answer (search_step m z source b st)) <= 2.
Proof.
  unfold search_step. destruct (_ <? to_beat st); [cbn; lia|].
  rewrite tests_then, app_length. apply (Nat.add_le_mono _ 1 _ 1); [apply improves_one_test|].
  destruct (outcome _ _); [cbn; lia|].
  rewrite tests_then, app_length. apply (Nat.add_le_mono _ 1 _ 0); [apply improves_one_test|].
  now destruct (outcome _ _).
Qed.

Lemma search_two_tests answer m z source b count : forall st,
  length (tests_made answer (search_for m z source b count st)) <= 2 * count.
Proof.
  induction count as [|count IH]; intros st; [cbn; lia|]. cbn [search_for]. rewrite tests_then, app_length.
  pose proof (step_two_tests answer m z source b st).
  specialize (IH (outcome answer (search_step m z source b st))). lia.
Qed.
