(** What the two ends of a periodic run tell about the centres in it. This is lemmas 5.5 and 5.6
    for ends that are known only to within one block of [W] symbols. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.Text Model.Terms Dense.Periods Dense.Mirrors.
Open Scope Z_scope.

(** The text follows the pattern on [from, to). The block before differs or starts before
    [oldest], and the block after differs or is not yet complete at step [h]. *)
Definition brackets (T U : line) (W oldest h from to : Z) : Prop :=
  agree T U from to /\ from <= to <= h /\
  (from - W < oldest \/ ~ agree T U (from - W) from) /\
  (h < to + W \/ ~ agree T U to (to + W)).

Section Run.
  Variables (m : mode) (T U : line) (W oldest h from to : Z).
  Hypotheses (V : valid_mode m) (B : brackets T U W oldest h from to).

  Lemma success_is_not_far_left c :
    axis m U c -> from <= c -> oldest <= 2 * c - h -> reaches m T c h -> from + to - W < 2 * c.
  Proof.
    intros X ? ? M. destruct B as (A & ? & stop & _). apply Z.nle_gt. intro.
    destruct stop as [|[]]; [lia|]. intros i ?.
    apply (agree_reflects m T U c _ _ i V X M); [lia..|apply A; lia].
  Qed.

  (** Well right of the middle, one success shows that the run is still open. *)
  Lemma success_opens_run c :
    axis m U c -> agree T U from c -> from + to + W <= 2 * c -> reaches m T c h ->
    h < to + W /\ agree T U from h.
  Proof.
    intros X before ? M. destruct B as (A & ? & _ & stop).
    assert (grown : agree T U from (Z.min h (to + W))).
    { intros i ?. destruct (Z_lt_ge_dec i to); [apply A; lia|].
      destruct (Z_lt_ge_dec i c); [apply before; lia|].
      apply (agree_reflects m T U c _ _ i V X M); [lia..|apply before; lia]. }
    assert (h < to + W).
    { destruct (Z_lt_ge_dec h (to + W)), stop as [|differs]; auto. destruct differs.
      intros i ?. apply grown. lia. }
    split; [assumption|]. intros i ?. apply grown. lia.
  Qed.

  Lemma all_or_none c c' :
    axis m U c -> axis m U c' -> agree T U from c -> from + to + W <= 2 * c -> from + to + W <= 2 * c' ->
    reaches m T c h -> reaches m T c' h.
  Proof.
    intros X X' before right ? M. destruct (success_opens_run c X before right M) as [? A].
    apply (axis_mirrored m T U c' _ _ X'); [intros i ?; apply A|]; lia.
  Qed.
End Run.
