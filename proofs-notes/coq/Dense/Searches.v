(** The two loops of a new dense segment: the extended Euclidean algorithm and the binary search. *)
From Coq Require Import ZArith Lia.
From Palstream Require Import Model.OptimizedLevel.
Open Scope Z_scope.

Lemma euclid_spec value modulus fuel : forall r r' f f',
  0 <= r -> 0 <= r' <= Z.of_nat fuel -> (modulus | value * f - r) -> (modulus | value * f' - r') ->
  (modulus | value * euclid fuel r r' f f' - Z.gcd r r').
Proof.
  induction fuel as [|fuel IH]; intros r r' f f' ? ? D D'; cbn [euclid].
  - replace r' with 0 by lia. now rewrite Z.gcd_0_r_nonneg.
  - destruct (Z.eqb_spec r' 0) as [->|]; [now rewrite Z.gcd_0_r_nonneg|].
    pose proof (Z.mod_pos_bound r r'). pose proof (Z.mod_eq r r').
    rewrite Z.gcd_comm, <- (Z.gcd_add_mult_diag_r r' r (- (r / r'))).
    replace (r + _) with (r - r / r' * r') by lia. apply IH; auto; try lia.
    destruct D as [u ?], D' as [v ?]. exists (u - r / r' * v). nia.
Qed.

Lemma inverse_mod_spec value modulus :
  0 < modulus -> Z.gcd value modulus = 1 -> (modulus | value * inverse_mod value modulus - 1).
Proof.
  intros ? coprime. pose proof (Z.mod_pos_bound value modulus). unfold inverse_mod.
  destruct (euclid_spec value modulus (Z.to_nat modulus) modulus (value mod modulus) 0 1) as [u E]; try lia.
  - exists (-1). lia.
  - exists (value / modulus). rewrite Z.mod_eq; lia.
  - rewrite Z.gcd_comm, Z.gcd_mod, Z.gcd_comm, coprime in E by lia. set (f := euclid _ _ _ _ _) in *.
    exists (u - value * (f / modulus)). rewrite (Z.mod_eq f); lia.
Qed.

Lemma bisect_spec holds fuel : forall low high,
  0 <= high - low <= Z.of_nat fuel ->
  let n := bisect fuel holds low high in
  low <= n <= high /\ (n = low \/ holds n = true) /\ (n = high \/ holds (n + 1) = false).
Proof.
  induction fuel as [|fuel IH]; intros low high ?; cbn [bisect]; [lia|].
  destruct (Z.leb_spec high low); [lia|]. set (middle := (low + high + 1) / 2).
  assert (low < middle <= high) by (unfold middle; Z.div_mod_to_equations; lia).
  destruct (holds middle) eqn:E.
  - destruct (IH middle high) as (? & [F|] & ?); [lia|rewrite F in *|]; repeat split; auto; lia.
  - destruct (IH low (middle - 1)) as (? & ? & [F|]); [lia|..]; repeat split; auto; try lia.
    right. now rewrite F, Z.sub_add.
Qed.

(** The search ends where the test changes its answer. It need not be monotone for that. *)
Lemma largest_count_spec limit holds :
  0 <= limit ->
  let n := largest_count limit holds in
  0 <= n <= limit /\ (n = 0 \/ holds n = true) /\ (n = limit \/ holds (n + 1) = false).
Proof. intro. apply bisect_spec. lia. Qed.

Lemma bisect_ext holds holds' fuel : forall low high,
  (forall n, low < n <= high -> holds n = holds' n) -> bisect fuel holds low high = bisect fuel holds' low high.
Proof.
  induction fuel as [|fuel IH]; intros low high same; cbn [bisect]; [easy|].
  destruct (Z.leb_spec high low); [easy|]. set (middle := (low + high + 1) / 2).
  assert (low < middle <= high) by (unfold middle; Z.div_mod_to_equations; lia).
  rewrite same by assumption. destruct (holds' middle); apply IH; intros; apply same; lia.
Qed.
