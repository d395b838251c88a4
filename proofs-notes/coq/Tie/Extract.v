(** Extracts the model to OCaml for driver.ml. No theorem depends on this file.
    Numbers become machine integers, because unary ones would allow only very short texts. *)
From Coq Require Import ZArith Extraction ExtrOcamlBasic ExtrOcamlNatInt ExtrOcamlZInt.
From Palstream Require Import Model.Text Model.Scheme Model.OptimizedSegment Model.Optimized Model.Trace.

Extract Inlined Constant Nat.add => "(+)".
Extract Inlined Constant Nat.mul => "( * )".
Extract Inlined Constant Nat.eqb => "(fun (a : int) b -> a = b)".
Extract Inlined Constant Nat.leb => "(fun (a : int) b -> a <= b)".
Extract Inlined Constant Nat.ltb => "(fun (a : int) b -> a < b)".
Extract Constant Init.Nat.sub => "fun a b -> if a > b then a - b else 0".
Extract Constant Nat.sub => "fun a b -> if a > b then a - b else 0".
Extract Constant Nat.div => "fun a b -> if b = 0 then 0 else a / b".
Extract Constant Nat.modulo => "fun a b -> if b = 0 then a else a mod b".
Extract Constant Z.of_nat => "fun n -> n".
Extract Constant Z.to_nat => "fun n -> if n > 0 then n else 0".

Extraction "model.ml"
  mode_any mode_even mode_dna additive_scheme binary_scheme multiplicative_scheme basic_trace
  copies even_stream optimized_trace in_order centres_run.
