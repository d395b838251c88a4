(** This file extracts the translated TypeScript to OCaml for code_driver.ml, with integers of any size.
    No theorem depends on it. *)
From Coq Require Import ZArith Extraction ExtrOcamlBasic ExtrOcamlNatInt ExtrOcamlZBigInt ExtrOcamlNativeString.
From Palstream Require Translated.by_name.

Extract Constant Z.quot =>
  "Big_int_Z.(fun a b -> mult_int_big_int (sign_big_int a * sign_big_int b) (div_big_int (abs_big_int a) (abs_big_int b)))".
Extract Constant Z.rem => "Big_int_Z.(fun a b -> mult_int_big_int (sign_big_int a) (mod_big_int (abs_big_int a) (abs_big_int b)))".
Extract Constant Z.of_nat => "Big_int_Z.big_int_of_int".
Extract Constant Z.to_nat => "Big_int_Z.(fun z -> if sign_big_int z < 0 then 0 else int_of_big_int z)".

Extraction "translated.ml" by_name.call.
