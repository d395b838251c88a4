(** This file says what each operator gives on integers, and when it is exact. *)
From Coq Require Import ZArith QArith Qabs Qround Lia Lqa.
From Palstream Require Import Language.Doubles Language.Values Code.Rounding.
Local Open Scope Z_scope.

Definition safe (z : Z) : Prop := - 9007199254740992 <= z <= 9007199254740992.

(** An integer that is a double: a safe one times a power of two. *)
Definition is_double (z : Z) : Prop := exists m e, z = m * 2 ^ e /\ safe m /\ 0 <= e <= 900.

Lemma safe_is_double z : safe z -> is_double z.
Proof. exists z, 0. intuition lia. Qed.

Lemma rounded_double x z : (x == inject_Z z)%Q -> is_double z -> rounded x = inject_Z z.
Proof. intros E (m & e & -> & S & ?). apply rounded_exact; [easy|unfold safe in S|]; lia. Qed.

Lemma rounded_at_most x z : is_double z -> (x <= inject_Z z -> rounded x <= inject_Z z)%Q.
Proof. intros D ?%rounded_monotone. now rewrite (rounded_double (inject_Z z) z) in *. Qed.

Lemma rounded_at_least x z : is_double z -> (inject_Z z <= x -> inject_Z z <= rounded x)%Q.
Proof. intros D ?%rounded_monotone. now rewrite (rounded_double (inject_Z z) z) in *. Qed.

Definition huge : Z := 2 ^ 953.

Lemma double_rounds x : (- inject_Z huge <= x <= inject_Z huge)%Q -> double x = Some (Num (rounded x)).
Proof.
  intros [low high]. apply (rounded_at_least _ (- huge)) in low; [|now exists (- 2 ^ 53), 900].
  apply rounded_at_most in high; [|now exists (2 ^ 53), 900]. unfold double. destruct (Qle_bool _ _) eqn:E; [|easy].
  apply Qle_bool_iff in E. assert (small : (Qabs (rounded x) <= inject_Z huge)%Q) by now apply Qabs_Qle_condition.
  now destruct (Qle_trans _ _ _ E small).
Qed.

Lemma double_exact x z : (x == inject_Z z)%Q -> is_double z -> double x = Some (int z).
Proof.
  intros E D. rewrite double_rounds, (rounded_double x z); try easy. rewrite E, <- inject_Z_opp, <- !Zle_Qle.
  destruct D as (m & e & -> & S & ?). assert (0 < 2 ^ e <= 2 ^ 900) by (split; [|apply Z.pow_le_mono_r]; lia).
  change huge with (9007199254740992 * 2 ^ 900). unfold safe in S. generalize dependent (2 ^ 900). nia.
Qed.

Lemma add_exact a b : is_double (a + b) -> add (int a) (int b) = Some (int (a + b)).
Proof. apply double_exact. now rewrite inject_Z_plus. Qed.

Lemma subtract_exact a b : is_double (a - b) -> subtract (int a) (int b) = Some (int (a - b)).
Proof. apply double_exact. unfold Z.sub. now rewrite inject_Z_plus. Qed.

Lemma multiply_exact a b : is_double (a * b) -> multiply (int a) (int b) = Some (int (a * b)).
Proof. now apply double_exact. Qed.

Lemma is_zero_int b : b <> 0 -> is_zero (int b) = false.
Proof. apply Z.eqb_neq. Qed.

Lemma remainder_int a b : 0 <= a -> 0 < b -> remainder (int a) (int b) = Some (int (a mod b)).
Proof. intros. unfold remainder. rewrite is_zero_int, <- Z.rem_mod_nonneg by lia. reflexivity. Qed.

Lemma remainder_big a b : b <> 0 -> remainder (Big a) (Big b) = Some (Big (Z.rem a b)).
Proof. now destruct b. Qed.

Lemma divide_big a b : 0 <= a -> 0 < b -> divide (Big a) (Big b) = Some (Big (a / b)).
Proof. intros. rewrite <- Z.quot_div_nonneg by easy. now destruct b. Qed.

Lemma raise_big a b : 0 <= b -> raise (Big a) (Big b) = Some (Big (a ^ b)).
Proof. now destruct b. Qed.

Lemma raise_two e : 0 <= e <= 900 -> raise (int 2) (int e) = Some (int (2 ^ e)).
Proof.
  intros. cbn -[double Z.pow]. destruct (Z.leb_spec 0 e); [|lia]. apply double_exact; [easy|]. exists 1, e.
  unfold safe. lia.
Qed.

Lemma order_int a b : order (int a) (int b) = Some (a ?= b).
Proof. cbn. unfold Qcompare. cbn. now rewrite !Z.mul_1_r. Qed.

Lemma less_int a b : less (int a) (int b) = Some (Bool (a <? b)).
Proof. unfold less, by_order, Z.ltb. rewrite order_int. now destruct (a ?= b). Qed.

Lemma less_big a b : less (Big a) (Big b) = Some (Bool (a <? b)).
Proof. cbn. unfold Z.ltb. now destruct (a ?= b). Qed.

Lemma less_or_equal_int a b : less_or_equal (int a) (int b) = Some (Bool (a <=? b)).
Proof. unfold less_or_equal, by_order, Z.leb. rewrite order_int. now destruct (a ?= b). Qed.

Lemma less_or_equal_number x y : less_or_equal (Num x) (Num y) = Some (Bool (Qle_bool x y)).
Proof. cbn. unfold Qle_bool, Qcompare, Z.leb. now destruct (_ ?= _). Qed.

Lemma less_number x y : less (Num x) (Num y) = Some (Bool (negb (Qle_bool y x))).
Proof. cbn. unfold Qle_bool, Qcompare. rewrite <- Z.ltb_antisym. unfold Z.ltb. now destruct (_ ?= _). Qed.

Lemma equal_int a b : equal (int a) (int b) = Some (Bool (a =? b)).
Proof. cbn. unfold Qcompare. cbn. rewrite !Z.mul_1_r, Z.eqb_compare. now destruct (a ?= b). Qed.

Lemma equal_big a b : equal (Big a) (Big b) = Some (Bool (a =? b)).
Proof. cbn. rewrite Z.eqb_compare. now destruct (a ?= b). Qed.

Lemma unequal_by a b same : equal a b = Some (Bool same) -> unequal a b = Some (Bool (negb same)).
Proof. unfold unequal. now intros ->. Qed.

Lemma min_int a b : Math_min (int a) (int b) = Some (int (Z.min a b)).
Proof. cbn. unfold Qcompare, Z.min. cbn. rewrite !Z.mul_1_r. now destruct (a ?= b). Qed.

Lemma min_number x y : Math_min (Num x) (Num y) = Some (Num (if Qle_bool x y then x else y)).
Proof. cbn. unfold Qle_bool, Qcompare, Z.leb. now destruct (_ ?= _). Qed.

Lemma max_int a b : Math_max (int a) (int b) = Some (int (Z.max a b)).
Proof. cbn. unfold Qcompare, Z.max. cbn. rewrite !Z.mul_1_r. now destruct (a ?= b). Qed.

Lemma between_Q a z b : a <= z <= b -> (inject_Z a <= inject_Z z <= inject_Z b)%Q.
Proof. now rewrite <- !Zle_Qle. Qed.

Lemma floor_unique x n : (inject_Z n <= x < inject_Z n + 1)%Q -> Qfloor x = n.
Proof.
  intros [? ?]. pose proof (Qfloor_le x). pose proof (Qlt_floor x).
  enough (Qfloor x < n + 1 /\ n < Qfloor x + 1) by lia. rewrite !Zlt_Qlt, !inject_Z_plus in *.
  change (inject_Z 1) with 1%Q in *. lra.
Qed.

(** The quotient of two integers, as a double. *)
Definition quotient (a b : Z) : Q := rounded (inject_Z a / inject_Z b).

Lemma ratio_facts a b : 0 < b -> exists x, (inject_Z a / inject_Z b)%Q = x /\ (x * inject_Z b == inject_Z a /\
  1 <= inject_Z b)%Q.
Proof.
  intro. assert (1 <= inject_Z b)%Q by (rewrite <- (Zle_Qle 1); lia). eexists. repeat split; [field; lra|easy].
Qed.

Lemma divide_int a b : safe a -> 0 < b -> divide (int a) (int b) = Some (Num (quotient a b)).
Proof.
  intros S%between_Q P. unfold divide. rewrite is_zero_int by lia. apply double_rounds.
  destruct (ratio_facts a b P) as (x & -> & ? & ?). assert (9007199254740992 <= inject_Z huge)%Q by easy.
  unfold inject_Z at 1 4 in S. split; nra.
Qed.

(** Rounding never carries a quotient up to the next integer. *)
Lemma floor_quotient a b : Z.abs a < 2 ^ 53 -> 0 < b <= 2 ^ 100 -> Qfloor (quotient a b) = a / b.
Proof.
  intros A B. pose proof (Z.div_mod a b ltac:(lia)) as D. pose proof (Z.mod_pos_bound a b ltac:(lia)).
  set (n := a / b) in *. assert (S : safe n) by (unfold safe; nia).
  assert (N : n * b <= a <= n * b + b - 1) by lia. assert (A' : - 9007199254740991 <= a <= 9007199254740991) by lia.
  assert (B' : 1 <= b <= 1267650600228229401496703205376) by lia. apply between_Q in N, A', B'.
  unfold quotient. destruct (ratio_facts a b ltac:(lia)) as (x & -> & X & _),
    (ratio_facts 9007199254740991 b ltac:(lia)) as (y & _ & Y & _).
  unfold Z.sub in N. rewrite !inject_Z_plus, inject_Z_mult in N. cbn [Z.opp] in N.
  apply floor_unique. generalize (rounded_at_least x n (safe_is_double _ S)).
  set (qa := inject_Z a) in *. set (qb := inject_Z b) in *. set (qn := inject_Z n) in *.
  unfold inject_Z in N, A', B', Y.
  clearbody qa qb qn. clear - X Y N A' B'. intro L. split; [apply L; nra|].
  destruct (rounded_error x y) as [_ E]; [split; nra|]. unfold unit_error, tiny in E.
  apply (Qmult_le_compat_r _ _ qb) in E; [|lra]. apply (Qmult_lt_r _ _ qb); lra.
Qed.

Lemma floor_int a b : Z.abs a < 2 ^ 53 -> 0 < b <= 2 ^ 100 -> Math_floor (Num (quotient a b)) = Some (int (a / b)).
Proof. intros. now rewrite <- floor_quotient. Qed.
