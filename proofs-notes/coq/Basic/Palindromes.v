(** The palindrome test meets its definition, and palindromes can be trimmed. *)
From Coq Require Import Arith Bool List Lia.
From Palstream Require Import Model.Text.
Import ListNotations.

Lemma even_iff_double n : n mod 2 = 0 <-> exists r, n = 2 * r.
Proof. rewrite Nat.mod_divides by lia. reflexivity. Qed.

Lemma is_palindrome_spec m T y h : is_palindrome m T y h = true <-> palindrome m T y h.
Proof.
  unfold is_palindrome, palindrome.
  rewrite !andb_true_iff, orb_true_iff, Nat.leb_le, Nat.eqb_eq, forallb_forall. split.
  - intros [[Hle Hparity] Hpairs]. repeat split; [exact Hle | destruct Hparity; congruence |].
    intros i j Hi Hj. replace j with (y + h - 1 - i) by lia. apply Hpairs, in_seq. lia.
  - intros (Hle & Hparity & Hpairs). repeat split; [exact Hle | destruct (odd_lengths m); auto |].
    intros i Hi%in_seq. apply Hpairs; lia.
Qed.

Lemma palindrome_empty m T h : palindrome m T h h.
Proof. repeat split; [lia | now rewrite Nat.sub_diag | lia]. Qed.

Lemma palindrome_trim m T y h y' h' :
  palindrome m T y h -> y <= y' <= h' -> y' + h' = y + h -> palindrome m T y' h'.
Proof.
  intros (Hle & Hparity & Hpairs) Hinside Hcentre. repeat split; [lia | | intros; apply Hpairs; lia].
  intros [r Hr]%Hparity%even_iff_double. apply even_iff_double. exists (r - (y' - y)). lia.
Qed.

Lemma is_palindrome_prefix m T U y h :
  (forall i, i < h -> T i = U i) -> is_palindrome m T y h = is_palindrome m U y h.
Proof.
  intros Hsame. apply eq_true_iff_eq. rewrite !is_palindrome_spec.
  split; intros (Hle & Hparity & Hpairs); repeat split; auto; intros i j Hi Hj.
  - rewrite <- !Hsame by lia. auto.
  - rewrite !Hsame by lia. auto.
Qed.

Lemma equality_valid odd : valid_mode {| pairs := Nat.eqb; odd_lengths := odd |}.
Proof. split; cbn; intros *; rewrite !Nat.eqb_eq; congruence. Qed.

Lemma complementary_cases a b : complementary a b = true -> In (a, b) [(65, 84); (84, 65); (67, 71); (71, 67)].
Proof.
  intros [[[H|H]%orb_prop|H]%orb_prop|H]%orb_prop;
    apply andb_prop in H as [->%Nat.eqb_eq ->%Nat.eqb_eq]; cbn [In]; auto.
Qed.

Lemma modes_valid : valid_mode mode_any /\ valid_mode mode_even /\ valid_mode mode_dna.
Proof.
  split; [|split]; try apply equality_valid. split; cbn [pairs mode_dna].
  - intros a b [H|[H|[H|[H|[]]]]]%complementary_cases; now apply pair_equal_spec in H as [<- <-].
  - intros a b c [H|[H|[H|[H|[]]]]]%complementary_cases [K|[K|[K|[K|[]]]]]%complementary_cases;
      apply pair_equal_spec in H as [<- <-], K as [K <-]; reflexivity || discriminate K.
Qed.
