(** Extracts the models of the real-time engine and of [scan --exact] to OCaml, for driver.ml. No theorem depends on
    this file. Numbers become machine integers, because Coq's own are many times slower. *)
From Coq Require Import ZArith Extraction ExtrOcamlBasic ExtrOcamlNatInt ExtrOcamlZInt.
From Palstream Require Import Model.Text Model.Scheme Model.Fingerprint Model.CubicField Model.Asking Model.AskingRules.
From Palstream Require Import Model.Chance Model.Exact Compare.Prefixes.

Extract Inlined Constant Nat.add => "(+)".
Extract Inlined Constant Nat.mul => "( * )".
Extract Inlined Constant Nat.eqb => "(fun (a : int) b -> a = b)".
Extract Inlined Constant Nat.leb => "(fun (a : int) b -> a <= b)".
Extract Inlined Constant Nat.ltb => "(fun (a : int) b -> a < b)".
Extract Inlined Constant Init.Nat.add => "(+)".
Extract Inlined Constant Init.Nat.mul => "( * )".
Extract Constant Init.Nat.sub => "fun a b -> if a > b then a - b else 0".
Extract Constant Nat.sub => "fun a b -> if a > b then a - b else 0".
Extract Constant Nat.min => "fun (a : int) b -> if a < b then a else b".
Extract Constant Nat.div => "fun a b -> if b = 0 then 0 else a / b".
Extract Constant Nat.modulo => "fun a b -> if b = 0 then a else a mod b".
Extract Constant Nat.pow => "fun a b -> let r = ref 1 in for _ = 1 to b do r := !r * a done; !r".

Extract Constant Z.of_nat => "fun n -> n".
Extract Constant Z.land => "(land)".
Extract Constant Z.lxor => "(lxor)".

(** OCaml computes modulo 2^63, so this takes its first argument as unsigned. That is right for both models: a sum of
    products in the real-time field lies between 0 and 5 * 2^60 + 2^30, and the rolling hash's 2^32 divides 2^63. *)
Extract Constant Z.modulo => "fun a b -> (2 * ((a lsr 1) mod b) + a land 1) mod b".

Extraction "compared.ml"
  mode_any mode_even mode_dna additive_scheme binary_scheme multiplicative_scheme plain_code dna_code flipped_code
  outcome tests_made exactly realtime_prime point_of prefix_at next_prefix answer_from realtime_run
  bounds_from narrowed search_start search_for exact_passes.
