(** Each fingerprint test passes whenever it should, and at few points when it should not. *)
From Coq Require Import ZArith Znumtheory List Bool Lia Morphisms.
From Palstream Require Import Model.Text Model.Fingerprint Basic.Polynomials Basic.Fingerprints.
Local Open Scope Z_scope.

Lemma seq_from {A} (f : nat -> A) start n : map f (seq start n) = map (fun k => f (start + k)%nat) (seq 0 n).
Proof. induction n as [|n IH]; [reflexivity|]. now rewrite !seq_S, !map_app, IH. Qed.

Lemma seq_backwards {A} (f : nat -> A) start n :
  rev (map f (seq start n)) = map (fun k => f (start + n - 1 - k)%nat) (seq 0 n).
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite seq_S, map_app, rev_app_distr, IH. cbn [seq map rev app].
  rewrite (seq_from _ 1). f_equal; [|apply map_ext; intros k]; f_equal; lia.
Qed.

Lemma plain_encodes p m T y h : pairs m = Nat.eqb -> (forall i, Z.of_nat (T i) < p) ->
  encodes p plain_code m T y h.
Proof.
  intros Hm Hsmall i j _ _. rewrite Hm, Nat.eqb_eq. cbn [plain_code fst snd].
  pose proof (Hsmall i). pose proof (Hsmall j). rewrite !Z.mod_small; lia.
Qed.

Lemma dna_encodes p T y h : 84 < p -> (forall i, In (T i) (65 :: 67 :: 71 :: 84 :: 78 :: nil)%nat) ->
  encodes p dna_code mode_dna T y h.
Proof.
  intros Hp Hbases i j _ _.
  assert (Hsmall : forall c, (0 <=? c) && (c <=? 84) = true -> c mod p = c) by (intros; apply Z.mod_small; lia).
  destruct (Hbases i) as [<-|[<-|[<-|[<-|[<-|[]]]]]], (Hbases j) as [<-|[<-|[<-|[<-|[<-|[]]]]]];
    rewrite !Hsmall by reflexivity; rewrite <- Z.eqb_eq; now apply eq_iff_eq_true.
Qed.

Section Tests.
Variables (p : Z) (code : symbol -> letter) (T : text).
Notation ahead y n x := (polynomial (map fst (word code T y n)) x).
Notation behind y n x := (polynomial (rev (map snd (word code T y n))) x).

Lemma word_app y a b : word code T y (a + b) = word code T y a ++ word code T (y + a) b.
Proof. unfold word. now rewrite seq_app, map_app. Qed.

Lemma word_succ y n : word code T y (S n) = word code T y n ++ code (T (y + n)%nat) :: nil.
Proof. unfold word. now rewrite seq_S, map_app. Qed.

Lemma word_length y n : length (word code T y n) = n.
Proof. unfold word. now rewrite map_length, seq_length. Qed.

Lemma F_span x y n : eqm p (F p code T x (y + n)) (F p code T x y + x ^ Z.of_nat (S y) * ahead y n x).
Proof.
  induction n as [|n IH]; [rewrite Nat.add_0_r; apply eqm_of_eq; change (ahead y 0 x) with 0; ring|].
  rewrite Nat.add_succ_r. cbn [F]. rewrite (Zmod_eqm p), IH. apply eqm_of_eq.
  rewrite word_succ, map_app, polynomial_app, map_length, !power_succ, power_add.
  rewrite word_length. cbn [map polynomial fold_right]. ring.
Qed.

Lemma G_span x y n : eqm p (G p code T x (y + n)) (G p code T x y * x ^ Z.of_nat n + behind y n x).
Proof.
  induction n as [|n IH].
  { rewrite Nat.add_0_r. apply eqm_of_eq. change (behind y 0 x) with 0. rewrite Z.pow_0_r. ring. }
  rewrite Nat.add_succ_r. cbn [G]. rewrite (Zmod_eqm p), IH. apply eqm_of_eq.
  rewrite word_succ, map_app, rev_app_distr, power_succ. cbn [map rev app]. rewrite polynomial_cons. ring.
Qed.

Lemma two_product_meaning y n x : two_product_test p code T y (y + n) x =
  ((x ^ Z.of_nat (S y) * ahead y n x) mod p =? (x ^ Z.of_nat (S y) * behind y n x) mod p).
Proof.
  unfold two_product_test. f_equal; congruence_modulo p; [rewrite F_span | rewrite G_span];
    apply eqm_of_eq; rewrite !power_succ, ?power_add; ring.
Qed.

Lemma equality_meaning i j n x : equality_test p code T i j n x =
  ((x ^ Z.of_nat (S i + S j) * ahead i n x) mod p =? (x ^ Z.of_nat (S i + S j) * ahead j n x) mod p).
Proof.
  unfold equality_test. f_equal; congruence_modulo p; rewrite F_span; apply eqm_of_eq; rewrite power_add; ring.
Qed.

Lemma reference_meaning y n x x_inv : (x * x_inv) mod p = 1 mod p ->
  reference_test p code T y (y + n) x x_inv = (ahead y n x mod p =? behind y n x mod p).
Proof. intros Hinverse. unfold reference_test. now rewrite word_app, erase_prefix_correct. Qed.

Let codes y k := fst (code (T (y + k)%nat)).
Let partners y n k := snd (code (T (y + n - 1 - k)%nat)).

Lemma ahead_codes y n : map fst (word code T y n) = map (codes y) (seq 0 n).
Proof. unfold word. now rewrite map_map, seq_from. Qed.

Lemma behind_partners y n : rev (map snd (word code T y n)) = map (partners y n) (seq 0 n).
Proof. unfold word. now rewrite map_map, seq_backwards. Qed.

Lemma scale a b c : a mod p = b mod p -> ((c * a) mod p =? (c * b) mod p) = true.
Proof. intros H. apply Z.eqb_eq. now rewrite Zmult_mod, H, <- Zmult_mod. Qed.

Lemma palindrome_passes m y h x : 0 < p -> encodes p code m T y h -> palindrome m T y h ->
  two_product_test p code T y h x = true /\
  forall x_inv, (x * x_inv) mod p = 1 mod p -> reference_test p code T y h x x_inv = true.
Proof.
  intros Hp Hcode (Hle & _ & Hpairs). remember (h - y)%nat as n. replace h with (y + n)%nat in * by lia.
  assert (Hagree : ahead y n x mod p = behind y n x mod p).
  { rewrite ahead_codes, behind_partners. apply equal_agree; [exact Hp|].
    intros k Hk. apply Hcode, Hpairs; lia. }
  split; [rewrite two_product_meaning; now apply scale|].
  intros x_inv Hinverse. now rewrite reference_meaning, Z.eqb_eq.
Qed.

Lemma rarely_passes m y n test : prime p -> encodes p code m T y (y + n) ->
  (odd_lengths m = false -> (n mod 2 = 0)%nat) -> ~ palindrome m T y (y + n) ->
  (forall x, 0 < x < p -> test x = true -> ahead y n x mod p = behind y n x mod p) ->
  (length (filter test (points p)) < n)%nat.
Proof.
  intros Hp Hcode Hparity Hnot Htest. apply (different_rarely_agree p (codes y) (partners y n) n test Hp).
  - intros Hsame. apply Hnot. split; [lia|]. split; [now replace (y + n - y)%nat with n by lia|].
    intros i j Hi Hj. apply Hcode; [lia..|]. replace j with (y + n - 1 - (i - y))%nat by lia.
    replace i with (y + (i - y))%nat at 1 by lia. apply Hsame. lia.
  - unfold agree. now rewrite <- ahead_codes, <- behind_partners.
Qed.

Lemma non_palindrome_rarely_passes m y n : prime p -> encodes p code m T y (y + n) ->
  (odd_lengths m = false -> (n mod 2 = 0)%nat) -> ~ palindrome m T y (y + n) ->
  (length (filter (two_product_test p code T y (y + n)) (points p)) < n)%nat /\
  forall invert, (forall x, 0 < x < p -> (x * invert x) mod p = 1 mod p) ->
    (length (filter (fun x => reference_test p code T y (y + n) x (invert x)) (points p)) < n)%nat.
Proof.
  intros Hp Hcode Hparity Hnot. split; [|intros invert Hinvert]; apply (rarely_passes m y); auto; intros x Hx.
  - rewrite two_product_meaning, Z.eqb_eq. now apply cancel_power.
  - rewrite reference_meaning, Z.eqb_eq; auto.
Qed.

Lemma equal_passes i j n x : (forall k, (k < n)%nat -> T (i + k)%nat = T (j + k)%nat) ->
  equality_test p code T i j n x = true.
Proof.
  intros Hsame. rewrite equality_meaning. apply scale. rewrite !ahead_codes. do 2 f_equal.
  apply map_ext_in. intros k Hk%in_seq. unfold codes. now rewrite Hsame by lia.
Qed.

Lemma unequal_rarely_passes i j n k : prime p -> (k < n)%nat ->
  fst (code (T (i + k)%nat)) mod p <> fst (code (T (j + k)%nat)) mod p ->
  (length (filter (equality_test p code T i j n) (points p)) < n)%nat.
Proof.
  intros Hp Hk Hdiffer. apply (different_rarely_agree p (codes i) (codes j) n _ Hp).
  - intros Hsame. now apply Hdiffer, Hsame.
  - intros x Hx. rewrite equality_meaning, Z.eqb_eq, !ahead_codes. now apply cancel_power.
Qed.
End Tests.
