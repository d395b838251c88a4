(** This file gives the values of the translated TypeScript, and the meaning of its operators.
    An operator that returns [None] stops the program with an error, so a theorem has to show that none does. *)
From Coq Require Import ZArith QArith Qabs Qround String List.
From Palstream Require Import Language.Doubles.
Local Open Scope Z_scope.

Inductive value :=
| Undefined
| Bool (b : bool)
(** A finite double, as its exact value. Zero has no sign, as no operator below could show it. *)
| Num (x : Q)
| Infinity
| Big (z : Z)
| Str (s : string)
(** An object literal and a constant array. Writing to either is an error, so they need no address. *)
| Literal (fields : list (string * value))
| Table (items : list value)
(** An instance of a class or an array, by its address on the heap. *)
| Ref (address : nat).

Definition int (z : Z) : value := Num (inject_Z z).

Definition overflow : Q := inject_Z (2 ^ 1024).
Definition double (x : Q) : option value := if Qle_bool overflow (Qabs (rounded x)) then None
  else Some (Num (rounded x)).

Definition whole (v : value) : option Z :=
  match v with Num x => if Zpos (Qden x) =? 1 then Some (Qnum x) else None | _ => None end.

Definition arithmetic (on_numbers : Q -> Q -> Q) (on_bigints : Z -> Z -> Z) (a b : value) : option value :=
  match a, b with
  | Num x, Num y => double (on_numbers x y)
  | Big x, Big y => Some (Big (on_bigints x y))
  | _, _ => None
  end.

Definition add := arithmetic Qplus Z.add.
Definition subtract := arithmetic Qminus Z.sub.
Definition multiply := arithmetic Qmult Z.mul.

Definition is_zero (v : value) : bool := match v with Num x => Qnum x =? 0 | Big z => z =? 0 | _ => false end.
Definition divide (a b : value) : option value := if is_zero b then None else arithmetic Qdiv Z.quot a b.

Definition remainder (a b : value) : option value :=
  if is_zero b then None else
  match a, b, whole a, whole b with
  | Big x, Big y, _, _ => Some (Big (Z.rem x y))
  | _, _, Some x, Some y => Some (int (Z.rem x y))
  | _, _, _, _ => None
  end.

(** JavaScript lets the power of a number be approximate, so the only base allowed is 2. *)
Definition raise (a b : value) : option value :=
  match a, b, whole a, whole b with
  | Big x, Big y, _, _ => if 0 <=? y then Some (Big (x ^ y)) else None
  | _, _, Some 2, Some y => if 0 <=? y then double (inject_Z (2 ^ y)) else None
  | _, _, _, _ => None
  end.

(** A bit operator cuts a number to a signed 32-bit integer first, and takes a bigint whole. *)
Definition wrap (z : Z) : Z := (z + 2 ^ 31) mod 2 ^ 32 - 2 ^ 31.
Definition int32 (x : Q) : Z := wrap (Z.quot (Qnum x) (Zpos (Qden x))).

Definition bitwise (on_words on_bigints : Z -> Z -> Z) (a b : value) : option value :=
  match a, b with
  | Num x, Num y => Some (int (wrap (on_words (int32 x) (int32 y))))
  | Big x, Big y => Some (Big (on_bigints x y))
  | _, _ => None
  end.

Definition bit_and := bitwise Z.land Z.land.
Definition bit_or := bitwise Z.lor Z.lor.
Definition bit_xor := bitwise Z.lxor Z.lxor.
Definition shift_left := bitwise (fun x y => Z.shiftl x (y mod 32)) Z.shiftl.
Definition shift_right := bitwise (fun x y => Z.shiftr x (y mod 32)) Z.shiftr.

Definition shift_right_unsigned (a b : value) : option value :=
  match a, b with Num x, Num y => Some (int (Z.shiftr (int32 x mod 2 ^ 32) (int32 y mod 32))) | _, _ => None end.

Definition on_number (f : Q -> value) (a : value) : option value := match a with Num x => Some (f x) | _ => None end.

Definition negate := on_number (fun x => Num (- x)).
Definition bit_not := on_number (fun x => int (Z.lnot (int32 x))).
Definition Math_abs := on_number (fun x => Num (Qabs x)).
Definition Math_sign := on_number (fun x => int (Z.sgn (Qnum x))).
Definition Math_floor := on_number (fun x => int (Qfloor x)).
Definition Math_ceil := on_number (fun x => int (Qceiling x)).
Definition Math_clz32 := on_number (fun x => int (32 - Z.log2_up (int32 x mod 2 ^ 32 + 1))).

Definition order (a b : value) : option comparison :=
  match a, b with
  | Num x, Num y => Some (x ?= y)%Q
  | Num _, Infinity => Some Lt
  | Infinity, Num _ => Some Gt
  | Infinity, Infinity => Some Eq
  | Big x, Big y => Some (x ?= y)
  | _, _ => None
  end.

Definition by_order (if_less if_equal if_greater a b : value) : option value :=
  option_map (fun c => match c with Lt => if_less | Eq => if_equal | Gt => if_greater end) (order a b).

Definition less := by_order (Bool true) (Bool false) (Bool false).
Definition less_or_equal := by_order (Bool true) (Bool true) (Bool false).
Definition greater (a b : value) := less b a.
Definition greater_or_equal (a b : value) := less_or_equal b a.
Definition Math_min (a b : value) := match a with Big _ => None | _ => by_order a a b a b end.
Definition Math_max (a b : value) := match a with Big _ => None | _ => by_order b a a a b end.

Definition is_undefined (v : value) : bool := match v with Undefined => true | _ => false end.

Definition equal (a b : value) : option value :=
  match a, b with
  | Undefined, other | other, Undefined => Some (Bool (is_undefined other))
  | Str x, Str y => Some (Bool (String.eqb x y))
  | _, _ => by_order (Bool false) (Bool true) (Bool false) a b
  end.

Definition logical_not (a : value) : option value := match a with Bool b => Some (Bool (negb b)) | _ => None end.
Definition unequal (a b : value) : option value := match equal a b with Some same => logical_not same | None =>
  None end.

Definition to_BigInt (a : value) : option value := match a with Big _ => Some a | _ => option_map Big (whole a) end.
Definition to_Number (a : value) : option value := match a with Big z => double (inject_Z z) | _ => None end.

Definition Number_isInteger (a : value) : option value := Some (Bool (if whole a then true else false)).

Definition BigInt_asUintN (bits a : value) : option value :=
  match whole bits, a with
  | Some n, Big z => if 0 <=? n then Some (Big (z mod 2 ^ n)) else None
  | _, _ => None
  end.
