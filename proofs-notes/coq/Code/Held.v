(** This file proves that [isLandmark] of optimized/landmarks.ts, which looks at one level only, is the model's test. *)
From Palstream Require Import Model.Scheme Model.Partition Model.OptimizedSketch Language.Interface Language.Optimized.
From Palstream Require Import Code.Stepping Code.Bits Code.Levels Translated.optimized_landmarks.
Local Open Scope Z_scope.

Section Landmarks.
Variables (s : scheme) (origin rings : value) (self : nat) (h : heap).
Hypothesis small : 0 < Z.of_nat (size s) <= 2 ^ 41.
Hypothesis here : nth_error h self = Some (landmarks_cell s origin rings).

Definition level_at (position : Z) : nat :=
  if position =? 0 then match top s with Some level => Nat.min 64 level | None => 64%nat end
    else highest_level s position.

Lemma highestLevel_gives position : 0 <= position <= 2 ^ 41 ->
  gives (ts_Landmarks_highestLevel (Ref self) (int position)) h 24 (natural (level_at position)) /\
    Z.of_nat (level_at position) <= 64.
Proof.
  intro. assert (position <> 0 -> Z.of_nat (trailing_zeros (Z.to_pos position)) < 42).
  { intro. pose proof (trailing_zeros_below position). apply (Z.pow_lt_mono_r_iff 2); lia. }
  unfold level_at, highest_level. split; [|destruct (Z.eqb_spec position 0), (top s); lia].
  start. call trailingZeros_gives. unfold top_value. destruct (top s); [|eapply ends_op; [reflexivity|]]; run.
  all: destruct (position =? 0); rewrite ?Nat2Z.inj_min; finish.
Qed.

Lemma isLandmark_gives position now : 0 <= position <= now -> now <= 2 ^ 41 ->
  gives (ts_Landmarks_isLandmark (Ref self) (int position) (int now)) h 44 (Bool (at_landmark s now position)).
Proof.
  intros. destruct (highestLevel_gives position) as [level L]; [lia|]. set (k := level_at position) in *.
  assert (meaning : at_landmark s now position = within_reach s k (now - position)).
  { unfold at_landmark, k, level_at. destruct (Z.eqb_spec position 0) as [->|]; [|reflexivity].
    unfold within_reach, is_top, reach, two_to. symmetry.
    destruct (top s) as [last|]; [destruct (Nat.min_spec 64 last) as [[_ ->]|[_ ->]]; [|now rewrite Nat.eqb_refl]|];
      apply orb_true_iff; right; apply Z.ltb_lt; change (Z.of_nat 64) with 64; lia. }
  rewrite meaning. clear meaning. clearbody k. unfold within_reach, reach, two_to. pose proof (equal_top s k).
  assert (is_double (Z.of_nat (size s) * 2 ^ Z.of_nat k)) by (do 2 eexists; split; [reflexivity|unfold safe; lia]).
  assert (Z.of_nat (size s) <= Z.of_nat (size s) * 2 ^ Z.of_nat k) by (assert (0 < 2 ^ Z.of_nat k) by lia; nia).
  start. destruct (Z.ltb_spec (now - position) (Z.of_nat (size s))); run; [rewrite (proj2 (Z.ltb_lt _ _)), orb_true_r
    by lia; finish|].
  call level. enter. branch; [|call powerOfTwo_gives]; finish.
Qed.
End Landmarks.
