(** Lemmas 5.2 to 5.4: finding a run's ends and following its right end read only held positions,
    even with no ghosts, and the recorded ends bracket the true ones. *)
From Coq Require Import ZArith ZifyBool Lia List.
From Palstream Require Import Model.Scheme Model.Partition Model.OptimizedSketch Model.OptimizedLevel.
From Palstream Require Import Model.Terms Dense.Periods Dense.Runs Dense.Searches Dense.Levels.
Open Scope Z_scope.

Definition run_ok (s : scheme) (T U : line) (start W : Z) (level : nat) (h : Z) (run : Z * Z) : Prop :=
  let (from, to) := run in
  from <= start /\ start + W <= to /\ (two_to level | to) /\ brackets T U W (horizon s 1 level h) h from to.

Lemma room_spec x W : 0 <= x -> 0 < W -> 0 <= x / W /\ x / W * W <= x < x / W * W + W.
Proof. intros. split; [now apply Z.div_pos|Z.div_mod_to_equations; lia]. Qed.

Section Upkeep.
  Variables (m : Text.mode) (T : line) (k : sketch) (level : nat) (start W : Z).
  Let oldest := horizon (scheme_of k) (ghost_factor k) level (now k).
  Hypotheses (truth : truthful m T k) (ghosts : 1 <= ghost_factor k) (exist : has_level (scheme_of k) level).
  Hypotheses (HW : 0 < W) (block : (two_to level | W)).

  Lemma period_asked from to :
    (two_to level | from) -> (two_to level | to) -> oldest <= from -> from + W <= to <= now k ->
    period_between k from to W = true <-> has_period T W from to.
  Proof.
    intros. apply truth; [assumption|].
    repeat (apply Forall_cons; [apply (held_on _ _ level); auto using Z.divide_add_r, Z.divide_sub_r; fold oldest; lia|]).
    constructor.
  Qed.

  Lemma recent_is_kept y :
    0 <= y -> within_reach (scheme_of k) level (now k - y) = true -> oldest <= y.
  Proof.
    intros ? ?%within_reach_iff. transitivity (horizon (scheme_of k) 1 level (now k)).
    - apply horizon_grows; lia.
    - apply horizon_iff. now rewrite Z.mul_1_l.
  Qed.

  Lemma left_asked n :
    (two_to level | start) -> oldest <= start -> start + W <= now k -> 0 <= n <= (start - oldest) / W ->
    period_between k (start - n * W) (start + W) W = true <-> has_period T W (start - n * W) (start + W).
  Proof.
    intros. pose proof (room_spec (start - oldest) W ltac:(lia) HW). revert dependent n.
    generalize dependent ((start - oldest) / W). intros.
    apply period_asked; auto using Z.divide_add_r, Z.divide_sub_r, Z.divide_mul_r; nia.
  Qed.

  Lemma right_asked n :
    (two_to level | start) -> oldest <= start -> start + W <= now k -> 0 <= n <= (now k - (start + W)) / W ->
    period_between k start (start + W + n * W) W = true <-> has_period T W start (start + W + n * W).
  Proof.
    intros. pose proof (room_spec (now k - (start + W)) W ltac:(lia) HW). revert dependent n.
    generalize dependent ((now k - (start + W)) / W). intros.
    apply period_asked; auto using Z.divide_add_r, Z.divide_mul_r; nia.
  Qed.

  Lemma upkeep_asked to :
    0 <= start -> within_reach (scheme_of k) level (2 * W) = true ->
    start + W <= to -> (two_to level | to) -> now k = to + W ->
    period_between k (to - W) (now k) W = true <-> has_period T W (to - W) (now k).
  Proof.
    intros ? near ? ? E. apply period_asked; [auto using Z.divide_sub_r|rewrite E; auto using Z.divide_add_r| |lia].
    apply recent_is_kept; [lia|]. apply (within_reach_closer _ _ _ _ near). lia.
  Qed.

  Variable U : line.
  Hypothesis (P : periodic U W).

  Lemma period_iff_agree x from to :
    agree T U x (x + W) -> from <= x -> x + W <= to -> has_period T W from to <-> agree T U from to.
  Proof.
    split; intro; [now apply (agree_spreads T U W from to x)|apply (agree_has_period T U); auto; lia].
  Qed.

  Lemma find_run_ok :
    (two_to level | start) -> oldest <= start -> start + W <= now k -> agree T U start (start + W) ->
    run_ok (scheme_of k) T U start W level (now k) (find_run k start W level).
  Proof.
    intros aligned kept seen A. unfold find_run, run_ok. fold oldest.
    pose proof (fun n => left_asked n aligned kept seen) as askL.
    pose proof (fun n => right_asked n aligned kept seen) as askR.
    pose proof (room_spec (start - oldest) W ltac:(lia) HW) as [roomL ?].
    pose proof (room_spec (now k - (start + W)) W ltac:(lia) HW) as [roomR ?].
    set (RL := (start - oldest) / W) in *. set (RR := (now k - _) / W) in *. clearbody RL RR.
    set (goL := fun n => period_between _ _ _ _). set (goR := fun n => period_between _ _ _ _).
    destruct (largest_count_spec RL goL roomL) as (? & yesL & noL).
    destruct (largest_count_spec RR goR roomR) as (? & yesR & noR).
    set (a := largest_count RL goL) in *. set (b := largest_count RR goR) in *. clearbody a b. subst goL goR.
    cbv beta in *. assert (0 <= W * a /\ 0 <= W * b <= RR * W) as [? ?] by (clear yesL yesR noL noR; nia).
    assert (AL : agree T U (start - W * a) (start + W)).
    { clear noL noR yesR. destruct yesL as [->|Y%askL]; [intros i ?; apply A| |]; try lia.
      rewrite Z.mul_comm. apply (period_iff_agree start); auto; lia. }
    assert (AR : agree T U start (start + W + W * b)).
    { clear noL noR yesL. destruct yesR as [->|Y%askR]; [intros i ?; apply A| |]; try lia.
      rewrite Z.mul_comm. apply (period_iff_agree start); auto; lia. }
    clear yesL yesR. repeat split; auto using Z.divide_add_r, Z.divide_mul_l; try lia.
    - intros i ?. destruct (Z_lt_ge_dec i start); [apply AL|apply AR]; lia.
    - pose proof (horizon_grows (scheme_of k) _ level (now k) (now k) ghosts) as older. fold oldest in older.
      destruct (Z.eq_dec a RL) as [->|]; [left; lia|right]. destruct noL as [|N]; [easy|]. intro more.
      rewrite (proj2 (askL (a + 1) ltac:(lia))) in N; [easy|]. apply (period_iff_agree start); auto; try lia.
      intros i ?. destruct (Z_lt_ge_dec i (start - W * a)); [apply more|apply AL]; lia.
    - destruct (Z.eq_dec b RR) as [->|]; [left; lia|right]. destruct noR as [|N]; [easy|]. intro more.
      rewrite (proj2 (askR (b + 1) ltac:(lia))) in N; [easy|]. apply (period_iff_agree start); auto; try lia.
      intros i ?. destruct (Z_lt_ge_dec i (start + W + W * b)); [apply AR|apply more]; lia.
  Qed.

  Lemma follow_run_ok before run :
    0 <= start -> within_reach (scheme_of k) level (2 * W) = true -> now k - 1 <= before <= now k ->
    run_ok (scheme_of k) T U start W level before run ->
    run_ok (scheme_of k) T U start W level (now k) (follow_run k W run).
  Proof.
    destruct run as [from to]. intros ? near ? (? & ? & ? & A & ? & stopL & stopR).
    assert (from - W < horizon (scheme_of k) 1 level (now k) \/ ~ agree T U (from - W) from).
    { pose proof (horizon_grows (scheme_of k) 1 level before (now k)). destruct stopL; [left; lia|auto]. }
    clear stopL. unfold follow_run. destruct (Z.eqb_spec (now k) (to + W)) as [E|]; cbn [andb].
    - assert (asked : period_between k (to - W) (now k) W = true <-> agree T U (to - W) (now k)).
      { rewrite upkeep_asked by assumption. apply (period_iff_agree (to - W)); [intros i ?; apply A|..]; lia. }
      destruct (period_between _ _ _ _); repeat split; auto; try lia.
      + rewrite E. now apply Z.divide_add_r.
      + intros i ?. destruct (Z_lt_ge_dec i to); [apply A|apply asked]; auto; lia.
      + right. intro more. enough (false = true) by easy. apply asked. intros i ?.
        destruct (Z_lt_ge_dec i to); [apply A|apply more]; lia.
    - repeat split; auto; try lia. destruct stopR; [left; lia|auto].
  Qed.
End Upkeep.
