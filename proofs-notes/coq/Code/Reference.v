(** This file proves that the translated reference/engine.ts makes the run of the model's reference program. *)
From Coq Require Import QArith Lqa Znumtheory.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Realtime Model.Fingerprint Model.Asking
  Model.AskingRules Model.Chance.
From Palstream Require Import Basic.Landmarks Basic.Counting Basic.Fingerprints Random.Fermat Random.Moduli.
From Palstream Require Import Language.Doubles Language.Interface Language.Reference Code.Stepping Code.Levels
  Code.Points Code.Prints Code.ReferenceRun.
From Palstream Require Import Translated.reference_engine.
Local Open Scope Z_scope.

Lemma span_gives y n h : (y <= n)%nat -> Z.of_nat n <= 2 ^ 53 ->
  gives (core_span.ts_span (natural y) (natural n)) h 6 (span_value (y, n)).
Proof. start. rewrite <- Nat2Z.inj_sub by easy. finish. Qed.

(** The sum of the lengths cannot overflow: at 2^100, adding one more no longer changes it. *)
Definition moderate (x : Q) : Prop := (0 <= x <= inject_Z (2 ^ 100))%Q.

Lemma add_length x n : moderate x -> 0 <= n <= 2 ^ 40 -> add (Num x) (int n) = Some (Num (rounded (x + inject_Z n))) /\
  moderate (rounded (x + inject_Z n)).
Proof.
  unfold moderate. intros X N%between_Q. change (inject_Z 0) with 0%Q in N.
  assert (inject_Z (2 ^ 100) + inject_Z (2 ^ 40) <= inject_Z huge)%Q by now vm_compute.
  split; [apply double_rounds; lra|]. split.
  - apply (rounded_at_least _ 0); [exactly|change (inject_Z 0) with 0%Q; lra].
  - apply Qle_trans with (rounded (inject_Z (2 ^ 100) + inject_Z (2 ^ 40))); [apply Rounding.rounded_monotone;
      lra|now vm_compute].
Qed.

Lemma total_moderate tests : Forall (fun t => Z.of_nat (test_length t) <= 2 ^ 40) tests ->
  moderate (total_length tests).
Proof.
  unfold total_length. induction tests as [|t tests IH] using rev_ind; [easy|]. intros [? ?%Forall_inv]%Forall_app.
  rewrite fold_left_app. apply add_length; [auto|lia].
Qed.

Section Engine.
Variables (u : settings) (T : text).
Hypothesis fit : usable u T.
Local Notation m := (mode_of (mode_set u)).
Local Notation s := (scheme_set u).
Local Notation p := (modulus u).
Local Notation x := (point_at u p 0).
Local Notation letters_of := (word (code_of (mode_set u)) T).
Local Notation tests n := (tests_made (answer u T) (reference_run m s n)).

Lemma modulus_prime : prime p /\ 2 <= p < 2 ^ 127.
Proof.
  destruct fit as (_ & P & _). unfold modulus. destruct (prime_set u) as [q|]; [|split; [apply moduli_prime|easy]].
  destruct (P q eq_refl) as [Q ?]. pose proof (prime_ge_2 q Q). split; [easy|lia].
Qed.

Lemma point_small : 0 < x < p.
Proof. apply point_in_range; [apply modulus_prime|easy|apply fit]. Qed.

Lemma valid : valid_scheme s.
Proof. apply supported_valid, fit. Qed.

Definition prefix (n : nat) : fingerprint := fingerprint_of p x (x ^ (p - 2)) (letters_of 0 n).
Definition print (n : nat) : value := fingerprint_value (prefix n).

Lemma prefix_letters n : letters (prefix n) = n.
Proof. cbn. unfold word. now rewrite map_length, seq_length. Qed.

Lemma empty_passes n : passes m (answer u T) n n = true.
Proof.
  unfold passes, answer, reference_answer, reference_test, allowed. cbn [forallb].
  rewrite Nat.leb_refl, Nat.sub_diag, orb_true_r.
  rewrite <- (app_nil_r (letters_of 0 n)) at 1 3. rewrite erase_prefix_correct; [cbn [andb]; now rewrite Z.eqb_refl|].
  apply fermat_inverse; [apply modulus_prime|apply small_no_multiple, point_small].
Qed.

Definition engine_cell (n array : nat) (suffix longest : span) (compared : Q) : cell :=
  Instance "reference_engine.ReferenceEngine"
    [("scheme", scheme_value s); ("mode", mode_value (mode_set u)); ("fingerprints", Ref 3); ("text", print n);
      ("landmarks", Ref (S array));
     ("currentSuffix", span_value suffix); ("longestSuffix", span_value longest); ("symbolsCompared",
       Num compared)]%string.

Definition has_field (rest : heap) : Prop := nth_error rest 2 = Some (field_cell p x (Big (x ^ (p - 2) mod p))).

Definition after (n : nat) (h : heap) : Prop := exists array rest,
  h = engine_cell n array (suffix_seen m s (answer u T) n) (longest_seen m s (answer u T) n) (total_length (tests n))
    :: rest /\
  has_field rest /\ nth_error rest array = Some (Array (map print (landmarks s n))) /\ Z.of_nat n <= 2 ^ 40.

Lemma symbols_gives n array suffix longest compared rest :
  gives (ts_ReferenceEngine_symbols (Ref 0)) (engine_cell n array suffix longest compared :: rest) 3 (natural n).
Proof. start. rewrite prefix_letters. finish. Qed.

Lemma constructor_meets : meets (ts_ReferenceEngine (settings_value u)) [] 3430 (fun v h => v = engine /\ after O h).
Proof.
  pose proof (proj2 modulus_prime). assert (reference_fingerprint.ts_EMPTY = Some (print 0)).
  { unfold print, prefix, fingerprint_value. cbn -[Z.modulo reference_fingerprint.ts_EMPTY].
    rewrite Z.mod_1_l, Zmod_0_l by lia.
    now vm_compute. }
  start. do 2 call (span_gives 0 0).
  eapply ends_op with (v := Bool (if prime_set u then false else true)); [now destruct (prime_set u)|]. run.
  apply ends_weaken with (Q' := fun v h spent => to_BigInt v = Some (Big p) /\
    h = [Instance "reference_engine.ReferenceEngine" [("scheme", scheme_value s); ("mode", mode_value (mode_set u));
      ("fingerprints", Undefined);
           ("text", print 0); ("landmarks", Ref 1); ("currentSuffix", span_value (O, O));
             ("longestSuffix", span_value (O, O));
           ("symbolsCompared", int 0)]%string; Array [print 0]] /\ spent <= 39).
  { unfold modulus. destruct (prime_set u); run; [|by_op (now vm_compute)]; finish. }
  intros v h spent (? & -> & ?). run. call_for (drawPoints_meets u p 1). intros ? ? [-> ->]. cbn [app length seq map].
  run.
  call_for Fingerprints_meets. intros ? ? [-> ->]. cbn [app length]. run. repeat split; [|lia].
  exists O. eexists. rewrite first_suffix. repeat split. lia.
Qed.

Lemma leavesPalindrome_meets n y array suffix longest before rest : (y <= n)%nat -> Z.of_nat n <= 2 ^ 40 ->
  has_field rest -> moderate (total_length before) ->
  meets (ts_ReferenceEngine_leavesPalindrome (Ref 0) (print y)) (engine_cell n array suffix longest
    (total_length before) :: rest) 97
    (fun v h => v = Bool (passes m (answer u T) n y) /\
      h = engine_cell n array suffix longest (total_length (before ++ tests_at m n [y])) :: rest).
Proof.
  intros Y N field M. pose proof (proj2 modulus_prime). destruct (add_length _ (Z.of_nat (n - y)) M) as [sum _];
    [lia|]. clear M.
  assert (parity : allowed m y n = odd_lengths m || negb (Z.of_nat (n - y) mod 2 =? 1)).
  { unfold allowed. rewrite (proj2 (Nat.leb_le _ _) Y), <- (Nat2Z.inj_mod _ 2).
    pose proof (Nat.mod_upper_bound (n - y) 2).
    destruct (_ mod 2)%nat as [|[|]]; easy || lia. }
  assert (unequal (mode_value (mode_set u)) (Str "any") = Some (Bool (negb (odd_lengths m))))
    by now destruct (mode_set u).
  unfold passes, tests_at, answer, reference_answer. cbn [filter forallb]. rewrite parity, andb_true_r. clear parity.
  start. call symbols_gives. rewrite prefix_letters in *. run. rewrite <- Nat2Z.inj_sub by easy.
  branch; [|branch]; cbn [orb negb andb flat_map app]; rewrite ?app_nil_r; try (finish).
  all: eapply ends_gives; [eapply erasePrefix_gives; [|exact field|..]; rewrite ?prefix_letters; lia|]; run.
  all: eapply ends_gives; [eapply isPalindrome_gives; exact field|]; run; unfold total_length; rewrite fold_left_app;
    finish.
Qed.

Lemma tests_moderate n starts : Z.of_nat (S n) <= 2 ^ 40 ->
  moderate (total_length (tests n ++ tests_at m (S n) starts)).
Proof.
  intro. apply total_moderate, Forall_app. split.
  - eapply Forall_impl; [|apply ReferenceProgram.reference_tests_short]. cbv beta. lia.
  - apply Forall_forall. intros t (y & _ & [<-|[]])%in_flat_map. cbn [test_length]. lia.
Qed.

Lemma push_meets n h : after n h -> Z.of_nat (S n) <= 2 ^ 40 ->
  meets (ts_ReferenceEngine_push engine (natural (T n))) h (push_cost u n) (fun _ => after (S n)).
Proof.
  intros (array & rest & -> & field & held & _) N. pose proof (proj2 modulus_prime). pose proof point_small.
  unfold has_field, engine in *.
  pose proof (landmarks_few s n). pose proof (landmarks_few s (S n)). pose proof (Z.log2_nonneg (Z.of_nat (S n))).
  set (suffix := suffix_seen _ _ _ n). set (best := longest_seen _ _ _ n). start.
  eapply ends_gives; [apply partner_gives; intro; now apply fit|]. run.
  eapply ends_gives; [eapply ofSymbol_gives; [|exact field|reflexivity|]; lia|]. run.
  eapply ends_gives; [eapply concatenate_gives; [|exact field|]; rewrite ?prefix_letters;
    cbn [letters fingerprint_of length]; lia|].
  replace (fingerprint_value (concatenate _ _ _)) with (print (S n)).
  2: { unfold print, prefix, word. rewrite concatenate_correct, seq_S, map_app. now destruct (mode_set u). }
  run. fold (engine_cell (S n) array suffix best (total_length (tests n))).
  change [print (S n)] with (map print [S n]). rewrite <- map_app.
  set (longer_list := landmarks s n ++ [S n]). set (rest1 := replace array _ rest).
  assert (field1 : has_field rest1) by (unfold has_field, rest1; rewrite nth_error_beside;
    [easy|intros ->; rewrite field in held; easy]).
  assert (held1 : nth_error rest1 array = Some (Array (map print longer_list))) by (eapply nth_error_replaced, held).
  assert (L1 : count longer_list = count (landmarks s n) + 1) by apply count_app. clearbody rest1. clear field held.
  (* The landmarks that stay. *)
  eapply ends_call; [apply (filter_meets longer_list print (fun y => is_landmark s y (S n))
    (fun _ => engine_cell (S n) array suffix best (total_length (tests n)) :: rest1) (15 * Z.log2 (Z.of_nat (S n)) +
      33))|].
  1,2: unfold count in *; lia. { intro. now apply items_at. }
  { intros seen y later E. assert (y <= S n)%nat.
    { assert (I : In y longer_list) by (rewrite E; apply in_elt).
      apply in_app_or in I as [?%landmarks_below|[|[]]]; lia. }
    apply meets_by_steps. run. rewrite prefix_letters. call symbols_gives. call (isLandmark_gives s (proj1 fit)).
    finish. }
  intros ? ? [-> ->]. pose proof (filter_shorter (fun y => is_landmark s y (S n)) longer_list) as L2.
  unfold longer_list at 1 in L2.
  unfold longer_list at 1. rewrite <- landmarks_next in * by exact valid. cbn [app length]. run.
  set (rest2 := rest1 ++ _). fold (engine_cell (S n) (length rest1) suffix best (total_length (tests n))).
  assert (field2 : has_field rest2) by now apply nth_error_grown.
  assert (held2 : nth_error rest2 (length rest1) = Some (Array (map print (landmarks s (S n)))))
    by apply nth_error_last. clearbody rest2.
  (* Those that leave a palindrome. *)
  rewrite <- (app_nil_r (tests n)).
  eapply ends_call; [apply (filter_meets (landmarks s (S n)) print (passes m (answer u T) (S n))
    (fun seen => engine_cell (S n) (length rest1) suffix best (total_length (tests n ++ tests_at m (S n) seen)) ::
      rest2) 98)|].
  1,2: unfold count; lia. { intro. now apply items_at. }
  { intros seen y later E. assert (y <= S n)%nat by (apply (landmarks_below s); rewrite E; apply in_elt).
    apply meets_by_steps. run.
    eapply ends_call; [apply leavesPalindrome_meets; auto using tests_moderate|]. intros ? ? [-> ->]. run.
    unfold tests_at. rewrite filter_app, flat_map_app, app_assoc. finish. }
  intros ? ? [-> ->]. rewrite <- tests_next. cbn [app length].
  assert (first : In (S n) (filter (passes m (answer u T) (S n)) (landmarks s (S n)))).
  { apply filter_In. split; [apply in_landmarks, landmark_recent; destruct valid; easy || lia|apply empty_passes]. }
  destruct (filter _ (landmarks s (S n))) as [|y others] eqn:E; [easy|]. clear first.
  assert (y <= S n)%nat by (apply (landmarks_below s), (filter_In (passes m (answer u T) (S n))); rewrite E; now left).
  assert (new : suffix_seen m s (answer u T) (S n) = (y, S n)) by (unfold suffix_seen; now rewrite E).
  run. rewrite prefix_letters. call symbols_gives. call span_gives.
  assert (record : longest_seen m s (answer u T) (S n) = if Z.of_nat (span_length best) <? Z.of_nat (span_length (y,
    S n)) then (y, S n) else best).
  { cbn [longest_seen]. rewrite new. fold best. unfold longer.
    destruct (Nat.ltb_spec (span_length best) (span_length (y, S n))),
      (Z.ltb_spec (Z.of_nat (span_length best)) (Z.of_nat (span_length (y, S n)))); easy || lia. }
  branch; (split; [exists (length rest1); eexists; rewrite new, record; repeat split; try easy;
    now apply nth_error_grown|]).
  all: unfold push_cost; rewrite L1; unfold count in *; cbn [length]; clear - L1 L2; lia.
Qed.

Lemma pushAll_meets n h total : after n h -> Z.of_nat (n + total) <= 2 ^ 40 ->
  meets (ts_ReferenceEngine_pushAll engine (chunk T n total)) h (chunk_cost u n total) (fun _ => after (n + total)).
Proof.
  intros A N. unfold chunk. start.
  apply ends_loop with (n := Z.of_nat total) (inv := fun k v h spent => exists done left, k = Z.of_nat left /\
    total = (done + left)%nat /\
    v = natural done /\ after (n + done) h /\ spent + chunk_cost u (n + done) left <= 1 + chunk_cost u n total).
  - lia.
  - exists O, total. rewrite Nat.add_0_r. repeat split; [exact A|lia].
  - clear h A. intros k v h spent (done & left & -> & E & -> & A & C). run. unfold count.
    rewrite map_length, seq_length.
    destruct (Z.ltb_spec (Z.of_nat done) (Z.of_nat total)); run.
    + destruct left as [|left]; [lia|].
      eapply ends_look; [eapply item_at; [reflexivity|lia|apply map_nth_error, (nth_error_nth' _ O);
        rewrite seq_length; lia]|].
      rewrite seq_nth, Nat2Z.id by lia. run. eapply ends_look; [destruct A as (? & ? & -> & _); reflexivity|]. run.
      call_for push_meets. intros ? later ?. run. exists (Z.of_nat left). split; [lia|]. exists (S done), left.
      rewrite <- plus_n_Sm.
      unfold chunk_cost in *. cbn [seq fold_right] in C. repeat split; [lia|f_equal; lia|easy|lia].
    + replace left with O in * by lia. replace total with done in * by lia. split; [easy|].
      change (chunk_cost u _ 0) with 5 in C. lia.
Qed.

Lemma after_follows : follows_text u T after.
Proof. split; [exact constructor_meets|]. auto using push_meets, pushAll_meets. Qed.

Lemma share_gives part whole : moderate part -> 1 <= whole <= 2 ^ 127 -> exists d r,
  to_Number (Big whole) = Some d /\ divide (Num part) d = Some r /\ Math_min (int 1) r = Some (Num (share part whole)).
Proof.
  unfold moderate. intros P W%between_Q.
  assert (inject_Z (2 ^ 127) <= inject_Z huge /\ inject_Z (2 ^ 100) <= inject_Z huge)%Q by now vm_compute.
  pose proof (rounded_at_least _ 1 ltac:(exactly) (proj1 W)) as D. change (inject_Z 1) with 1%Q in *.
  do 2 eexists. split; [apply double_rounds; lra|]. split; [|apply min_number]. set (d := rounded _) in *.
  unfold divide. replace (is_zero _) with false by (symmetry; apply Z.eqb_neq; clear - D; unfold Qle in
    D; cbn [Qnum Qden] in D; lia).
  apply double_rounds. split; [apply Qle_shift_div_l|apply Qle_shift_div_r]; nra.
Qed.

Lemma after_reports n h : after n h -> reports u T n h.
Proof.
  intros (array & rest & -> & field & held & N). unfold reports, spans_after, engine, has_field in *.
  rewrite spans_seen.
  pose proof (proj2 modulus_prime). pose proof (landmarks_few s n).
  assert (0 <= count (landmarks s n) <= 2 ^ 41) by (unfold count; lia).
  pose proof (fun h => proj1 (landmarkBound_gives s (proj1 fit) n h N)) as bound.
  pose proof (proj2 (landmarkBound_gives s (proj1 fit) n [] N)).
  assert (length (landmarks s n) <= size s * lowest s n + n / base s ^ lowest s n + 1)%nat by (apply landmark_count,
    lowest_spec; exact valid).
  cbv zeta in *. set (most := (_ + _ + 1)%nat) in *. clearbody most.
  destruct (share_gives (total_length (tests n)) (p - 1)) as (d & r & ? & ? & ?); [|lia|].
  { apply total_moderate. eapply Forall_impl; [|apply ReferenceProgram.reference_tests_short]. cbv beta. lia. }
  repeat split; [apply symbols_gives|start; finish..| | | | |unfold count; lia].
  1,2: start; rewrite count_map; run; finish.
  all: start; call symbols_gives; call bound; finish.
Qed.
End Engine.
