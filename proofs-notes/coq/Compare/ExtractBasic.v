(** This file extracts the model of the basic algorithm to OCaml, for basic_driver.ml. No theorem depends on it.
    Numbers become machine integers, because unary ones would allow only very short texts. *)
From Coq Require Import Arith Extraction ExtrOcamlBasic ExtrOcamlNatInt.
From Palstream Require Import Model.Text Model.Scheme Model.Trace.

Extract Inlined Constant Nat.add => "(+)".
Extract Inlined Constant Nat.mul => "( * )".
Extract Inlined Constant Nat.eqb => "(fun (a : int) b -> a = b)".
Extract Inlined Constant Nat.leb => "(fun (a : int) b -> a <= b)".
Extract Inlined Constant Nat.ltb => "(fun (a : int) b -> a < b)".
Extract Constant Init.Nat.sub => "fun a b -> if a > b then a - b else 0".
Extract Constant Nat.sub => "fun a b -> if a > b then a - b else 0".
Extract Constant Nat.div => "fun a b -> if b = 0 then 0 else a / b".
Extract Constant Nat.modulo => "fun a b -> if b = 0 then a else a mod b".

(** Extraction renames the field [size], so the driver goes through these. *)
Definition scheme_with b n L := Build_scheme b n L.
Definition level_size s := size s.

Extraction "model.ml"
  scheme_with level_size mode_any mode_even mode_dna additive_scheme binary_scheme multiplicative_scheme basic_trace.
