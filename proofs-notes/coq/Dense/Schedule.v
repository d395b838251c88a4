(** Lemma 4.1: the closed-form schedule is the one that the paper's rule produces, and it keeps
    3 to 5 segments of each size. Both sides are shown equal to one formula, [count_at]. *)
From Coq Require Import ZArith ZifyBool Lia List.
From Palstream Require Import Model.Partition Model.Terms Dense.PowersOfTwo Dense.Lifespan.
Import ListNotations.
Open Scope Z_scope.

Local Ltac divisions := Z.div_mod_to_equations; lia.

(** A size S has its own clock, which ticks every S / 2 symbols: 2 (h + 4) / S. *)
Definition born_by (clock : Z) : Z := Z.max 0 ((clock - 7) / 2).
Definition count_at (clock : Z) : Z := born_by clock - 2 * born_by (clock / 2).

Lemma count_at_cases clock :
  clock <= 8 /\ count_at clock = 0 \/ 9 <= clock <= 17 /\ count_at clock = (clock - 7) / 2 \/
  18 <= clock /\ count_at clock = 3 + (clock + 2) mod 2 + (clock + 2) / 2 mod 2.
Proof. unfold count_at, born_by. divisions. Qed.

Fixpoint describes (depth : nat) (counts : list Z) (clock : Z) : Prop :=
  match depth with
  | O => True
  | S rest => hd 0 counts = count_at clock /\ describes rest (tl counts) (clock / 2)
  end.

Lemma describes_early depth : forall counts a b,
  a <= 8 -> b <= 8 -> describes depth counts a -> describes depth counts b.
Proof.
  induction depth as [|depth IH]; intros counts a b ? ?; [easy|]. intros [? D]. split.
  - pose proof (count_at_cases a). pose proof (count_at_cases b). lia.
  - apply (IH _ (a / 2)); auto; divisions.
Qed.

Lemma describes_add_one depth counts t :
  4 <= t -> describes depth counts (2 * t) -> describes depth (add_one counts) (2 * t + 1).
Proof.
  destruct depth; [easy|]. intros ? [E D]. cbn [describes add_one hd tl]. rewrite E. unfold count_at.
  replace ((2 * t + 1) / 2) with (2 * t / 2) by divisions. split; [|assumption].
  enough (born_by (2 * t + 1) = born_by (2 * t) + 1) by lia. unfold born_by. divisions.
Qed.

Lemma count_at_odd t :
  t <= 6 /\ count_at (2 * t + 1) < 4 /\ count_at (2 * t + 2) = count_at (2 * t + 1) \/
  (exists u, t = 2 * u + 1) /\ count_at (2 * t + 1) = 4 /\ count_at (2 * t + 2) = 4 \/
  (exists u, 4 <= u /\ t = 2 * u) /\ count_at (2 * t + 1) = 5 /\ count_at (2 * t + 2) = 3.
Proof.
  destruct (Z_le_gt_dec t 6); [left|right; destruct (Z.Even_or_Odd t) as [[u ?]|[u ?]]; [right|left]];
    (split; [lia || (exists u; lia)|]); unfold count_at, born_by; split; divisions.
Qed.

Lemma describes_carry depth : forall counts t,
  describes depth counts (2 * t + 1) -> describes depth (carry counts) (2 * t + 2).
Proof.
  induction depth as [|depth IH]; intros counts t; [easy|]. cbn [describes].
  replace ((2 * t + 1) / 2) with t by divisions. replace ((2 * t + 2) / 2) with (t + 1) by divisions.
  intros [E D]. destruct (count_at_odd t) as [(? & ? & ->)|[([u ?] & F & ->)|((u & ? & ?) & F & ->)]].
  - replace (carry counts) with counts.
    + split; [assumption|]. apply (describes_early _ _ t); auto; lia.
    + destruct counts as [|n]; [easy|]. cbn [carry hd] in *.
      destruct (Z.eqb_spec n 4), (Z.eqb_spec n 5); auto; lia.
  - rewrite F in E. destruct counts; [easy|]. cbn [hd] in E. subst. split; [easy|].
    replace (2 * u + 1 + 1) with (2 * u + 2) by lia. now apply IH.
  - rewrite F in E. destruct counts; [easy|]. cbn [hd] in E. subst. split; [easy|].
    now apply describes_add_one.
Qed.

Lemma paper_counts_described depth h : describes depth (paper_counts h) (2 * (Z.of_nat h + 4)).
Proof.
  induction h as [|h IH]; cbn [paper_counts].
  - induction depth as [|depth IH]; [easy|]. split; [easy|]. now apply (describes_early _ _ 8).
  - replace (2 * _) with (2 * (Z.of_nat h + 4) + 2) by lia.
    apply describes_carry, describes_add_one; [lia|assumption].
Qed.

Lemma describes_nth k : forall counts clock,
  describes (S k) counts clock -> nth k counts 0 = count_at (clock / 2 ^ Z.of_nat k).
Proof.
  induction k as [|k IH]; intros counts clock [E D].
  - rewrite Z.div_1_r. now destruct counts.
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- Z.div_div, <- (IH _ _ D) by lia. now destruct counts, k.
Qed.

Definition merges_size (S h : Z) : Z :=
  match merge_start h with Some s => Z.b2z (h + 4 - s =? 9 * S) | None => 0 end.

Lemma born_by_next S h :
  power_of_two S -> 0 <= h -> born_by ((h + 1 + 4) / S) = born_by ((h + 4) / S) + merges_size S (h + 1).
Proof.
  intros P ?. pose proof (power_positive S P).
  pose proof (Z.div_mod (h + 4) S ltac:(lia)). pose proof (Z.mod_pos_bound (h + 4) S ltac:(lia)).
  set (q := (h + 4) / S) in *. set (r := (h + 4) mod S) in *. clearbody q r.
  assert (merges_size S (h + 1) = 0 \/
          merges_size S (h + 1) = 1 /\ r + 1 = S /\ exists t, 0 <= t /\ q = 2 * t + 8) as cases.
  { unfold merges_size. destruct (merge_start (h + 1)) as [s|] eqn:M; [|auto].
    apply merge_start_some in M as (S' & _ & ? & [t ?] & ?); [|lia].
    destruct (Z.eqb_spec (h + 1 + 4 - s) (9 * S)); [right|auto]. assert (S' = S) as -> by lia.
    assert (q = 2 * t + 8) as -> by nia. repeat split; [lia|exists t; nia]. }
  destruct (Z.eq_dec (r + 1) S).
  - rewrite <- (Z.div_unique_exact (h + 1 + 4) S (q + 1)) by lia.
    destruct cases as [Z|(-> & _ & t & ? & ->)]; [rewrite Z|unfold born_by; divisions].
    enough (~ exists t, 0 <= t /\ q = 2 * t + 8) as no.
    { assert (q < 8 \/ q mod 2 = 1) as idle; [|unfold born_by; clear - idle; divisions].
      destruct (Z_lt_ge_dec q 8), (Z.Even_or_Odd q) as [[u ->]|[u ->]]; auto; [|right; divisions].
      destruct no. exists (u - 4). lia. }
    intros (t & ? & ->). unfold merges_size in Z. replace (h + 1) with (t * (2 * S) + 9 * S - 4) in Z by lia.
    rewrite merge_start_due, (proj2 (Z.eqb_eq _ _)) in Z; auto using Z.divide_factor_r; easy || nia.
  - rewrite <- (Z.div_unique (h + 1 + 4) S q (r + 1)); lia.
Qed.

Lemma count_app S a b : count_of_size S (a ++ b) = count_of_size S a + count_of_size S b.
Proof. unfold count_of_size. rewrite filter_app, app_length. lia. Qed.

Lemma count_cons S s R l : count_of_size S ((s, R) :: l) = Z.b2z (R =? S) + count_of_size S l.
Proof. unfold count_of_size. cbn [filter snd]. destruct (R =? S); cbn [length Z.b2z]; lia. Qed.

Lemma partition_counts S h :
  power_of_two S -> count_of_size S (partition h) = count_at (2 * (Z.of_nat h + 4) / S).
Proof.
  intro P. pose proof (power_positive S P). induction h as [|h IH].
  { assert (8 / S <= 8) by (apply Z.div_le_upper_bound; lia).
    pose proof (count_at_cases (8 / S)). change (0 = count_at (8 / S)). lia. }
  cbn [partition]. rewrite Nat2Z.inj_succ, <- Z.add_1_r. pose proof (partition_exact h) as E.
  assert (0 <= Z.of_nat h) by lia. set (n := Z.of_nat h) in *. clearbody n. unfold count_at in *.
  rewrite Z.div_div, (Z.mul_comm S), Z.div_mul_cancel_l in * by lia. rewrite born_by_next by assumption.
  assert (born_by (2 * (n + 1 + 4) / S) = born_by (2 * (n + 4) / S) + Z.b2z (1 =? S) +
          match merge_start (n + 1) with Some s => Z.b2z (2 * (n + 1 + 4 - s) =? 9 * S) | None => 0 end) as ->.
  { clear IH. destruct (power_half S P) as [->|(half & Q & ->)].
    - rewrite !Z.div_1_r. enough (born_by (2 * (n + 1 + 4)) = born_by (2 * (n + 4)) + 1);
        [destruct (merge_start _); lia|unfold born_by; divisions].
    - rewrite !Z.div_mul_cancel_l, born_by_next by (auto; lia). unfold merges_size.
      destruct (merge_start _); lia. }
  unfold repartition, merges_size. destruct (merge_start (n + 1)) as [s|] eqn:M.
  - destruct (merged_pair_present _ _ _ E M) as (R & before & after & L & other & _ & _ & _ & ?).
    rewrite L, <- app_assoc in *. cbn [app]. rewrite join_at_split by assumption.
    repeat rewrite ?count_app, ?count_cons in *. change (count_of_size S []) with 0.
    replace (2 * (n + 1 + 4 - s) =? 9 * S) with (2 * R =? S) by lia.
    replace (n + 1 + 4 - s =? 9 * S) with (R =? S) by lia. lia.
  - rewrite count_app, count_cons. change (count_of_size S []) with 0. lia.
Qed.

Lemma schedule_is_papers h k :
  count_of_size (two_to k) (partition h) = nth k (paper_counts h) 0.
Proof.
  rewrite (describes_nth k _ _ (paper_counts_described _ h)). apply partition_counts, two_to_power.
Qed.

Lemma three_to_five h S :
  power_of_two S ->
  count_of_size S (partition h) <= 5 /\
  forall s larger, In (s, larger) (partition h) -> S < larger -> 3 <= count_of_size S (partition h).
Proof.
  intro P. pose proof (power_positive S P). rewrite partition_counts by assumption.
  pose proof (count_at_cases (2 * (Z.of_nat h + 4) / S)) as cases. split.
  - revert cases. generalize (2 * (Z.of_nat h + 4) / S). intros. divisions.
  - intros s larger (Q & ? & ? & _)%partition_exact ?.
    destruct (power_divides S larger P Q) as [t ?]; [lia|]. assert (2 <= t) by nia.
    assert (18 <= 2 * (Z.of_nat h + 4) / S) as late by (apply Z.div_le_lower_bound; nia).
    revert cases late. generalize (2 * (Z.of_nat h + 4) / S). clear. intros. divisions.
Qed.

Lemma sizes_never_grow h s S s' S' :
  In (s, S) (partition h) -> In (s', S') (partition h) -> s < s' -> S' <= S.
Proof.
  intros L%partition_exact (Q & _ & ? & _)%partition_exact ?. pose proof (lifespan_age _ _ _ L).
  destruct (Z_le_gt_dec S' S); [assumption|]. destruct (power_divides S S' (proj1 L) Q) as [t ?]; [lia|].
  assert (2 <= t) by nia. nia.
Qed.

Lemma three_on_the_right h s S j :
  In (s, S) (partition h) -> In (s, 2 * S) (partition (h + 1)) -> 2 <= j <= 4 ->
  In (s + j * S, S) (partition (h + 1)).
Proof.
  rewrite !(proj2 (partition_exact _)). intros L L' ?.
  pose proof (lifespan_age _ _ _ L). pose proof (lifespan_age _ _ _ L').
  destruct (lifespan_aligned _ _ _ L) as [t ?], L as (P & ? & _).
  apply lifespan_begins; [assumption|nia|exists (t + j); lia|nia..].
Qed.

Lemma partition_shape h :
  tiles (partition h) 0 (Z.of_nat h) /\
  forall start len, In (start, len) (partition h) ->
    power_of_two len /\ count_of_size len (partition h) <= 5 /\
    (forall start' len', In (start', len') (partition h) -> start < start' -> len' <= len) /\
    (forall less, power_of_two less -> less < len -> 3 <= count_of_size less (partition h)).
Proof.
  split; [apply partition_exact|]. intros start len I. pose proof I as [P _]%partition_exact.
  split; [assumption|]. split; [now apply three_to_five|]. split; [eauto using sizes_never_grow|].
  intros less Q. now apply (proj2 (three_to_five h less Q) start).
Qed.
