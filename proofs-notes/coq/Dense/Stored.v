(** Lemma 4.5, theorem 4.6 and section 5, as facts about the segments that the algorithm really stores. *)
From Coq Require Import ZArith Lia List.
From Palstream Require Import Model.Text Model.Scheme Model.Partition Model.OptimizedSketch Model.OptimizedLevel.
From Palstream Require Import Model.OptimizedSegment Model.Optimized Model.Terms Dense.Periods Dense.Mirrors.
From Palstream Require Import Dense.Lifespan Dense.Levels Dense.FiveLeftmost Dense.Invariant Dense.Running.
From Palstream Require Import Dense.Step Dense.Whole.
Import ListNotations.
Open Scope Z_scope.

Lemma in_order_iff all g : In g (in_order all) <-> exists r, In g (nth r all []).
Proof.
  unfold in_order. rewrite in_concat. split.
  - intros (queue & I%in_rev & ?). apply (In_nth _ _ []) in I as (r & _ & <-). eauto.
  - intros [r I]. exists (nth r all []). rewrite <- in_rev. split; [|assumption].
    destruct (nth_in_or_default r all []) as [|E]; [assumption|now rewrite E in I].
Qed.

Lemma tried_at_most_seven s h start len anchor period l : (length (tried s h start len anchor period l) <= 7)%nat.
Proof. unfold tried. destruct (first_due _ _ _ _); [apply filter_shortens|cbn; lia]. Qed.

Section Stored.
  Variables (m : mode) (s : scheme) (T : line) (sketch_at : nat -> sketch) (n : nat).
  Hypothesis given : setting m s T sketch_at.
  Let h := Z.of_nat n.

  Lemma state_is_ok : state_ok m s T h (fst (state_after sketch_at n)).
  Proof. destruct given as (? & ? & ghosts & ? & ?). now apply (state_always_ok m s ghosts). Qed.

  Lemma stored_ok g :
    In g (stored sketch_at n) -> in_lifespan (start_of g) (size_of g) h /\ segment_ok m s T h h g.
  Proof. intros [r (-> & ?)%state_is_ok]%in_order_iff. assumption. Qed.

  Lemma no_live_centre_lost c :
    c < h -> alive m T c h -> exists g, In g (stored sketch_at n) /\ owns g c /\ represents g c.
  Proof.
    intros ? L. destruct (centre_has_segment h c) as (x & r & life & inside); [destruct L; lia|].
    destruct (state_is_ok r) as (_ & good & covered). destruct (covered x c life inside L) as (g & I & <-).
    destruct (good g I) as (E & _ & _ & _ & ok). rewrite <- E in inside. exists g.
    split; [apply in_order_iff; eauto|]. split; [assumption|]. unfold represents. destruct (kind g).
    - now apply ok.
    - destruct ok as (U & d & -> & (? & _ & ? & _) & _ & _ & class & _). rewrite Z.mul_comm, Z.div_mul by lia.
      specialize (class c inside L). split; [|assumption]. destruct class as [t ?]. assert (0 <= t) by nia. nia.
  Qed.

  Lemma descriptions_are_true g : In g (stored sketch_at n) ->
    In (start_of g, size_of g) (partition n) /\
    match kind g with
    | Sparse => (length (centres g) <= 4)%nat
    | Dense anchor period _ =>
        0 < 2 * period <= size_of g /\ has_period T period (start_of g) (start_of g + size_of g) /\
        start_of g <= anchor /\ anchor + period <= start_of g + size_of g /\ mirrored m T anchor (anchor + period)
    end.
  Proof.
    intros (life & _ & _ & ok)%stored_ok. split; [now apply partition_exact|]. destruct (kind g); [apply ok|].
    destruct ok as (U & d & -> & (? & ? & ? & A & P & X) & _). repeat split; try lia.
    - apply (agree_has_period T U); auto; lia.
    - apply (axis_mirrored m T U (anchor + d)); [|intros i ?; apply A; lia|lia].
      apply (axis_shift m U anchor d); auto. exists 1. lia.
  Qed.

  Lemma old_segment_witnesses g : In g (stored sketch_at n) -> start_of g + 6 * size_of g - 4 <= h ->
    (forall c, In c (centres g) -> owns g c /\ has_radius m T c (2 * size_of g)) /\
    ((length (centres g) < 5)%nat -> forall c, owns g c -> alive m T c h -> In c (centres g)).
  Proof.
    intros [[? _]%lifespan_age ok]%stored_ok ?. apply old_segment_ready in ok as (_ & ? & rest); auto.
    split; [assumption|]. intro. destruct rest as [[_ ?]|(? & ? & _ & ? & _)]; [assumption|lia].
  Qed.

  Lemma few_centres_run g : In g (stored sketch_at n) -> (length (centres_run s h g) <= 21)%nat.
  Proof.
    intros (_ & _ & _ & ok)%stored_ok. unfold centres_run. destruct (kind g); [cbn; lia|].
    destruct ok as (U & d & _ & (? & ? & _) & associated & _).
    pose proof (at_most_three_levels s (size_of g) ltac:(lia)) as three. rewrite <- associated, map_length in three.
    transitivity (7 * length levels)%nat; [clear|lia].
    induction levels as [|l rest IH]; cbn [flat_map length]; [lia|]. rewrite app_length.
    pose proof (tried_at_most_seven s h (start_of g) (size_of g) anchor period l). lia.
  Qed.

  Lemma five_leftmost_run g c : In g (stored sketch_at n) -> kind g <> Sparse ->
    owns g c -> held s 1 h (2 * c - h) -> reaches m T c h -> run_or_outranked m T h (centres_run s h g) c.
  Proof.
    intros (life & _ & _ & ok)%stored_ok ? inside kept ?. unfold centres_run. destruct (kind g); [easy|].
    destruct given as (V & [_ large] & _), ok as (U & d & -> & pattern & associated & (t & ? & runs) & class & _).
    replace t with h in runs by lia. pose proof (lifespan_age _ _ _ life). pose proof pattern as (? & ? & _).
    assert (D : (d | c - anchor)) by (apply class; [|destruct kept as [[] _]]; easy).
    apply held_on_lowest in kept as (? & level & lowest & ?). unfold owns in inside.
    assert (I : In level (map level_of levels)).
    { rewrite associated. apply (associated_complete s _ level (h - (2 * c - h))); auto; lia. }
    apply in_map_iff in I as (l & <- & I). rewrite Forall_forall in runs.
    destruct (five_leftmost_tried m T U s h (start_of g) (size_of g) anchor d l c) as [|(five & ? & ? & all)];
      auto; [lia|now split|left; apply in_flat_map; eauto|right].
    exists five. do 2 (split; [assumption|]). intros x [? ?]%all. rewrite in_flat_map. eauto.
  Qed.
End Stored.
