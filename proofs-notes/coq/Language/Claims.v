(** This file defines the two ways in which a theorem speaks of translated code. *)
From Coq Require Import ZArith.
From Palstream Require Import Language.Steps.

(** On the heap [h], the code ends without an error and costs at most [cost]. Its result and the heap then satisfy [P].
    *)
Definition meets {A} (c : code A) (h : heap) (cost : Z) (P : A -> heap -> Prop) : Prop :=
  exists result later spent, c h = Some (result, later, spent) /\ (spent <= cost)%Z /\ P result later.

(** The same for code that gives [result] and leaves the heap as it was. *)
Definition gives {A} (c : code A) (h : heap) (cost : Z) (result : A) : Prop :=
  meets c h cost (fun found later => found = result /\ later = h).
