(** This file extracts the machine of Model/Machine/ as a syntax tree, which prove/machine/print.ts prints as
    TypeScript. The word and array operations keep a name of their own, and are defined in prove/machine/ram.ts.
    No theorem depends on this file. *)
From Coq Require Import ZArith List Extraction.
From Palstream Require Import Model.Partition Model.OptimizedLevel.
From Palstream Require Import Model.Machine.Program Model.Machine.Store Model.Machine.Engine Model.Machine.Budget.

Extraction Language JSON.
Unset Extraction Optimize.

Extract Inlined Constant Z.add => "+".
Extract Inlined Constant Z.sub => "-".
Extract Inlined Constant Z.mul => "*".
Extract Inlined Constant Z.eqb => "===".
Extract Inlined Constant Z.ltb => "<".
Extract Inlined Constant Z.leb => "<=".
Extract Inlined Constant Nat.eqb => "===".
Extract Inlined Constant Nat.leb => "<=".
Extract Inlined Constant negb => "!".
Extract Inlined Constant Z.of_nat => "same".
Extract Inlined Constant Z.to_nat => "ram.natural".
Extract Inlined Constant Z.to_pos => "ram.positive".
Extract Inlined Constant Z.div => "ram.divide".
Extract Inlined Constant Z.modulo => "ram.modulo".
Extract Inlined Constant Z.abs => "ram.abs".
Extract Inlined Constant Z.min => "ram.min".
Extract Inlined Constant Nat.min => "ram.min".
Extract Inlined Constant Z.max => "ram.max".
Extract Inlined Constant Z.log2 => "ram.log2".
Extract Inlined Constant Z.gcd => "ram.gcd".
Extract Inlined Constant two_to => "ram.twoTo".
Extract Inlined Constant trailing_zeros => "ram.trailingZeros".
Extract Inlined Constant fst => "[0]".
Extract Inlined Constant snd => "[1]".
Extract Inlined Constant length => "ram.length".
Extract Inlined Constant nth => "ram.read".
Extract Inlined Constant write => "ram.write".
Extract Inlined Constant push => "ram.push".
Extract Inlined Constant concat => "ram.concat".
Extract Inlined Constant map => "ram.map".
Extract Inlined Constant filter => "ram.filter".

Extraction "machine.json"
  setup_for initial read_symbol even_step machine_suffix machine_longest tried time_budget space_budget held_budget
    fingerprints_held.
