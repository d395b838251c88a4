(** One step keeps the invariant of every queue, and finds the leftmost success. *)
From Coq Require Import ZArith ZifyBool Lia List.
From Palstream Require Import Model.Text Model.Scheme Model.Partition Model.OptimizedSketch Model.OptimizedSegment.
From Palstream Require Import Model.Optimized Model.Terms Dense.Mirrors Dense.PowersOfTwo Dense.Lifespan Dense.Ranks.
From Palstream Require Import Dense.Invariant Dense.Running Dense.Merging Dense.Queues.
Import ListNotations.
Open Scope Z_scope.

Definition queues_ok m s T (done h : Z) (present : nat -> Z -> Prop) (all : queues) : Prop :=
  forall r, queue_ok m s T done h (two_to r) (present r) (nth r all []).

Definition state_ok m s T (h : Z) : queues -> Prop :=
  queues_ok m s T h h (fun r x => in_lifespan x (two_to r) h).

Lemma centre_has_segment h c : 0 <= c < h -> exists x r, in_lifespan x (two_to r) h /\ x <= c < x + two_to r.
Proof.
  intro inside. destruct (partition_exact (Z.to_nat h)) as [tiled members]. rewrite Z2Nat.id in * by lia.
  enough (exists x len, In (x, len) (partition (Z.to_nat h)) /\ x <= c < x + len) as (x & len & L%members & ?).
  { destruct (power_two_to len (proj1 L)) as [r ->]. eauto. }
  clear members. revert tiled inside. generalize 0.
  induction (partition _) as [|[x len] rest IH]; cbn; intro from; [lia|]. intros (-> & _ & tiled) ?.
  destruct (Z_lt_ge_dec c (from + len)); [exists from, len; split; [auto|lia]|].
  destruct (IH _ tiled) as (y & len' & ? & ?); [lia|eauto].
Qed.

Lemma run_segment_extent k g :
  start_of (fst (run_segment k g)) = start_of g /\ size_of (fst (run_segment k g)) = size_of g.
Proof. unfold run_segment. now destruct (kind g). Qed.

Lemma leftmost_mirror h successes :
  let y := fold_right (fun c => Z.min (2 * c - h)) h successes in
  y <= h /\ (y = h \/ exists c, In c successes /\ y = 2 * c - h) /\ forall c, In c successes -> y <= 2 * c - h.
Proof.
  induction successes as [|x rest (? & source & least)]; cbn [fold_right In]; [intuition lia|].
  split; [lia|]. split; [|intros c [<-|?%least]; lia].
  apply Z.min_case; [eauto|]. destruct source as [|(c & ? & ?)]; eauto.
Qed.

Section Step.
  Variables (m : mode) (T : line) (k : sketch).
  Let s := scheme_of k.
  Let h := now k.
  Hypotheses (V : valid_mode m) (large : (12 <= size s)%nat) (ghosts : 1 <= ghost_factor k).
  Hypotheses (truth : truthful m T k) (started : 1 <= h).

  Lemma newest_added all :
    state_ok m s T (h - 1) all ->
    queues_ok m s T (h - 1) h (before_merge h) (add O (Build_segment (h - 1) 1 [h - 1] Sparse) all).
  Proof.
    intros ok r. assert (old : queue_ok m s T (h - 1) h (two_to r) (fun x => in_lifespan x (two_to r) (h - 1)) (nth r all [])).
    { destruct (ok r) as (? & stored & ?). split; [|split]; auto.
      intros g (? & ? & later%segment_ok_later)%stored. rewrite Z.sub_add in later. auto. }
    unfold add, before_merge. rewrite nth_update. destruct (Nat.eqb_spec r 0) as [->|].
    - eapply queue_same; [apply (queue_append _ _ _ _ _ _ _ _ _ old)|cbn [start_of]; tauto].
      + intros x ?%lifespan_age. cbn [start_of]. lia.
      + reflexivity.
      + unfold segment_ok, owns, checkpoint. cbn [kind centres start_of size_of In length].
        split; [split; [repeat constructor; easy|cbn; lia]|]. repeat split; lia.
    - apply (queue_same _ _ _ _ _ _ _ _ _ old). tauto.
  Qed.

  Let rank := merging_rank h.
  Let start := merging_start h.
  Let stop := start + two_to (S rank).

  (** The merging rank's queue splits into the stored halves and the segments that live on. *)
  Lemma queue_splits all :
    queues_ok m s T (h - 1) h (before_merge h) all ->
    let queue := nth rank all [] in
    let count := leading stop queue in
    queue_ok m s T (h - 1) h (two_to rank) (fun x => in_lifespan x (two_to rank) h) (skipn count queue) /\
    (count <> O -> 0 <= start) /\
    (0 <= start -> halves_ok m T (h - 1) start (two_to rank) (firstn count queue)).
  Proof.
    intros ok queue count. specialize (ok rank). fold queue in ok. pose proof ok as (sorted & stored & _).
    destruct (merge_facts h started) as (positive & born & _). pose proof (two_to_next rank) as double.
    pose proof (leading_are_halves h started) as halves. fold rank start in positive, born, halves.
    assert (early : forall g, In g queue -> start_of g < stop ->
                              0 <= start /\ (start_of g = start \/ start_of g = start + two_to rank))
      by (intros g (_ & ? & _)%stored ?; apply halves; [assumption|lia]).
    destruct (leading_spec stop start (start + two_to rank) queue sorted) as [first rest]; [apply early|].
    fold count in first, rest. rewrite first, rest. split; [|split].
    - apply (queue_same _ _ _ _ _ _ _ _ _ (queue_filter _ _ _ _ _ _ _ (fun x => negb (x <? stop)) _ ok)).
      intro x. rewrite (after_merge h started). fold rank start. intuition lia.
    - unfold count, leading. destruct queue as [|g ?]; [easy|]. cbn [nth_error].
      destruct (Z.ltb_spec (start_of g) stop); [|easy]. intros _. apply (early g); [now left|assumption].
    - intro. apply (queue_halves _ _ _ _ _ _ _ _ _ (queue_filter _ _ _ _ _ _ _ (fun x => x <? stop) _ ok)); try lia.
      intro x. split; [intros [? ?]; apply halves; [assumption|lia]|]. split; [now apply halves_are_there|lia].
  Qed.

  Lemma merged_lifespan : 0 <= start -> in_lifespan start (2 * two_to rank) h /\ h = start + 9 * two_to rank - 4.
  Proof. split; [rewrite <- two_to_next; apply after_merge; auto|now apply merge_facts]. Qed.

  Lemma pair_merged all :
    queues_ok m s T (h - 1) h (before_merge h) all ->
    queues_ok m s T (h - 1) h (fun r x => in_lifespan x (two_to r) h) (merge_pair k all).
  Proof.
    intros ok r. destruct (queue_splits all ok) as (rest & due & halves). unfold merge_pair. fold h rank start stop.
    set (count := leading stop _) in *. pose proof (after_merge h started r) as next. fold rank start in next.
    assert (other : r <> rank -> r <> S rank ->
              queue_ok m s T (h - 1) h (two_to r) (fun x => in_lifespan x (two_to r) h) (nth r all [])).
    { intros. apply (queue_same _ _ _ _ _ _ _ _ _ (ok r)). intro x. rewrite next. tauto. }
    destruct (Nat.eqb_spec count 0) as [none|some].
    - rewrite none in *. destruct (Nat.eq_dec r rank) as [->|]; [assumption|].
      destruct (Nat.eq_dec r (S rank)) as [->|]; [|auto].
      apply (queue_widen _ _ _ _ _ _ _ _ _ (ok (S rank))); [intros x ?; apply next; tauto|].
      intros x c [[]|(_ & -> & empty%halves)]%next inside L; [assumption|]. rewrite two_to_next in inside.
      now destruct (proj2 (proj2 empty) c inside L) as (? & [] & _).
    - unfold add. rewrite !nth_update. destruct (Nat.eqb_spec r (S rank)) as [->|].
      2: destruct (Nat.eqb_spec r rank) as [->|]; auto.
      destruct (Nat.eqb_spec (S rank) rank); [lia|]. specialize (due some). set (merged := merge _ _ _ _).
      assert (start_of merged = start /\ size_of merged = two_to (S rank)) as [starts ?]
        by (unfold merged, merge; now destruct (_ <=? _)%nat).
      eapply queue_same; [apply (queue_append _ _ _ _ _ _ _ _ _ (ok (S rank)))|].
      + rewrite starts. now apply merged_is_last.
      + assumption.
      + unfold merged. rewrite two_to_next. destruct (merged_lifespan due). apply merge_ok; auto.
      + intro x. rewrite starts, next. tauto.
  Qed.

  Lemma queue_run len queue :
    queue_ok m s T (h - 1) h len (fun x => in_lifespan x len h) queue ->
    queue_ok m s T h h len (fun x => in_lifespan x len h)
             (filter (fun g => negb (is_empty g)) (map fst (map (run_segment k) queue))).
  Proof.
    intros (? & stored & covered). rewrite map_map.
    assert (ran : forall g, In g queue -> segment_ok m s T h h (fst (run_segment k g))).
    { intros g (<- & life & ok)%stored. pose proof (segment_runs_well m T k V large ghosts truth g life ok) as W.
      unfold runs_well in W. now destruct (run_segment k g). }
    split; [apply ordered_filter, ordered_map; [apply run_segment_extent|assumption]|split].
    - intros ? [(g & <- & I)%in_map_iff _]%filter_In. destruct (run_segment_extent k g) as [-> ->].
      destruct (stored g I) as (? & ? & _). auto.
    - intros x c life inside L. destruct (covered x c life inside) as (g & I & <-);
        [apply (alive_earlier _ _ _ _ _ L); lia|].
      exists (fst (run_segment k g)). destruct (run_segment_extent k g) as [starts sizes]. split; [|assumption].
      apply filter_In. split; [apply in_map_iff; eauto|]. destruct (ran g I) as (_ & _ & ok).
      unfold is_empty. destruct (kind _); [|easy]. destruct (centres _); [|easy]. destruct ok as (_ & listed & _).
      destruct (listed c); [|assumption]. unfold owns. rewrite starts, sizes. now apply stored in I as [-> _].
  Qed.

  Lemma step_keeps_state all : state_ok m s T (h - 1) all -> state_ok m s T h (fst (step k all)).
  Proof.
    intros ok%newest_added%pair_merged r. unfold step. cbn [fst]. fold h. rewrite map_map.
    set (run := fun queue => filter _ _). change (@nil segment) with (run []) at 1. rewrite map_nth.
    apply queue_run, ok.
  Qed.

  Lemma step_finds_leftmost all :
    state_ok m s T (h - 1) all ->
    let y := snd (step k all) in
    y <= h /\ (y = h \/ exists c, found m T k c /\ y = 2 * c - h) /\ forall c, found m T k c -> y <= 2 * c - h.
  Proof.
    intros ok%newest_added%pair_merged. unfold step. cbn [snd]. fold h. set (merged := merge_pair _ _) in *.
    set (successes := flat_map _ _). destruct (leftmost_mirror h successes) as (? & source & least).
    assert (members : forall c, In c successes <-> exists r g, In g (nth r merged []) /\ In c (snd (run_segment k g))).
    { intro c. unfold successes. rewrite in_flat_map. split.
      - intros (? & (queue & <- & I)%in_map_iff & (? & (g & <- & ?)%in_map_iff & ?)%in_flat_map).
        apply (In_nth _ _ []) in I as (r & _ & <-). eauto.
      - intros (r & g & I & ?). exists (map (run_segment k) (nth r merged [])). split.
        + apply in_map. destruct (nth_in_or_default r merged []) as [|E]; [assumption|now rewrite E in I].
        + apply in_flat_map. eauto using in_map. }
    assert (well : forall r g, In g (nth r merged []) -> runs_well m T k g).
    { intros r g (E & life & ?)%ok. rewrite <- E in life. now apply segment_runs_well. }
    unfold runs_well in well. split; [assumption|split].
    - destruct source as [|(c & (r & g & W%well & ?)%members & ?)]; [auto|right]. exists c.
      split; [|assumption]. destruct (run_segment k g). now apply W.
    - intros c F. pose proof F as [[range _] M]. fold h in range, M. destruct (Z.eq_dec c h) as [->|]; [lia|].
      destruct (centre_has_segment h c) as (x & r & life & inside); [lia|]. destruct (ok r) as (_ & stored & covered).
      destruct (covered x c life inside) as (g & I & <-); [apply (alive_earlier _ _ _ h); [now split|lia]|].
      specialize (well r g I). destruct (run_segment k g) as [after won] eqn:E.
      destruct (proj2 (proj2 well) c) as (x & ? & ?); [unfold owns; now apply stored in I as [-> _]|assumption|].
      transitivity (2 * x - h); [|lia]. apply least, members. exists r, g. now rewrite E.
  Qed.
End Step.
