(** Periods. A periodic stretch of text is continued for ever in both directions, as a pattern.
    A pattern's periods are closed under gcd, which gives the lemma of Fine and Wilf. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.Text Model.Terms.
Open Scope Z_scope.

Definition periodic (U : line) (p : Z) : Prop := forall i, U (i + p) = U i.
Definition agree (T U : line) (from to : Z) : Prop := forall i, from <= i < to -> T i = U i.

Lemma periodic_times U p : periodic U p -> forall k, periodic U (k * p).
Proof.
  intros P k. induction k using Z.peano_ind; intro i.
  - f_equal; lia.
  - rewrite <- (IHk i), <- (P (i + k * p)). f_equal; lia.
  - rewrite <- (IHk i), <- (P (i + Z.pred k * p)). f_equal; lia.
Qed.

Lemma periodic_multiple U p q : periodic U p -> (p | q) -> periodic U q.
Proof. intros P [k ->]. now apply periodic_times. Qed.

Lemma periodic_gcd U p q : periodic U p -> periodic U q -> periodic U (Z.gcd p q).
Proof.
  intros P Q i. destruct (Z.gcd_bezout p q _ eq_refl) as (u & v & <-).
  now rewrite Z.add_assoc, (periodic_times U q Q), (periodic_times U p P).
Qed.

Lemma window_shift p from i : 0 < p -> exists k, from <= i + k * p < from + p.
Proof.
  intro. exists (- ((i - from) / p)).
  pose proof (Z.div_mod (i - from) p). pose proof (Z.mod_pos_bound (i - from) p). lia.
Qed.

Lemma has_period_times T p from to k i :
  has_period T p from to -> 0 < p -> from <= i < to -> from <= i + k * p < to -> T i = T (i + k * p).
Proof.
  intros P Hp.
  assert (forward : forall n, 0 <= n -> forall j, from <= j -> j + n * p < to -> T j = T (j + n * p)).
  { refine (natlike_ind _ _ _); [intros; f_equal; lia|]. intros n Hn IH j ? ?.
    assert (0 <= n * p) by nia. rewrite IH, P by lia. f_equal; lia. }
  intros. destruct (Z_le_gt_dec 0 k); [apply forward; lia|].
  rewrite (forward (- k) ltac:(lia) (i + k * p)) by lia. f_equal; lia.
Qed.

(** One whole period in common is enough. *)
Lemma agree_spreads T U p from to x :
  has_period T p from to -> periodic U p -> 0 < p -> from <= x -> x + p <= to ->
  agree T U x (x + p) -> agree T U from to.
Proof.
  intros P Q Hp ? ? A i Hi. destruct (window_shift p x i Hp) as [k Hk].
  rewrite (has_period_times T p from to k i), A by (assumption || lia). now apply periodic_times.
Qed.

Lemma agree_has_period T U p from to :
  agree T U from to -> periodic U p -> 0 <= p -> has_period T p from to.
Proof. intros A P ? i ? ?. rewrite !A by lia. now rewrite P. Qed.

Lemma continuation T p from to :
  has_period T p from to -> 0 < p -> exists U, periodic U p /\ agree T U from to.
Proof.
  intros P Hp. exists (fun i => T (from + (i - from) mod p)). split; intro i.
  - replace (i + p - from) with (i - from + 1 * p) by lia. now rewrite Z_mod_plus_full.
  - intro. pose proof (Z.div_mod (i - from) p). pose proof (Z.mod_pos_bound (i - from) p).
    pose proof (Z.mod_le (i - from) p).
    rewrite (has_period_times T p from to (- ((i - from) / p)) i) by (assumption || lia).
    f_equal; lia.
Qed.

(** A second period of a long enough stretch is a period of the whole pattern. *)
Lemma period_spreads T U p q from to :
  periodic U p -> agree T U from to -> has_period T q from to ->
  0 < p -> 0 <= q -> p + q <= to - from -> periodic U q.
Proof.
  intros P A Q Hp ? ? i. destruct (window_shift p from i Hp) as [k Hk].
  rewrite <- (periodic_times U p P k i), <- (periodic_times U p P k (i + q)), <- !A by lia.
  rewrite (Q (i + k * p)) by lia. f_equal; lia.
Qed.

Lemma fine_wilf T p q from to :
  0 < p -> 0 < q -> p + q <= to - from ->
  has_period T p from to -> has_period T q from to -> has_period T (Z.gcd p q) from to.
Proof.
  intros Hp ? ? P Q. destruct (continuation T p from to P Hp) as (U & PU & A).
  apply (agree_has_period T U); [assumption| |apply Z.gcd_nonneg].
  apply periodic_gcd; [assumption|]. apply (period_spreads T U p q from to); auto; lia.
Qed.
