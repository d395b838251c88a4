(** This file has the rules for following translated code one step at a time. *)
From Coq Require Import ZArith String List Lia ZifyBool.
From Palstream Require Export Language.Steps Language.Claims.
Import ListNotations.
Local Open Scope Z_scope.

(** With at most [spent] paid so far, the code ends well, and [Q] holds of its result, the heap and a bound on the
    total. *)
Definition ends {A} (c : code A) (h : heap) (spent : Z) (Q : A -> heap -> Z -> Prop) : Prop :=
  exists result later cost total, c h = Some (result, later, cost) /\ spent + cost <= total /\ Q result later total.

Section Rules.
Context {A B : Type}.
Implicit Type Q : A -> heap -> Z -> Prop.

Lemma meets_by_steps (c : code A) h cost P : ends c h 0 (fun v later total => P v later /\ total <= cost) ->
  meets c h cost P.
Proof. intros (v & later & k & total & ? & ? & ? & ?). exists v, later, k. intuition (auto; lia). Qed.

Lemma ends_call (c : code A) h cost P spent Q :
  meets c h cost P -> (forall v later, P v later -> Q v later (spent + cost)) -> ends c h spent Q.
Proof. intros (v & later & k & ? & ? & ?) ?. exists v, later, k, (spent + cost). intuition (auto; lia). Qed.

Lemma ends_gives (c : code A) h cost v spent Q : gives c h cost v -> Q v h (spent + cost) -> ends c h spent Q.
Proof. intros G ?. apply (ends_call _ _ _ _ _ _ G). now intros ? ? [-> ->]. Qed.

Lemma ends_weaken (c : code A) h spent Q Q' : ends c h spent Q' -> (forall v h total, Q' v h total -> Q v h total) ->
  ends c h spent Q.
Proof. intros (v & later & k & total & ? & ? & ?) ?. exists v, later, k, total. auto. Qed.

Lemma ends_ret (v : A) h spent Q : Q v h spent -> ends (ret v) h spent Q.
Proof. exists v, h, 0, spent. intuition (auto; lia). Qed.

Lemma ends_bind (first : code B) (rest : B -> code A) h spent Q :
  ends first h spent (fun v h spent => ends (rest v) h spent Q) -> ends (bind first rest) h spent Q.
Proof.
  intros (v & h1 & k1 & t1 & E1 & ? & w & h2 & k2 & t2 & E2 & ? & ?). exists w, h2, (k1 + k2), t2.
  unfold bind. rewrite E1, E2. intuition (auto; lia).
Qed.

Lemma ends_look f (v : A) h spent Q : f h = Some v -> Q v h (spent + 1) -> ends (look f) h spent Q.
Proof. intros E ?. exists v, h, 1, (spent + 1). unfold look. now rewrite E. Qed.

Lemma ends_op r (v : A) h spent Q : r = Some v -> Q v h (spent + 1) -> ends (op r) h spent Q.
Proof. apply (ends_look (fun _ => r)). Qed.
End Rules.

Lemma ends_spend cost h spent (Q : unit -> heap -> Z -> Prop) : Q tt h (spent + cost) -> ends (spend cost) h spent Q.
Proof. now exists tt, h, cost, (spent + cost). Qed.

Lemma ends_change f later h spent (Q : unit -> heap -> Z -> Prop) : f h = Some later -> Q tt later (spent + 1) ->
  ends (change f) h spent Q.
Proof. intros E ?. exists tt, later, 1, (spent + 1). unfold change. now rewrite E. Qed.

Definition words_in (c : cell) : Z := 1 + match c with Instance _ fields => count fields | Array items =>
  count items end.

Lemma ends_allocate c h spent (Q : value -> heap -> Z -> Prop) :
  Q (Ref (length h)) (h ++ [c]) (spent + words_in c) -> ends (allocate c) h spent Q.
Proof. now exists (Ref (length h)), (h ++ [c]), (words_in c), (spent + words_in c). Qed.

(** [inv] holds before each turn, of a number that falls with every turn. *)
Lemma ends_loop {S R} (inv : Z -> S -> heap -> Z -> Prop) n (turn : S -> code (S + R)) s h spent Q :
  n < 2 ^ 64 -> inv n s h spent ->
  (forall n s h spent, inv n s h spent -> ends (turn s) h (spent + 1) (fun next h spent =>
     match next with inl s => exists less, 0 <= less < n /\ inv less s h spent | inr result => Q result h spent end)) ->
  ends (loop turn s) h spent Q.
Proof.
  intros short start step.
  assert (many : forall depth n s h spent, inv n s h spent -> ends (turns depth turn s) h spent (fun next h spent =>
    match next with inl s => exists less, 0 <= less <= n - 2 ^ Z.of_nat depth /\ inv less s h spent | inr result =>
      Q result h spent end)).
  { clear - step. induction depth as [|depth IH]; intros n s h spent I; cbn [turns]; apply ends_bind.
    - apply ends_spend. eapply ends_weaken; [apply step, I|]. intros [|] ? ?; [|easy]. intros (less & ? & ?).
      exists less. intuition (auto; lia).
    - eapply ends_weaken; [apply IH, I|]. intros [|] ? ?; [|now intro; apply ends_ret]. intros (less & ? & later).
      eapply ends_weaken; [apply IH, later|]. intros [|] ? ?; [|easy]. intros (least & ? & ?). exists least.
      rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. intuition (auto; lia). }
  apply ends_bind. eapply ends_weaken; [apply many, start|]. intros [|] ? ?; [|now intro; apply ends_ret].
  intros (less & ? & _). change (Z.of_nat 64) with 64 in *. lia.
Qed.

Lemma meets_weaken {A} (c : code A) h cost more (P P' : A -> heap -> Prop) :
  meets c h cost P -> cost <= more -> (forall v h, P v h -> P' v h) -> meets c h more P'.
Proof. intros (v & later & k & ? & ? & ?) ? ?. exists v, later, k. intuition (auto; lia). Qed.

(** * Arrays *)

Lemma count_app {A} (a b : list A) : count (a ++ b) = count a + count b.
Proof. unfold count. rewrite app_length. lia. Qed.

Lemma count_map {A B} (f : A -> B) l : count (map f l) = count l.
Proof. unfold count. now rewrite map_length. Qed.

Lemma item_at v h items i found : items_of v h = Some items -> 0 <= i -> nth_error items (Z.to_nat i) = Some found ->
  item v (int i) h = Some found.
Proof.
  intros E ? N. unfold item, place. rewrite E. cbn.
  assert (Z.to_nat i < length items)%nat by (apply nth_error_Some; congruence).
  destruct (Z.leb_spec 0 i), (Z.ltb_spec i (count items)); unfold count in *; try lia. exact N.
Qed.

Lemma nth_error_last {A} (l : list A) a : nth_error (l ++ [a]) (length l) = Some a.
Proof. now rewrite nth_error_app2, Nat.sub_diag. Qed.

Lemma nth_error_grown {A} (l more : list A) i a : nth_error l i = Some a -> nth_error (l ++ more) i = Some a.
Proof. intro E. rewrite nth_error_app1; [easy|]. apply nth_error_Some. congruence. Qed.

Lemma nth_error_replaced {A} (l : list A) : forall i old new, nth_error l i = Some old ->
  nth_error (replace i new l) i = Some new.
Proof. induction l; intros [|i] ? ? ?; cbn in *; eauto; easy. Qed.

Lemma nth_error_beside {A} (l : list A) : forall i j new, i <> j -> nth_error (replace i new l) j = nth_error l j.
Proof. induction l; intros [|i] [|j] ? ?; cbn in *; auto; easy. Qed.

(** [f] visits the items of [l] in turn. [heap_after] gives the heap once it has seen a prefix of them. *)
Lemma gather_meets {X} (l : list X) (out : X -> list value) (heap_after : list X -> heap) each f :
  count l < 2 ^ 53 -> 0 <= each ->
  (forall seen x rest, l = seen ++ x :: rest ->
     meets (f (int (count seen))) (heap_after seen) each (fun v h => v = out x /\ h = heap_after (seen ++ [x]))) ->
  meets (gather (int (count l)) f) (heap_after []) (3 + (each + 1) * count l + count (flat_map out l))
        (fun v h => v = Ref (length (heap_after l)) /\ h = heap_after l ++ [Array (flat_map out l)]).
Proof.
  intros short ? visit. apply meets_by_steps, ends_bind. eapply ends_op; [reflexivity|].
  cbn [QArith_base.Qnum QArith_base.inject_Z].
  apply ends_loop with (n := count l) (inv := fun n s h spent => exists seen rest,
    l = seen ++ rest /\ n = count rest /\ s = (count seen, flat_map out seen) /\ h = heap_after seen /\
      spent <= 1 + (each + 1) * count seen).
  - lia.
  - exists [], l. change (count []) with 0. intuition (auto; lia).
  - intros n s h spent (seen & rest & E & -> & -> & -> & ?). destruct rest as [|x rest].
    + rewrite app_nil_r in E. subst seen. rewrite Z.ltb_irrefl. apply ends_bind, ends_allocate, ends_ret.
      unfold words_in. intuition (auto; lia).
    + replace (_ <? _) with true by (rewrite E, count_app; unfold count; cbn [length]; lia).
      apply ends_bind. eapply ends_call; [apply (visit _ _ _ E)|]. intros ? ? [-> ->]. apply ends_ret.
      exists (count rest). split; [unfold count; cbn [length]; lia|]. exists (seen ++ [x]), rest.
      rewrite <- app_assoc, count_app, flat_map_app. cbn [flat_map]. rewrite app_nil_r. change (count [x]) with 1.
      intuition (auto; lia).
Qed.

Lemma filter_meets {X} (l : list X) (as_value : X -> value) (keep : X -> bool) (heap_after : list X ->
  heap) each array f :
  count l < 2 ^ 53 -> 0 <= each -> (forall seen, items_of array (heap_after seen) = Some (map as_value l)) ->
  (forall seen x rest, l = seen ++ x :: rest ->
     meets (f (as_value x)) (heap_after seen) each (fun v h => v = Bool (keep x) /\ h = heap_after (seen ++ [x]))) ->
  meets (Array_filter array f) (heap_after []) (4 + (each + 4) * count l)
        (fun v h => v = Ref (length (heap_after l)) /\ h = heap_after l ++ [Array (map as_value (filter keep l))]).
Proof.
  intros ? ? items visit. apply meets_by_steps, ends_bind. eapply ends_look; [apply items|]. rewrite count_map.
  set (out := fun x => if keep x then [as_value x] else []).
  assert (kept : flat_map out l = map as_value (filter keep l) /\ count (flat_map out l) <= count l).
  { clear. unfold count, out. induction l as [|x l [E ?]]; [easy|]. cbn [flat_map filter].
    destruct (keep x); cbn [app map length]; split; (congruence || lia). }
  eapply ends_call; [apply (gather_meets l out heap_after (each + 2)); try lia|].
  - intros seen x rest E. apply meets_by_steps, ends_bind. eapply ends_look.
    { eapply item_at; [apply items|apply Nat2Z.is_nonneg|]. apply map_nth_error. unfold count.
      now rewrite Nat2Z.id, E, nth_error_app2, Nat.sub_diag. }
    apply ends_bind. eapply ends_call; [apply (visit _ _ _ E)|]. intros ? ? [-> ->]. apply ends_bind.
    eapply ends_op; [reflexivity|].
    apply ends_ret. repeat split. lia.
  - intros ? ? [-> ->]. destruct kept as [<- ?]. repeat split. lia.
Qed.

(** From here on only the rules above open [ends]. A proof about changed code then fails at once, and does not try to
    run it. *)
#[global] Opaque ends.
