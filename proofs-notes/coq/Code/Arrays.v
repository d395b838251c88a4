(** This file has the rules for reading and writing an array of integers. *)
From Palstream Require Import Language.Optimized Code.Stepping.
Local Open Scope Z_scope.

Definition put (l : list Z) (i v : Z) : list Z := replace (Z.to_nat i) v l.

Lemma count_put l i v : count (put l i v) = count l.
Proof. unfold count, put. f_equal. generalize (Z.to_nat i). induction l; intros [|]; cbn; auto. Qed.

Lemma word_put l i v j : 0 <= i < count l -> 0 <= j -> word_at (put l i v) j = if j =? i then v else word_at l j.
Proof.
  unfold word_at, put, count. intros. rewrite <- !nth_default_eq. unfold nth_default.
  destruct (Z.eqb_spec j i) as [->|].
  - erewrite nth_error_replaced; [reflexivity|apply (nth_error_nth' _ 0); lia].
  - now rewrite nth_error_beside by lia.
Qed.

Lemma read_integer a l i h : nth_error h a = Some (integers l) -> 0 <= i < count l ->
  item (Ref a) (int i) h = Some (int (word_at l i)).
Proof.
  unfold count. intros E ?. eapply item_at; [apply items_at, E|lia|]. apply map_nth_error, nth_error_nth'. lia.
Qed.

Lemma write_item a items i v h : nth_error h a = Some (Array items) -> 0 <= i < count items ->
  set_item (Ref a) (int i) v h = Some (replace a (Array (replace (Z.to_nat i) v items)) h).
Proof.
  intros E ?. unfold set_item, edit_array, edit, place. rewrite E. change (whole (int i)) with (Some i). cbv iota beta.
  destruct (Z.leb_spec 0 i), (Z.ltb_spec i (count items)); (reflexivity || lia).
Qed.

Lemma write_integer a l i v h : nth_error h a = Some (integers l) -> 0 <= i < count l ->
  set_item (Ref a) (int i) (int v) h = Some (replace a (integers (put l i v)) h).
Proof.
  intros E ?. rewrite (write_item _ _ _ _ _ E) by now rewrite count_map. unfold integers, put. do 3 f_equal.
  clear. generalize (Z.to_nat i). induction l; intros [|]; cbn; congruence.
Qed.

Lemma replace_middle {A} (front : list A) old new rest :
  replace (Z.to_nat (count front)) new (front ++ old :: rest) = front ++ new :: rest.
Proof. unfold count. rewrite Nat2Z.id. induction front; cbn; congruence. Qed.

Lemma replace_twice {A} (l : list A) : forall i a b, replace i b (replace i a l) = replace i b l.
Proof. induction l; intros [|] ? ?; cbn; congruence. Qed.

Lemma replace_swap {A} (l : list A) : forall i j a b, i <> j ->
  replace j b (replace i a l) = replace i a (replace j b l).
Proof. induction l; intros [|] [|] ? ? ?; cbn; f_equal; auto; congruence. Qed.

Lemma replace_same {A} (l : list A) : forall i a, nth_error l i = Some a -> replace i a l = l.
Proof. induction l; intros [|] ? ?; cbn in *; f_equal; auto; congruence. Qed.

Lemma count_cons {A} (a : A) l : count (a :: l) = 1 + count l.
Proof. unfold count. cbn [length]. lia. Qed.

Lemma count_nonneg {A} (l : list A) : 0 <= count l.
Proof. apply Nat2Z.is_nonneg. Qed.
