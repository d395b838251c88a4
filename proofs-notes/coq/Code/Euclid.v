(** This file proves [mod], [gcd] and [inverseMod] of optimized/arithmetic.ts, with what they cost. *)
From Palstream Require Import Model.OptimizedLevel Language.Interface Code.Stepping Translated.optimized_arithmetic.
From Palstream Require Cost.Arithmetic Dense.Searches.
Local Open Scope Z_scope.

Local Notation euclid_turns := Arithmetic.turns.

Lemma mod_gives v m h : 0 < m -> Z.abs v + m <= 2 ^ 53 -> gives (ts_mod (int v) (int m)) h 5 (int (v mod m)).
Proof.
  intros. pose proof (Z.div_mod v m ltac:(lia)). pose proof (Z.mod_pos_bound v m ltac:(lia)). start.
  repeat split; [f_equal|]; lia.
Qed.

Lemma turns_nonneg fuel : forall a b, 0 <= euclid_turns fuel a b.
Proof.
  induction fuel as [|fuel IH]; intros a b; cbn [euclid_turns]; [easy|]. specialize (IH b (a mod b)).
  destruct (b =? 0); lia.
Qed.

Lemma few_turns fuel a b : 0 <= b <= 2 ^ 53 -> euclid_turns fuel a b <= 2 * Z.log2 b + 1 <= 107.
Proof.
  intros. pose proof (Z.log2_le_mono b (2 ^ 53)). change (Z.log2 (2 ^ 53)) with 53 in *.
  destruct (Z.eq_dec b 0) as [->|]; [now rewrite Arithmetic.turns_zero|].
  pose proof (Arithmetic.turns_bound fuel a b). pose proof (Z.log2_nonneg (Z.gcd a b)). lia.
Qed.

Lemma gcd_within depth : forall fuel a b ops, 0 <= a -> 0 <= b <= Z.of_nat fuel -> let t := euclid_turns fuel a b in
  t < Z.of_nat depth -> 0 <= ops -> ops + t < 2 ^ 53 ->
  meets (ts_gcd'within depth (int a) (int b) (Ref 0)) (meter_at ops) (7 * t + 6) (fun v h => v = int (Z.gcd a b) /\
    h = meter_at (ops + 1 + t)).
Proof.
  induction depth as [|depth IH]; intros fuel a b ops ? ? t ? ? ?; pose proof (turns_nonneg fuel a b); fold t in
    H4; [lia|].
  apply meets_by_steps. cbn [ts_gcd'within]. unfold meter_at at 1. run. destruct (Z.eqb_spec b 0) as [->|]; run.
  - subst t. rewrite Arithmetic.turns_zero, Z.gcd_0_r_nonneg, Z.add_0_r by easy. finish.
  - destruct fuel as [|fuel]; [lia|]. subst t. cbn [euclid_turns] in *. destruct (Z.eqb_spec b 0); [easy|].
    pose proof (Z.mod_pos_bound a b). eapply ends_call; [apply (IH fuel b (a mod b) (ops + 1)); lia|].
    intros ? ? [-> ->]. run.
    rewrite Arithmetic.gcd_turn by easy. repeat split; [f_equal|]; lia.
Qed.

Lemma gcd_meets a b ops : 0 <= a -> 0 <= b <= 2 ^ 53 -> 0 <= ops <= 2 ^ 52 ->
  meets (ts_gcd (int a) (int b) (Ref 0)) (meter_at ops) (14 * Z.log2 b + 13)
        (fun v h => v = int (Z.gcd a b) /\ h = meter_at (ops + 1 + euclid_turns (Z.to_nat b) a b)).
Proof.
  intros. pose proof (few_turns (Z.to_nat b) a b). assert (Z.of_nat deepest = 1000) by reflexivity.
  eapply meets_weaken; [apply (gcd_within deepest (Z.to_nat b)); lia|lia|easy].
Qed.

(** The two factors have opposite signs, which keeps both within the modulus. *)
Definition balanced (m r r' f f' : Z) : Prop :=
  0 <= r' < r /\ r <= m /\ - m <= f <= m /\ (f <= 0 <= f' /\ r * f' - r' * f = m \/ f' <= 0 <= f /\
    r' * f - r * f' = m).

Lemma balanced_next m r r' f f' : r' <> 0 -> balanced m r r' f f' ->
  balanced m r' (r mod r') f' (f - r / r' * f') /\ - m <= f - r / r' * f' <= m /\ r mod r' = r - r / r' * r'.
Proof.
  intros ? (? & ? & ? & signs). pose proof (Z.mod_pos_bound r r' ltac:(lia)).
  pose proof (Z.div_pos r r' ltac:(lia) ltac:(lia)).
  pose proof (Z.div_mod r r' ltac:(lia)) as E. set (q := r / r') in *. set (rest := r mod r') in *. clearbody q rest.
  unfold balanced.
  destruct signs as [[? M]|[? M]].
  - assert (0 <= q * f') by nia. assert (rest * f' - r' * (f - q * f') = m) by (subst r; lia).
    assert (0 <= rest * f') by nia.
    assert (f' <= m) by nia. assert (- m <= f - q * f') by nia. lia.
  - assert (q * f' <= 0) by nia. assert (r' * (f - q * f') - rest * f' = m) by (subst r; lia).
    assert (rest * f' <= 0) by nia.
    assert (- m <= f') by nia. assert (f - q * f' <= m) by nia. lia.
Qed.

Lemma inverseMod_meets v m ops : 0 <= v -> 0 < m <= 2 ^ 52 -> 0 <= ops <= 2 ^ 52 ->
  meets (ts_inverseMod (int v) (int m) (Ref 0)) (meter_at ops) (44 * Z.log2 m + 42)
        (fun found h => found = int (inverse_mod v m) /\ h = meter_at (ops + euclid_turns (Z.to_nat m) m (v mod m))).
Proof.
  intros. pose proof (Z.mod_pos_bound v m ltac:(lia)). pose proof (few_turns (Z.to_nat m) m (v mod m) ltac:(lia)).
  pose proof (Z.log2_le_mono (v mod m) m ltac:(lia)). set (all := euclid_turns _ _ _) in *. start.
  apply ends_loop with (n := v mod m) (inv := fun n s h spent => exists fuel r f f' done,
    s = (int r, int n, int f, int f') /\ h = meter_at (ops + done) /\ balanced m r n f f' /\ n <= Z.of_nat fuel /\
      0 <= done /\
    inverse_mod v m = euclid fuel r n f f' mod m /\ all = done + euclid_turns fuel r n /\ spent <= 12 + 22 * done).
  - lia.
  - exists (Z.to_nat m), m, 0, 1, 0. rewrite Z.add_0_r. unfold balanced. repeat split; lia.
  - intros n s h spent (fuel & r & f & f' & done & -> & -> & B & ? & ? & -> & A & ?).
    pose proof (turns_nonneg fuel r n).
    pose proof (fun nonzero => balanced_next _ _ _ _ _ nonzero B) as next. destruct B as (? & ? & ? & _). run.
    destruct (Z.eqb_spec n 0) as [->|nonzero].
    + run. clear next. call mod_gives. rewrite Arithmetic.turns_zero in A.
      repeat split; [now destruct fuel|f_equal|]; lia.
    + destruct (next nonzero) as (later & ? & E). clear next. pose proof (Z.mod_pos_bound r n ltac:(lia)).
      unfold meter_at at 1. run.
      destruct fuel as [|fuel]; [lia|]. cbn [euclid euclid_turns] in *. destruct (Z.eqb_spec n 0); [easy|].
      rewrite <- E.
      exists (r mod n). split; [lia|]. exists fuel, n, f', (f - r / n * f'), (done + 1). rewrite Z.add_assoc.
      intuition lia.
Qed.

Lemma inverseMod_inverts v m ops : 0 <= v -> 0 < m <= 2 ^ 52 -> 0 <= ops <= 2 ^ 52 -> Z.gcd v m = 1 ->
  meets (ts_inverseMod (int v) (int m) (Ref 0)) (meter_at ops) (44 * Z.log2 m + 42)
        (fun found _ => exists i, found = int i /\ 0 <= i < m /\ (m | v * i - 1)).
Proof.
  intros. eapply meets_weaken; [now apply inverseMod_meets|lia|]. intros ? ? [-> _]. exists (inverse_mod v m).
  split; [easy|]. split; [now apply Z.mod_pos_bound|now apply Searches.inverse_mod_spec].
Qed.
