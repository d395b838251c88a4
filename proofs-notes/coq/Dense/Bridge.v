(** From the basic algorithm's natural numbers to the integers of the optimized one. *)
From Coq Require Import ZArith Lia List.
From Palstream Require Import Model.Text Model.Scheme Model.Partition Model.OptimizedSketch Model.Optimized.
From Palstream Require Import Basic.Palindromes Model.Terms.
Open Scope Z_scope.

Lemma divide_nat a b : Nat.divide a b <-> (Z.of_nat a | Z.of_nat b).
Proof. split; intros [t ?]; [exists (Z.of_nat t); lia|]. exists (Z.to_nat t). destruct t; nia. Qed.

Lemma held_is_landmark s y h : base s = 2%nat -> held s 1 (Z.of_nat h) (Z.of_nat y) <-> landmark s y h.
Proof.
  unfold held, landmark, reach. intros ->.
  assert (power : forall k, two_to k = Z.of_nat (2 ^ k)) by (intro; now rewrite Nat2Z.inj_pow).
  split; intros (? & k & ? & D & kept); (split; [lia|]); exists k; rewrite power in *;
    apply divide_nat in D; repeat split; auto; (destruct kept; [now left|right]);
    revert dependent k; intro k; generalize (2 ^ k)%nat; lia.
Qed.

Lemma reaches_is_palindrome m T c y h :
  (y <= h)%nat -> 2 * c = Z.of_nat y + Z.of_nat h ->
  reaches m (as_line T) c (Z.of_nat h) <-> palindrome (even_only m) T y h.
Proof.
  intros ? ?. unfold reaches, mirrored, as_line, palindrome. cbn [even_only pairs]. split.
  - intro M. repeat split; [assumption|intros _; apply even_iff_double; exists (h - Z.to_nat c)%nat; lia|].
    intros i j ? ?. rewrite <- (Nat2Z.id i), <- (Nat2Z.id j). apply M; lia.
  - intros (_ & _ & M) i j ? ?. apply M; lia.
Qed.

Lemma exact_is_truthful m s ghosts T : truthful_stream m s ghosts (as_line T) (exact_sketch m s ghosts T).
Proof.
  intro h. do 3 (split; [reflexivity|]). unfold truthful, succeeds.
  cbn [exact_sketch scheme_of now palindrome_from period_between]. split.
  - intros c [? _]. rewrite is_palindrome_spec. symmetry. apply reaches_is_palindrome; lia.
  - intros from to p ? [[? _] _]%Forall_inv. rewrite forallb_forall. unfold has_period, as_line. split.
    + intros same i ? ?. rewrite Z2Nat.inj_add by lia. apply Nat.eqb_eq, same, in_seq. lia.
    + intros same i ?%in_seq. apply Nat.eqb_eq. specialize (same (Z.of_nat i)).
      rewrite Z2Nat.inj_add, Nat2Z.id in same by lia. apply same; lia.
Qed.
