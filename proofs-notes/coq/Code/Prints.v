(** This file proves that reference/fingerprint.ts computes the model's operations on fingerprints. *)
From Coq Require Import Zpow_facts Zquot.
From Palstream Require Import Model.Fingerprint Language.Interface Code.Stepping Translated.reference_fingerprint.
Local Open Scope Z_scope.

Definition field_cell (p x : Z) (inverse : value) : cell :=
  Instance "reference_fingerprint.Fingerprints" [("prime", Big p); ("point", Big x); ("inversePoint", inverse)]%string.

Section Field.
Variables (p x : Z) (inverse_point : value) (a : nat) (h : heap).
Hypothesis large : 2 <= p.
Hypothesis here : nth_error h a = Some (field_cell p x inverse_point).

Lemma reduce_gives z : gives (ts_Fingerprints_reduce (Ref a) (Big z)) h 7 (Big (z mod p)).
Proof.
  pose proof (Z.quot_rem' z p). pose proof (Z.rem_bound_abs z p ltac:(lia)). start.
  destruct (Z.ltb_spec (Z.rem z p) 0); run; (repeat split; [f_equal|lia]);
    [apply Z.mod_unique_pos with (Z.quot z p - 1)|apply Z.mod_unique_pos with (Z.quot z p)]; lia.
Qed.

Lemma raise_within depth : forall bits b e, 0 <= bits < Z.of_nat depth -> 0 <= e < 2 ^ bits ->
  gives (ts_Fingerprints_raise'within depth (Ref a) (Big b) (Big e)) h (26 * bits + 3) (Big (b ^ e mod p)).
Proof.
  induction depth as [|depth IH]; intros bits b e ? E; [lia|]. apply meets_by_steps.
  cbn [ts_Fingerprints_raise'within]. run.
  destruct (Z.eqb_spec e 0) as [->|]; run; [rewrite Z.mod_1_l by lia; finish|].
  assert (bits <> 0) by (intros ->; lia). rewrite <- (Z.succ_pred bits), Z.pow_succ_r in E by lia.
  pose proof (Z.div_mod e 2 ltac:(easy)) as halves. pose proof (Z.mod_pos_bound e 2 eq_refl).
  call reduce_gives. call (IH (Z.pred bits)). rewrite <- Zpower_mod, Z.rem_mod_nonneg by lia.
  assert (P : b ^ e = (b * b) ^ (e / 2) * b ^ (e mod 2)) by (rewrite <- Z.pow_2_r, <- Z.pow_mul_r, <- Z.pow_add_r
    by lia; congruence).
  rewrite P. clear P. destruct (Z.eqb_spec (e mod 2) 0) as [->|]; run; [rewrite Z.mul_1_r; finish|]. call reduce_gives.
  replace (e mod 2) with 1 by lia. rewrite Z.pow_1_r, Zmult_mod_idemp_l. finish.
Qed.

Ltac reductions := repeat call reduce_gives; unfold fingerprint_value;
  cbn [letters forward backward power inverse concatenate erase_prefix].

Lemma ofSymbol_gives symbol partner i : inverse_point = Big (i mod p) -> 0 <= x < p ->
  gives (ts_Fingerprints_ofSymbol (Ref a) (int symbol) (int partner)) h 27 (fingerprint_value (fingerprint_of p x i
    [(symbol, partner)])).
Proof.
  intros E ?. start. reductions. rewrite E. repeat split; [|easy]. cbn -[Z.pow Z.add Z.mul Z.modulo].
  now rewrite !Z.mul_0_r, !Z.add_0_r, !Z.pow_1_r, (Z.mod_small x).
Qed.

Lemma concatenate_gives u v : Z.of_nat (letters u + letters v) <= 2 ^ 53 ->
  gives (ts_Fingerprints_concatenate (Ref a) (fingerprint_value u) (fingerprint_value v)) h 58
    (fingerprint_value (concatenate p u v)).
Proof. start. reductions. rewrite Nat2Z.inj_add, (Z.add_comm (backward v)), (Z.mul_comm (power v)). finish. Qed.

Lemma erasePrefix_gives uv u : (letters u <= letters uv)%nat -> Z.of_nat (letters uv) <= 2 ^ 53 ->
  gives (ts_Fingerprints_erasePrefix (Ref a) (fingerprint_value uv) (fingerprint_value u)) h 57
    (fingerprint_value (erase_prefix p uv u)).
Proof.
  start. reductions. rewrite Nat2Z.inj_sub, <- (Zminus_mod_idemp_r _ (_ mod p * _)), Zmult_mod_idemp_l,
    Zminus_mod_idemp_r by easy.
  rewrite (Z.mul_comm _ (backward u)). finish.
Qed.

Lemma reverse_gives u : gives (ts_Fingerprints_reverse (Ref a) (fingerprint_value u)) h 15
  (fingerprint_value (reverse u)).
Proof. unfold fingerprint_value at 1. start. finish. Qed.

Lemma eraseSuffix_gives uv v : (letters v <= letters uv)%nat -> Z.of_nat (letters uv) <= 2 ^ 53 ->
  gives (ts_Fingerprints_eraseSuffix (Ref a) (fingerprint_value uv) (fingerprint_value v)) h 107
    (fingerprint_value (erase_suffix p uv v)).
Proof. start. do 2 call reverse_gives. call erasePrefix_gives. call reverse_gives. finish. Qed.

Lemma isPalindrome_gives u :
  gives (ts_Fingerprints_isPalindrome (Ref a) (fingerprint_value u)) h 20 (Bool (forward u =? forward (reverse u))).
Proof. start. call reverse_gives. finish. Qed.
End Field.

Lemma replace_last {A} (l : list A) old new : replace (length l) new (l ++ [old]) = l ++ [new].
Proof. induction l; cbn; congruence. Qed.

Lemma Fingerprints_meets p x h : 2 <= p < 2 ^ 127 ->
  meets (ts_Fingerprints (Big p) (Big x)) h 3313 (fun v later => v = Ref (length h) /\
    later = h ++ [field_cell p x (Big (x ^ (p - 2) mod p))]).
Proof.
  start. eapply ends_gives; [eapply (raise_within p x _ _ _ ltac:(lia) (nth_error_last _ _) deepest 127); [easy|lia]|].
  run. rewrite replace_last. finish.
Qed.
