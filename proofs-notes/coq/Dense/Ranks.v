(** How one step changes the set of segments of each rank. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.Partition Model.Terms Dense.PowersOfTwo Dense.Lifespan.
Open Scope Z_scope.

Section Step.
  Variable h : Z.
  Hypothesis started : 1 <= h.
  Let rank := merging_rank h.
  Let start := merging_start h.
  Let half := two_to rank.

  (** The segments at step [h] when the newest is added and the merge is still to come. *)
  Definition before_merge (r : nat) (x : Z) : Prop := in_lifespan x (two_to r) (h - 1) \/ r = O /\ x = h - 1.

  Lemma merge_facts : 0 < half /\ h = start + 9 * half - 4 /\ (2 * half | start).
  Proof.
    split; [apply two_to_positive|]. split; [unfold start, merging_start; fold rank half|apply merging_start_aligned]; lia.
  Qed.

  Lemma leading_are_halves x :
    before_merge rank x -> x < start + 2 * half -> 0 <= start /\ (x = start \/ x = start + half).
  Proof.
    destruct merge_facts as (? & ? & [t ?]). unfold before_merge. fold half.
    intros [(_ & ? & _ & parent & [u ?] & ? & ?)|[]] ?; [|lia]. assert (u = t) as -> by nia. assert (0 <= t) by nia. nia.
  Qed.

  Lemma halves_are_there x : 0 <= start -> x = start \/ x = start + half -> before_merge rank x.
  Proof.
    destruct merge_facts as (? & ? & ?). left. fold half. repeat split; try lia; [apply two_to_power|].
    exists start. repeat split; auto; lia.
  Qed.

  Lemma merged_is_last x : before_merge (S rank) x -> x < start.
  Proof.
    destruct merge_facts as (? & ? & _). intros [L%lifespan_age|[]]; [|easy].
    rewrite two_to_next in L. fold half in L. lia.
  Qed.

  Lemma after_merge r x :
    in_lifespan x (two_to r) h <->
    before_merge r x /\ (r = rank -> start + 2 * half <= x) \/ r = S rank /\ x = start /\ 0 <= start.
  Proof.
    destruct merge_facts as (? & ? & D). pose proof (two_to_next rank) as double. fold half in double.
    assert (named : forall y, merge_start h = Some y -> y = start)
      by (unfold merge_start; fold start; destruct (0 <=? start); congruence).
    pose proof (lifespan_goes_back x (two_to r) (h - 1)) as back.
    pose proof (lifespan_goes_on x (two_to r) (h - 1)) as on. rewrite Z.sub_add in back, on. split.
    - intro L. assert (r = rank -> start + 2 * half <= x).
      { intros ->. fold half in L. destruct L as (_ & _ & _ & parent & [u ?] & ? & ?), D as [t ?].
        assert (t < u) by nia. nia. }
      destruct (back L) as [|[[= ? E]|[?%named ?]]]; [left; split; [now left|easy]| |right].
      + left. split; [right|assumption]. split; [now apply two_to_injective|assumption].
      + destruct L as (_ & ? & _). split; [apply two_to_injective|]; lia.
    - intros [[[L|[-> ->]] kept]|(-> & -> & ?)].
      + destruct (on L) as [|(parent & ->%named & ? & ?)]; [assumption|].
        assert (two_to r = half) as E by lia. specialize (kept (two_to_injective _ _ E)). lia.
      + apply (lifespan_begins _ 1); auto using power_one, Z.divide_1_l; lia.
      + apply lifespan_begins; auto using two_to_power; rewrite double; auto; lia.
  Qed.
End Step.
