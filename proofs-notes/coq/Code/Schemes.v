(** This file proves that the schemes which core/scheme.ts chooses meet their guarantees. The size of a level is
    worked out in doubles and can come out one too small, but only by a margin that 2^40 symbols cannot show. *)
From Coq Require Import QArith Qround Lqa.
From Palstream Require Import Model.Scheme Model.Basic Basic.Landmarks Basic.Guarantees Language.Doubles
  Language.Interface.
From Palstream Require Import Code.Rounding Code.Stepping Translated.core_scheme.
Local Open Scope Z_scope.

Definition serves (s : scheme) (g : guarantee) : Prop :=
  supported s /\ forall n found, (found <= n)%nat -> Z.of_nat n <= 2 ^ 40 -> within g found (bound s n found).

Lemma below_floor n x : (inject_Z n <= x)%Q <-> n <= Qfloor x.
Proof.
  split; [intros ?%Qfloor_resp_le; now rewrite Qfloor_Z in *|]. rewrite Zle_Qle. pose proof (Qfloor_le x). lra.
Qed.

Lemma floorLog2_gives x h : 1 <= Qfloor x <= 2 ^ 41 + 2 -> gives (ts_floorLog2 (Num x)) h 252 (int (Z.log2 (Qfloor x))).
Proof.
  intro X. pose proof (Z.log2_le_mono _ _ (proj2 X)) as top. change (Z.log2 (2 ^ 41 + 2)) with 41 in top.
  pose proof (Z.log2_nonneg (Qfloor x)). start.
  apply ends_loop with (n := 41) (inv := fun n v later spent =>
    v = int (41 - n) /\ later = h /\ 0 <= 41 - n <= Z.log2 (Qfloor x) /\ spent <= 1 + 6 * (41 - n));
      [easy|repeat split; lia|].
  intros n v later spent (-> & -> & ? & ?). run. by_op (apply less_or_equal_number).
  assert (test : Qle_bool (inject_Z (2 ^ (41 - n + 1))) x = true <-> 41 - n + 1 <= Z.log2 (Qfloor x))
    by (rewrite Qle_bool_iff, below_floor; apply Z.log2_le_pow2; lia).
  destruct Qle_bool; run.
  - apply proj1 in test. specialize (test eq_refl). exists (n - 1). repeat split; try f_equal; lia.
  - assert (~ 41 - n + 1 <= Z.log2 (Qfloor x)) by now rewrite <- test. clear test. repeat split; try f_equal; lia.
Qed.

Definition level_size (epsilon : Q) : Z :=
  Z.max 12 (Z.min (Qceiling (rounded (2 + rounded (4 / epsilon)))) (2 * 2 ^ 40)).

Definition binary_for (g : guarantee) : scheme :=
  match g with
  | Additive error => additive_scheme (Z.to_nat (Z.min (Z.of_nat error) (2 * 2 ^ 40)))
  | Multiplicative epsilon => {| base := 2; size := Z.to_nat (level_size epsilon); top := None |}
  end.

Definition capped (epsilon : Q) : Q := if Qle_bool epsilon (inject_Z (2 ^ 41)) then epsilon else inject_Z (2 ^ 41).

Definition leanest_for (g : guarantee) : scheme :=
  match g with
  | Multiplicative epsilon =>
      if Qle_bool 2 epsilon then {| base := Z.to_nat (2 ^ Z.log2 (Qfloor (capped epsilon))); size := 4; top := None |}
        else binary_for g
  | _ => binary_for g
  end.

Lemma log2_natural n : Z.of_nat (Nat.log2 n) = Z.log2 (Z.of_nat n).
Proof.
  destruct n; [easy|]. symmetry. apply Z.log2_unique; [lia|]. rewrite <- Nat2Z.inj_succ, <- !(Nat2Z.inj_pow 2).
  pose proof (Nat.log2_spec (S n)). lia.
Qed.

Lemma ratio_of epsilon : in_range (Multiplicative epsilon) ->
  (0 < epsilon /\ 4 / epsilon * epsilon == 4 /\ 0 <= 4 / epsilon /\ 4 * (4 / epsilon) + 8 <= inject_Z huge)%Q.
Proof.
  cbn [in_range]. intro E. assert (P : (0 < epsilon)%Q) by (eapply Qlt_le_trans; [|exact E]; now vm_compute).
  split; [exact P|]. split; [clear E; field; lra|]. split; [apply Qle_shift_div_l; [exact P|clear; lra]|].
  assert (T : (4 / epsilon <= inject_Z (2 ^ 902))%Q).
  { apply Qle_shift_div_r; [exact P|]. eapply Qle_trans; [|apply Qmult_le_l; [|exact E]]; now vm_compute. }
  assert (H : (4 * inject_Z (2 ^ 902) + 8 <= inject_Z huge)%Q) by now vm_compute. clear - T H. lra.
Qed.

Lemma binaryScheme_gives g h : in_range g ->
  gives (ts_binaryScheme (guarantee_value g)) h 267 (scheme_value (binary_for g)).
Proof.
  destruct g as [error|epsilon]; intro R; start.
  - clear R. set (E := Z.min _ _). assert (0 <= E <= 2 ^ 41) by (unfold E; lia).
    eapply ends_gives; [apply floorLog2_gives; rewrite Qfloor_Z; lia|].
    rewrite Qfloor_Z. assert (1 <= Z.log2 (E + 2) <= 41)
      by (split; [apply (Z.log2_le_mono 2)|apply (Z.log2_le_mono _ (2 ^ 41 + 2))]; lia).
    run. repeat split; [|lia]. unfold scheme_value, top_value. cbn [binary_for additive_scheme base size top].
    change (Z.min (Z.of_nat error) _) with E. do 6 f_equal.
    pose proof (log2_natural (Z.to_nat E + 2)) as L. replace (Z.of_nat (_ + 2)) with (E + 2) in L by lia. lia.
  - apply ratio_of in R as (P & _ & ? & ?). pose proof (rounded_error (4 / epsilon) (4 / epsilon) ltac:(lra)) as E.
    unfold unit_error, tiny in E.
    eapply ends_op with (v := Num (rounded (4 / epsilon))).
    { unfold divide. replace (is_zero _) with false by (symmetry; apply Z.eqb_neq; unfold Qlt in P; cbn in P; lia).
      apply double_rounds. change (inject_Z 4) with 4%Q. lra. }
    run. eapply ends_op; [apply double_rounds; change (inject_Z 2) with 2%Q; lra|]. run. by_op reflexivity.
    repeat split; [|lia]. unfold scheme_value. cbn [binary_for size]. now rewrite Z2Nat.id by (unfold level_size; lia).
Qed.

Lemma capped_facts epsilon : (2 <= epsilon)%Q -> let e := Z.log2 (Qfloor (capped epsilon)) in
  2 <= Qfloor (capped epsilon) <= 2 ^ 41 /\ 1 <= e <= 41 /\ (inject_Z (2 ^ e) <= epsilon)%Q.
Proof.
  intros E e. assert (C : (inject_Z 2 <= capped epsilon /\ capped epsilon <= inject_Z (2 ^ 41) /\
    capped epsilon <= epsilon)%Q).
  { unfold capped. pose proof (Qle_bool_iff epsilon (inject_Z (2 ^ 41))) as B.
    destruct Qle_bool; repeat split; try easy; try apply Qle_refl; [now apply B|].
    apply Qlt_le_weak, Qnot_le_lt. now rewrite <- B. }
  destruct C as (low%below_floor & high%Qfloor_resp_le & under). rewrite Qfloor_Z in high. repeat split; try assumption.
  - exact (Z.log2_le_mono _ _ low).
  - exact (Z.log2_le_mono _ _ high).
  - eapply Qle_trans; [|exact under]. apply below_floor, Z.log2_spec. lia.
Qed.

Lemma leanestScheme_gives g h : in_range g ->
  gives (ts_leanestScheme (guarantee_value g)) h 275 (scheme_value (leanest_for g)).
Proof.
  intro R. pose proof (binaryScheme_gives g h R) as binary. clear R.
  destruct g as [error|epsilon]; start; [call binary; finish|].
  by_op (apply less_number). cbn [leanest_for]. change (inject_Z 2) with 2%Q.
  destruct (Qle_bool 2 epsilon) eqn:E; run; [|call binary; finish].
  apply Qle_bool_iff, capped_facts in E as (? & ? & _).
  eapply ends_op with (v := Num (capped epsilon)); [apply min_number|]. run.
  call floorLog2_gives. repeat split; [|lia]. unfold scheme_value. cbn [base]. now rewrite Z2Nat.id by lia.
Qed.

Lemma binary_serves g : in_range g -> serves (binary_for g) g.
Proof.
  destruct g as [error|epsilon]; intro R; (split; [split; [now exists 1|]|intros n found ? ?]).
  - easy.
  - cbn [within binary_for]. eapply Nat.le_trans; [apply additive_meets|lia].
  - clear R. cbn [binary_for size]. unfold level_size. lia.
  - apply ratio_of in R as (P & T & ? & _). set (s := binary_for _). cbn [within].
    assert (S : Z.of_nat (size s) = level_size epsilon) by (cbn [s binary_for size]; unfold level_size; lia).
    unfold level_size in S.
    assert (V : valid_scheme s) by (split; [easy|lia]). set (most := bound s n found).
    destruct (between_Q 0 (Z.of_nat found) 1099511627776) as [F0 F1]; [lia|]. change (inject_Z 0) with 0%Q in F0.
    change (inject_Z 1099511627776) with 1099511627776%Q in F1.
    destruct (Nat.le_gt_cases most found) as [L%inj_le|longer]; [rewrite Zle_Qle in L; clear - L F0 P; nra|].
    pose proof (Qle_ceiling (rounded (2 + rounded (4 / epsilon)))) as C. set (c := Qceiling _) in *.
    assert (K : c <= Z.of_nat (size s)).
    { unfold most, bound in longer. destruct (gap_cases s found V) as [one|(g & ? & _ & ?)]; [lia|].
      assert (size s - 2 <= found)%nat by (clear - H2 H3; nia). lia. }
    assert (K' : 12 <= Z.of_nat (size s)) by lia. destruct (bound_binary s n found V eq_refl) as [|B]; [lia|].
    fold most in B.
    assert (B' : Z.of_nat (size s) * Z.of_nat most + 1 <= (Z.of_nat (size s) + 2) * Z.of_nat found + 2 * Z.of_nat most)
      by (clear - B K'; nia).
    rewrite Zle_Qle in K, K', B'. repeat rewrite ?inject_Z_plus, ?inject_Z_mult in B'.
    change (inject_Z 12) with 12%Q in K'. change (inject_Z 2) with 2%Q in B'. change (inject_Z 1) with 1%Q in B'.
    set (b := inject_Z (Z.of_nat (size s))) in *. set (f := inject_Z (Z.of_nat found)) in *.
    set (t := (4 / epsilon)%Q) in *.
    pose proof (rounded_error t t ltac:(lra)) as E1. pose proof (rounded_error (2 + rounded t) (3 + 2 * t)) as E2.
    unfold unit_error, tiny in *.
    specialize (E2 ltac:(lra)). assert (near : (t * (1 - (1 # 1125899906842624)) <= b - 2)%Q) by lra.
    clear - near T P F0 F1 B' K'.
    assert (A : (4 * (1 - (1 # 1125899906842624)) <= (b - 2) * epsilon)%Q) by (apply (Qmult_le_compat_r _ _ epsilon) in
      near; lra).
    apply (Qmult_le_compat_r _ _ f) in A; [|easy]. apply (Qmult_le_r _ _ (b - 2)); lra.
Qed.

Lemma leanest_serves g : in_range g -> serves (leanest_for g) g.
Proof.
  intros R%binary_serves. destruct g as [|epsilon]; [exact R|]. cbn [leanest_for].
  destruct (Qle_bool 2 epsilon) eqn:E; [clear R|exact R].
  apply Qle_bool_iff, capped_facts in E as (_ & ? & E). set (e := Z.log2 _) in *.
  pose proof (Z.pow_le_mono_r 2 1 e eq_refl ltac:(lia)).
  split; [split; [exists e; cbn [base]; lia|easy]|]. intros n found _ _. set (s := Build_scheme _ _ _). cbn [within].
  assert (B : Z.of_nat (bound s n found) <= (2 ^ e + 1) * Z.of_nat found).
  { destruct (bound_sparse s n found) as [->|B]; [split; cbn [s base size]; lia|easy|nia|]. cbn [s base] in B. nia. }
  rewrite Zle_Qle, inject_Z_mult, inject_Z_plus in B. pose proof (Nat2Z.is_nonneg found) as F. rewrite Zle_Qle in F.
  change (inject_Z 1) with 1%Q in B. change (inject_Z 0) with 0%Q in F. clear - B F E. nra.
Qed.
