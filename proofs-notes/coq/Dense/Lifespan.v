(** Observation 4.3 made exact: the partition holds just the segments within their lifespan. *)
From Coq Require Import ZArith Lia List.
From Palstream Require Import Model.Partition Model.Terms Dense.PowersOfTwo.
Import ListNotations.
Open Scope Z_scope.

Lemma tiles_app a b : forall from to,
  tiles (a ++ b) from to <-> exists middle, tiles a from middle /\ tiles b middle to.
Proof.
  induction a as [|[s S] a IH]; intros from to; cbn.
  - split; [eauto|now intros (? & -> & ?)].
  - rewrite IH. firstorder.
Qed.

Lemma tiles_inside l : forall from to,
  tiles l from to -> from <= to /\ forall s S, In (s, S) l -> from <= s /\ 0 < S /\ s + S <= to.
Proof.
  induction l as [|[s S] l IH]; intros from to; cbn; [intro; split; [lia|easy]|].
  intros (? & ? & [? rest]%IH). split; [lia|]. intros ? ? [[= <- <-]|?%rest]; lia.
Qed.

Lemma tiles_neighbours l from to s S S' :
  tiles l from to -> In (s, S) l -> In (s + S, S') l ->
  exists before after, l = before ++ (s, S) :: (s + S, S') :: after.
Proof.
  intros tiled (before & rest & ->)%in_split I. exists before.
  apply tiles_app in tiled as (? & [_ B]%tiles_inside & <- & ? & tiled).
  apply in_app_or in I as [?%B|[[= ? ?]|I]]; try lia.
  destruct rest as [|[t R] after]; [easy|]. destruct I as [->|I]; [now exists after|].
  destruct tiled as (? & ? & [_ A]%tiles_inside). apply A in I. lia.
Qed.

Lemma join_at_split before s S b after :
  (forall x, In x before -> fst x <> s) ->
  join_at s (before ++ (s, S) :: b :: after) = before ++ (s, 2 * S) :: after.
Proof.
  induction before as [|x before IH]; intro other; cbn [app join_at fst snd]; [now rewrite Z.eqb_refl|].
  rewrite IH by (intros; apply other; now right).
  destruct (Z.eqb_spec (fst x) s) as [E|]; [destruct (other x); cbn; auto|].
  now destruct before.
Qed.

Lemma lifespan_aligned s S h : in_lifespan s S h -> (S | s).
Proof. intros (_ & _ & _ & parent & [t ?] & [|] & _); [exists (2 * t)|exists (2 * t + 1)]; lia. Qed.

Lemma lifespan_begins s S h :
  power_of_two S -> 0 <= s -> (S | s) -> 2 * s + 9 * S - 8 <= 2 * h -> h < s + 8 * S - 4 ->
  in_lifespan s S h.
Proof.
  intros P ? [t ?] ? ?. pose proof (power_positive S P). repeat split; auto.
  destruct (Z.Even_or_Odd t) as [[u ->]|[u ->]]; exists (u * (2 * S)); (split; [now exists u|lia]).
Qed.

Lemma lifespan_goes_on s S h :
  in_lifespan s S h ->
  in_lifespan s S (h + 1) \/
  exists parent, merge_start (h + 1) = Some parent /\ h + 1 = parent + 9 * S - 4 /\
                 (s = parent \/ s = parent + S).
Proof.
  intros (P & ? & ? & parent & D & child & ?). pose proof (power_positive S P).
  destruct (Z.eq_dec (h + 1) (parent + 9 * S - 4)) as [->|].
  - right. exists parent. repeat split; auto. apply merge_start_due; auto.
    destruct D as [t ?]. assert (0 <= t) by nia. nia.
  - left. repeat split; auto; [lia|]. exists parent. repeat split; auto; lia.
Qed.

Lemma lifespan_goes_back s S h :
  in_lifespan s S (h + 1) ->
  in_lifespan s S h \/ (s, S) = (h, 1) \/ merge_start (h + 1) = Some s /\ 2 * (h + 1) = 2 * s + 9 * S - 8.
Proof.
  intros L. pose proof (lifespan_aligned _ _ _ L) as D. destruct L as (P & ? & ? & parent & ? & ? & ?).
  destruct (Z_le_gt_dec (2 * s + 9 * S - 8) (2 * h)).
  - left. repeat split; auto. exists parent. repeat split; auto; lia.
  - right. destruct (power_half S P) as [->|(half & ? & ->)]; [left; f_equal; lia|right].
    split; [|lia]. replace (h + 1) with (s + 9 * half - 4) by lia. now apply merge_start_due.
Qed.

Definition exact_partition (l : list (Z * Z)) (h : Z) : Prop :=
  tiles l 0 h /\ forall s S, In (s, S) l <-> in_lifespan s S h.

(** The pair that the closed form names is there, side by side. *)
Lemma merged_pair_present l h s :
  exact_partition l h -> merge_start (h + 1) = Some s ->
  exists S before after,
    l = before ++ (s, S) :: (s + S, S) :: after /\ (forall x, In x before -> fst x <> s) /\
    power_of_two S /\ 0 <= s /\ (2 * S | s) /\ h + 1 = s + 9 * S - 4.
Proof.
  intros [tiled members] (S & P & ? & ? & ?)%merge_start_some; [|apply tiles_inside in tiled; lia].
  pose proof (power_positive S P). exists S.
  destruct (tiles_neighbours l 0 h s S S tiled) as (before & after & ->).
  1, 2: apply members; repeat split; auto; try lia; exists s; repeat split; auto; lia.
  exists before, after. repeat split; auto.
  apply tiles_app in tiled as (? & [_ B]%tiles_inside & <- & _). intros [t R] ?%B. cbn. lia.
Qed.

Lemma repartition_exact l h : exact_partition l h -> exact_partition (repartition h l) (h + 1).
Proof.
  intros E. pose proof E as [tiled members]. pose proof (proj1 (tiles_inside _ _ _ tiled)).
  assert (newest : in_lifespan h 1 (h + 1))
    by (apply lifespan_begins; auto using power_one, Z.divide_1_l; lia).
  unfold repartition. destruct (merge_start (h + 1)) as [s|] eqn:M.
  - destruct (merged_pair_present l h s E M) as (S & before & after & -> & other & P & ? & D & ?).
    rewrite <- app_assoc. cbn [app]. rewrite join_at_split by assumption.
    apply tiles_app in tiled as (? & B & <- & ? & _ & _ & A).
    replace (s + S + S) with (s + 2 * S) in A by lia. split.
    { apply tiles_app. exists s. repeat split; auto; [lia|]. apply tiles_app. now exists h. }
    apply tiles_inside in B as [_ B], A as [_ A]. intros t R. specialize (members t R).
    rewrite in_app_iff in *. cbn [In] in *. rewrite in_app_iff. cbn [In]. split.
    + assert (stays : In (t, R) before \/ In (t, R) after -> in_lifespan t R (h + 1)).
      { intro I. destruct (lifespan_goes_on t R h) as [|(parent & ? & ? & ?)]; [tauto..|].
        assert (parent = s) by congruence. destruct I as [?%B|?%A]; lia. }
      intros [|[[=]|[|[[=]|[]]]]]; auto; subst t R; [|assumption].
      apply (lifespan_begins s (2 * S)); auto using power_double; lia.
    + intros L. destruct (lifespan_goes_back t R h L) as [I%members|[|[? ?]]]; [|auto 6|].
      * destruct I as [|[[=]|[[=]|]]]; auto; exfalso; subst t R;
          destruct L as (_ & _ & _ & parent & [u ?] & ? & ?), D as [v ?];
          (assert (v < u) by nia); nia.
      * right. left. f_equal; [congruence|]. assert (t = s) by congruence. lia.
  - split; [apply tiles_app; now exists h|]. intros t R. rewrite in_app_iff, members. cbn. split.
    + intros [[|(? & ? & _)]%lifespan_goes_on|[[= <- <-]|[]]]; congruence.
    + intros [|[|[]]]%lifespan_goes_back; auto; congruence.
Qed.

Lemma partition_exact h : exact_partition (partition h) (Z.of_nat h).
Proof.
  induction h as [|h IH]; cbn [partition].
  - split; [reflexivity|]. intros s S. split; [easy|]. intros (?%power_positive & ? & ? & _). lia.
  - rewrite Nat2Z.inj_succ. now apply repartition_exact.
Qed.

Lemma lifespan_age s S h : in_lifespan s S h -> 0 < S /\ 2 * s + 9 * S - 8 <= 2 * h /\ h < s + 9 * S - 4.
Proof. intros (?%power_positive & _ & ? & ? & _ & ? & ?). lia. Qed.

(** The printed bound on a new segment, 4 S - 5 symbols to its right, is negative for S = 1. *)
Lemma printed_lifespan_fails :
  ~ (forall h s S, ~ In (s, S) (partition h) -> In (s, S) (partition (h + 1)) ->
       Z.of_nat (h + 1) - (s + S) <= 4 * S - 5).
Proof. intro printed. specialize (printed O 0 1 (fun no => no) (or_introl eq_refl)). lia. Qed.

Lemma symbols_on_the_right h s S :
  let on_right := Z.of_nat (h + 1) - (s + S) in
  (~ In (s, S) (partition h) -> In (s, S) (partition (h + 1)) -> on_right <= Z.max 0 (4 * S - 5)) /\
  (In (s, S) (partition h) -> ~ In (s, S) (partition (h + 1)) -> 3 * (2 * S - 1) <= on_right).
Proof.
  cbv zeta. rewrite !(proj2 (partition_exact _)), Nat2Z.inj_add. change (Z.of_nat 1) with 1. split.
  - intros ? L. pose proof (lifespan_age _ _ _ L).
    destruct (lifespan_goes_back _ _ _ L) as [|[[=]|[_ ?]]]; [tauto|lia..].
  - intros L ?. pose proof (lifespan_age _ _ _ L).
    destruct (lifespan_goes_on _ _ _ L) as [|(? & _ & ?)]; [tauto|lia].
Qed.
