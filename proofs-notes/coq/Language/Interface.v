(** This file says how the things that the model speaks of are written as JavaScript values. *)
From Coq Require Import ZArith QArith String List.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Fingerprint Model.Asking Model.AskingRules.
From Palstream Require Import Language.Doubles Language.Steps Language.Claims.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Notation natural n := (int (Z.of_nat n)).

Inductive mode_name := Any | Even | Dna.
Definition mode_value (name : mode_name) : value := Str match name with Any => "any" | Even => "even" | Dna =>
  "dna" end.
Definition mode_of (name : mode_name) : mode := match name with Any => mode_any | Even => mode_even | Dna =>
  mode_dna end.
Definition code_of (name : mode_name) : symbol -> letter := match name with Dna => dna_code | _ => plain_code end.

Definition top_value (s : scheme) : value := match top s with Some level => natural level | None => Infinity end.
Definition scheme_value (s : scheme) : value := Literal [("base", natural (base s)); ("size", natural (size s));
  ("top", top_value s)].

(** The schemes that the code is proved for. Every scheme that core/scheme.ts chooses is one. *)
Definition supported (s : scheme) : Prop :=
  (exists e, 1 <= e <= 41 /\ Z.of_nat (base s) = 2 ^ e) /\ 3 <= Z.of_nat (size s) <= 2 ^ 41.

Inductive guarantee := Additive (error : nat) | Multiplicative (epsilon : Q).

Definition guarantee_value (g : guarantee) : value :=
  match g with
  | Additive error => Literal [("kind", Str "additive"); ("error", natural error)]
  | Multiplicative epsilon => Literal [("kind", Str "multiplicative"); ("epsilon", Num epsilon)]
  end.

(** Nearer to 0, 4 / epsilon can overflow, which the translation treats as an error. *)
Definition in_range (g : guarantee) : Prop := match g with Additive _ => True | Multiplicative epsilon =>
  (1 # 2 ^ 900 <= epsilon)%Q end.

Definition within (g : guarantee) (found longest : nat) : Prop :=
  match g with
  | Additive error => (longest <= found + error)%nat
  | Multiplicative epsilon => (inject_Z (Z.of_nat longest) <= (1 + epsilon) * inject_Z (Z.of_nat found))%Q
  end.

Definition span_value (p : span) : value :=
  Literal [("start", natural (fst p)); ("end", natural (snd p)); ("length", natural (span_length p))].

Definition fingerprint_value (f : fingerprint) : value :=
  Literal [("length", natural (letters f)); ("forward", Big (forward f)); ("backward", Big (backward f));
           ("power", Big (power f)); ("inversePower", Big (inverse f))].

(** [EngineSettings] of core/engine.ts. *)
Record settings := { mode_set : mode_name; scheme_set : scheme; seed_set : Z; bits_set : option Z; prime_set :
  option Z }.

Definition settings_value (u : settings) : value :=
  Literal [("mode", mode_value (mode_set u)); ("scheme", scheme_value (scheme_set u)); ("seed", int (seed_set u));
           ("bits", match bits_set u with Some bits => Big bits | None => Undefined end);
           ("prime", match prime_set u with Some p => int p | None => Undefined end)].

Definition split_mix (seed index : Z) : Z :=
  let stir word shift factor := (Z.lxor word (Z.shiftr word shift) * factor) mod 2 ^ 64 in
  let word := stir (stir ((seed + (index + 1) * 0x9e3779b97f4a7c15) mod 2 ^ 64) 30 0xbf58476d1ce4e5b9) 27
    0x94d049bb133111eb in
  Z.lxor word (Z.shiftr word 31).

(** The point that the settings give at an index. *)
Definition point_at (u : settings) (p index : Z) : Z :=
  let word k := split_mix (seed_set u) k in
  1 + Z.rem match bits_set u with
            | Some bits => Z.quot bits ((p - 1) ^ index)
            | None => Z.lor (Z.lor (Z.shiftl (word (3 * index)) 128) (Z.shiftl (word (3 * index + 1)) 64))
              (word (3 * index + 2))
            end (p - 1).

(** A [Meter] of optimized/meter.ts, alone on the heap. *)
Definition meter_at (ops : Z) : heap := [Instance "optimized_meter.Meter" [("ops", int ops)]].

(** The lengths of the tests, added up in doubles. The sum is exact until it passes 2^53. *)
Definition total_length (tests : list test) : Q :=
  fold_left (fun sum t => rounded (sum + inject_Z (Z.of_nat (test_length t)))) tests 0%Q.

Definition share (part : Q) (whole : Z) : Q :=
  let ratio := rounded (part / rounded (inject_Z whole)) in if Qle_bool 1 ratio then 1%Q else ratio.
