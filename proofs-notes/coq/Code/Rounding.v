(** This file proves that [rounded] is Flocq's rounding to a double, and draws from that the four facts which the
    other proofs use. It is the only file that mentions real numbers. *)
From Coq Require Qcanon.
From Coq Require Import ZArith QArith Qabs Qround Qreals Reals Lia Lra.
From Flocq Require Import Core Relative.
From Palstream Require Import Language.Doubles.
Local Open Scope R_scope.

Local Notation format := (FLT_exp (-1074) 53).
Definition nearest_double : R -> R := round radix2 format ZnearestE.
Local Instance precision : Prec_gt_0 53 := eq_refl.

Lemma real_int z : Q2R (inject_Z z) = IZR z.
Proof. unfold Q2R. cbn. field. Qed.

Lemma real_power e : Q2R (2 ^ e) = bpow radix2 e.
Proof. rewrite RMicromega.Q2RpowerRZ, bpow_powerRZ by now left. f_equal. apply (real_int 2). Qed.

Lemma real_abs x : Q2R (Qabs x) = Rabs (Q2R x).
Proof.
  apply Qabs_case; intros H%Qle_Rle; rewrite RMicromega.Q2R_0 in H; [now rewrite Rabs_pos_eq|now rewrite Q2R_opp,
    Rabs_left1].
Qed.

Lemma real_compare x y : Rcompare (Q2R x) (Q2R y) = (x ?= y)%Q.
Proof. destruct (Qcompare_spec x y); auto using Rcompare_Eq, Rcompare_Lt, Rcompare_Gt, Qeq_eqR, Qlt_Rlt. Qed.

Lemma real_floor x : Zfloor (Q2R x) = Qfloor x.
Proof. apply Zfloor_imp. rewrite <- !real_int. split; [apply Qle_Rle, Qfloor_le|apply Qlt_Rlt, Qlt_floor]. Qed.

Lemma real_nearest x : ZnearestE (Q2R x) = nearest_even x.
Proof.
  unfold Znearest, nearest_even. rewrite <- real_compare, Q2R_minus, real_int, <- real_floor.
  replace (Q2R (1 # 2)) with (/ 2) by (unfold Q2R; cbn; lra).
  destruct (Rcompare_spec (Q2R x - IZR (Zfloor (Q2R x))) (/ 2)); rewrite ?Zceil_floor_neq by lra; try easy.
  now destruct Z.even.
Qed.

Lemma between_powers n : (0 < n)%Z -> bpow radix2 (Z.log2 n) <= IZR n < 2 * bpow radix2 (Z.log2 n).
Proof.
  intros [low high]%Z.log2_spec. rewrite Z.pow_succ_r in high by apply Z.log2_nonneg.
  rewrite <- IZR_Zpower, <- mult_IZR by apply Z.log2_nonneg. split; [now apply IZR_le|now apply IZR_lt].
Qed.

Lemma real_magnitude x : Qnum x <> 0%Z -> mag_val _ _ (mag radix2 (Q2R x)) = magnitude x.
Proof.
  intro nonzero. apply mag_unique. unfold magnitude. set (e := (Z.log2 _ - _)%Z).
  assert (near : bpow radix2 e / 2 <= Rabs (Q2R x) < 2 * bpow radix2 e).
  { pose proof (between_powers (Z.abs (Qnum x)) ltac:(lia)) as above. pose proof (between_powers (QDen x) eq_refl).
    replace (Z.log2 (Z.abs (Qnum x))) with (e + Z.log2 (QDen x))%Z in above by (unfold e; lia).
    rewrite bpow_plus in above.
    pose proof (bpow_gt_0 radix2 e). pose proof (bpow_gt_0 radix2 (Z.log2 (QDen x))).
    assert (Rabs (Q2R x) * IZR (QDen x) = IZR (Z.abs (Qnum x))).
    { rewrite <- real_abs. destruct x. unfold Q2R. cbn. field. now apply not_0_IZR. }
    pose proof (Rabs_pos (Q2R x)). split; nra. }
  destruct (Qle_bool _ _) eqn:E.
  - apply Qle_bool_iff, Qle_Rle in E. rewrite real_power, real_abs in E. rewrite Z.add_simpl_r, bpow_plus. cbn. lra.
  - assert (L : (Qabs x < 2 ^ e)%Q) by (apply Qnot_le_lt; rewrite <- Qle_bool_iff; congruence).
    apply Qlt_Rlt in L. rewrite real_power, real_abs in L. unfold Z.sub. rewrite bpow_plus. cbn. lra.
Qed.

Lemma nearest_exact m e : (Z.abs m <= 2 ^ 53)%Z -> (0 <= e)%Z -> nearest_double (IZR (m * 2 ^ e)) = IZR (m * 2 ^ e).
Proof.
  assert (short : forall m e, (Z.abs m < 2 ^ 53)%Z -> (0 <= e)%Z -> nearest_double (IZR (m * 2 ^ e)) = IZR (m * 2 ^ e)).
  { clear. intros m e ? ?. apply round_generic, generic_format_FLT; [apply valid_rnd_N|].
    exists (Float radix2 m e); [|assumption|cbn; lia]. now rewrite mult_IZR, (IZR_Zpower radix2). }
  intros. destruct (Z.eq_dec (Z.abs m) (2 ^ 53)); [|apply short; lia].
  replace (m * 2 ^ e)%Z with (Z.sgn m * 2 ^ (53 + e))%Z by (rewrite Z.pow_add_r by lia; nia). apply short; lia.
Qed.

Theorem rounded_is_nearest x : Q2R (rounded x) = nearest_double (Q2R x).
Proof.
  unfold rounded. destruct (_ && _)%bool eqn:E.
  - destruct x as [n d]. apply andb_prop in E as [[= ->]%Z.eqb_eq ?%Z.leb_le]. fold (inject_Z n).
    rewrite real_int, <- (Z.mul_1_r n). symmetry. now apply (nearest_exact n 0).
  - cbv zeta. rewrite (Qeq_eqR _ _ (Qred_correct _)), Q2R_mult, real_int, <- real_nearest.
    rewrite Q2R_div, real_power by now apply Qpower.Qpower_not_0.
    destruct (Z.eq_dec (Qnum x) 0) as [zero|].
    + replace (Q2R x) with 0 by (unfold Q2R; rewrite zero; lra). unfold nearest_double, Rdiv.
      rewrite round_0, Rmult_0_l, (Zrnd_IZR ZnearestE 0) by apply valid_rnd_N. lra.
    + unfold nearest_double, round, F2R, scaled_mantissa, cexp, FLT_exp. cbn [Fnum Fexp].
      now rewrite real_magnitude, bpow_opp.
Qed.

Lemma reduced_int z : Qred (inject_Z z) = inject_Z z.
Proof. apply Qcanon.Qred_identity, Z.gcd_1_r. Qed.

Lemma rounded_to_int x z : nearest_double (Q2R x) = IZR z -> rounded x = inject_Z z.
Proof.
  rewrite <- rounded_is_nearest, <- real_int. intros E%eqR_Qeq. unfold rounded in *. destruct (_ && _)%bool eqn:small.
  - destruct x as [n d]. apply andb_prop in small as [[= ->]%Z.eqb_eq _]. now apply inject_Z_injective in E as ->.
  - cbv zeta in *. rewrite Qred_correct in E. now rewrite (Qred_complete _ _ E), reduced_int.
Qed.

(** * The four facts *)

Lemma rounded_exact x m e : (x == inject_Z (m * 2 ^ e))%Q -> (Z.abs m <= 2 ^ 53)%Z -> (0 <= e)%Z ->
  rounded x = inject_Z (m * 2 ^ e).
Proof. intros E%Qeq_eqR ? ?. apply rounded_to_int. rewrite E, real_int. now apply nearest_exact. Qed.

Lemma rounded_monotone x y : (x <= y -> rounded x <= rounded y)%Q.
Proof.
  intros ?%Qle_Rle. apply Rle_Qle. rewrite !rounded_is_nearest.
  apply round_le; [now apply FLT_exp_valid|apply valid_rnd_N|easy].
Qed.

(** The second term covers results that are too small to have 53 bits. *)
Definition unit_error : Q := Eval compute in 1 # 2 ^ 53.
Definition tiny : Q := Eval compute in 1 # 2 ^ 200.

Lemma rounded_error x B : (- B <= x <= B -> - (unit_error * B + tiny) <= rounded x - x <= unit_error * B + tiny)%Q.
Proof.
  rewrite <- !Qabs_Qle_condition. intros bounded%Qle_Rle. apply Rle_Qle.
  rewrite real_abs in *. rewrite Q2R_minus, Q2R_plus, Q2R_mult, rounded_is_nearest. unfold nearest_double.
  destruct (error_N_FLT radix2 (-1074) 53 eq_refl (fun n => negb (Z.even n)) (Q2R x)) as (a & b & A & small & _ & ->).
  replace (_ - _) with (Q2R x * a + b) by ring. eapply Rle_trans; [apply Rabs_triang|]. rewrite Rabs_mult.
  replace (/ 2 * bpow radix2 (- (53) + 1)) with (Q2R unit_error) in A by (unfold Q2R; cbn; lra).
  change tiny with (2 ^ (-200))%Q. rewrite real_power. pose proof (bpow_le radix2 (-1074) (-200) ltac:(easy)).
  pose proof (Rabs_pos a). pose proof (Rabs_pos b). pose proof (Rabs_pos (Q2R x)). nra.
Qed.

(** Between 2^(52+e) and 2^(53+e), the doubles are the multiples of 2^e. *)
Lemma rounded_to_multiple x e : (0 <= e)%Z -> (inject_Z (2 ^ (52 + e)) <= x < inject_Z (2 ^ (53 + e)))%Q ->
  exists n, rounded x = inject_Z (n * 2 ^ e) /\
    (- inject_Z (2 ^ e) <= 2 * (inject_Z (n * 2 ^ e) - x) <= inject_Z (2 ^ e))%Q.
Proof.
  intros ? [low%Qle_Rle high%Qlt_Rlt]. rewrite real_int, (IZR_Zpower radix2) in low, high by lia.
  pose proof (bpow_gt_0 radix2 (52 + e)). pose proof (bpow_gt_0 radix2 e).
  exists (ZnearestE (Q2R x / bpow radix2 e)). split.
  - apply rounded_to_int. unfold nearest_double, round, F2R, scaled_mantissa, cexp, FLT_exp. cbn [Fnum Fexp].
    rewrite (mag_unique_pos radix2 _ (53 + e)) by (replace (53 + e - 1)%Z with (52 + e)%Z by lia; easy).
    replace (Z.max _ _) with e by lia. now rewrite mult_IZR, (IZR_Zpower radix2), bpow_opp.
  - pose proof (Znearest_half (fun n => negb (Z.even n)) (Q2R x / bpow radix2 e)) as half%Rabs_le_inv.
    assert (Q2R x = Q2R x / bpow radix2 e * bpow radix2 e) by (field; lra).
    change 2%Q with (inject_Z 2).
    split; apply Rle_Qle; rewrite ?Q2R_opp, Q2R_mult, Q2R_minus, !real_int, mult_IZR, (IZR_Zpower radix2) by easy; nra.
Qed.
