(** This file proves the two short lists of optimized/: a dense segment's buffer, and [removeAt]. *)
From Palstream Require Import Model.Machine.Level Language.Interface Language.Optimized Code.Stepping Code.Arrays.
From Palstream Require Import Translated.optimized_buffer Translated.optimized_short_list.
Local Open Scope Z_scope.

(** What is left of the buffer from one turn of the loop on. *)
Fixpoint shifted (centre carried : Z) (rest : list Z) (full : bool) : list Z :=
  match rest with
  | [] => if full then [] else [carried]
  | first :: later => carried :: if first =? centre then later else shifted centre first later full
  end.

Lemma shifted_remembers l c : count l <= 5 -> remember l c = shifted c c l (count l =? 5).
Proof.
  destruct l as [|x1 [|x2 [|x3 [|x4 [|x5 [|x6 l]]]]]]; [intros _..|unfold count; cbn [length]; lia];
    unfold remember; cbn; repeat destruct (_ =? c); reflexivity.
Qed.

Lemma add_meets l c ops : count l <= 5 -> 0 <= ops <= 2 ^ 52 ->
  meets (ts_SuccessBuffer_add (Ref 0) (int c) (Ref 2)) (buffer_heap l ops) 62 (fun _ h =>
    h = buffer_heap (remember l c) (ops + 1)).
Proof.
  intros L ?. rewrite shifted_remembers by exact L. unfold buffer_heap at 1, meter_at. start.
  apply ends_loop with (n := count l) (inv := fun n v h spent => exists front carried rest,
    n = count rest /\ v = (int carried, int (count front)) /\ h = buffer_heap (front ++ rest) (ops + 1) /\
      count front + count rest = count l /\
    shifted c c l (count l =? 5) = front ++ shifted c carried rest (count l =? 5) /\ spent <= 5 + 9 * count front);
    [lia|exists [], c, l; change (count []) with 0; finish|].
  intros n v h spent (front & carried & rest & -> & -> & -> & C & -> & ?). pose proof (count_nonneg front).
  pose proof (count_nonneg rest).
  unfold buffer_heap at 1. run. rewrite count_map, count_app, C. destruct rest as [|first rest].
  - change (count []) with 0 in C. rewrite (proj2 (Z.ltb_ge _ _)), app_nil_r by lia. run. enter. rewrite count_map.
    replace (count front) with (count l) by lia.
    cbn [shifted]. destruct (count l =? 5); run; (split; [|lia]); unfold buffer_heap, integers; now rewrite ?app_nil_r,
      ?map_app.
  - rewrite count_cons in *. pose proof (count_nonneg rest). rewrite (proj2 (Z.ltb_lt _ _)) by lia. run.
    eapply ends_look; [eapply read_integer; [reflexivity|rewrite count_app, count_cons; lia]|]. run.
    eapply ends_change; [eapply write_integer; [reflexivity|rewrite count_app, count_cons; lia]|]. unfold put, word_at.
    rewrite replace_middle.
    replace (Z.to_nat (count front)) with (length front) by (unfold count; lia). rewrite nth_middle.
    cbn [replace shifted]. run. branch; [finish|].
    exists (count rest). split; [lia|]. exists (front ++ [carried]), first, rest. rewrite <- !app_assoc, count_app.
    change (count [carried]) with 1.
    repeat split; lia.
Qed.

Lemma removeAt_meets before removed after : count before + count after <= 2 ^ 32 ->
  meets (ts_removeAt (Ref 0) (int (count before))) [Array (before ++ removed :: after)] (8 * count after + 7)
    (fun _ h => h = [Array (before ++ after)]).
Proof.
  pose proof (count_nonneg before). pose proof (count_nonneg after). start.
  apply ends_loop with (n := count after) (inv := fun n v h spent => exists front gap rest,
    n = count rest /\ v = int (count front + 1) /\ h = [Array (front ++ gap :: rest)] /\
      before ++ after = front ++ rest /\
    spent + 8 * count rest <= 2 + 8 * count after); [lia|exists before, removed, after; repeat split; lia|].
  intros n v h spent (front & gap & rest & -> & -> & -> & E & ?). pose proof (f_equal count E) as C. rewrite E.
  rewrite !count_app in C. clear E.
  pose proof (count_nonneg front). run. rewrite count_app, count_cons. destruct rest as [|next rest].
  - change (count []) with 0 in *. rewrite Z.ltb_irrefl. run. eapply ends_change; [reflexivity|]. run. cbn [replace].
    rewrite removelast_last, app_nil_r. split; [reflexivity|lia].
  - rewrite count_cons in *. pose proof (count_nonneg rest). rewrite (proj2 (Z.ltb_lt _ _)) by lia. run.
    eapply ends_look.
    { eapply item_at; [reflexivity|lia|]. rewrite nth_error_app2 by (unfold count; lia).
      replace (_ - _)%nat with 1%nat by (unfold count; lia). reflexivity. }
    run. eapply ends_change; [eapply write_item; [reflexivity|rewrite count_app, !count_cons; lia]|].
    rewrite Z.add_simpl_r, replace_middle. run.
    exists (count rest). split; [lia|]. exists (front ++ [next]), next, rest. rewrite <- !app_assoc, count_app.
    repeat split. lia.
Qed.
