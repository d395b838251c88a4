(** This file proves that [mulAdd] of optimized/arithmetic.ts is exact on doubles. *)
From Coq Require Import QArith Lqa.
From Palstream Require Import Language.Doubles Code.Rounding Code.Stepping Translated.optimized_arithmetic.
Local Open Scope Z_scope.

Local Notation to_whole := 6755399441055744.
Local Notation to_high := 226673591177742970257408.

Lemma add_rounds x y : (- (2 ^ 110 # 1) <= x + y <= 2 ^ 110 # 1)%Q ->
  add (Num x) (Num y) = Some (Num (rounded (x + y))).
Proof.
  intros [low high]. apply double_rounds. split; [eapply Qle_trans; [|exact low]|eapply Qle_trans; [exact high|]];
    now vm_compute.
Qed.

Lemma add_to_whole x : (- (2000000000000000) <= x <= 2000000000000000)%Q ->
  exists n, add (Num x) (int to_whole) = Some (int (n + to_whole)) /\ (- (1) <= 2 * (inject_Z n - x) <= 1)%Q.
Proof.
  intro. destruct (rounded_to_multiple (x + inject_Z to_whole) 0) as (n & E & near); [easy|unfold inject_Z; cbn; lra|].
  exists (n - to_whole). rewrite Z.sub_add. change (2 ^ 0) with 1 in *. rewrite Z.mul_1_r in *. split.
  - unfold int. rewrite <- E. apply add_rounds. unfold inject_Z. cbn. lra.
  - unfold Z.sub. rewrite inject_Z_plus, inject_Z_opp. change (inject_Z 1) with 1%Q in *. lra.
Qed.

Lemma add_to_high a : - 2 ^ 51 <= a <= 2 ^ 51 ->
  exists high low, a = high * 2 ^ 25 + low /\ - 2 ^ 24 <= low <= 2 ^ 24 /\
    add (int a) (int to_high) = Some (int (high * 2 ^ 25 + to_high)).
Proof.
  intro. destruct (rounded_to_multiple (inject_Z a + inject_Z to_high) 25) as (n & E & near); [easy|..].
  { rewrite <- inject_Z_plus, <- Zle_Qle, <- Zlt_Qlt. lia. }
  exists (n - 3 * 2 ^ 51), (a + to_high - n * 2 ^ 25). split; [lia|]. split.
  - unfold Qle in near. cbn -[Z.mul Z.add Z.pow Z.opp] in near. lia.
  - replace (_ * 2 ^ 25 + _) with (n * 2 ^ 25) by lia. unfold int. rewrite <- E. apply add_rounds.
    rewrite <- inject_Z_plus. apply (between_Q (- 2 ^ 110) _ (2 ^ 110)). lia.
Qed.

(** The three roundings before the quotient, for a product of at most [P]. *)
Lemma estimate product c m P : 0 < m <= 2 ^ 50 -> - P <= product <= P -> P <= m * m -> - 2 * m <= c <= 2 * m ->
  exists x y z q,
    double (inject_Z product) = Some (Num x) /\ add (Num x) (int c) = Some (Num y) /\
      divide (Num y) (int m) = Some (Num z) /\
    add (Num z) (int to_whole) = Some (int (q + to_whole)) /\
    2 ^ 53 * Z.abs (product + c - q * m) <= 2 ^ 52 * m + 3 * P + 5 * m + P / 2 ^ 50 + 1.
Proof.
  intros M B square C. assert (large : 0 <= P <= 2 ^ 50 * m) by nia.
  pose proof (Z.mod_pos_bound P (2 ^ 50) eq_refl). assert (part : 0 <= P <= 2 ^ 50 * (P / 2 ^ 50) + (2 ^ 50 - 1))
    by (Z.div_mod_to_equations; lia).
  assert (M' : 1 <= m <= 2 ^ 50) by lia. assert (positive : 0 < m) by lia. apply between_Q in M', B, C, large, part.
  rewrite ?inject_Z_plus, ?inject_Z_mult, ?inject_Z_opp in *. clear M square H.
  change (inject_Z (2 ^ 50)) with 1125899906842624%Q in *. change (inject_Z (2 ^ 50 - 1)) with 1125899906842623%Q in *.
  change (inject_Z 0) with 0%Q in *. change (inject_Z 1) with 1%Q in *. change (inject_Z 2) with 2%Q in *.
  change (inject_Z (-2)) with (-2)%Q in *.
  assert (H : (2596148429267413814265248164610048 <= inject_Z huge)%Q) by now vm_compute.
  pose proof (rounded_error _ _ B) as E1. set (x := rounded (inject_Z product)) in *. unfold unit_error, tiny in E1.
  set (B2 := (inject_Z P + (unit_error * inject_Z P + tiny) + 2 * inject_Z m)%Q).
  pose proof (rounded_error (x + inject_Z c) B2) as E2. set (y := rounded (x + inject_Z c)) in *.
  set (B3 := (B2 + unit_error * B2 + tiny)%Q). unfold B2, unit_error, tiny in E2. specialize (E2 ltac:(lra)).
  assert (Y : (y / inject_Z m * inject_Z m == y)%Q) by (field; lra).
  assert (W : (B3 / inject_Z m * inject_Z m == B3)%Q) by (field; lra).
  set (ratio := (y / inject_Z m)%Q) in *. set (most := (B3 / inject_Z m)%Q) in *. clearbody most.
  unfold B3, B2, unit_error, tiny in W. clear B3 B2.
  assert (R : (- most <= ratio <= most /\ most <= 1200000000000000)%Q)
    by (repeat split; apply (Qmult_le_r _ _ (inject_Z m)); lra).
  pose proof (rounded_error ratio most (proj1 R)) as E3. set (z := rounded ratio) in *. unfold unit_error, tiny in E3.
  destruct (add_to_whole z) as (q & ? & E4); [lra|]. exists x, y, z, q. repeat split; [..|assumption|].
  - apply double_rounds. lra.
  - apply double_rounds. lra.
  - unfold divide. rewrite is_zero_int by lia. apply double_rounds. fold ratio. lra.
  - destruct E3 as [L3 U3], E4 as [L4 U4]. apply (Qmult_le_compat_r _ _ (inject_Z m)) in L3, U3, L4, U4; [|lra..].
    apply Z.abs_case; [now intros ? ? ->|..]; rewrite Zle_Qle; unfold Z.sub;
      repeat rewrite ?inject_Z_plus, ?inject_Z_mult, ?inject_Z_opp;
      change (inject_Z (2 ^ 53)) with 9007199254740992%Q; change (inject_Z (2 ^ 52)) with 4503599627370496%Q;
      change (inject_Z 3) with 3%Q; change (inject_Z 5) with 5%Q; change (inject_Z 1) with 1%Q; lra.
Qed.

Lemma scaled e z : 0 <= e <= 900 -> (2 ^ e | z) -> - 2 ^ 53 * 2 ^ e <= z <= 2 ^ 53 * 2 ^ e -> is_double z.
Proof. intros ? [m ->] ?. exists m, e. unfold safe. assert (0 < 2 ^ e) by lia. nia. Qed.

(** Bounds on sums and products, worked out from the bounds on their parts. *)
Lemma product_within a b A B : - A <= a <= A -> - B <= b <= B -> - (A * B) <= a * b <= A * B.
Proof. nia. Qed.

Lemma sum_within a b A B : - A <= a <= A -> - B <= b <= B -> - (A + B) <= a + b <= A + B.
Proof. lia. Qed.

Lemma difference_within a b A B : - A <= a <= A -> - B <= b <= B -> - (A + B) <= a - b <= A + B.
Proof. lia. Qed.

Lemma widen z A low high : - A <= z <= A -> (low <=? - A) && (A <=? high) = true -> low <= z <= high.
Proof. intros ? [?%Z.leb_le ?%Z.leb_le]%andb_prop. lia. Qed.

Lemma half_within : - 2 ^ 25 <= 2 ^ 25 <= 2 ^ 25.
Proof. easy. Qed.

Ltac magnitude := lazymatch goal with
  | |- _ <= 2 ^ 25 <= _ => exact half_within
  | |- _ <= _ * _ <= _ => eapply product_within; magnitude
  | |- _ <= _ + _ <= _ => eapply sum_within; magnitude
  | |- _ <= _ - _ <= _ => eapply difference_within; magnitude
  | H : - _ <= ?z <= _ |- _ <= ?z <= _ => exact H
  end.
Ltac interval := eapply widen; [magnitude|reflexivity].

Lemma take_back high : - 2 ^ 53 <= high <= 2 ^ 53 ->
  subtract (int (high * 2 ^ 25 + to_high)) (int to_high) = Some (int (high * 2 ^ 25)).
Proof. intro. rewrite subtract_exact; rewrite Z.add_simpl_r; [easy|]. exists high, 25. unfold safe. lia. Qed.

Lemma low_part whole high low : whole = high + low -> safe low -> subtract (int whole) (int high) = Some (int low).
Proof. intros -> ?. rewrite subtract_exact; rewrite Z.add_simpl_l; auto using safe_is_double. Qed.

(** The three operations that split a number into its high and low halves. *)
Lemma halves a e : e = 25 /\ Z.abs a <= 2 ^ 50 + 3 \/ e = 26 /\ Z.abs a <= 2 ^ 51 -> exists high low,
  a = high * 2 ^ 25 + low /\ - 2 ^ e <= high <= 2 ^ e /\ - 2 ^ 24 <= low <= 2 ^ 24 /\
  add (int a) (int to_high) = Some (int (high * 2 ^ 25 + to_high)) /\
  subtract (int (high * 2 ^ 25 + to_high)) (int to_high) = Some (int (high * 2 ^ 25)) /\
  subtract (int a) (int (high * 2 ^ 25)) = Some (int low).
Proof.
  intros [[-> ?]|[-> ?]]; (destruct (add_to_high a) as (high & low & ? & ? & ?); [lia|]); exists high, low.
  all: do 3 (split; [lia|]); split; [assumption|]; split; [apply take_back|apply low_part]; unfold safe; lia.
Qed.

Lemma add_exact_as a b sum : a + b = sum -> safe sum -> add (int a) (int b) = Some (int sum).
Proof. intros <- ?. now apply add_exact, safe_is_double. Qed.

Lemma both_high a b : (2 ^ 50 | a * 2 ^ 25 * (b * 2 ^ 25)).
Proof. exists (a * b). lia. Qed.

Ltac multiple := lazymatch goal with
  | |- (_ | _ + _) => apply Z.divide_add_r; multiple
  | |- (_ | _ - _) => apply Z.divide_sub_r; multiple
  | |- (2 ^ 50 | _ * 2 ^ 25 * (_ * 2 ^ 25)) => apply both_high
  | |- (2 ^ 25 | _ * 2 ^ 25 * _) => apply Z.divide_mul_l, Z.divide_factor_r
  | |- (2 ^ 25 | _ * (_ * 2 ^ 25)) => apply Z.divide_mul_r, Z.divide_factor_r
  end.

(** In this section, [run] knows that multiples of a power of two are exact too. *)
Section Halves.
Local Ltac exactly ::= first
  [apply safe_is_double; interval | apply (scaled 25); [split; discriminate|multiple|interval] | apply (scaled 50);
    [split; discriminate|multiple|interval]].

Lemma mulAdd_exact a b c m P h : 0 < m <= 2 ^ 50 -> Z.abs a <= 2 ^ 51 -> Z.abs b <= 2 ^ 51 ->
  Z.abs (a * b) <= P <= m * m -> Z.abs c <= 2 * m ->
  meets (ts_mulAdd (int a) (int b) (int c) (int m)) h 38 (fun v later => later = h /\ exists q,
    v = int (a * b + c - q * m) /\
    2 ^ 53 * Z.abs (a * b + c - q * m) <= 2 ^ 52 * m + 3 * P + 5 * m + P / 2 ^ 50 + 1).
Proof.
  intros M A B product C. destruct (estimate (a * b) c m P)
    as (x & y & z & q & first & second & third & fourth & near); try lia.
  assert (small : - m <= a * b + c - q * m <= m).
  { assert (P <= 2 ^ 50 * m) by (clear - M product; nia). revert near. clear - H M. Z.div_mod_to_equations. lia. }
  assert (Q : - 2 ^ 50 - 3 <= q <= 2 ^ 50 + 3) 
    by (clear - small product M C; enough (- (m + 3) <= q <= m + 3) by lia; split; apply (Z.mul_le_mono_pos_r _ _ m);
      lia).
  apply meets_weaken with (cost := 38) (P := fun v later => v = int (a * b + c - q * m) /\ later = h);
    [|easy|intros ? ? [-> ->]; eauto].
  assert (C' : - 2 ^ 51 <= c <= 2 ^ 51) by lia. clear near product C.
  destruct (halves a 26) as (a1 & a0 & Ea & A1 & A0 & ? & ? & ?); [clear - A; lia..|].
  destruct (halves b 26) as (b1 & b0 & Eb & B1 & B0 & ? & ? & ?); [clear - B; lia..|].
  destruct (halves q 25) as (q1 & q0 & Eq & Q1 & Q0 & ? & ? & ?); [clear - Q; lia..|].
  destruct (halves m 25) as (m1 & m0 & Em & M1 & M0 & ? & ? & ?); [clear - M; lia..|].
  assert (subtract (int (q + to_whole)) (int to_whole) = Some (int q)) by (apply low_part; clear - Q; unfold safe; lia).
  change (multiply (int a) (int b) = Some (Num x)) in first.
  assert (multiply (Num (3 # 2)) (int (2 ^ 52)) = Some (int to_whole)) by now vm_compute.
  assert (multiply (Num (3 # 2)) (int (2 ^ 77)) = Some (int to_high)) by now vm_compute.
  start. set (low := a0 * b0 - q0 * m0 + c). assert (L : - 2 ^ 52 <= low <= 2 ^ 52) by (unfold low; interval).
  (* The two large sums all but cancel, as the result is small. *)
  eapply ends_op with (v := int (a * b + c - q * m - low)).
  { apply add_exact_as; [rewrite Ea, Eb, Eq, Em; unfold low; ring|clear - small L M; unfold safe; lia]. }
  run. fold low. by_op (apply (add_exact_as _ _ (a * b + c - q * m)); [ring|clear - small M; unfold safe; lia]). finish.
Qed.
End Halves.

(** What the engine relies on: residues stay within two thirds of the modulus, and 0 is the only multiple of it. *)
Lemma mulAdd_residue a b c m h : 0 < m <= 2 ^ 50 - 27 -> Z.abs a <= 2 ^ 51 -> Z.abs b <= 2 ^ 51 ->
  Z.abs (a * b) <= m * m -> Z.abs c <= 2 * m ->
  meets (ts_mulAdd (int a) (int b) (int c) (int m)) h 38 (fun v later => later = h /\ exists r, v = int r /\
    r mod m = (a * b + c) mod m /\ Z.abs r < m /\ (9 * Z.abs (a * b) <= 4 * (m * m) -> 3 * Z.abs r <= 2 * m)).
Proof.
  intros M ? ? product ?. eapply meets_weaken; [apply (mulAdd_exact a b c m (Z.abs (a * b))); lia|easy|].
  intros v later (-> & q & -> & near). split; [easy|]. eexists. split; [reflexivity|]. split.
  - replace (_ - q * m) with (a * b + c + - q * m) by ring. apply Z_mod_plus_full.
  - assert (m * m <= (2 ^ 50 - 27) * m) by (clear - M; nia). revert near product.
    generalize (Z.abs (a * b)), (Z.abs (a * b + c - q * m)).
    clear - M H2. intros. Z.div_mod_to_equations. lia.
Qed.
