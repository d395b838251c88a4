(** Equations (1) and (2): the centres that are due on a level are half a block apart, and the
    level tries the first seven of them that are not ruled out. *)
From Coq Require Import ZArith ZifyBool Lia List.
From Palstream Require Import Model.Scheme Model.Partition Model.OptimizedSketch Model.OptimizedLevel.
From Palstream Require Import Model.Terms Dense.PowersOfTwo Dense.Searches Dense.Levels.
Import ListNotations.
Open Scope Z_scope.

(** Centre [c] of a dense segment, whose centres are [d] apart, has its mirror on a landmark at
    step [h], and [level] is the lowest that holds it. *)
Definition due (s : scheme) (h start len anchor d : Z) (level : nat) (c : Z) : Prop :=
  start <= c < start + len /\ (d | c - anchor) /\ 0 <= 2 * c - h /\ (two_to level | 2 * c - h) /\
  lowest_for s level (h - (2 * c - h)).

Lemma block_factors period level :
  let shared := shared_factor period level in
  let modulus := modulus_of period level in
  0 < shared /\ 0 < modulus /\ two_to level = shared * modulus /\ period = shared * (period / shared) /\
  Z.gcd (period / shared) modulus = 1.
Proof.
  intros shared modulus. pose proof (two_to_positive level).
  assert (0 < shared).
  { pose proof (Z.gcd_nonneg period (two_to level)). pose proof (Z.gcd_eq_0_r period (two_to level)).
    unfold shared, shared_factor. lia. }
  assert (two_to level = shared * modulus) by (apply Znumtheory.Zdivide_Zdiv_eq, Z.gcd_divide_r; assumption).
  repeat split; auto; [nia|apply Znumtheory.Zdivide_Zdiv_eq, Z.gcd_divide_l; assumption|].
  apply Z.gcd_div_gcd; [lia|reflexivity].
Qed.

Lemma block_spec period level :
  0 < period -> 0 < block_of period level /\ (period | block_of period level) /\ (two_to level | block_of period level).
Proof.
  intro. destruct (block_factors period level) as (? & ? & -> & E & _). unfold block_of.
  repeat split; [nia|apply Z.divide_factor_l|]. exists (period / shared_factor period level). rewrite E at 1. ring.
Qed.

Lemma first_due_spec h anchor d level :
  0 < d ->
  let spacing := d * modulus_of (2 * d) level in
  match first_due h anchor (2 * d) level with
  | Some first => anchor <= first <= anchor + spacing - d /\
                  forall c, (d | c - anchor) /\ (two_to level | 2 * c - h) <-> (spacing | c - first)
  | None => forall c, (d | c - anchor) -> ~ (two_to level | 2 * c - h)
  end.
Proof.
  intro. destruct (block_factors (2 * d) level) as (? & HM & -> & E & coprime). unfold first_due.
  apply inverse_mod_spec in coprime as [u inverse]; [|assumption].
  replace (2 * d / 2) with d by (Z.div_mod_to_equations; lia).
  set (g := shared_factor _ _) in *. set (M := modulus_of _ _) in *. set (p := 2 * d / g) in *.
  set (i := inverse_mod p M) in *. clearbody i p g M. cbv zeta.
  destruct (Z.eqb_spec ((h - 2 * anchor) mod g) 0) as [exact|inexact].
  - apply Z.div_exact in exact; [|lia]. set (t := _ / g) in *. clearbody t. rewrite Z.mul_mod_idemp_l by lia.
    pose proof (Z.mod_pos_bound (t * i) M HM). split; [nia|]. rewrite Z.mod_eq by lia.
    generalize (t * i / M). intros q c.
    assert (mirror : forall alpha, 2 * (anchor + alpha * d) - h = g * (alpha * p - t)).
    { intro. transitivity (alpha * (2 * d) - (h - 2 * anchor)); [ring|rewrite E, exact; ring]. }
    split.
    + intros [[alpha ?] D]. replace c with (anchor + alpha * d) in * by lia.
      rewrite mirror in D. apply Z.mul_divide_cancel_l in D as [v D]; [|lia].
      exists (v * i - alpha * u + q).
      transitivity (d * ((alpha * p - t) * i - alpha * (p * i - 1) + q * M)); [ring|rewrite D, inverse; ring].
    + intros [n ?]. replace c with (anchor + (t * i - M * q + n * M) * d) by lia. rewrite mirror.
      split; [exists (t * i - M * q + n * M); ring|]. exists (t * u + (n - q) * p).
      transitivity (g * (t * (p * i - 1) + (n - q) * p * M)); [ring|rewrite inverse; ring].
  - intros c [alpha ?] [v ?]. apply inexact, Z.mod_divide; [lia|]. exists (alpha * p - v * M).
    transitivity (alpha * (g * p) - v * (g * M)); [rewrite <- E; lia|ring].
Qed.

Lemma due_iff s h start S anchor d level c :
  has_level s level ->
  due s h start S anchor d level c <->
  start <= c < start + S /\ ((d | c - anchor) /\ (two_to level | 2 * c - h)) /\
  horizon s 1 level h <= 2 * c - h /\ (level = O \/ shortest_on s level <= 2 * (h - c)).
Proof.
  intro. unfold due, lowest_for. rewrite horizon_iff, within_reach_iff, Z.mul_1_l.
  replace (h - (2 * c - h)) with (2 * (h - c)) by lia.
  enough ((forall below, level = Datatypes.S below -> reach s below <= 2 * (h - c)) <->
          level = O \/ shortest_on s level <= 2 * (h - c)) by tauto.
  destruct level; cbn [shortest_on]; split; auto; try easy. now intros [|] ? [= <-].
Qed.

Lemma tried_spec s h start S anchor d l :
  let level := level_of l in
  let W := block_of (2 * d) level in
  let centres := tried s h start S anchor (2 * d) l in
  let is_due := due s h start S anchor d level in
  0 < d -> start <= anchor < start + d -> start + S <= h -> has_level s level ->
  (forall c, In c centres -> is_due c) /\
  forall c, is_due c -> first_hopeful W (run_of l) <= c ->
    exists first spacing n,
      W = 2 * spacing /\ 0 < spacing /\ start <= first /\ first_hopeful W (run_of l) <= first /\
      0 <= n /\ c = first + n * spacing /\ forall j, 0 <= j <= n -> j < 7 -> In (first + j * spacing) centres.
Proof.
  intros level W centres is_due Hd ? ? exist. subst centres is_due. unfold tried. fold level. fold W.
  setoid_rewrite (due_iff s h start S anchor d level _ exist).
  pose proof (first_due_spec h anchor d level Hd) as solved. cbv zeta in *.
  destruct (first_due _ _ _ _) as [base|]; [|split; [easy|intros c (_ & [? ?] & _); now destruct (solved c)]].
  destruct solved as [? solved]. setoid_rewrite solved. clear solved.
  assert (EW : W = 2 * (d * modulus_of (2 * d) level)) by (unfold W, block_of; ring).
  set (spacing := d * _) in *. clearbody spacing W.
  replace (W / 2) with spacing by (Z.div_mod_to_equations; lia).
  set (from := Z.max _ _). set (q := (_ + W - 1) / W).
  assert (Q : from <= 2 * base + q * W < from + W) by (unfold q; Z.div_mod_to_equations; lia).
  clearbody q. subst W. setoid_rewrite filter_In. setoid_rewrite in_map_iff. split.
  - intros c [(n & <- & I) ?]. assert (0 <= n * spacing) by (cbn in I; nia).
    repeat split; try lia. exists (q + n). ring.
  - intros c (? & [t ?] & ? & far) ?. exists (base + q * spacing), spacing, (t - q).
    assert (0 <= t) by nia. assert (0 <= t * spacing) by nia.
    assert (q <= t) by (assert (from <= 2 * c) by lia; clearbody from; nia).
    repeat split; try lia; [exists j; cbn [In]; lia|]. assert (j * spacing <= (t - q) * spacing) by nia.
    destruct far as [->|]; cbn [shortest_on]; lia.
Qed.
