(** The buffer of 5 (lemma 4.5): until it is full, it forgets nothing. *)
From Coq Require Import ZArith Lia List.
From Palstream Require Import Model.OptimizedSegment.
Open Scope Z_scope.

Lemma NoDup_app_iff {A} (a b : list A) :
  NoDup (a ++ b) <-> NoDup a /\ NoDup b /\ forall x, In x a -> ~ In x b.
Proof.
  induction a as [|x a IH]; cbn; [intuition constructor|]. rewrite !NoDup_cons_iff, IH, in_app_iff.
  split; [|firstorder]. intuition (subst; eauto).
Qed.

Lemma remove_distinct c l :
  NoDup l -> NoDup (remove Z.eq_dec c l) /\ (length l <= S (length (remove Z.eq_dec c l)))%nat.
Proof.
  induction 1 as [|x l ? ? [? ?]]; cbn; [split; [constructor|lia]|]. destruct (Z.eq_dec c x) as [->|].
  - rewrite notin_remove by assumption. auto.
  - split; [constructor; [now intros [? _]%in_remove|assumption]|cbn; lia].
Qed.

Definition buffer_ok (buffer : list Z) : Prop := NoDup buffer /\ (length buffer <= 5)%nat.

Definition remembers (buffer all : list Z) : Prop :=
  incl buffer all /\ ((length buffer < 5)%nat -> incl all buffer).

Lemma record_success_spec buffer c :
  buffer_ok buffer ->
  buffer_ok (record_success buffer c) /\ (length buffer <= length (record_success buffer c))%nat /\
  remembers (record_success buffer c) (c :: buffer).
Proof.
  intros [[N ?]%(remove_distinct c) ?]. unfold record_success, buffer_ok, remembers. cbn [length].
  rewrite firstn_length. set (rest := remove _ _ _) in *.
  assert (sub : forall x, In x (firstn 4 rest) -> In x buffer /\ x <> c).
  { intros x ?. apply (in_remove Z.eq_dec). fold rest. rewrite <- (firstn_skipn 4 rest). apply in_or_app. auto. }
  repeat split; try lia.
  - constructor; [now intros [_ ?]%sub|]. rewrite <- (firstn_skipn 4 rest) in N. now apply NoDup_app_iff in N.
  - intros x [|[? _]%sub]; [now left|now right].
  - intros ? x I. rewrite firstn_all2 by lia. destruct (Z.eq_dec c x); [now left|right].
    apply in_in_remove; [auto|now destruct I].
Qed.

Lemma record_all_spec successes : forall buffer,
  buffer_ok buffer ->
  let after := fold_left record_success successes buffer in
  buffer_ok after /\ (length buffer <= length after)%nat /\ remembers after (successes ++ buffer).
Proof.
  induction successes as [|c rest IH]; intros buffer ok; cbn [fold_left app].
  - repeat split; auto using incl_refl; apply ok.
  - destruct (record_success_spec buffer c ok) as (ok' & ? & sub & all), (IH _ ok') as (? & ? & sub' & all').
    split; [assumption|]. split; [lia|]. split.
    + intros x [|[|]%sub]%sub'%in_app_or; cbn; auto using in_or_app.
    + intros short x I. apply (all' short), in_or_app. specialize (all ltac:(lia) x).
      cbn [In] in *. rewrite in_app_iff in I. tauto.
Qed.
