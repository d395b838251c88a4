(** A rank's queue stores, in order, each segment of that rank that has a live centre. *)
From Coq Require Import ZArith ZifyBool Lia List.
From Palstream Require Import Model.Text Model.Scheme Model.Partition Model.OptimizedSketch Model.OptimizedSegment.
From Palstream Require Import Model.Optimized Model.Terms Dense.Mirrors Dense.Buffer Dense.Invariant Dense.Merging.
Import ListNotations.
Open Scope Z_scope.

Inductive ordered : list segment -> Prop :=
| ordered_nil : ordered []
| ordered_cons g rest : (forall x, In x rest -> start_of g < start_of x) -> ordered rest -> ordered (g :: rest).

Lemma ordered_filter f queue : ordered queue -> ordered (filter f queue).
Proof. induction 1 as [|g]; cbn; [|destruct (f g)]; auto; constructor; auto. intros x [? _]%filter_In. auto. Qed.

Lemma ordered_map f queue : (forall g, start_of (f g) = start_of g) -> ordered queue -> ordered (map f queue).
Proof. intro E. induction 1; constructor; auto. intros ? (x & <- & ?)%in_map_iff. rewrite !E. auto. Qed.

Lemma ordered_append queue g : ordered queue -> (forall x, In x queue -> start_of x < start_of g) -> ordered (queue ++ [g]).
Proof.
  induction 1; cbn; intros; [now repeat constructor|]. constructor; auto. intros x [|[<-|[]]]%in_app_or; auto.
Qed.

Lemma none_before stop queue :
  (forall x, In x queue -> stop <= start_of x) ->
  filter (fun g => start_of g <? stop) queue = [] /\ filter (fun g => negb (start_of g <? stop)) queue = queue.
Proof.
  induction queue as [|g rest IH]; cbn; intro late; [easy|].
  replace (start_of g <? stop) with false by (specialize (late g (or_introl eq_refl)); lia).
  cbn. destruct IH as [-> ->]; auto.
Qed.

(** Looking at the first two is enough when only two starts come before [stop]. *)
Lemma leading_spec stop a b queue :
  ordered queue -> (forall g, In g queue -> start_of g < stop -> start_of g = a \/ start_of g = b) ->
  firstn (leading stop queue) queue = filter (fun g => start_of g <? stop) queue /\
  skipn (leading stop queue) queue = filter (fun g => negb (start_of g <? stop)) queue.
Proof.
  intros [|g rest after sorted] two; [easy|]. unfold leading. cbn [nth_error filter].
  destruct (Z.ltb_spec (start_of g) stop).
  2: { destruct (none_before stop rest) as [-> ->]; [intros x ?%after; lia|easy]. }
  destruct sorted as [|g' rest after' _]; [easy|]. cbn [nth_error filter].
  destruct (none_before stop rest) as [-> ->].
  - intros x I. pose proof (after g' (or_introl eq_refl)). pose proof (after' x I).
    pose proof (two g (or_introl eq_refl)). pose proof (two g' (or_intror (or_introl eq_refl))).
    pose proof (two x (or_intror (or_intror I))). lia.
  - now destruct (start_of g' <? stop).
Qed.

Lemma nth_update rank change : forall r all,
  nth r (update rank change all) [] = if (r =? rank)%nat then change (nth r all []) else nth r all [].
Proof. induction rank as [|rank IH]; intros [|r] [|queue all]; cbn; rewrite ?IH; try easy; now destruct r. Qed.

Section Queue.
  Variables (m : mode) (s : scheme) (T : line) (done latest len : Z).

  (** [present] holds the starts of the partition's segments of size [len]. *)
  Definition queue_ok (present : Z -> Prop) (queue : list segment) : Prop :=
    ordered queue /\
    (forall g, In g queue -> size_of g = len /\ present (start_of g) /\ segment_ok m s T done latest g) /\
    (forall x c, present x -> x <= c < x + len -> alive m T c done -> exists g, In g queue /\ start_of g = x).

  (** A segment without a live centre need not be stored. *)
  Lemma queue_widen (P Q : Z -> Prop) queue :
    queue_ok P queue -> (forall x, P x -> Q x) ->
    (forall x c, Q x -> x <= c < x + len -> alive m T c done -> P x) -> queue_ok Q queue.
  Proof.
    intros (? & stored & ?) ? ?. split; [assumption|]. split; [intros g (? & ? & ?)%stored; auto|eauto].
  Qed.

  Lemma queue_same (P Q : Z -> Prop) queue : queue_ok P queue -> (forall x, P x <-> Q x) -> queue_ok Q queue.
  Proof. intros ok same. apply (queue_widen P); [assumption|intros; now apply same..]. Qed.

  Lemma queue_append (P : Z -> Prop) queue g :
    queue_ok P queue -> (forall x, P x -> x < start_of g) -> size_of g = len -> segment_ok m s T done latest g ->
    queue_ok (fun x => P x \/ x = start_of g) (queue ++ [g]).
  Proof.
    intros (? & stored & covered) ? ? ?. split; [|split].
    - apply ordered_append; [assumption|]. intros x (_ & ? & _)%stored. auto.
    - intros x [(? & ? & ?)%stored|[<-|[]]]%in_app_or; auto.
    - intros x c [I| ->] inside L; [destruct (covered x c I inside L) as (y & ? & ?); exists y|exists g];
        rewrite in_app_iff; cbn; auto.
  Qed.

  Lemma queue_filter (P : Z -> Prop) f queue :
    queue_ok P queue -> queue_ok (fun x => P x /\ f x = true) (filter (fun g => f (start_of g)) queue).
  Proof.
    intros (? & stored & covered). split; [now apply ordered_filter|split].
    - intros g [(? & ? & ?)%stored ?]%filter_In. auto.
    - intros x c [I ?] inside L. destruct (covered x c I inside L) as (g & ? & <-). exists g. now rewrite filter_In.
  Qed.

  Lemma queue_halves (P : Z -> Prop) start halves :
    queue_ok P halves -> (forall x, P x <-> x = start \/ x = start + len) ->
    0 < len -> done = start + 9 * len - 5 -> halves_ok m T done start len halves.
  Proof.
    intros (sorted & stored & covered) two ? ?. split; [|split].
    - clear covered. induction sorted as [|g rest after _ IH]; cbn in *; [constructor|].
      destruct (stored g) as (? & ?%two & [? _] & inside & _); [auto|]. apply NoDup_app_iff. repeat split; auto.
      intros c ?%inside (x & I & J)%in_flat_map. destruct (stored x) as (? & ?%two & _ & inside' & _); [auto|].
      apply inside' in J. apply after in I. unfold owns in *. lia.
    - intros g (? & ?%two & ok)%stored. do 2 (split; [lia|]). apply (old_segment_ready _ _ _ _ _ _ ok); lia.
    - intros c ? L. assert (exists x, P x /\ x <= c < x + len) as (x & I & inside).
      { destruct (Z_lt_ge_dec c (start + len)); [exists start|exists (start + len)]; rewrite two; lia. }
      destruct (covered x c I inside L) as (g & J & <-). exists g. split; [assumption|].
      unfold owns. now apply stored in J as [-> _].
  Qed.
End Queue.
