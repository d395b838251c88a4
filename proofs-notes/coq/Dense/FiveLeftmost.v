(** The heart of section 5: the seven centres that a level tries include the five leftmost
    that succeed. *)
From Coq Require Import ZArith Lia List FinFun.
From Palstream Require Import Model.Text Model.Scheme Model.OptimizedSketch Model.OptimizedLevel.
From Palstream Require Import Model.Terms Dense.Periods Dense.Mirrors Dense.Runs Dense.DueCentres Dense.RunUpkeep.
Import ListNotations.
Open Scope Z_scope.

(** The segment is cut from the pattern [U], which has period 2 d and an axis at the anchor. *)
Definition pattern_ok (m : mode) (T U : line) (start len anchor d : Z) : Prop :=
  0 < d /\ 4 * d <= len /\ start <= anchor < start + d /\
  agree T U start (start + len) /\ periodic U (2 * d) /\ axis m U anchor.

Definition level_ok (s : scheme) (T U : line) (start len period h : Z) (l : associated_level) : Prop :=
  let W := block_of period (level_of l) in
  match run_of l with
  | Some run => 2 * W <= len /\ run_ok s T U start W (level_of l) h run
  | None => len < 2 * W
  end.

Lemma five_leftmost_tried m T U s h start len anchor d l c :
  valid_mode m -> pattern_ok m T U start len anchor d -> level_ok s T U start len (2 * d) h l ->
  start + len <= h -> due s h start len anchor d (level_of l) c -> reaches m T c h ->
  run_or_outranked m T h (tried s h start len anchor (2 * d) l) c.
Proof.
  intros V (Hd & _ & anchored & A & P & X) ok seen D M. pose proof D as (inside & class & ? & _ & exist & _).
  destruct (tried_spec s h start len anchor d l Hd anchored seen exist) as [sound complete].
  specialize (complete c D). apply due_iff in D as (_ & _ & kept & _); [|assumption].
  pose proof (fun c => axis_shift m U anchor d c X P) as axes.
  unfold level_ok in ok. cbv zeta in *. set (W := block_of _ _) in *. set (run := tried _ _ _ _ _ _ _) in *.
  clearbody W run. destruct (run_of l) as [[from to]|]; cbn [first_hopeful] in complete.
  - destruct ok as (? & ? & ? & _ & B).
    pose proof (success_is_not_far_left m T U W _ h from to V B c (axes c class) ltac:(lia) kept M).
    destruct complete as (first & spacing & n & ? & ? & _ & hopeful & ? & -> & ran); [Z.div_mod_to_equations; lia|].
    destruct (Z_lt_ge_dec n 7); [left; apply ran; lia|right].
    assert (from + to - W < 2 * first) by (clear - hopeful; Z.div_mod_to_equations; lia). clear hopeful.
    exists (map (fun j => first + j * spacing) [2; 3; 4; 5; 6]). split; [|split; [reflexivity|]].
    { apply Injective_map_NoDup; [intros ? ? ?; nia|]. repeat constructor; cbn; lia. }
    intros x (j & <- & I)%in_map_iff. assert (2 <= j <= 6) by (cbn in I; lia). clear I.
    assert (2 * spacing <= j * spacing < n * spacing) by nia. specialize (ran j ltac:(lia) ltac:(lia)).
    repeat split; [assumption|lia|]. apply (all_or_none m T U W _ h from to V B (first + n * spacing)); auto; try lia.
    + now apply axes, sound.
    + intros i ?. destruct (Z_lt_ge_dec i start); [apply B|apply A]; lia.
  - destruct complete as (first & spacing & n & ? & ? & ? & _ & ? & -> & ran); [lia|]. left. apply ran; nia.
Qed.
