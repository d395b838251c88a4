(** This file proves that optimized/fingerprints.ts extends and compares fingerprints as the machine does. It keeps
    every residue within two thirds of the prime, so each call of [mulAdd] is within the range where that is exact. *)
From Palstream Require Import Language.Optimized Code.Stepping Code.Arrays Code.MulAdd
  Translated.optimized_fingerprints.
From Palstream Require Import Model.Machine.Store Model.Machine.Budget Basic.Fingerprints.
Local Open Scope Z_scope.

#[local] Existing Instance Zopp_eqm.

Lemma mulAdd_step p a b c h spent (Q : value -> heap -> Z -> Prop) : 0 < p <= 2 ^ 50 - 27 ->
  - 4 * p <= 3 * a <= 4 * p -> - 2 * p <= 3 * b <= 2 * p -> - 2 * p <= c <= 2 * p ->
  (forall r, eqm p r (a * b + c) -> - p < r < p -> (- 2 * p <= 3 * a <= 2 * p -> - 2 * p <= 3 * r <= 2 * p) ->
    Q (int r) h (spent + 38)) ->
  ends (optimized_arithmetic.ts_mulAdd (int a) (int b) (int c) (int p)) h spent Q.
Proof.
  intros P A B C next. assert (product : forall k, - (k * p) <= 3 * a <= k * p -> 9 * Z.abs (a * b) <= 2 * k * (p * p)).
  { intros k K. pose proof (product_within (3 * a) (3 * b) _ (2 * p) K ltac:(lia)) as W. clear - W. lia. }
  eapply ends_call; [apply mulAdd_residue; specialize (product 4); lia|].
  intros ? ? (-> & r & -> & ? & ? & near). apply next; [assumption|lia|]. specialize (product 2). lia.
Qed.

(** The loop of a comparison, which stops at the first point that fails. *)
Lemma three_points (turn : value -> code (value + value)) (test : Z -> bool) each h spent (Q : value -> heap -> Z ->
  Prop) : 4 <= each ->
  (forall j spent, 0 <= j < 3 -> ends (turn (int (3 * j))) h spent (fun next later total =>
     (next = (if test j then inl (int (3 * j + 3)) else inr (Bool false)) /\ later = h) /\ total <= spent + each)) ->
  (forall spent, ends (turn (int 9)) h spent (fun next later total => (next = inr (Bool true) /\ later = h) /\
    total <= spent + 3)) ->
  (forall total, total <= spent + 3 * each + 7 -> Q (Bool (test 0 && test 1 && test 2)) h total) ->
  ends (loop turn (int 0)) h spent Q.
Proof.
  intros ? point last done.
  apply ends_loop with (n := 3) (inv := fun n v later total => exists j, n = 3 - j /\ v = int (3 * j) /\ later = h /\
    0 <= j <= 3 /\
    (forall i, 0 <= i < j -> test i = true) /\ total <= spent + j * (each + 1)); [lia|exists 0; repeat split; lia|].
  intros n v later total (j & -> & -> & -> & J & passed & ?). destruct (Z.eq_dec j 3) as [->|].
  - eapply ends_weaken; [apply last|]. intros ? ? cost [[-> ->] ?]. rewrite !passed in done by lia. apply done. lia.
  - eapply ends_weaken; [apply point; lia|]. intros ? ? cost [[-> ->] ?]. destruct (test j) eqn:E.
    + exists (3 - (j + 1)). split; [lia|]. exists (j + 1). repeat split; try lia; [f_equal; lia|]. intros i ?.
      destruct (Z.eq_dec i j) as [->|]; [exact E|apply passed; lia].
    + assert (cases : j = 0 \/ j = 1 \/ j = 2) by lia.
      destruct cases as [->|[->| ->]]; rewrite E, ?andb_false_r in done; apply done; lia.
Qed.

Lemma zero_when_congruent p r x y : - p < r < p -> eqm p r (x - y) -> (r =? 0) = (x mod p =? y mod p).
Proof.
  intros ? E. unfold eqm in E. apply eq_true_iff_eq. rewrite !Z.eqb_eq. split.
  - intros ->. rewrite <- (Z.sub_add y x), Zplus_mod, <- E, <- Zplus_mod. reflexivity.
  - intro same. rewrite Zminus_mod, same, Z.sub_diag, Zmod_0_l in E. apply Z.mod_divide in E as [q ->]; [|lia].
    assert (q = 0) by nia. lia.
Qed.

Definition part (a : prefix) (j k : Z) : Z := word_at (prefix_words a) (3 * j + k).

Lemma part_held p words offset a j k i : holds_prefix p words offset a -> 0 <= j < 3 -> 0 <= k < 3 ->
  i = offset + (3 * j + k) ->
  0 <= i < count words /\ eqm p (word_at words i) (part a j k) /\ - 2 * p <= 3 * word_at words i <= 2 * p.
Proof. intros (? & ? & held) ? ? ->. split; [lia|]. apply held. lia. Qed.

(** Reads field [k] of point [j], and keeps only what is known of the word. *)
Ltac read_part cell held j k := lazymatch goal with |- ends (look (item _ (int ?i))) _ _ _ =>
  let inside := fresh in let same := fresh "same" in let small := fresh "small" in
  destruct (part_held _ _ _ _ j k i held) as (inside & same & small); [assumption|lia|lia|];
  eapply ends_look; [exact (read_integer _ _ _ _ cell inside)|]; clear inside;
  lazymatch type of same with eqm _ ?w _ => revert same small; generalize w; intros ? same small end; run end.

Ltac multiply := apply mulAdd_step; [assumption|lia..|]; intros ? ? ? _; run.
Ltac congruent := repeat match goal with H : eqm _ ?w _ |- _ => is_var w; rewrite H; clear H end; apply eqm_of_eq; ring.

Section Comparisons.
Variables (p : Z) (h : heap) (self origin current : nat).
Hypothesis range : 0 < p <= 2 ^ 50 - 27.
Hypothesis here : nth_error h self = Some (fingerprints_cell p origin current).

Lemma isPalindrome_gives start a b page words : is_prefix p h start a -> points_into h current page words 0 ->
  holds_prefix p words 0 b ->
  gives (ts_Fingerprints_isPalindrome (Ref self) (Ref start)) h 340
    (Bool (let test j := (part b j 0 - part a j 0) mod p =? (part b j 1 * part a j 2 - part a j 1 * part b j 2) mod p
      in test 0 && test 1 && test 2)).
Proof.
  intros (other & stored & offset & [? start_page] & A) [? current_page] B.
  assert (0 <= offset <= 2 ^ 32) by (destruct A as (? & ? & _); lia). start.
  apply (three_points _ (fun j =>
    (part b j 0 - part a j 0) mod p =? (part b j 1 * part a j 2 - part a j 1 * part b j 2) mod p) 109);
    [lia| |intro; run; change (9 <? 9) with false; run; finish|intros; finish].
  intros j spent J. run. rewrite (proj2 (Z.ltb_lt _ _)) by lia. run.
  read_part current_page B j 0. read_part start_page A j 0. read_part start_page A j 1. read_part current_page B j 2.
  multiply.
  read_part current_page B j 1. read_part start_page A j 2. multiply.
  rewrite (zero_when_congruent p _ (part b j 1 * part a j 2 - part a j 1 * part b j 2) (part b j 0 - part a j 0)),
    (Z.eqb_sym (_ mod p));
    [branch; finish|assumption|congruent].
Qed.

Lemma field_step address a j k spent (Q : value -> heap -> Z -> Prop) : is_prefix p h address a -> 0 <= j < 3 ->
  0 <= k < 3 ->
  (forall w, eqm p w (part a j k) -> - 2 * p <= 3 * w <= 2 * p -> Q (int w) h (spent + 1 + 1 + 1 + 1 + 1)) ->
  ends (ts_Prefix_field (Ref address) (int (3 * j + k))) h spent Q.
Proof.
  intros (page & words & offset & [? cell] & A) J ? next.
  assert (0 <= offset <= 2 ^ 32) by (destruct A as (? & ? & _); lia).
  enter. read_part cell A j k. now apply next.
Qed.

Lemma prefix_class address a : is_prefix p h address a ->
  exists fields, nth_error h address = Some (Instance "optimized_fingerprints.Prefix" fields).
Proof. intros (? & ? & ? & [? _] & _). eauto. Qed.

Lemma areEqual_gives start stop start' stop' a b c d :
  is_prefix p h start a -> is_prefix p h stop b -> is_prefix p h start' c -> is_prefix p h stop' d ->
  gives (ts_Fingerprints_areEqual (Ref self) (Ref start) (Ref stop) (Ref start') (Ref stop')) h 411
    (Bool (let test j := ((part b j 0 - part a j 0) * part c j 2) mod p =? ((part d j 0 - part c j 0) * part a j 2) mod
      p in test 0 && test 1 && test 2)).
Proof.
  intros A B C D. destruct (prefix_class _ _ A), (prefix_class _ _ B), (prefix_class _ _ C), (prefix_class _ _ D).
  start.
  apply (three_points _ (fun j =>
    ((part b j 0 - part a j 0) * part c j 2) mod p =? ((part d j 0 - part c j 0) * part a j 2) mod p) 134);
    [lia| |intro; run; change (9 <? 9) with false; run; finish|intros; finish].
  intros j spent J. run. rewrite (proj2 (Z.ltb_lt _ _)) by lia. run.
  do 2 (repeat lazymatch goal with A : is_prefix _ _ ?at_ _ |- ends (ts_Prefix_field (Ref ?at_) _) _ _ _ =>
          apply (field_step _ _ _ _ _ _ A J); [lia|]; intros ? ? ?; run end; multiply).
  rewrite (zero_when_congruent p _ ((part d j 0 - part c j 0) * part a j 2) ((part b j 0 - part a j 0) * part c j 2)),
    (Z.eqb_sym (_ mod p));
    [branch; finish|assumption|congruent].
Qed.
End Comparisons.

Section Extend.
Variables (u : setup) (h : heap) (self origin current copy points_page current_page page : nat) (points words stored :
  list Z).
Variables (offset symbol partner : Z) (a : prefix).
Local Notation p := (prime_of u).
Hypothesis range : 0 < p <= 2 ^ 50 - 27.
Hypothesis here : nth_error h self = Some (fingerprints_cell p origin current).
Hypotheses (at_origin : points_into h origin points_page points 0) (at_current :
  points_into h current current_page words 0).
Hypothesis at_copy : points_into h copy page stored offset.
Hypothesis apart : NoDup [points_page; current_page; page].
Hypotheses (has_points : holds_prefix p points 0 (Store.origin u)) (has_prefix : holds_prefix p words 0 a).
Hypothesis room : 0 <= offset /\ offset + 9 <= count stored <= 2 ^ 32.
Hypothesis letter : 0 <= 3 * symbol <= 2 * p /\ 0 <= partner <= 2 * p.

Definition written (words stored : list Z) : heap :=
  replace page (integers stored) (replace current_page (integers words) h).

Lemma pages_differ : points_page <> current_page /\ points_page <> page /\ current_page <> page.
Proof. revert apart. rewrite !NoDup_cons_iff. cbn. intuition. Qed.

Lemma written_cells w s : nth_error (written w s) points_page = Some (integers points) /\
  nth_error (written w s) current_page = Some (integers w) /\ nth_error (written w s) page = Some (integers s).
Proof.
  destruct pages_differ as (? & ? & ?), at_origin, at_current, at_copy. unfold written. repeat split.
  - now rewrite !nth_error_beside by auto.
  - rewrite nth_error_beside by auto. eapply nth_error_replaced. eassumption.
  - eapply nth_error_replaced. rewrite nth_error_beside by auto. eassumption.
Qed.

Lemma write_current w s i v : 0 <= i < count w ->
  set_item (Ref current_page) (int i) (int v) (written w s) = Some (written (put w i v) s).
Proof.
  intro. erewrite write_integer by (apply written_cells || assumption). unfold written.
  now rewrite <- replace_swap, replace_twice by apply pages_differ.
Qed.

Lemma write_copy w s i v : 0 <= i < count s ->
  set_item (Ref page) (int i) (int v) (written w s) = Some (written w (put s i v)).
Proof.
  intro. erewrite write_integer by (apply written_cells || assumption). unfold written. now rewrite replace_twice.
Qed.

Local Notation extended := (extend u a (symbol, partner)).

Lemma extended_parts j : 0 <= j < 3 -> let x := part (Store.origin u) j 2 in
  eqm p (part extended j 0) (part a j 0 + symbol * part a j 2) /\
    eqm p (part extended j 1) (part a j 1 * x + partner) /\
  eqm p (part extended j 2) (part a j 2 * x).
Proof.
  clear. intro. unfold extend, Store.origin. destruct (points_of u) as [[x y] z].
  assert (cases : j = 0 \/ j = 1 \/ j = 2) by lia.
  destruct cases as [->|[->| ->]]; lazy -[Z.modulo eqm prime_of Z.add Z.mul part]; unfold part;
    cbn [Z.mul Z.add Pos.mul Pos.add Pos.succ];
    lazy -[Z.modulo eqm prime_of Z.add Z.mul]; rewrite !(Zmod_eqm p); repeat split.
Qed.

(** Once [n] words are done. *)
Definition so_far (n : Z) (w s : list Z) : Prop :=
  count w = count words /\ count s = count stored /\
  (forall k, 0 <= k < n -> residue p (word_at w k) (word_at (prefix_words extended) k) /\
    word_at s (offset + k) = word_at w k) /\
  (forall k, n <= k -> word_at w k = word_at words k) /\
  (forall i, 0 <= i -> i < offset \/ offset + n <= i -> word_at s i = word_at stored i).

Lemma one_more n w s v i k : so_far n w s -> 0 <= n < 9 -> i = offset + n -> k = n ->
  residue p v (word_at (prefix_words extended) k) ->
  so_far (n + 1) (put w k v) (put s i v).
Proof.
  intros (W & S & done & old & outside) ? -> -> R. destruct has_prefix as (_ & ? & _).
  clear - W S done old outside R H H0 room.
  unfold so_far. rewrite !count_put. do 2 (split; [assumption|]).
  split; [|split]; intros k ?; intros; rewrite !word_put by lia.
  - destruct (Z.eqb_spec k n) as [->|]; [now rewrite Z.eqb_refl|]. rewrite (proj2 (Z.eqb_neq _ _)) by lia. apply done.
    lia.
  - rewrite (proj2 (Z.eqb_neq _ _)) by lia. apply old. lia.
  - rewrite (proj2 (Z.eqb_neq _ _)) by lia. apply outside; lia.
Qed.

Lemma extend_meets : meets (ts_Fingerprints_extend (Ref self) (int symbol) (int partner) (Ref copy)) h 480
  (fun _ later =>
  exists w s, later = written w s /\ holds_prefix p w 0 extended /\ holds_prefix p s offset extended /\
              forall i, 0 <= i -> i < offset \/ offset + 9 <= i -> word_at s i = word_at stored i).
Proof.
  destruct at_origin as [? _], at_current as [? own], at_copy as [? theirs].
  assert (9 <= count words <= 2 ^ 32) by apply has_prefix. start.
  apply ends_loop with (n := 3) (inv := fun n v later spent => exists j w s,
    n = 3 - j /\ v = int (3 * j) /\ later = written w s /\ 0 <= j <= 3 /\ so_far (3 * j) w s /\ spent <= 8 + 156 * j);
      [lia| |].
  { exists 0, words, stored. unfold written, so_far. rewrite (replace_same _ _ _ own), (replace_same _ _ _ theirs).
    repeat split; lia. }
  clear own theirs. intros n v later spent (j & w & s & -> & -> & -> & ? & F & ?).
  pose proof F as (W & S & done & old & outside). run.
  destruct (Z.ltb_spec (3 * j) 9); run.
  - assert (J : 0 <= j < 3) by lia. clear done outside. destruct (written_cells w s) as (points_cell & cell & _).
    read_part points_cell has_points j 2.
    assert (read_current : forall k, 0 <= k < 3 ->
      item (Ref current_page) (int (3 * j + k)) (written w s) = Some (int (word_at words (3 * j + k)))).
    { intros. rewrite <- old by lia. apply read_integer; [exact cell|lia]. }
    destruct (part_held _ _ _ _ j 0 (3 * j + 0) has_prefix J) as (_ & F0 & ?),
      (part_held _ _ _ _ j 1 (3 * j + 1) has_prefix J) as (_ & F1 & ?),
      (part_held _ _ _ _ j 2 (3 * j + 2) has_prefix J) as (_ & F2 & ?); try lia.
    do 3 (repeat lazymatch goal with |- ends (look _) _ _ _ => eapply ends_look; [apply read_current; lia|run] end;
          apply mulAdd_step; [assumption|lia..|]; intros ? ? _ near; pose proof (near ltac:(lia)); clear near; run).
    do 3 (eapply ends_change; [apply write_current; rewrite ?count_put; lia|run]; eapply ends_change;
      [apply write_copy; rewrite ?count_put; lia|run]).
    exists (3 - (j + 1)). split; [lia|]. exists (j + 1). do 2 eexists. split; [reflexivity|]. split; [f_equal; lia|].
    split; [reflexivity|]. split; [lia|]. split; [|lia].
    replace (3 * (j + 1)) with (3 * j + 1 + 1 + 1) by lia. destruct (extended_parts j J) as (E0 & E1 & E2).
    repeat apply one_more; try exact F; try lia; (split; [|assumption]);
      lazymatch goal with |- ?r mod _ = word_at _ (_ + ?k) mod _ => change (eqm p r (part extended j k)) end;
      [rewrite E0|rewrite E1|rewrite E2]; match goal with H : eqm _ ?r _ |- eqm _ ?r _ => rewrite H end; rewrite ?F0,
        ?F1, ?F2, ?same; apply eqm_of_eq; ring.
  - replace (3 * j) with 9 in * by lia. split; [|lia]. exists w, s. split; [reflexivity|].
    split; [|split; [|exact outside]].
    all: do 2 (split; [lia|]); intros k K; destruct (done k K) as [R same]; rewrite ?same; exact R.
Qed.
End Extend.
