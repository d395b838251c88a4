(** This file proves that optimized/schedule.ts computes the model's schedule of merges. *)
From Palstream Require Import Model.Partition Code.Stepping Code.Bits Translated.optimized_schedule.
Local Open Scope Z_scope.

Lemma mergingRank_gives now h : 0 <= now <= 2 ^ 41 ->
  gives (ts_mergingRank (int now)) h 22 (int (Z.of_nat (merging_rank now))).
Proof. start. call trailingZeros_gives. destruct (Z.eqb_spec (now + 4) 0); [lia|finish]. Qed.

Lemma mergingStart_gives now h : 0 <= now <= 2 ^ 41 -> gives (ts_mergingStart (int now)) h 29 (int (merging_start now)).
Proof.
  intro. pose proof (trailing_zeros_below (now + 4)) as below. fold (merging_rank now) in below.
  assert (Z.of_nat (merging_rank now) < 42) by (apply (Z.pow_lt_mono_r_iff 2); lia).
  start. call mergingRank_gives. call powerOfTwo_gives. finish.
Qed.

Lemma testedLengths_gives size h : 0 <= size <= 2 ^ 41 ->
  gives (ts_testedLengths (int size)) h 8 (Literal [("shortest", int (7 * size - 6));
    ("longest", int (18 * size - 10))]%string).
Proof. start. finish. Qed.
