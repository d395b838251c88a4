(** Computes the real-time model's fingerprints one symbol at a time, because their definition takes quadratic time.
    The two lemmas say that driver.ml, which keeps a table of them, still runs the model. *)
From Coq Require Import Arith Bool ZArith.
From Palstream Require Import Model.Text Model.Fingerprint Model.CubicField Model.Asking Model.AskingRules Model.Chance.

Record cubic_prefix := { prefix_F : cubic; prefix_G : cubic; prefix_X : cubic }.

Definition prefix_at p code T x h := Build_cubic_prefix (cubic_F p code T x h) (cubic_G p code T x h) (cubic_X p x h).

Definition next_prefix (p : Z) (x : cubic) (before : cubic_prefix) (a : letter) : cubic_prefix :=
  {| prefix_F := multiply_add p (prefix_X before) (scalar (fst a)) (prefix_F before);
     prefix_G := multiply_add p (prefix_G before) x (scalar (snd a));
     prefix_X := multiply_add p (prefix_X before) x (scalar 0) |}.

Lemma next_prefix_spec p code T x h : next_prefix p x (prefix_at p code T x h) (code (T h)) = prefix_at p code T x (S h).
Proof. reflexivity. Qed.

Definition answer_from (table : nat -> cubic_prefix) (p : Z) (m : mode) (T : text) (direct : nat) (t : test) : bool :=
  match t with
  | Palindrome y h =>
      if (h - y <=? direct)%nat then exactly m T t else
      allowed m y h && cubic_eqb (multiply_add p (prefix_G (table y)) (prefix_X (table h)) (prefix_F (table h)))
                                 (multiply_add p (prefix_G (table h)) (prefix_X (table y)) (prefix_F (table y)))
  | _ => exactly m T t
  end.

Lemma answer_from_spec p m code T direct x t :
  answer_from (prefix_at p code T x) p m T direct t = cubic_answer p m code T direct x t.
Proof. reflexivity. Qed.
