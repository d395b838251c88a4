(** This file proves [powerOfTwo] and [trailingZeros] of optimized/arithmetic.ts, whose operators are 32-bit. *)
From Coq Require Import QArith Qround.
From Palstream Require Import Model.Partition Code.Stepping Translated.optimized_arithmetic.
Local Open Scope Z_scope.

Lemma powerOfTwo_gives e h : 0 <= e <= 64 -> gives (ts_powerOfTwo (int e)) h 3 (int (2 ^ e)).
Proof.
  assert (ts_POWERS_OF_TWO = Some (Table (map (fun e => int (2 ^ Z.of_nat e)) (seq 0 65)))) by now vm_compute.
  start. eapply ends_look; [eapply item_at; [reflexivity|lia|apply map_nth_error, (nth_error_nth' _ O);
    rewrite seq_length; lia]|].
  run. rewrite seq_nth, Nat.add_0_l, Z2Nat.id by lia. finish.
Qed.

Lemma wrap_facts z : - 2 ^ 31 <= wrap z < 2 ^ 31 /\ exists turns, wrap z = z + turns * 2 ^ 32.
Proof. unfold wrap. split; [|exists (- ((z + 2 ^ 31) / 2 ^ 32))]; Z.div_mod_to_equations; lia. Qed.

Lemma wrap_mod z : wrap z mod 2 ^ 32 = z mod 2 ^ 32.
Proof. destruct (wrap_facts z) as (_ & ? & ->). apply Z_mod_plus_full. Qed.

Lemma wrap_small z : - 2 ^ 31 <= z < 2 ^ 31 -> wrap z = z.
Proof. intro. unfold wrap. rewrite Z.mod_small; lia. Qed.

Lemma int32_int z : int32 (inject_Z z) = wrap z.
Proof. unfold int32. cbn. now rewrite Z.quot_1_r. Qed.

Lemma land_mod a b : Z.land a b mod 2 ^ 32 = Z.land (a mod 2 ^ 32) (b mod 2 ^ 32).
Proof.
  rewrite <- !Z.land_ones by easy. apply Z.bits_inj'. intros n _. rewrite !Z.land_spec. now do 3 destruct Z.testbit.
Qed.

(** The bits below the lowest one. *)
Lemma below_lowest j (k : nat) : let w := 2 ^ Z.of_nat k * (2 * j + 1) in
  Z.land (Z.lnot w) (w - 1) = 2 ^ Z.of_nat k - 1.
Proof.
  induction k as [|k IH]; cbv zeta in *.
  - replace (Z.lnot _) with (Z.shiftl (Z.lnot j) 1) by (rewrite Z.shiftl_mul_pow2 by easy; unfold Z.lnot; lia).
    replace (_ * _ - 1) with (Z.shiftl j 1) by (rewrite Z.shiftl_mul_pow2; lia).
    now rewrite <- Z.shiftl_land, Z.land_comm, Z.land_lnot_diag.
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- Z.mul_assoc by lia. set (w := _ * (2 * j + 1)) in *.
    replace (Z.lnot _) with (2 * Z.lnot w + 1) by (unfold Z.lnot; lia).
    replace (2 * w - 1) with (2 * (w - 1) + 1) by lia.
    replace (2 * 2 ^ _ - 1) with (2 * (2 ^ Z.of_nat k - 1) + 1) by lia. rewrite <- IH. apply Z.bits_inj'. intros n ?.
    rewrite Z.land_spec.
    destruct (Z.eq_dec n 0) as [->|]; [now rewrite !Z.testbit_odd_0|].
    rewrite <- (Z.succ_pred n), !Z.testbit_odd_succ, Z.land_spec by lia. easy.
Qed.

Definition zeros32 (w : Z) : Z := Z.log2_up (Z.land (Z.lnot w) (w - 1) mod 2 ^ 32 + 1).

Lemma zeros32_range w : 0 <= zeros32 w <= 32.
Proof. split; [apply Z.log2_up_nonneg|apply (Z.log2_up_le_mono _ (2 ^ 32)); Z.div_mod_to_equations; lia]. Qed.

Lemma trailingZeros32_gives w h : gives (ts_trailingZeros32 (int (wrap w))) h 6 (int (zeros32 (wrap w))).
Proof.
  pose proof (proj1 (wrap_facts w)). pose proof (zeros32_range (wrap w)). start. by_op reflexivity. by_op reflexivity.
  eapply ends_op.
  - cbn [Math_clz32 on_number int]. rewrite !int32_int, !wrap_mod, land_mod, !wrap_mod, <- land_mod,
      (wrap_small (wrap w)) by easy. reflexivity.
  - fold (zeros32 (wrap w)). run. repeat split; [f_equal|]; lia.
Qed.

Lemma zeros32_odd k j : 0 <= k < 32 -> zeros32 (wrap (2 ^ k * (2 * j + 1))) = k.
Proof.
  intro. destruct (wrap_facts (2 ^ k * (2 * j + 1))) as (_ & t & ->).
  assert (E : 2 ^ 32 = 2 ^ k * 2 ^ (31 - k) * 2 ^ 1) by (rewrite <- !Z.pow_add_r by lia; f_equal; lia).
  replace (_ + t * _) with (2 ^ k * (2 * (j + t * 2 ^ (31 - k)) + 1)) by (rewrite E; ring). unfold zeros32.
  pose proof (below_lowest (j + t * 2 ^ (31 - k)) (Z.to_nat k)) as B. rewrite Z2Nat.id in B by lia. rewrite B.
  pose proof (Z.pow_lt_mono_r 2 k 32). rewrite Z.mod_small, Z.sub_add by lia. apply Z.log2_up_pow2. lia.
Qed.

Lemma odd_part n : exists j, Zpos n = 2 ^ Z.of_nat (trailing_zeros n) * (2 * j + 1).
Proof.
  induction n as [n _|n [j E]|]; cbn [trailing_zeros]; [exists (Zpos n)|exists j|exists 0]; rewrite ?Nat2Z.inj_succ,
    ?Z.pow_succ_r; lia.
Qed.

Lemma odd_multiple a j : 0 < a -> 0 <= a * (2 * j + 1) -> a <= a * (2 * j + 1).
Proof. intros. destruct (Z.le_gt_cases 0 j); nia. Qed.

Lemma trailingZeros_words v h : 0 <= v < 2 ^ 53 ->
  gives (ts_trailingZeros (int v)) h 20 (int (let low := zeros32 (wrap v) in
    low + low / 32 * zeros32 (wrap (v / 2 ^ 32)))).
Proof.
  assert (cut : forall x, bit_or (Num x) (int 0) = Some (int (int32 x))).
  { intro. cbn [bit_or bitwise int]. change (int32 (inject_Z 0)) with 0.
    rewrite Z.lor_0_r, wrap_small; [easy|apply wrap_facts]. }
  pose proof (zeros32_range (wrap v)). pose proof (zeros32_range (wrap (v / 2 ^ 32))).
  start. eapply ends_op; [apply cut|]. rewrite int32_int. run. call trailingZeros32_gives.
  assert (0 <= zeros32 (wrap v) / 32 <= 1) by (Z.div_mod_to_equations; lia).
  eapply ends_op with (v := int (zeros32 (wrap v) / 32)).
  { cbn [shift_right bitwise int]. rewrite !int32_int, (wrap_small (zeros32 _)), (Z.shiftr_div_pow2 _ 5), wrap_small;
      easy || (change (2 ^ 5) with 32; lia). }
  run. eapply ends_op; [apply cut|]. replace (int32 _) with (wrap (v / 2 ^ 32)).
  - assert (0 <= zeros32 (wrap v) / 32 * zeros32 (wrap (v / 2 ^ 32)) <= 32) by nia. run. call trailingZeros32_gives.
    finish.
  - assert (F : 0 <= v / 2 ^ 32) by (apply Z.div_pos; lia). revert F. rewrite <- floor_quotient by lia.
    destruct (quotient _ _) as [n d].
    unfold int32. cbn. intro. rewrite Z.quot_div_nonneg; [easy| |easy]. Z.div_mod_to_equations. nia.
Qed.

Lemma trailingZeros_gives v h : 0 <= v < 2 ^ 53 ->
  gives (ts_trailingZeros (int v)) h 20 (int (if v =? 0 then 64 else Z.of_nat (trailing_zeros (Z.to_pos v)))).
Proof.
  intro V. generalize (trailingZeros_words v h V). destruct v as [|n|]; [easy| |lia]. cbn [Z.eqb Z.to_pos]. cbv zeta.
  destruct (odd_part n) as [j E]. set (k := Z.of_nat _) in *. assert (0 <= k) by lia. clearbody k. rewrite E in *.
  assert (k < 53) by (pose proof (odd_multiple (2 ^ k) j); apply (Z.pow_lt_mono_r_iff 2); lia).
  destruct (Z.lt_ge_cases k 32).
  - now rewrite zeros32_odd, Z.div_small, Z.add_0_r by lia.
  - replace (2 ^ k * _) with (2 ^ (k - 32) * (2 * j + 1) * 2 ^ 32) by (rewrite Z.mul_shuffle0, <- Z.pow_add_r,
      Z.sub_add by lia; reflexivity).
    rewrite Z.div_mul, zeros32_odd by lia.
    replace (wrap (_ * 2 ^ 32)) with 0 by (unfold wrap; rewrite Z.add_comm, Z_mod_plus_full; easy).
    change (zeros32 0) with 32. change (32 / 32) with 1. now replace (32 + 1 * _) with k by lia.
Qed.

Lemma trailing_zeros_below v : 0 < v -> 2 ^ Z.of_nat (trailing_zeros (Z.to_pos v)) <= v.
Proof.
  destruct v as [|n|]; try easy. destruct (odd_part n) as [j E]. cbn [Z.to_pos]. rewrite E. intro.
  apply odd_multiple; lia.
Qed.
