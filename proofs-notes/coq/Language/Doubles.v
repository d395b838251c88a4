(** This file defines how a rational number is rounded to a double. Code/Rounding.v proves that this is Flocq's
    rounding to nearest, with ties to even, so the definition need not be trusted. *)
From Coq Require Import ZArith QArith Qabs Qround Bool.
Local Open Scope Q_scope.

(** The [e] with 2^(e-1) <= |x| < 2^e. *)
Definition magnitude (x : Q) : Z :=
  let e := (Z.log2 (Z.abs (Qnum x)) - Z.log2 (Zpos (Qden x)))%Z in
  if Qle_bool (2 ^ e) (Qabs x) then (e + 1)%Z else e.

Definition nearest_even (x : Q) : Z :=
  let below := Qfloor x in
  match Qcompare (x - inject_Z below) (1 # 2) with
  | Lt => below
  | Eq => if Z.even below then below else (below + 1)%Z
  | Gt => (below + 1)%Z
  end.

Definition largest_safe : Z := 2 ^ 53.

(** The result is in lowest terms. The first case only saves time. *)
Definition rounded (x : Q) : Q :=
  if (Zpos (Qden x) =? 1)%Z && (Z.abs (Qnum x) <=? largest_safe)%Z then x else
  let last_place := 2 ^ Z.max (magnitude x - 53) (-1074) in
  Qred (inject_Z (nearest_even (x / last_place)) * last_place).
