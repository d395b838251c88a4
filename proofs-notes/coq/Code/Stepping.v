(** This file defines [run], the tactic that follows translated code for as long as each step is plainly safe.
    It stops at a loop, at a call, at a condition that is not decided, and at a result that may be rounded. *)
From Coq Require Export ZArith Bool String List Lia.
From Palstream Require Export Code.Rules Code.Numbers.
Export ListNotations.
Local Open Scope Z_scope.

(** The strings library has a [length] of its own. *)
Notation length := List.length.

Lemma field_literal fields name v h : lookup name fields = Some v -> field (Literal fields) name h = Some v.
Proof. cbn. now intros ->. Qed.

Lemma field_instance a class fields name v h : nth_error h a = Some (Instance class fields) ->
  lookup name fields = Some v ->
  field (Ref a) name h = Some v.
Proof. cbn. now intros ->. Qed.

Lemma items_at a items h : nth_error h a = Some (Array items) -> items_of (Ref a) h = Some items.
Proof. cbn. now intros ->. Qed.

Lemma field_length v items h : items_of v h = Some items -> field v "length" h = Some (int (count items)).
Proof. unfold field. intro E. destruct v; try easy; now rewrite E. Qed.

Lemma class_at a class fields h : nth_error h a = Some (Instance class fields) -> has_class (Ref a) class h = Some tt.
Proof. cbn. intros ->. now rewrite String.eqb_refl. Qed.

Lemma set_field_at a class fields name v later h : nth_error h a = Some (Instance class fields) ->
  assign name v fields = Some later ->
  set_field (Ref a) name v h = Some (replace a (Instance class later) h).
Proof. cbn. now intros -> ->. Qed.

Lemma push_at a items v h : nth_error h a = Some (Array items) ->
  push_item (Ref a) v h = Some (replace a (Array (items ++ [v])) h).
Proof. cbn. now intros ->. Qed.

Lemma ends_spread fields name v later h spent (Q : value -> heap -> Z -> Prop) : assign name v fields = Some later ->
  Q (Literal later) h (spent + count fields + 1) -> ends (spread (Literal fields) name v) h spent Q.
Proof. intros E ?. apply ends_bind, ends_spend. eapply ends_op; [now rewrite E|easy]. Qed.

Ltac exactly := first [assumption | apply safe_is_double; unfold safe; lia].
Ltac find_cell := first [eassumption | reflexivity | cbn [nth_error];
  repeat first [eassumption | apply nth_error_last | apply nth_error_grown]; fail].
Ltac find_items := first [eassumption | eapply items_at; find_cell | reflexivity].

Ltac compare_values := lazymatch goal with
  | |- equal (int _) (int _) = _ => apply equal_int
  | |- equal (Big _) (Big _) = _ => apply equal_big
  | |- equal (Str ?a) (Str ?b) = _ => let same := eval cbn in (String.eqb a b) in exact (eq_refl (Some (Bool same)))
  | |- equal Undefined Undefined = _ => exact (eq_refl (Some (Bool true)))
  | |- _ => exact (eq_refl (Some (Bool false)))
  end.

Ltac operate := lazymatch goal with |- ?operation = _ => lazymatch operation with
  | truth (Bool _) => reflexivity
  | add (int _) (int _) => apply add_exact; exactly
  | subtract (int _) (int _) => apply subtract_exact; exactly
  | multiply (int _) (int _) => apply multiply_exact; exactly
  | remainder (int _) (int _) => apply remainder_int; lia
  | divide (int _) (int _) => apply divide_int; unfold safe; lia
  | raise (int 2) (int _) => apply raise_two; lia
  | Math_floor (Num (quotient _ _)) => apply floor_int; lia
  | Math_min (int _) (int _) => apply min_int
  | Math_max (int _) (int _) => apply max_int
  | negate (int ?a) => exact (eq_refl (Some (int (- a))))
  | less (int _) (int _) => apply less_int
  | greater (int _) (int _) => apply less_int
  | less_or_equal (int _) (int _) => apply less_or_equal_int
  | greater_or_equal (int _) (int _) => apply less_or_equal_int
  | less (int _) Infinity => exact (eq_refl (Some (Bool true)))
  | equal _ _ => compare_values
  | unequal _ _ => eapply unequal_by; compare_values
  | logical_not (Bool _) => reflexivity
  | add (Big _) (Big _) => reflexivity
  | subtract (Big _) (Big _) => reflexivity
  | multiply (Big _) (Big _) => reflexivity
  | remainder (Big _) (Big _) => apply remainder_big; lia
  | divide (Big _) (Big _) => apply divide_big; lia
  | raise (Big _) (Big _) => apply raise_big; lia
  | less (Big _) (Big _) => apply less_big
  | bit_or (Big _) (Big _) => reflexivity
  | bit_xor (Big _) (Big _) => reflexivity
  | shift_left (Big _) (Big _) => reflexivity
  | shift_right (Big _) (Big _) => reflexivity
  | BigInt_asUintN (int ?n) (Big ?z) => exact (eq_refl (Some (Big (z mod 2 ^ n))))
  | to_BigInt (int ?z) => exact (eq_refl (Some (Big z)))
  | to_BigInt (Big _) => reflexivity
  | _ => is_const operation; lazymatch eval vm_compute in operation with
         | Some (Num (QArith_base.Qmake ?z 1)) => transitivity (Some (int z)); [vm_compute|]; reflexivity
         end
  end end.

Ltac read := lazymatch goal with
  | |- field (Ref _) _ _ = _ => first [eapply field_instance; [find_cell|reflexivity] | apply field_length; find_items]
  | |- field _ _ _ = _ => first [eapply field_literal; reflexivity | apply field_length; find_items]
  | |- has_class _ _ _ = _ => eapply class_at; find_cell
  | |- item _ (int 0) _ = _ => eapply item_at; [find_items|easy|reflexivity]
  end.

Ltac write := lazymatch goal with
  | |- set_field _ _ _ _ = _ => eapply set_field_at; [find_cell|reflexivity]
  | |- push_item _ _ _ = _ => eapply push_at; find_cell
  end.

Ltac step := lazymatch goal with |- ends ?c _ _ _ => lazymatch c with
  | bind _ _ => apply ends_bind
  | ret _ => apply ends_ret
  | spend _ => apply ends_spend
  | op ?r => eapply ends_op; [first [match goal with H : ?known = _ |- _ => constr_eq known r; exact H end | operate]|]
  | look ?f => eapply ends_look; [read|]
  | change _ => eapply ends_change; [write|cbn [replace]]
  | allocate _ => apply ends_allocate; cbn [app length]
  | spread _ _ _ => eapply ends_spread; [reflexivity|]
  | if _ then _ else _ => progress cbn [negb]
  end end; cbv beta iota.

Ltac run := cbv beta iota; repeat step.

(** Takes both branches of the condition at which [run] stopped. *)
Ltac branch := lazymatch goal with |- ends (if ?b then _ else _) _ _ _ =>
  lazymatch b with negb ?inner => destruct inner eqn:? | _ => destruct b eqn:? end; run end.

(** These take one step by a lemma: a call that leaves the heap alone, any other call, and an operator. *)
Tactic Notation "call" uconstr(lemma) := eapply ends_gives; [eapply lemma; solve [eassumption | lia | find_cell]|run].
Tactic Notation "call_for" uconstr(lemma) :=
  eapply ends_call; [eapply lemma; solve [eassumption | lia | find_cell]|cbv beta].
Tactic Notation "by_op" tactic3(how) := eapply ends_op; [solve [how]|run].

(** Starts on a claim about a function, and unfolds that function. *)
Ltac head term := lazymatch term with ?f _ => head f | _ => term end.
Ltac enter := lazymatch goal with |- ends ?c _ _ _ => let f := head c in unfold f at 1 end; run.
Ltac start := intros; apply meets_by_steps; enter.

(** Closes a claim whose result is already in the stated form. *)
Ltac finish := repeat split; unfold words_in, count; cbn [length]; lia.

(** When a proof no longer fits the code, Coq would try to make it fit by unfolding both, which can take hours. These
    definitions are closed to that. The time limit, far above what any whole file needs, catches what is left. *)
#[global] Opaque bind op look change loop double.
#[export] Set Default Timeout 120.
