(** Each theorem of sections 4 and 5 that has hypotheses, applied to a case that meets them all. *)
From Coq Require Import ZArith List Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Partition Model.OptimizedSketch.
From Palstream Require Import Model.OptimizedLevel Model.OptimizedSegment Model.Optimized Model.Terms Theorems.
From Palstream Require Dense.Bridge Dense.Levels Dense.Structure.
Import ListNotations.
Open Scope Z_scope.

Ltac listed := vm_compute; auto 40.
Ltac unlisted := vm_compute; intuition discriminate.

Example lemma_4_1_example : 3 <= count_of_size 2 (partition 16).
Proof. apply (proj2 (lemma_4_1 16) 0 4); [listed|now exists 1|lia]. Qed.

Example merged_pair_has_three_on_its_right_example : In (0 + 4 * 2, 2) (partition (13 + 1)).
Proof. apply merged_pair_has_three_on_its_right; [listed|listed|lia]. Qed.

Example observation_4_3_example : 14 - (0 + 4) <= Z.max 0 (4 * 4 - 5) /\ 3 * (2 * 2 - 1) <= 14 - (2 + 2).
Proof. split; [apply (observation_4_3 13 0 4); [unlisted|listed]|apply (observation_4_3 13 2 2); [listed|unlisted]]. Qed.

(** ...abbaabba..., with a centre at every even position. *)
Definition abba : line := fun i => Z.to_nat ((i + 1) / 2 mod 2).

Example abba_radius c r : c mod 2 = 0 -> has_radius mode_even abba c r.
Proof. intros ? i j _ ?. apply Nat.eqb_eq. unfold abba. f_equal. Z.div_mod_to_equations. lia. Qed.

Example lemma_4_2_example : has_period abba (2 * (12 - 10)) (10 - 8) (12 + 8).
Proof. apply (lemma_4_2 mode_even); [apply modes_are_valid|lia|now apply abba_radius..]. Qed.

Example fine_wilf_example : has_period abba (Z.gcd 8 12) 0 20.
Proof. apply fine_wilf; try lia; intros i _ _; unfold abba; f_equal; Z.div_mod_to_equations; lia. Qed.

Example lemma_4_4_example : has_period abba 4 16 32.
Proof.
  apply (lemma_4_4 mode_even abba 16 [20; 26; 28; 30] 16 16); [apply modes_are_valid| |easy|].
  - repeat constructor; unlisted.
  - intros c I. repeat destruct I as [<-|I]; try easy; (split; [lia|now apply abba_radius]).
Qed.

Example lemma_5_1_example : (length (associated_levels (binary_scheme 1 1) 8) <= 3)%nat /\
                            associated_levels (binary_scheme 1 1) 8 = [3; 4]%nat.
Proof. split; [now apply lemma_5_1|reflexivity]. Qed.

(** aa (bb)^4 aa *)
Definition closed_run : line := fun i => if andb (2 <=? i) (i <? 10) then 1%nat else 0%nat.

Example lemma_5_5_example : 2 * 2 = 4.
Proof.
  assert (same : forall i j, (2 <= i < 10 <-> 2 <= j < 10) -> closed_run i = closed_run j).
  { intros i j ?. unfold closed_run.
    destruct (Z.leb_spec 2 i), (Z.ltb_spec i 10), (Z.leb_spec 2 j), (Z.ltb_spec j 10); easy || lia. }
  apply (lemma_5_5 mode_even closed_run 2 2 4 12); try lia; [apply modes_are_valid|repeat split|..].
  - intros i ? ?. apply same. lia.
  - intros i j ? ?. apply Nat.eqb_eq, same. lia.
  - intro equal. now specialize (equal 0 ltac:(lia)).
  - intro equal. now specialize (equal 0 ltac:(lia)).
  - intros i j ? ?. apply Nat.eqb_eq, same. lia.
Qed.

Example lemma_5_6_example : reaches mode_even Structure.broken_run (2 + 3 * 2) 11.
Proof.
  apply (lemma_5_6 mode_even Structure.broken_run 2 2 4 11); try lia;
    [apply modes_are_valid|apply Structure.broken_run_copies|].
  intros i ?. now replace i with 0 by lia.
Qed.

(** One letter, no error and no ghosts. At step 92 the dense segment [48, 56) has 8 live centres. *)
Definition no_error : scheme := additive_scheme 0.
Definition sketches := exact_sketch mode_even no_error 1 one_letter.
Definition crowded : segment :=
  Build_segment 48 8 [54; 53; 52; 51; 50] (Dense 48 2 [{| level_of := 0; run_of := Some (0, 92) |}]).
Local Notation letters := (as_line one_letter).

Example given : setting mode_even no_error letters sketches.
Proof.
  split; [apply modes_are_valid|]. split; [easy|]. exists 1. split; [lia|apply Bridge.exact_is_truthful].
Qed.

Example crowded_is_stored : In crowded (stored sketches 92).
Proof. apply (nth_error_In _ 2). now vm_compute. Qed.

Example lemma_4_5_example : has_radius mode_even letters 54 16.
Proof. apply (lemma_4_5 _ _ _ _ 92 given crowded crowded_is_stored); [easy|now left]. Qed.

Example theorem_4_6_example : exists g, In g (stored sketches 92) /\ owns g 55 /\ represents g 55.
Proof. now apply (theorem_4_6 _ _ _ _ 92 given). Qed.

Example descriptions_are_true_example : has_period letters 2 48 56.
Proof. apply (descriptions_are_true _ _ _ _ 92 given crowded crowded_is_stored). Qed.

Example held_means_landmark_example : held no_error 1 92 0 <-> landmark no_error 0 92.
Proof. now apply (held_means_landmark no_error 0 92). Qed.

Example few_centres_run_example : (length (centres_run no_error 92 crowded) <= 21)%nat.
Proof. exact (few_centres_run _ _ _ _ 92 given crowded crowded_is_stored). Qed.

(** Centre 55 succeeds and is not run. *)
Example five_leftmost_successes_run_example : let run := centres_run no_error 92 crowded in
  run = [48; 49; 50; 51; 52; 53; 54] /\ run_or_outranked mode_even letters 92 run 55.
Proof.
  split; [reflexivity|]. apply (five_leftmost_successes_run _ _ _ _ 92 given crowded 55 crowded_is_stored); try easy.
  split; [easy|]. exists O. split; [intros ? ?; lia|]. split; [apply Z.divide_1_l|now left].
Qed.

Example theorem_5_7_example : let s := binary_scheme 1 10 in
  optimized_suffix mode_any s 1 one_letter 300 = suffix mode_any s one_letter 300.
Proof. apply theorem_5_7; [apply modes_are_valid|split; [|apply Nat.leb_le]; reflexivity|lia]. Qed.

(** A sketch that calls every span a palindrome unless it starts at a landmark. *)
Definition lying (T : text) (h : nat) : sketch :=
  let honest := exact_sketch mode_even (additive_scheme 2) 1 T h in
  {| scheme_of := additive_scheme 2; ghost_factor := 1; now := Z.of_nat h;
     palindrome_from y := if at_landmark (additive_scheme 2) (Z.of_nat h) y then palindrome_from honest y else true;
     period_between := period_between honest |}.

Example only_held_positions_matter_example T h :
  snd (state_after (lying T) h) = Z.of_nat (suffix_start mode_even (additive_scheme 2) T h).
Proof.
  apply (only_held_positions_matter mode_even). split; [apply modes_are_valid|]. split; [easy|].
  exists 1. split; [lia|]. intro n. do 3 (split; [reflexivity|]).
  destruct (Bridge.exact_is_truthful mode_even (additive_scheme 2) 1 T n) as (_ & _ & _ & palindromes & periods).
  split; [|exact periods]. intros c kept. unfold succeeds. cbn [lying palindrome_from now].
  rewrite (proj2 (Levels.at_landmark_iff _ _ _ (le_n 12 : (12 <= size (additive_scheme 2))%nat) (proj1 kept)) kept
           : at_landmark (additive_scheme 2) (Z.of_nat n) (2 * c - Z.of_nat n) = true).
  exact (palindromes c kept).
Qed.
