(** Two different polynomials of [n] coefficients agree at fewer than [n] points of a prime field. *)
From Coq Require Import ZArith Znumtheory List Lia FinFun.
From Palstream Require Import Model.Fingerprint.
Local Open Scope Z_scope.

Lemma polynomial_cons c l x : polynomial (c :: l) x = c + x * polynomial l x.
Proof. reflexivity. Qed.

Lemma power_succ x n : x ^ Z.of_nat (S n) = x * x ^ Z.of_nat n.
Proof. rewrite Nat2Z.inj_succ. apply Z.pow_succ_r. lia. Qed.

Lemma power_add x a b : x ^ Z.of_nat (a + b) = x ^ Z.of_nat a * x ^ Z.of_nat b.
Proof. rewrite Nat2Z.inj_add. apply Z.pow_add_r; lia. Qed.

Lemma polynomial_app u v x :
  polynomial (u ++ v) x = polynomial u x + x ^ Z.of_nat (length u) * polynomial v x.
Proof.
  induction u as [|c u IH]; cbn [app length].
  - change (polynomial nil x) with 0. rewrite Z.pow_0_r. ring.
  - rewrite !polynomial_cons, IH, power_succ. ring.
Qed.

Lemma polynomial_sub (f g : nat -> Z) l x :
  polynomial (map (fun i => f i - g i) l) x = polynomial (map f l) x - polynomial (map g l) x.
Proof. induction l as [|i l IH]; [reflexivity|]. cbn [map]. rewrite !polynomial_cons, IH. ring. Qed.

Lemma polynomial_zero p l x : Forall (Z.divide p) l -> (p | polynomial l x).
Proof.
  induction 1; [apply Z.divide_0_r|]. rewrite polynomial_cons. auto using Z.divide_add_r, Z.divide_mul_r.
Qed.

(** Synthetic division of [c :: l] by x - r. *)
Fixpoint quotient (l : list Z) (r : Z) : list Z :=
  match l with nil => nil | _ :: rest => polynomial l r :: quotient rest r end.

Lemma quotient_length l r : length (quotient l r) = length l.
Proof. induction l; cbn [quotient length]; congruence. Qed.

Lemma quotient_spec l r x : forall c,
  polynomial (c :: l) x - polynomial (c :: l) r = (x - r) * polynomial (quotient l r) x.
Proof.
  induction l as [|d l IH]; intros c; [cbn; ring|]. cbn [quotient]. rewrite !(polynomial_cons c).
  rewrite (polynomial_cons (polynomial _ r)).
  transitivity ((x - r) * polynomial (d :: l) r + x * (polynomial (d :: l) x - polynomial (d :: l) r));
    [|rewrite IH]; ring.
Qed.

Lemma quotient_zero p l r : forall c,
  (p | polynomial (c :: l) r) -> Forall (Z.divide p) (quotient l r) -> Forall (Z.divide p) (c :: l).
Proof.
  assert (Hhead : forall c t, (p | polynomial (c :: t) r) -> Forall (Z.divide p) t -> Forall (Z.divide p) (c :: t)).
  { intros c t Hroot Ht. constructor; [|exact Ht]. rewrite polynomial_cons, Z.add_comm in Hroot.
    eapply Z.divide_add_cancel_r; [|exact Hroot]. now apply Z.divide_mul_r, polynomial_zero. }
  induction l as [|d l IH]; intros c Hroot Hzero; apply Hhead; auto.
  apply IH; [exact (Forall_inv Hzero) | exact (Forall_inv_tail Hzero)].
Qed.

Lemma many_roots p roots : prime p -> NoDup roots -> forall l,
  (forall x, In x roots -> 0 <= x < p /\ (p | polynomial l x)) ->
  (length l <= length roots)%nat -> Forall (Z.divide p) l.
Proof.
  intros Hp. induction 1 as [|r roots Hfresh _ IH]; intros [|c l] Hroots Hlength;
    cbn [length] in Hlength; try apply Forall_nil; [lia|].
  destruct (Hroots r (or_introl eq_refl)) as [Hr Hroot]. apply (quotient_zero p l r c Hroot).
  apply IH; [|rewrite quotient_length; lia]. intros x Hin.
  destruct (Hroots x (or_intror Hin)) as [Hx Hroot']. split; [exact Hx|].
  pose proof (Z.divide_sub_r _ _ _ Hroot' Hroot) as Hproduct. rewrite quotient_spec in Hproduct.
  apply prime_mult in Hproduct as [[k Hk]|]; auto.
  assert (k = 0) by nia. replace x with r in Hin by lia. contradiction.
Qed.

Lemma mod_equal_iff p a b : 0 < p -> a mod p = b mod p <-> (p | a - b).
Proof.
  intros Hp. split.
  - intros H. apply Z.mod_divide; [lia|]. now rewrite Zminus_mod, H, Z.sub_diag.
  - intros [k Hk]. replace a with (b + k * p) by lia. apply Z_mod_plus_full.
Qed.

Lemma in_points p x : In x (points p) -> 0 < x < p.
Proof. intros (n & <- & Hn%in_seq)%in_map_iff. lia. Qed.

Definition agree (p : Z) (f g : nat -> Z) (n : nat) (x : Z) : Prop :=
  polynomial (map f (seq 0 n)) x mod p = polynomial (map g (seq 0 n)) x mod p.

Lemma equal_agree p f g n x : 0 < p -> (forall k, (k < n)%nat -> f k mod p = g k mod p) -> agree p f g n x.
Proof.
  intros Hp Hsame. apply mod_equal_iff; [exact Hp|]. rewrite <- polynomial_sub.
  apply polynomial_zero, Forall_map, Forall_forall. intros k Hk%in_seq. apply mod_equal_iff, Hsame; lia.
Qed.

Lemma different_rarely_agree p f g n test : prime p ->
  ~ (forall k, (k < n)%nat -> f k mod p = g k mod p) ->
  (forall x, 0 < x < p -> test x = true -> agree p f g n x) ->
  (length (filter test (points p)) < n)%nat.
Proof.
  intros Hp Hdiffer Htest. pose proof (prime_ge_2 p Hp). apply Nat.nle_gt. intros Hmany. apply Hdiffer.
  assert (Hzero : Forall (Z.divide p) (map (fun k => f k - g k) (seq 0 n))).
  { apply (many_roots p (filter test (points p)) Hp); [| |now rewrite map_length, seq_length].
    - apply NoDup_filter, Injective_map_NoDup; [exact Nat2Z.inj | apply seq_NoDup].
    - intros x [Hx%in_points Hpass]%filter_In. split; [lia|]. rewrite polynomial_sub.
      apply mod_equal_iff; [lia | now apply Htest]. }
  rewrite Forall_map, Forall_forall in Hzero. intros k Hk. apply mod_equal_iff, Hzero, in_seq; lia.
Qed.

Lemma cancel_power p x n a b : prime p -> 0 < x < p ->
  (x ^ Z.of_nat n * a) mod p = (x ^ Z.of_nat n * b) mod p -> a mod p = b mod p.
Proof.
  intros Hp Hx. rewrite !mod_equal_iff, <- Z.mul_sub_distr_l by lia. induction n as [|n IH].
  - now rewrite Z.pow_0_r, Z.mul_1_l.
  - rewrite power_succ, <- Z.mul_assoc. intros [Hdiv|]%prime_mult; auto.
    apply Z.divide_pos_le in Hdiv; lia.
Qed.
