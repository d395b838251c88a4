(** This file restates the model's reference program one step at a time, in the form that the code has. *)
From Coq Require Import ZArith QArith Znumtheory List Bool Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Realtime Model.Trace Model.Fingerprint
  Model.Asking Model.AskingRules Model.Chance.
From Palstream Require Import Basic.Landmarks Basic.Counting Basic.Algorithm Random.Programs Random.ReferenceProgram.
Import ListNotations.
Local Open Scope nat_scope.

Section Run.
Variables (m : mode) (s : scheme) (answer : test -> bool).
Hypothesis valid : valid_scheme s.

Lemma landmarks_next n : landmarks s (S n) = filter (fun y => is_landmark s y (S n)) (landmarks s n ++ [S n]).
Proof.
  unfold landmarks. rewrite !Nat.add_1_r, (seq_S (S n)), !filter_app, filter_twice. f_equal. apply filter_ext_in.
  intros y ?%in_seq.
  apply eq_true_iff_eq. rewrite andb_true_iff, !is_landmark_spec by easy. intuition.
  eapply landmark_earlier; [eassumption|lia].
Qed.

Lemma landmarks_below n y : In y (landmarks s n) -> y <= n.
Proof. intros [?%in_seq _]%filter_In. lia. Qed.

Lemma filter_shorter {A} (f : A -> bool) l : length (filter f l) <= length l.
Proof. induction l as [|a l]; cbn; [|destruct (f a); cbn]; lia. Qed.

Lemma landmarks_few n : length (landmarks s n) <= n + 1.
Proof. rewrite <- (seq_length (n + 1) 0). apply filter_shorter. Qed.

Definition passes (n y : nat) : bool := allowed m y n && answer (Palindrome y n).
Definition suffix_seen (n : nat) : span := (hd n (filter (passes n) (landmarks s n)), n).
Fixpoint longest_seen (n : nat) : span := match n with O => (0, 0) | S before =>
  longer (longest_seen before) (suffix_seen n) end.

Lemma first_suffix : suffix_seen 0 = (0, 0).
Proof.
  unfold suffix_seen, landmarks. cbn [Nat.add seq filter].
  destruct (is_landmark s 0 0); cbn [filter]; now try destruct (passes 0 0).
Qed.

Lemma spans_seen n : fst (last (outcome answer (reference_run m s n)) ((0, 0), (0, 0), 0)) = (suffix_seen n,
  longest_seen n).
Proof.
  unfold reference_run. rewrite outcome_then, (outcome_map _ _ suffix_seen).
  - cbn [outcome]. assert (all :
      forall count from, answers s (longest_seen from) (map suffix_seen (seq (S from) count)) =
      map (fun h => (suffix_seen h, longest_seen h, bound s h (span_length (longest_seen h)))) (seq (S from) count)).
    { induction count as [|count IH]; intro; [easy|]. cbn [seq map answers]. now rewrite <- IH. }
    specialize (all n 0). cbn [longest_seen] in all. rewrite all. destruct n; [now rewrite first_suffix|].
    rewrite seq_S, map_app. cbn [map]. now rewrite last_last.
  - intro h. unfold reference_step. now rewrite outcome_then, (outcome_filter _ _ (fun y => answer (Palindrome y h))),
      filter_twice.
Qed.

Definition tests_at (n : nat) (starts : list nat) : list test :=
  flat_map (fun y => [Palindrome y n]) (filter (fun y => allowed m y n) starts).

Lemma tests_next n : tests_made answer (reference_run m s (S n)) = tests_made answer (reference_run m s n) ++ tests_at
  (S n) (landmarks s (S n)).
Proof. rewrite !reference_tests, seq_S, flat_map_app. cbn [flat_map]. now rewrite app_nil_r. Qed.

Lemma spans_exact T n : no_collision (exactly m T) answer (reference_run m s n) ->
  (suffix_seen n, longest_seen n) = (suffix m s T n, longest m s T n).
Proof.
  intros [same _]%same_run. rewrite <- spans_seen, same, exact_reference_run, basic_trace_spec.
  destruct n; [easy|]. rewrite seq_S, map_app. cbn [map]. now rewrite last_last.
Qed.
End Run.
