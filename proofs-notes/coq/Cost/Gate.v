(** This file looks for work that the machine does not charge. It compiles only if [read_symbol], with every
    definition unfolded, has no recursion and uses no constant but the word and array operations below. So it does a
    bounded number of those between two charges. It takes each of them to be cheap, and does not see one that is
    misused: arithmetic on huge numbers, or a write far past an array's end, would pass. *)
From Coq Require Import ZArith List.
From Palstream Require Import Model.Partition Model.Machine.Program Model.Machine.Store Model.Machine.Level.
From Palstream Require Import Model.Machine.Segment Model.Machine.Engine.
From Ltac2 Require Import Ltac2.
Import Constr.Unsafe.

Ltac2 operations () := [
  'Z.add; 'Z.sub; 'Z.mul; 'Z.div; 'Z.modulo; 'Z.abs; 'Z.min; 'Z.max; 'Z.eqb; 'Z.ltb; 'Z.leb;
  'Nat.min; 'Nat.eqb; 'Nat.leb; 'Z.of_nat; 'Z.to_nat; 'two_to; 'trailing_zeros;
  '@nth; '@length; '@write; '@push ].

(** A loop carries only data. If it carried a function or a program, each turn could double the work in it. *)
Ltac2 data () := [ 'Z; 'nat; 'bool; 'prod; 'list; 'option; 'prefix; 'kept_level; 'kept_segment ].

Ltac2 Type exn ::= [ Unpaid (constr) ].

Ltac2 among list term := List.exist (Constr.equal term) list.

Ltac2 rec require_data type :=
  match kind type with
  | App head arguments => require_data head; Array.iter require_data arguments
  | _ => if among (data ()) type then () else Control.zero (Unpaid type)
  end.

(** As it is written: [unfold] would also simplify it. An opaque constant comes back unchanged. *)
Ltac2 body_of name term :=
  Std.eval_cbv { Std.rBeta := false; Std.rMatch := false; Std.rFix := false; Std.rCofix := false; Std.rZeta := false;
                 Std.rDelta := false; Std.rConst := [ Std.ConstRef name ] } term.

Ltac2 rec require_paid term :=
  match kind term with
  | Rel _ => ()
  | Sort _ => ()
  | Prod _ _ => ()
  | Ind _ _ => ()
  | Constructor _ _ => if among [ '@Each; '@While ] term then Control.zero (Unpaid term) else ()
  | Cast inner _ _ => require_paid inner
  | Lambda _ body => require_paid body
  | LetIn _ value body => require_paid value; require_paid body
  | Case _ _ _ subject branches => require_paid subject; Array.iter require_paid branches
  | App head arguments =>
      if among [ '@Each; '@While ] head then require_data (Array.get arguments 0) else require_paid head;
      Array.iter require_paid arguments
  | Constant name _ =>
      if among (operations ()) term then ()
      else let body := body_of name term in
           if Constr.equal body term then Control.zero (Unpaid term) else require_paid body
  | _ => Control.zero (Unpaid term)
  end.

Ltac2 require_refused term :=
  match Control.case (fun () => require_paid term) with
  | Err error => match error with Unpaid _ => () | _ => Control.throw error end
  | Val _ => Control.throw (Tactic_failure (Some (Message.of_string "the gate let unpaid work through")))
  end.

Ltac2 Eval List.iter require_paid [ 'read_symbol; 'initial; 'machine_suffix; 'machine_longest ].

(** Planted faults: a walk inside [Done], a library gcd, the same under seal, a dropped cost, and a loop that
    builds a function. *)
Definition sealed_gcd : Z -> Z -> Z. Proof. exact Z.gcd. Qed.

Ltac2 Eval List.iter require_refused [
  '(fun state => Done (concat (rings (store_of state))));
  '(fun a b => Done (Z.gcd a b));
  '(fun a b => Done (sealed_gcd a b));
  '(fun a b => Done (result (find_gcd a b)));
  '(fun n => While n (fun _ => true) (fun f : Z -> Z => Done (fun x => f (f x))) Z.abs) ].
