(** This file joins the proofs about the translated code to the model's guarantees. *)
From Coq Require Import QArith.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Asking Model.AskingRules Basic.Algorithm.
From Palstream Require Import Language.Interface Language.Reference Code.Stepping Code.Levels Code.Schemes
  Code.ReferenceRun Code.Reference.
From Palstream Require Import Translated.reference_engine.
Local Open Scope nat_scope.

Lemma within_shorter g found a b : a <= b -> within g found b -> within g found a.
Proof. destruct g; cbn [within]; [lia|]. intro. apply Qle_trans. rewrite <- Zle_Qle. lia. Qed.

Lemma guarantee_met u T g n h : usable u T -> serves (scheme_set u) g -> after u T n h -> let m :=
  mode_of (mode_set u) in
  no_collision (exactly m T) (answer u T) (reference_run m (scheme_set u) n) ->
  exists y e, gives (ts_ReferenceEngine_longest engine) h 2 (span_value (y, e)) /\ e <= n /\ palindrome m T y e /\
              forall y' e', e' <= n -> palindrome m T y' e' -> within g (e - y) (e' - y').
Proof.
  intros fit [valid%supported_valid serving] A m exact%spans_exact.
  destruct (after_reports u T fit n h A) as (_ & _ & G & _).
  unfold spans_after in G. fold m in G. rewrite spans_seen, exact in G. destruct A as (_ & _ & _ & _ & _ & N).
  pose proof (longest_sound m _ T valid n) as sound. pose proof (at_most_upper m _ T valid n) as upper.
  unfold at_most in upper.
  destruct (longest m (scheme_set u) T n) as [y e], sound as (? & _ & ?). exists y, e. do 3 (split; [assumption|]).
  intros y' e' ? ?. apply (within_shorter _ _ _ (bound (scheme_set u) n (e - y))); [now apply upper|apply serving; lia].
Qed.

Lemma chosen_scheme_meets g choose : in_range g ->
  In choose [core_scheme.ts_leanestScheme; core_scheme.ts_binaryScheme] ->
  exists s, gives (choose (guarantee_value g)) [] 275 (scheme_value s) /\ supported s /\
  forall u T, scheme_set u = s -> usable u T -> let m := mode_of (mode_set u) in
  exists after, follows_text u T after /\
  forall n h, after n h -> no_collision (exactly m T) (answer u T) (reference_run m s n) ->
  exists y e, gives (ts_ReferenceEngine_longest engine) h 2 (span_value (y, e)) /\ e <= n /\ palindrome m T y e /\
              forall y' e', e' <= n -> palindrome m T y' e' -> within g (e - y) (e' - y').
Proof.
  intros R chosen. assert (exists s, gives (choose (guarantee_value g)) [] 275 (scheme_value s) /\ serves s g)
    as (s & G & S).
  { destruct chosen as [<-|[<-|[]]]; [exists (leanest_for g)|exists (binary_for g)]; split;
      auto using leanestScheme_gives, leanest_serves, binary_serves.
    eapply meets_weaken; [apply binaryScheme_gives, R|lia|auto]. }
  exists s. split; [exact G|]. split; [apply S|]. intros u T <- fit m. exists (after u T).
  split; [now apply after_follows|].
  intros n h. now apply guarantee_met.
Qed.
