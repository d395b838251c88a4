(** This file proves [drawPoints] of core/seed.ts and [partner] of core/mode.ts. *)
From Palstream Require Import Model.Fingerprint Model.Chance Language.Interface Code.Stepping Translated.core_seed
  Translated.core_mode.
Local Open Scope Z_scope.

Lemma splitMix64_gives seed i h : 0 <= i <= 2 ^ 50 ->
  gives (ts_splitMix64 (int seed) (int i)) h 17 (Big (split_mix seed i)).
Proof. unfold split_mix. cbv zeta. start. finish. Qed.

Lemma point_in_range u p i : 2 <= p -> 0 <= i -> (forall bits, bits_set u = Some bits -> 0 <= bits) ->
  0 < point_at u p i < p.
Proof.
  intros P ? B. unfold point_at. cbv zeta. set (n := match bits_set u with Some _ => _ | None => _ end).
  enough (N : 0 <= n) by (pose proof (Z.rem_bound_pos n (p - 1) N); lia). subst n.
  destruct (bits_set u); [apply Z.quot_pos; [now apply B|lia]|].
  assert (word : forall k, 0 <= split_mix (seed_set u) k).
  { intro. unfold split_mix. cbv zeta. apply Z.lxor_nonneg. now rewrite Z.shiftr_nonneg. }
  rewrite !Z.lor_nonneg, !Z.shiftl_nonneg. auto.
Qed.

(** With bits, the points are the digits that [draws_are_nearly_uniform] is about. *)
Lemma points_are_digits u p bits k : 2 <= p -> 0 <= bits -> bits_set u = Some bits ->
  map (fun i => point_at u p (Z.of_nat i)) (seq 0 k) = digits p k bits.
Proof.
  intros P B E. unfold point_at. rewrite E. clear E. revert bits B. induction k as [|k IH]; intros; [easy|].
  cbn [seq map digits]. f_equal.
  - change (_ ^ Z.of_nat 0) with 1. now rewrite Z.quot_1_r, Z.rem_mod_nonneg by lia.
  - rewrite <- IH, <- seq_shift, map_map by (apply Z.div_pos; lia). apply map_ext. intro i.
    now rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- Z.quot_quot, (Z.quot_div_nonneg bits) by lia.
Qed.

Lemma drawPoints_meets u p k h : 2 <= p -> Z.of_nat k <= 2 ^ 40 ->
  meets (ts_drawPoints (settings_value u) (Big p) (natural k)) h (10 + 65 * Z.of_nat k)
        (fun v later => v = Ref (length h) /\
          later = h ++ [Array (map (fun i => Big (point_at u p (Z.of_nat i))) (seq 0 k))]).
Proof.
  start. unfold Array_from. assert (C : count (seq 0 k) = Z.of_nat k) by (unfold count; now rewrite seq_length).
  rewrite <- C at 1.
  eapply ends_call; [apply (gather_meets (seq 0 k) (fun i => [Big (point_at u p (Z.of_nat i))]) (fun _ => h) 63);
    try lia|].
  - intros seen i rest E. assert (I : count seen = Z.of_nat i /\ (i < k)%nat).
    { assert (L : (length seen < k)%nat) by (rewrite <- (seq_length k 0), E, app_length; cbn; lia).
      pose proof (seq_nth 0 O L) as N. rewrite E, nth_middle in N. unfold count. lia. }
    destruct I as [-> ?]. apply meets_by_steps. unfold point_at. destruct (bits_set u); run.
    + eapply ends_op with (v := Big (Z.quot z ((p - 1) ^ Z.of_nat i))); [|run; finish].
      unfold divide, is_zero. now rewrite (proj2 (Z.eqb_neq _ 0)) by (apply Z.pow_nonzero; lia).
    + enter. do 3 call splitMix64_gives. finish.
  - intros ? ? [-> ->]. run. replace (flat_map _ _) with (map (fun i => Big (point_at u p (Z.of_nat i))) (seq 0 k)).
    + rewrite count_map. repeat split. lia.
    + generalize (seq 0 k). intro l. induction l; cbn [map flat_map app]; congruence.
Qed.

Lemma drawPoints_digits u p bits k h : 2 <= p -> 0 <= bits -> bits_set u = Some bits -> Z.of_nat k <= 2 ^ 40 ->
  meets (ts_drawPoints (settings_value u) (Big p) (natural k)) h (10 + 65 * Z.of_nat k)
        (fun v later => items_of v later = Some (map Big (digits p k bits))).
Proof.
  intros. eapply meets_weaken; [now apply drawPoints_meets|lia|]. intros ? ? [-> ->].
  rewrite <- (points_are_digits u), map_map by easy. apply items_at, nth_error_last.
Qed.

Lemma partner_gives name a h : (name = Dna -> a < 128)%nat ->
  gives (ts_partner (mode_value name) (natural a)) h 5 (int (snd (code_of name a))).
Proof.
  assert (ts_COMPLEMENTS = Some (Table (map (fun a => int (snd (dna_code a))) (seq 0 128)))) by now vm_compute.
  intro A. destruct name; unfold mode_value; start; [finish..|]. specialize (A eq_refl).
  eapply ends_look; [eapply item_at; [reflexivity|lia|apply map_nth_error, (nth_error_nth' _ O); rewrite seq_length;
    lia]|].
  run. rewrite seq_nth, Nat.add_0_l, Nat2Z.id by lia. finish.
Qed.
