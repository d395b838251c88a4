(** Theorem 4.6, repaired: a merge loses no live centre, and its period is a true one. *)
From Coq Require Import ZArith Lia List.
From Palstream Require Import Model.Text Model.Scheme Model.Partition Model.OptimizedSketch Model.OptimizedLevel.
From Palstream Require Import Model.OptimizedSegment Model.Terms Dense.Periods Dense.Mirrors Dense.FiveCentres.
From Palstream Require Import Dense.PowersOfTwo Dense.Lifespan Dense.Levels Dense.DueCentres Dense.RunUpkeep.
From Palstream Require Import Dense.FiveLeftmost Dense.Buffer Dense.Invariant.
Open Scope Z_scope.

(** The stored halves of the segment of size 2 [half] at [start], after step [done]. *)
Definition halves_ok (m : mode) (T : line) (done start half : Z) (halves : list segment) : Prop :=
  NoDup (flat_map centres halves) /\
  (forall g, In g halves -> size_of g = half /\ start <= start_of g <= start + half /\ ready_to_merge m T done g) /\
  (forall c, start <= c < start + 2 * half -> alive m T c done -> exists g, In g halves /\ owns g c).

Section Witnesses.
  Variables (m : mode) (T : line) (done start half : Z) (halves : list segment).
  Let witnesses := flat_map centres halves.
  Let first := hd 0 witnesses.
  Let periods := map (fun c => 2 * Z.abs (c - first)) witnesses ++ flat_map period_if_full halves.
  Hypotheses (V : valid_mode m) (ok : halves_ok m T done start half halves).

  Lemma witness_spec c : In c witnesses -> start <= c < start + 2 * half /\ has_radius m T c (2 * half).
  Proof.
    intros (g & (<- & ? & _ & good & _)%ok & [[? ?] ?]%good)%in_flat_map. split; [lia|assumption].
  Qed.

  Lemma few_witnesses_are_all c :
    (length witnesses <= 4)%nat -> start <= c < start + 2 * half -> alive m T c done -> In c witnesses.
  Proof.
    intros ? inside L. destruct (proj2 (proj2 ok) c inside L) as (g & I & ?).
    assert (sub : incl (centres g) witnesses) by (intros x ?; apply in_flat_map; eauto).
    apply ok in I as (_ & _ & N & _ & [[_ ?]|(? & ? & _ & ? & _)]); [auto|].
    apply NoDup_incl_length in sub; [lia|assumption].
  Qed.

  (** A full half has five witnesses, so the pattern has a period short enough for Fine and Wilf there. *)
  Lemma full_half_period U g p :
    agree T U start (start + 2 * half) -> (forall c, In c (centres g) -> axis m U c) ->
    In g halves -> In p (period_if_full g) -> (2 | p) /\ periodic U p.
  Proof.
    intros A axes (<- & ? & N & good & [[-> _]|(_ & d & -> & ? & ? & ? & P & _)])%ok; [easy|]. intros [<-|[]].
    split; [apply Z.divide_factor_l|].
    destruct (close_pair (centres g) (start_of g) (size_of g) N) as (c & c' & ? & ? & ? & ?); [lia|apply good|].
    apply (period_spreads T U (2 * (c' - c)) _ (start_of g) (start_of g + size_of g)); auto; try lia.
    - apply (two_axes_period m); auto.
    - intros i ?. apply A. lia.
  Qed.

  Lemma many_witnesses_pattern :
    (5 <= length witnesses)%nat ->
    exists U d, fold_left Z.gcd periods 0 = 2 * d /\
      let anchor := start + (first - start) mod d in
      pattern_ok m T U start (2 * half) anchor d /\
      forall c, start <= c < start + 2 * half -> alive m T c done -> (d | c - anchor).
  Proof.
    intro five. pose proof ok as (N & halves_good & covered).
    destruct (five_centres_pattern m T witnesses start _ V N five witness_spec) as (U & A & axes).
    assert (X : axis m U first) by (apply axes; unfold first; destruct witnesses; cbn in *; [lia|auto]).
    assert (each : forall p, In p periods -> (2 | p) /\ periodic U p).
    { intros p [(c & <- & I)%in_map_iff|(g & I & J)%in_flat_map]%in_app_or.
      - split; [apply Z.divide_factor_l|]. apply (periodic_multiple U (2 * (c - first))).
        + apply (two_axes_period m); auto.
        + apply Z.mul_divide_mono_l, Z.divide_abs_r, Z.divide_refl.
      - apply (full_half_period U g); auto. intros. apply axes, in_flat_map. eauto. }
    destruct (fold_gcd_periodic U 1 periods 0) as [? P]; [lia|lia|intro; f_equal; lia| |].
    { intros. rewrite Z.mul_1_l. now apply each. }
    destruct (proj2 (fold_gcd_spec periods 0 2)) as [d E]; [split; [apply Z.divide_0_r|apply each]|].
    pose proof (fold_gcd_divides periods) as divides. rewrite Z.mul_comm in E. rewrite Z.mul_1_l in P.
    rewrite E in *. exists U, d. split; [reflexivity|].
    assert (class : forall c, In c witnesses -> (d | c - first)).
    { intros. apply Z.divide_abs_r, (Z.mul_divide_cancel_l _ _ 2), divides, in_or_app; [lia|left].
      now apply (in_map (fun c => 2 * Z.abs (c - first))). }
    destruct (five_centres_stride witnesses start (2 * half) first d N five) as [Hd ?]; [lia| |].
    { intros. split; [now apply witness_spec|auto]. }
    pose proof (Z.mod_pos_bound (first - start) d Hd). intro anchor.
    assert (shift : (d | anchor - first)) by (exists (- ((first - start) / d)); unfold anchor; rewrite Z.mod_eq; lia).
    split; [repeat split; auto; try lia; now apply (axis_shift m U first d)|].
    intros c inside L. replace (c - anchor) with (c - first - (anchor - first)) by lia.
    apply Z.divide_sub_r; [|assumption]. destruct (covered c inside L) as (g & I & ?).
    assert (sub : incl (centres g) witnesses) by (intros x ?; apply in_flat_map; eauto).
    destruct (halves_good g I) as (_ & _ & _ & _ & [[_ ?]|(a & e & full & ? & _ & _ & _ & same)]); [auto|].
    assert (finer : (d | e)).
    { apply (Z.mul_divide_cancel_l _ _ 2), divides, in_or_app; [lia|right].
      apply in_flat_map. exists g. rewrite full. cbn. auto. }
    assert (exists w, In w (centres g)) as [w ?] by (destruct (centres g) as [|w]; [easy|exists w; now left]).
    replace (c - first) with (c - a - (w - a) + (w - first)) by lia.
    apply Z.divide_add_r; [apply (Z.divide_trans _ _ _ finer), Z.divide_sub_r|]; auto.
  Qed.
End Witnesses.

(** At its birth, a segment's start is a landmark on each level that gets a run. *)
Lemma start_is_kept k start len period level :
  1 <= ghost_factor k -> in_lifespan start len (now k) -> 2 * now k = 2 * start + 9 * len - 8 -> 0 < period ->
  In level (associated_levels (scheme_of k) len) -> 2 * block_of period level <= len ->
  (two_to level | start) /\ horizon (scheme_of k) (ghost_factor k) level (now k) <= start /\
  start + block_of period level <= now k.
Proof.
  intros ? life ? (? & _ & D)%(block_spec period level) [_ near]%associated_sound ?.
  apply Z.divide_pos_le in D; [|assumption]. repeat split; [| |lia].
  - apply (Z.divide_trans _ len); [|apply (lifespan_aligned _ _ _ life)].
    apply power_divides; [apply two_to_power|apply life|lia].
  - apply recent_is_kept; [assumption|apply life|]. apply (within_reach_closer _ _ _ _ near). lia.
Qed.

Lemma merge_ok m T k start half halves :
  valid_mode m -> 1 <= ghost_factor k -> truthful m T k ->
  in_lifespan start (2 * half) (now k) -> now k = start + 9 * half - 4 ->
  halves_ok m T (now k - 1) start half halves ->
  segment_ok m (scheme_of k) T (now k - 1) (now k) (merge k start (2 * half) halves).
Proof.
  intros V ghosts truth life born ok. pose proof (lifespan_age _ _ _ life) as [? _]. unfold merge.
  destruct (Nat.leb_spec (length (flat_map centres halves)) 4) as [few|many];
    unfold segment_ok, owns; cbn [kind centres start_of size_of].
  - split; [split; [apply ok|lia]|]. split; [apply (witness_spec _ _ _ _ _ _ ok)|]. split; [assumption|].
    split; [intro; now apply few_witnesses_are_all|]. intros c t _ [? _]. lia.
  - destruct (many_witnesses_pattern m T _ _ _ _ V ok many) as (U & d & -> & pattern & class).
    replace (2 * d / 2) with d by (clear; Z.div_mod_to_equations; lia).
    split; [split; [constructor|cbn; lia]|]. split; [easy|]. exists U, d. do 2 (split; [easy|]).
    split; [rewrite map_map; apply map_id|]. split; [|split; [assumption|split; [easy|intros _ c t _ _ [? _]; lia]]].
    exists (now k). split; [lia|]. apply Forall_map, Forall_forall. intros level I.
    unfold level_ok, open_level. cbn [level_of run_of]. destruct pattern as (? & _ & _ & A & P & _).
    destruct (Z.leb_spec (2 * block_of (2 * d) level) (2 * half)); [split|]; try assumption.
    destruct (block_spec (2 * d) level) as (? & ? & ?); [lia|].
    destruct (start_is_kept k start (2 * half) (2 * d) level) as (? & ? & ?); auto; try lia.
    apply associated_sound in I as [? _].
    apply (find_run_ok m); auto; [now apply (periodic_multiple U (2 * d))|intros i ?; apply A; lia].
Qed.
