(** This file proves the three loops over a scheme's levels: [isLandmark] of reference/landmarks.ts, and [atMost]
    and [landmarkBound] of core/scheme.ts. Their products can pass 2^53, and stay exact as the base is a power of 2. *)
From Coq Require Import QArith Lqa.
From Palstream Require Import Model.Scheme Model.Basic Basic.Landmarks Language.Doubles Language.Interface
  Code.Stepping.
From Palstream Require Import Translated.core_scheme Translated.reference_landmarks.
Local Open Scope Z_scope.

Lemma supported_valid s : supported s -> valid_scheme s.
Proof. intros [(e & ? & ?) ?]. pose proof (Z.pow_le_mono_r 2 1 e). unfold valid_scheme. lia. Qed.

Section Levels.
Variable s : scheme.
Hypothesis fits : supported s.

Definition spacing (k : nat) : Z := Z.of_nat (base s ^ k).

Lemma spacing_next k : spacing k * Z.of_nat (base s) = spacing (S k).
Proof. unfold spacing. cbn [Nat.pow]. lia. Qed.

Lemma spacing_large k : 0 < 2 ^ Z.of_nat k <= spacing k.
Proof.
  destruct (supported_valid s fits). unfold spacing. rewrite Nat2Z.inj_pow. split; [|apply Z.pow_le_mono_l]; lia.
Qed.

Lemma spacing_double m k : 0 <= m <= 2 ^ 53 -> spacing k <= 2 ^ 81 -> is_double (m * spacing k).
Proof.
  destruct fits as [(e & ? & E) _]. unfold spacing. rewrite Nat2Z.inj_pow, E, <- Z.pow_mul_r by lia.
  intros ? ?%Z.pow_le_mono_r_iff; [|easy..]. exists m, (e * Z.of_nat k). unfold safe. lia.
Qed.

(** All that a loop needs to know at a level [k] on its way to the level that covers [d]. *)
Lemma on_the_way number d k : (1 <= number)%nat -> Z.of_nat d <= 2 ^ 40 -> let L := level_covering s number d in
  (k <= L)%nat ->
  (is_top s k || (Z.of_nat d <? Z.of_nat number * spacing k) = (k =? L)%nat) /\ has_level s k /\
  0 < spacing k <= 2 ^ 81 /\ Z.of_nat k <= Z.log2 (Z.of_nat d) + 1 <= 41.
Proof.
  intros N D L K. destruct (supported_valid s fits) as [B _], (level_covering_spec s number d B N)
    as (has & covered & least). fold L in has, covered, least.
  assert (test : forall j, is_top s j || (Z.of_nat d <? Z.of_nat number * spacing j) = true <-> covers s number d j).
  { intro. unfold covers, spacing. rewrite orb_true_iff, is_top_spec, Z.ltb_lt. intuition lia. }
  split; [|split].
  - apply eq_true_iff_eq. rewrite test, Nat.eqb_eq. split; [intros ?%least; lia|now intros ->].
  - intros top ?%has. lia.
  - pose proof (Z.log2_le_mono _ _ D) as top. change (Z.log2 (2 ^ 40)) with 40 in top.
    pose proof (Z.log2_nonneg (Z.of_nat d)).
    destruct k as [|k]; [change (spacing 0) with 1; lia|]. pose proof (spacing_large k).
    assert (spacing k <= Z.of_nat d). { apply Z.nlt_ge. intro. enough (L <= k)%nat by lia. apply least. right.
    unfold spacing in *. nia. }
    assert (Z.of_nat k <= Z.log2 (Z.of_nat d)) by (apply Z.log2_le_pow2; lia). rewrite <- spacing_next.
    destruct fits as [(e & ? & E) _]. pose proof (Z.pow_le_mono_r 2 e 41 eq_refl ltac:(lia)). nia.
Qed.

Lemma next_spacing k : spacing (S k) <= 2 ^ 81 ->
  multiply (int (spacing k)) (natural (base s)) = Some (int (spacing (S k))).
Proof.
  intro. rewrite multiply_exact; rewrite spacing_next; [easy|]. rewrite <- Z.mul_1_l. now apply spacing_double.
Qed.

Lemma equal_top k : equal (natural k) (top_value s) = Some (Bool (is_top s k)).
Proof.
  unfold top_value, is_top. destruct (top s); [rewrite equal_int; do 2 f_equal; apply eq_true_iff_eq; rewrite Z.eqb_eq,
    Nat.eqb_eq; lia|easy].
Qed.

Lemma below_top k : has_level s k -> less (natural k) (top_value s) = Some (Bool (negb (is_top s k))).
Proof.
  unfold top_value, is_top, has_level. destruct (top s) as [L|]; [|easy]. intro H. specialize (H L eq_refl).
  rewrite less_int.
  destruct (Nat.eqb_spec k L), (Z.ltb_spec (Z.of_nat k) (Z.of_nat L)); easy || lia.
Qed.

Lemma isLandmark_gives y n h : (y <= n)%nat -> Z.of_nat n <= 2 ^ 40 ->
  gives (ts_isLandmark (scheme_value s) (natural y) (natural n)) h (15 * Z.log2 (Z.of_nat n) + 28)
    (Bool (is_landmark s y n)).
Proof.
  intros Y N. pose proof (proj2 fits). pose proof (Z.log2_le_mono (Z.of_nat (n - y)) (Z.of_nat n) ltac:(lia)).
  pose proof (fun k => on_the_way (size s) (n - y) k ltac:(lia) ltac:(lia)) as way. cbv zeta in way.
  fold (lowest s (n - y)) in way.
  assert (meaning : is_landmark s y n = true <-> Nat.divide (base s ^ lowest s (n - y)) y).
  { rewrite is_landmark_spec, landmark_lowest by now apply supported_valid. tauto. }
  set (L := lowest s (n - y)) in *. start.
  apply ends_loop with (n := 41) (inv := fun left v later spent => exists k,
    left = 41 - Z.of_nat k /\ v = (natural k, int (spacing k)) /\ later = h /\ (k <= L)%nat /\
      spent <= 1 + 15 * Z.of_nat k); [easy|exists O; repeat split; lia|].
  intros left v later spent (k & -> & -> & -> & K & ?). destruct (way k K) as (last & _ & ? & ?).
  pose proof (equal_top k). pose proof (spacing_double (Z.of_nat (size s)) k ltac:(lia) ltac:(lia)). run.
  assert (divides : Z.of_nat y mod spacing k = 0 <-> Nat.divide (base s ^ k) y).
  { unfold spacing in *. rewrite <- Nat2Z.inj_mod, <- Nat.mod_divide; lia. }
  destruct (Z.eqb_spec (Z.of_nat y mod spacing k) 0) as [multiple%divides|other]; run.
  - assert (found : true = (k =? L)%nat -> Bool true = Bool (is_landmark s y n)).
    { intros <-%eq_sym%Nat.eqb_eq. f_equal. symmetry. now apply meaning. }
    rewrite Nat2Z.inj_sub in last by easy. branch; [|branch]; try (repeat split; [now apply found|lia]).
    apply eq_sym, Nat.eqb_neq in last. destruct (way (S k)) as (_ & _ & ? & ?); [lia|]. by_op (now apply next_spacing).
    exists (41 - Z.of_nat (S k)). split; [lia|]. exists (S k). repeat split; [do 2 f_equal|..]; lia.
  - repeat split; [|lia]. destruct is_landmark; [|easy]. destruct other. apply divides.
    apply (Nat.divide_trans _ _ _ (power_divides _ _ _ K)). now apply meaning.
Qed.

Lemma landmarkBound_gives n h : Z.of_nat n <= 2 ^ 40 -> let L := lowest s n in
  let most := Z.of_nat (size s * L + n / base s ^ L + 1) in
  gives (ts_landmarkBound (scheme_value s) (natural n) Undefined) h (14 * Z.log2 (Z.of_nat n) + 29) (int most) /\
    most <= 2 ^ 47.
Proof.
  intros N L most. pose proof (proj2 fits).
  pose proof (fun k => on_the_way (size s) n k ltac:(lia) ltac:(lia)) as way. cbv zeta in way.
  fold (lowest s n) L in way.
  assert (parts : forall k, (k <= L)%nat -> 0 <= Z.of_nat n / spacing k <= 2 ^ 40 /\
    0 <= Z.of_nat (size s) * Z.of_nat k <= 41 * 2 ^ 41).
  { intros k (_ & _ & ? & ?)%way. clear way. split; [Z.div_mod_to_equations|]; nia. }
  assert (E : most = Z.of_nat (size s) * Z.of_nat L + (Z.of_nat n / spacing L + 1)) by (unfold most, spacing;
    rewrite <- Nat2Z.inj_div; lia).
  clearbody most. split; [|specialize (parts L); lia]. start.
  apply ends_loop with (n := 41) (inv := fun left v later spent => exists k, left = 41 - Z.of_nat k /\
    v = (int (Z.of_nat (size s) * Z.of_nat k), natural k, int (spacing k)) /\ later = h /\ (k <= L)%nat /\
      spent <= 4 + 14 * Z.of_nat k);
    [easy|exists O; rewrite Z.mul_0_r; repeat split; lia|].
  intros left v later spent (k & -> & -> & -> & K & ?). destruct (way k K) as (last & _ & ? & ?), (parts k K).
  pose proof (equal_top k). run.
  replace (Z.of_nat n <? _) with (Z.of_nat n / spacing k + 1 <=? Z.of_nat (size s)) in last.
  2: { apply eq_true_iff_eq. rewrite Z.leb_le, Z.ltb_lt. clear - H1. Z.div_mod_to_equations. nia. }
  branch; [|branch]; try (apply eq_sym, Nat.eqb_eq in last; subst k; repeat split; [congruence|lia]).
  apply eq_sym, Nat.eqb_neq in last. destruct (way (S k)) as (_ & _ & ? & ?); [lia|]. by_op (now apply next_spacing).
  exists (41 - Z.of_nat (S k)). split; [lia|]. exists (S k). repeat split; [do 3 f_equal|..]; lia.
Qed.

(** A sum that is rounded is far above the number of symbols, so the minimum is still exact. *)
Lemma capped_sum a b n : 0 <= a <= 2 ^ 40 -> 0 <= b <= 2 ^ 82 -> 0 <= n <= 2 ^ 40 -> exists x y,
  add (int a) (int b) = Some (Num x) /\ subtract (Num x) (int 2) = Some (Num y) /\
    Math_min (int n) (Num y) = Some (int (Z.min n (a + b - 2))).
Proof.
  intros. destruct (Z.le_gt_cases b (2 ^ 52)).
  { exists (inject_Z (a + b)), (inject_Z (a + b - 2)).
    repeat split; [apply add_exact|apply subtract_exact|apply min_int]; exactly. }
  destruct (between_Q (2 ^ 52) (a + b) (2 ^ 83)) as [low high]; [lia|]. rewrite inject_Z_plus in *.
  assert (inject_Z (2 ^ 83) <= inject_Z huge /\ inject_Z (2 ^ 40) + 2 <= inject_Z (2 ^ 52) /\ 0 <= inject_Z (2 ^ 40))%Q
    by now vm_compute.
  pose proof (rounded_at_least _ (2 ^ 52) ltac:(now exists 1, 52) low).
  pose proof (rounded_at_most _ (2 ^ 83) ltac:(now exists 1, 83) high).
  do 2 eexists. split; [apply double_rounds; lra|]. split; [apply double_rounds; change (inject_Z 2) with 2%Q; lra|].
  unfold int at 1. rewrite min_number, Z.min_l, (proj2 (Qle_bool_iff _ _)); [easy| |lia].
  apply rounded_at_least; [exactly|].
  pose proof (between_Q _ _ _ H1). change (inject_Z 2) with 2%Q. lra.
Qed.

Lemma atMost_gives found n h : (found <= n)%nat -> Z.of_nat n <= 2 ^ 40 ->
  gives (ts_atMost (scheme_value s) (natural found) (natural n)) h (12 * Z.log2 (Z.of_nat found) + 26)
    (natural (bound s n found)).
Proof.
  intros ? N. pose proof (proj2 fits).
  pose proof (fun k => on_the_way (size s - 2) found k ltac:(lia) ltac:(lia)) as way.
  cbv zeta in way. unfold bound, gap. set (L := level_covering _ _ _) in *. start.
  apply ends_loop with (n := 41) (inv := fun left v later spent => exists k,
    left = 41 - Z.of_nat k /\ v = (int (spacing k), natural k) /\ later = h /\ (k <= L)%nat /\
      spent <= 1 + 12 * Z.of_nat k); [easy|exists O; repeat split; lia|].
  intros left v later spent (k & -> & -> & -> & K & ?). destruct (way k K) as (last & ?%below_top & ? & ?).
  pose proof (spacing_double (Z.of_nat (size s) - 2) k ltac:(lia) ltac:(lia)).
  pose proof (spacing_double 2 k ltac:(lia) ltac:(lia)).
  destruct (capped_sum (Z.of_nat found) (2 * spacing k) (Z.of_nat n)) as (x & y & ? & ? & ?); [lia..|].
  replace (Z.of_nat (size s - 2)) with (Z.of_nat (size s) - 2) in last by lia. rewrite Z.ltb_antisym in last. run.
  branch; [|branch]; try (apply eq_sym, Nat.eqb_eq in last; subst k; unfold spacing in *; repeat split; [f_equal|];
    lia).
  apply eq_sym, Nat.eqb_neq in last. destruct (way (S k)) as (_ & _ & ? & ?); [lia|]. by_op (now apply next_spacing).
  exists (41 - Z.of_nat (S k)). split; [lia|]. exists (S k). repeat split; [do 2 f_equal|..]; lia.
Qed.
End Levels.
