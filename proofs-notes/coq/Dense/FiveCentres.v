(** Lemma 4.4: five centres of large radius in one segment are axes of one pattern. *)
From Coq Require Import ZArith Lia List.
From Palstream Require Import Model.Text Model.Terms Dense.Periods Dense.Mirrors.
Import ListNotations.
Open Scope Z_scope.

Lemma injective_or_clash (f : Z -> Z) l :
  NoDup l -> NoDup (map f l) \/ exists x y, In x l /\ In y l /\ x < y /\ f x = f y.
Proof.
  induction 1 as [|x l fresh _ [IH|(a & b & ? & ? & ?)]]; [left; constructor| |].
  - destruct (in_dec Z.eq_dec (f x) (map f l)) as [I|]; [right|left; now constructor].
    apply in_map_iff in I as (y & ? & ?). assert (x <> y) by congruence.
    destruct (Z_lt_ge_dec x y); [exists x, y|exists y, x]; cbn; repeat split; auto; lia.
  - right. exists a, b. cbn. auto.
Qed.

(** Two of five centres share a quarter of the segment. *)
Lemma close_pair centres s S :
  NoDup centres -> (5 <= length centres)%nat -> (forall c, In c centres -> s <= c < s + S) ->
  exists c c', In c centres /\ In c' centres /\ c < c' /\ 4 * (c' - c) < S.
Proof.
  intros distinct five inside. set (quarter c := 4 * (c - s) / S).
  assert (bounds : forall c, In c centres -> S * quarter c <= 4 * (c - s) < S * quarter c + S).
  { intros c I%inside. pose proof (Z.div_mod (4 * (c - s)) S).
    pose proof (Z.mod_pos_bound (4 * (c - s)) S). unfold quarter. lia. }
  destruct (injective_or_clash quarter centres distinct) as [N|(c & c' & I & I' & ? & E)].
  - apply (NoDup_incl_length (l' := [0; 1; 2; 3])) in N; [rewrite map_length in N; cbn in N; lia|].
    intros q (c & <- & I)%in_map_iff. specialize (bounds c I). apply inside in I.
    assert (0 <= quarter c < 4) by nia. cbn. lia.
  - exists c, c'. pose proof (bounds c I). pose proof (bounds c' I'). rewrite E in *.
    repeat split; auto; lia.
Qed.

Lemma five_centres_pattern m T centres s S :
  valid_mode m -> NoDup centres -> (5 <= length centres)%nat ->
  (forall c, In c centres -> s <= c < s + S /\ has_radius m T c S) ->
  exists U, agree T U s (s + S) /\ forall c, In c centres -> axis m U c.
Proof.
  intros V distinct five good.
  destruct (close_pair centres s S distinct five) as (c & c' & [? R]%good & [? R']%good & L & ?);
    [apply good|].
  destruct (continuation _ _ _ _ (two_centres_period m T c c' S V L R R')) as (U & P & A); [lia|].
  exists U. split; [intros i ?; apply A; lia|]. intros x [? Rx]%good.
  apply (axis_spreads m T U (c' - c)); [assumption|lia|intros i ?; apply A; lia|].
  apply (mirrored_trim _ _ _ _ _ _ Rx); lia.
Qed.

(** The gcd of [numbers], as the merge computes it. *)
Lemma fold_gcd_spec numbers : forall start d,
  (d | fold_left Z.gcd numbers start) <-> (d | start) /\ forall x, In x numbers -> (d | x).
Proof.
  induction numbers as [|n rest IH]; intros start d; cbn; [tauto|].
  rewrite IH, Z.gcd_divide_iff. split.
  - intros [[? ?] ?]. split; [|intros x [<-|]]; auto.
  - intros [? ?]. auto.
Qed.

Lemma fold_gcd_divides numbers x : In x numbers -> (fold_left Z.gcd numbers 0 | x).
Proof. apply (fold_gcd_spec numbers 0), Z.divide_refl. Qed.

Lemma fold_gcd_periodic U scale numbers : forall start,
  0 <= scale -> 0 <= start -> periodic U (scale * start) ->
  (forall x, In x numbers -> periodic U (scale * x)) ->
  0 <= fold_left Z.gcd numbers start /\ periodic U (scale * fold_left Z.gcd numbers start).
Proof.
  induction numbers as [|n rest IH]; intros start ? ? P all; cbn [fold_left In] in *; [auto|].
  apply IH; [assumption|apply Z.gcd_nonneg| |auto].
  rewrite <- Z.gcd_mul_mono_l_nonneg by lia. apply periodic_gcd; auto.
Qed.

(** Five centres in one class modulo [d] leave no room for a large [d]. *)
Lemma five_centres_stride centres s S first d :
  NoDup centres -> (5 <= length centres)%nat -> 0 <= d ->
  (forall c, In c centres -> s <= c < s + S /\ (d | c - first)) -> 0 < d /\ 4 * d < S.
Proof.
  intros distinct five ? good.
  destruct (close_pair centres s S distinct five) as (c & c' & [_ D]%good & [_ D']%good & ? & ?);
    [apply good|].
  destruct (Z.divide_sub_r _ _ _ D' D) as [k ?]. assert (0 < k) by nia. nia.
Qed.

Lemma five_centres_period m T first others s S :
  let centres := first :: others in
  let d := fold_left Z.gcd (map (fun c => c - first) centres) 0 in
  valid_mode m -> NoDup centres -> (5 <= length centres)%nat ->
  (forall c, In c centres -> s <= c < s + S /\ has_radius m T c S) ->
  0 < d /\ 4 * d < S /\ has_period T (2 * d) s (s + S) /\
  (forall c, In c centres -> (d | c - first)) /\
  (forall c, (d | c - first) -> s <= c -> c + 2 * d <= s + S -> mirrored m T c (c + 2 * d)) /\
  ((forall c, In c centres -> first <= c) -> first + 2 * d <= s + S).
Proof.
  intros centres d V distinct five good.
  destruct (five_centres_pattern m T centres s S V distinct five good) as (U & A & axes).
  assert (X : axis m U first) by (apply axes; now left).
  assert (class : forall c, In c centres -> (d | c - first))
    by (intros; now apply fold_gcd_divides, (in_map (fun c => c - first))).
  assert (0 <= d /\ periodic U (2 * d)) as [? P].
  { apply fold_gcd_periodic; [lia|lia|intro; f_equal; lia|].
    intros x (c & <- & ?)%in_map_iff. apply (two_axes_period m); auto. }
  destruct (five_centres_stride centres s S first d) as [? ?]; auto.
  { intros c I. split; [apply good|apply class]; assumption. }
  clearbody d. repeat split; auto.
  - apply (agree_has_period T U); auto; lia.
  - intros c [k ?] ? ?. apply (axis_mirrored m T U (c + d)); [|intros i ?; apply A|]; try lia.
    apply (axis_shift m U first d); auto. exists (k + 1). lia.
  - intro least. destruct others as [|x [|y rest]]; [cbn in five; lia..|].
    assert (In x centres /\ In y centres) as [Ix Iy] by (cbn; auto).
    assert (first <> x /\ first <> y /\ x <> y) as (? & ? & ?).
    { apply NoDup_cons_iff in distinct as [? [? _]%NoDup_cons_iff]. cbn in *. intuition. }
    destruct (class x Ix) as [k ?], (class y Iy) as [l ?], (good x Ix) as [? _], (good y Iy) as [? _].
    apply least in Ix, Iy. assert (0 < k /\ 0 < l /\ k <> l) by nia.
    assert (2 <= k \/ 2 <= l) as [|] by lia; nia.
Qed.
