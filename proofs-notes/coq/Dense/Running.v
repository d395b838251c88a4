(** Running a segment keeps its invariant, reports only true successes, and misses no leftmost one. *)
From Coq Require Import ZArith Bool Lia List.
From Palstream Require Import Model.Text Model.Scheme Model.OptimizedSketch Model.OptimizedLevel Model.OptimizedSegment.
From Palstream Require Import Model.Terms Dense.Periods Dense.Mirrors Dense.Lifespan Dense.Levels Dense.DueCentres.
From Palstream Require Import Dense.RunUpkeep Dense.FiveLeftmost Dense.Buffer Dense.Invariant.
Open Scope Z_scope.

Lemma filter_shortens {A} (f : A -> bool) l : (length (filter f l) <= length l)%nat.
Proof. induction l as [|x l]; cbn; [|destruct (f x); cbn]; lia. Qed.

Section Running.
  Variables (m : mode) (T : line) (k : sketch).
  Let s := scheme_of k.
  Let h := now k.
  Hypotheses (V : valid_mode m) (large : (12 <= size s)%nat) (ghosts : 1 <= ghost_factor k) (truth : truthful m T k).

  (** The basic algorithm would find a palindrome around [c] at this step. *)
  Definition found (c : Z) : Prop := held s 1 h (2 * c - h) /\ reaches m T c h.

  Lemma found_iff c : found c <-> held s 1 h (2 * c - h) /\ succeeds k c = true.
  Proof. pose proof (proj1 truth c). unfold found. tauto. Qed.

  Definition runs_well (g : segment) : Prop :=
    let (after, successes) := run_segment k g in
    segment_ok m s T h h after /\ (forall c, In c successes -> found c) /\
    (forall c, owns g c -> found c -> exists x, In x successes /\ x <= c).

  Lemma checkpoint_held start len c :
    in_lifespan start len h -> start <= c < start + len -> checkpoint start len c h -> 0 <= 2 * c - h ->
    held s 1 h (2 * c - h).
  Proof. intros [P _] ? [? ?] ?. apply (held_multiple s len); auto; lia. Qed.

  Lemma sparse_runs_well g :
    kind g = Sparse -> in_lifespan (start_of g) (size_of g) h -> segment_ok m s T (h - 1) h g -> runs_well g.
  Proof.
    unfold runs_well, run_segment, segment_ok, owns. intros -> life ([N ?] & inside & ? & listed & tested).
    fold s h. cbn [kind centres start_of size_of]. pose proof (lifespan_age _ _ _ life).
    set (keep := fun c => _ && _). pose proof (filter_shortens keep (centres g)).
    assert (landmark : forall c, In c (centres g) -> 0 <= 2 * c - h ->
                                 at_landmark s h (2 * c - h) = true <-> held s 1 h (2 * c - h))
      by (intros c ?%inside ?; apply at_landmark_iff; auto; lia).
    assert (kept : forall c, In c (filter keep (centres g)) <->
                             In c (centres g) /\ 0 <= 2 * c - h /\ (held s 1 h (2 * c - h) -> reaches m T c h)).
    { intro c. unfold keep. rewrite filter_In, andb_true_iff, orb_true_iff, negb_true_iff, Z.leb_le.
      specialize (landmark c). pose proof (proj1 truth c) as asked. fold s h in asked.
      clear - landmark asked. destruct (at_landmark _ _ _); intuition easy. }
    assert (stays : forall c, start_of g <= c < start_of g + size_of g -> alive m T c h -> In c (filter keep (centres g))).
    { intros c ? L. apply kept. split; [apply listed, (alive_earlier _ _ _ _ _ L); lia|]. now destruct L. }
    split; [|split].
    - split; [split; [now apply NoDup_filter|lia]|]. split; [intros c [? _]%kept; auto|].
      split; [lia|]. split; [assumption|]. intros c t (I & ? & test)%kept C ?.
      destruct (Z.eq_dec t h) as [->|]; [|apply tested; auto; lia].
      split; [assumption|]. apply test, (checkpoint_held _ _ c life); auto.
    - intros c [(? & ? & ?)%kept L%landmark]%filter_In; auto. split; auto.
    - intros c I [L ?]. exists c. split; [|lia]. pose proof (proj1 L) as [? _].
      assert (K : In c (filter keep (centres g))) by now apply stays.
      apply filter_In. split; [assumption|]. apply kept in K. now apply landmark.
  Qed.

  Lemma follow_ok U start len d t l :
    0 <= start -> 0 < d -> 4 * d <= len -> periodic U (2 * d) -> In (level_of l) (associated_levels s len) ->
    h - 1 <= t <= h -> level_ok s T U start len (2 * d) t l -> level_ok s T U start len (2 * d) h (follow k (2 * d) l).
  Proof.
    intros ? ? ? P [? near]%associated_sound ?. unfold level_ok, follow. cbn [level_of run_of].
    destruct (run_of l); [|easy]. intros [? ok]. split; [assumption|].
    destruct (block_spec (2 * d) (level_of l)) as (? & ? & ?); [lia|].
    apply (follow_run_ok m) with (before := t); auto; [now apply (periodic_multiple U (2 * d))|].
    apply (within_reach_closer _ _ _ _ near). lia.
  Qed.

  Lemma tried_is_held start len anchor d l c :
    0 < d -> start <= anchor < start + d -> start + len <= h -> In (level_of l) (associated_levels s len) ->
    In c (tried s h start len anchor (2 * d) l) ->
    start <= c < start + len /\ (d | c - anchor) /\ held s 1 h (2 * c - h).
  Proof.
    intros ? ? ? [? _]%associated_sound I. apply tried_spec in I as (? & ? & ? & ? & ?); auto.
    do 2 (split; [assumption|]). apply held_on_lowest. split; [lia|eauto].
  Qed.

  (** Some associated level is the lowest to hold the mirror, and there the centre is due. *)
  Lemma found_is_due start len anchor d c :
    in_lifespan start len h -> start <= c < start + len -> (d | c - anchor) -> held s 1 h (2 * c - h) ->
    exists level, In level (associated_levels s len) /\ due s h start len anchor d level c.
  Proof.
    intros ?%lifespan_age ? ? (? & level & lowest & ?)%held_on_lowest. exists level. split; [|now unfold due].
    apply (associated_complete s len level (h - (2 * c - h))); auto; lia.
  Qed.

  Lemma dense_runs_well g anchor period levels :
    kind g = Dense anchor period levels -> in_lifespan (start_of g) (size_of g) h ->
    segment_ok m s T (h - 1) h g -> runs_well g.
  Proof.
    unfold runs_well, run_segment, segment_ok, owns. intros -> life.
    intros (ok & inside & U & d & -> & pattern & associated & (t & ? & runs) & class & buffered & short).
    fold s h. cbn [kind centres start_of size_of]. pose proof (lifespan_age _ _ _ life).
    pose proof pattern as (? & ? & ? & _ & P & _). pose proof life as (_ & ? & _).
    set (start := start_of g) in *. set (len := size_of g) in *. set (levels' := map (follow k (2 * d)) levels).
    assert (associated' : map level_of levels' = associated_levels s len) by (unfold levels'; now rewrite map_map).
    assert (runs' : Forall (level_ok s T U start len (2 * d) h) levels').
    { apply Forall_map, Forall_forall. intros l I. apply (follow_ok U start len d t); auto.
      - rewrite <- associated. now apply in_map.
      - now apply (proj1 (Forall_forall _ _) runs). }
    set (successes := filter _ _).
    assert (success : forall l c, In l levels' -> In c (tried s h start len anchor (2 * d) l) ->
              (start <= c < start + len /\ (d | c - anchor) /\ held s 1 h (2 * c - h))).
    { intros l c I. apply tried_is_held; auto; [lia|]. rewrite <- associated'. now apply in_map. }
    assert (sound : forall c, In c successes -> start <= c < start + len /\ (d | c - anchor) /\ found c).
    { intros c [(l & I & J)%in_flat_map ?]%filter_In. rewrite found_iff. now destruct (success l c I J) as (? & ? & ?). }
    assert (complete : forall c, start <= c < start + len -> (d | c - anchor) -> found c -> run_or_outranked m T h successes c).
    { intros c I D [L M]. destruct (found_is_due start len anchor d c life I D L) as (level & J & is_due).
      rewrite <- associated' in J. apply in_map_iff in J as (l & <- & J).
      assert (counts : forall x, In x (tried s h start len anchor (2 * d) l) -> reaches m T x h -> In x successes).
      { intros x K ?. apply filter_In. split; [apply in_flat_map; eauto|]. apply truth; [now apply (success l)|easy]. }
      destruct (five_leftmost_tried m T U s h start len anchor d l c) as [|(five & ? & ? & all)]; auto; try lia.
      - now apply (proj1 (Forall_forall _ _) runs').
      - left. auto.
      - right. exists five. do 2 (split; [assumption|]). intros x (? & ? & ?)%all. auto. }
    clearbody successes. clear success. destruct (record_all_spec successes _ ok) as (ok' & ? & sub & all).
    assert (class' : forall c, start <= c < start + len -> alive m T c h -> (d | c - anchor))
      by (intros c ? L; apply class, (alive_earlier _ _ _ _ _ L); lia).
    split; [|split; [apply sound|]].
    - split; [assumption|]. split; [intros c [|]%sub%in_app_or; [now apply sound|auto]|]. exists U, d.
      do 3 (split; [easy|]). split; [exists h; split; [lia|assumption]|]. split; [assumption|]. split.
      + intros c [(? & ? & [[? _] _] & ?)%sound|]%sub%in_app_or; [|auto].
        split; [assumption|]. apply (alive_has_radius m T c h); [now split|lia].
      + intros room c step I D C ? L. apply (all room), in_or_app.
        destruct (Z.eq_dec step h) as [->|]; [left|right; apply (short ltac:(lia) c step); auto; lia].
        destruct L. destruct (complete c I D) as [|(five & N & ? & succeeded)]; [|assumption|].
        * split; [now apply (checkpoint_held start len)|assumption].
        * apply (NoDup_incl_length (l' := fold_left record_success successes (centres g))) in N; [lia|].
          intros x [? _]%succeeded. apply (all room), in_or_app. auto.
    - intros c I F. destruct (complete c I) as [|([|x five] & _ & ? & succeeded)]; try easy.
      + apply class'; [assumption|]. now destruct F as [[[? _] _] ?].
      + exists c. split; [assumption|lia].
      + exists x. destruct (succeeded x) as (? & ? & _); [now left|]. split; [assumption|lia].
  Qed.

  Lemma segment_runs_well g :
    in_lifespan (start_of g) (size_of g) h -> segment_ok m s T (h - 1) h g -> runs_well g.
  Proof. destruct (kind g) eqn:E; [now apply sparse_runs_well|now apply (dense_runs_well _ _ _ _ E)]. Qed.
End Running.
