(** The constant-time operations on fingerprints equal their definitions. *)
From Coq Require Import ZArith List Lia Morphisms.
From Palstream Require Import Model.Fingerprint Basic.Polynomials.
Local Open Scope Z_scope.

#[export] Existing Instances eqm_setoid Zplus_eqm Zminus_eqm Zmult_eqm.
#[export] Typeclasses Opaque eqm.

(** Turns an equation between remainders into a congruence with no remainder inside. *)
Ltac congruence_modulo p :=
  match goal with |- ?a mod p = ?b mod p => change (eqm p a b) | _ => idtac end;
  rewrite ?(Zmod_eqm p).

Lemma eqm_of_eq p a b : a = b -> eqm p a b.
Proof. now intros ->. Qed.

Lemma eqm_up_to_unit p unit k a b : eqm p unit 1 -> a = b + k * (unit - 1) -> eqm p a b.
Proof. intros Hunit ->. rewrite Hunit. apply eqm_of_eq. ring. Qed.

Section Operations.
Variables p x x_inv : Z.
Notation of_word := (fingerprint_of p x x_inv).

Ltac compare_parts :=
  unfold concatenate, erase_prefix, fingerprint_of; cbn [letters forward backward power inverse];
  rewrite !map_app, rev_app_distr, !polynomial_app, app_length, rev_length, !map_length, !power_add;
  f_equal; congruence_modulo p.

Lemma concatenate_correct u v : concatenate p (of_word u) (of_word v) = of_word (u ++ v).
Proof. compare_parts; apply eqm_of_eq; ring. Qed.

Lemma reverse_correct w : reverse (of_word w) = of_word (reverse_complement w).
Proof.
  unfold reverse, reverse_complement, fingerprint_of. cbn [letters forward backward power inverse].
  now rewrite rev_length, map_length, !map_rev, rev_involutive, !map_map.
Qed.

Hypothesis Hinverse : (x * x_inv) mod p = 1 mod p.

Lemma powers_inverse n : eqm p (x ^ Z.of_nat n * x_inv ^ Z.of_nat n) 1.
Proof.
  rewrite <- Z.pow_mul_l. induction n as [|n IH]; [reflexivity|].
  rewrite power_succ, IH, Z.mul_1_r. exact Hinverse.
Qed.

Lemma erase_prefix_correct u v : erase_prefix p (of_word (u ++ v)) (of_word u) = of_word v.
Proof.
  pose proof (fun k a b => eqm_up_to_unit p _ k a b (powers_inverse (length u))) as Hcancel.
  compare_parts; [lia | ..].
  - apply (Hcancel (polynomial (map fst v) x)). ring.
  - apply (Hcancel (- polynomial (rev (map snd u)) x * x ^ Z.of_nat (length v))). ring.
  - apply (Hcancel (x ^ Z.of_nat (length v))). ring.
  - apply (Hcancel (x_inv ^ Z.of_nat (length v))). ring.
Qed.

Lemma erase_suffix_correct u v : erase_suffix p (of_word (u ++ v)) (of_word v) = of_word u.
Proof.
  unfold erase_suffix. rewrite !reverse_correct. unfold reverse_complement at 1.
  rewrite map_app, rev_app_distr, erase_prefix_correct. fold (reverse_complement u).
  now rewrite <- reverse_correct.
Qed.

Lemma operations_correct u v :
  concatenate p (of_word u) (of_word v) = of_word (u ++ v) /\
  erase_prefix p (of_word (u ++ v)) (of_word u) = of_word v /\
  erase_suffix p (of_word (u ++ v)) (of_word v) = of_word u /\
  reverse (of_word u) = of_word (reverse_complement u).
Proof. auto using concatenate_correct, erase_prefix_correct, erase_suffix_correct, reverse_correct. Qed.
End Operations.
