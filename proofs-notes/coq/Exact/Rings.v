(** Proves that the rings hold every symbol that the search needs, so that it never uses a stale one. *)
From Coq Require Import Arith Bool Lia.
From Palstream Require Import Model.Text Model.Exact.

Section Rings.
Variables (m : mode) (z : pass_sizes) (source : input) (b : length_bounds).
Hypothesis takes_some : 1 <= intake z.
Hypothesis fits : room_for z (up_to b - first_to_beat m b) <= ring_size z.

Lemma from_ring_held room stop position :
  position < stop <= position + room -> from_ring source room stop position = letter_at source position.
Proof. intros [Hbefore%Nat.ltb_lt Hrecent%Nat.leb_le]. unfold from_ring. now rewrite Hbefore, Hrecent. Qed.

Lemma intake_end_near now : now < record_length source -> now < intake_end z source now <= now + intake z.
Proof.
  intros Hnow. unfold intake_end.
  pose proof (Nat.div_mod now (intake z) ltac:(lia)). pose proof (Nat.mod_upper_bound now (intake z) ltac:(lia)). lia.
Qed.

Lemma behind_held now position : now < record_length source ->
  position + first_to_beat m b <= now <= position + up_to b + 1 ->
  behind m z source b now position = letter_at source position.
Proof.
  intros Hnear%intake_end_near Hposition. unfold behind.
  destruct (one_read z b); apply from_ring_held; unfold room_for in *; lia.
Qed.

Lemma ahead_held now : now < record_length source -> ahead m z source b now = letter_at source now.
Proof.
  intros Hnear%intake_end_near. unfold ahead, behind.
  destruct (one_read z b); apply from_ring_held; unfold room_for; lia.
Qed.
End Rings.
