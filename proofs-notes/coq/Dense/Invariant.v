(** What is true of every stored segment between two steps. *)
From Coq Require Import ZArith Lia List.
From Palstream Require Import Model.Text Model.Scheme Model.OptimizedSketch Model.OptimizedLevel Model.OptimizedSegment.
From Palstream Require Import Model.Terms Dense.Periods Dense.Mirrors Dense.FiveLeftmost Dense.Buffer.
Open Scope Z_scope.

(** A step in the middle of a segment's life at which the mirror of [c] is sure to be a landmark. *)
Definition checkpoint (start len c t : Z) : Prop :=
  start + 5 * len - 3 <= t < start + 6 * len - 3 /\ (len | 2 * c - t).

Lemma checkpoint_exists start len c : 0 < len -> exists t, checkpoint start len c t.
Proof.
  intro H. destruct (window_shift len (start + 5 * len - 3) (2 * c) H) as [n ?].
  exists (2 * c + n * len). split; [lia|exists (- n); lia].
Qed.

Section Invariant.
  Variables (m : mode) (s : scheme) (T : line).

  (** The segment last ran at step [done]. Its runs are as of a step from [done] to [latest]. *)
  Definition segment_ok (done latest : Z) (g : segment) : Prop :=
    let is_checkpoint := checkpoint (start_of g) (size_of g) in
    buffer_ok (centres g) /\ (forall c, In c (centres g) -> owns g c) /\
    match kind g with
    | Sparse =>
        (length (centres g) <= 4)%nat /\
        (forall c, owns g c -> alive m T c done -> In c (centres g)) /\
        (forall c t, In c (centres g) -> is_checkpoint c t -> t <= done -> alive m T c t)
    | Dense anchor period levels =>
        exists U d,
          period = 2 * d /\ pattern_ok m T U (start_of g) (size_of g) anchor d /\
          map level_of levels = associated_levels s (size_of g) /\
          (exists t, done <= t <= latest /\ Forall (level_ok s T U (start_of g) (size_of g) period t) levels) /\
          (forall c, owns g c -> alive m T c done -> (d | c - anchor)) /\
          (forall c, In c (centres g) -> (d | c - anchor) /\ has_radius m T c (2 * size_of g)) /\
          ((length (centres g) < 5)%nat ->
           forall c t, owns g c -> (d | c - anchor) -> is_checkpoint c t -> t <= done -> alive m T c t ->
                       In c (centres g))
    end.

  Lemma segment_ok_later h g : segment_ok h h g -> segment_ok h (h + 1) g.
  Proof.
    unfold segment_ok. destruct (kind g); [easy|]. intros (? & ? & U & d & ? & ? & ? & (t & ? & ?) & ?).
    do 2 (split; [assumption|]). exists U, d. do 3 (split; [assumption|]). split; [|assumption].
    exists t. split; [lia|assumption].
  Qed.

  (** Lemma 4.5: what a segment hands to a merge. *)
  Definition ready_to_merge (done : Z) (g : segment) : Prop :=
    NoDup (centres g) /\ (forall c, In c (centres g) -> owns g c /\ has_radius m T c (2 * size_of g)) /\
    (period_if_full g = nil /\ (forall c, owns g c -> alive m T c done -> In c (centres g)) \/
     exists anchor d,
       period_if_full g = 2 * d :: nil /\ length (centres g) = 5%nat /\ 0 < d /\ 4 * d <= size_of g /\
       has_period T (2 * d) (start_of g) (start_of g + size_of g) /\
       forall c, In c (centres g) \/ owns g c /\ alive m T c done -> (d | c - anchor)).

  Lemma old_segment_ready done latest g :
    segment_ok done latest g -> 0 < size_of g -> start_of g + 6 * size_of g - 4 <= done -> ready_to_merge done g.
  Proof.
    intros ([? ?] & inside & ok) positive old. split; [assumption|]. unfold period_if_full.
    pose proof (fun c => checkpoint_exists (start_of g) _ c positive) as check. destruct (kind g) as [|anchor ? ?].
    - destruct ok as (_ & ? & tested). split; [|auto]. intros c I. split; [auto|].
      destruct (check c) as [t C]. pose proof (proj1 C). pose proof (inside c I) as [_ ?].
      apply (alive_has_radius m T c t); [apply tested|]; auto; lia.
    - destruct ok as (U & d & -> & (? & ? & _ & A & P & _) & _ & _ & class & buffered & short).
      split; [split; [auto|now apply buffered]|]. destruct (Nat.eqb_spec (length (centres g)) 5); [right|left].
      + exists anchor, d. repeat split; auto; [apply (agree_has_period T U); auto; lia|].
        intros c [|[]]; [now apply buffered|auto].
      + split; [easy|]. intros c ? L. destruct (check c) as [t C]. pose proof (proj1 C).
        apply (short ltac:(lia) c t); auto; [|apply (alive_earlier _ _ _ _ _ L)]; lia.
  Qed.
End Invariant.
