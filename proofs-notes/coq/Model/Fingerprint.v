(** Karp-Rabin fingerprints modulo [p] at a point [x]: the five-part kind of reference/, and the
    two running sums of optimized/. *)
From Coq Require Import ZArith List.
From Palstream Require Import Model.Text.
Local Open Scope Z_scope.

(** A letter is a symbol's code and the code of its partner. *)
Notation letter := (Z * Z)%type.
Definition reverse_complement (w : list letter) : list letter := rev (map (fun a => (snd a, fst a)) w).

(** Within [y, h), symbols pair exactly when the code of one is the partner code of the other. *)
Definition encodes (p : Z) (code : symbol -> letter) (m : mode) (T : text) (y h : nat) : Prop :=
  forall i j, (y <= i < h)%nat -> (y <= j < h)%nat ->
    pairs m (T i) (T j) = true <-> fst (code (T i)) mod p = snd (code (T j)) mod p.

(** The letters of core/mode.ts. A symbol is its own code, and 0 is the partner code of N. *)
Definition plain_code (a : symbol) : letter := (Z.of_nat a, Z.of_nat a).
Definition dna_code (a : symbol) : letter :=
  (Z.of_nat a, Z.of_nat (hd O (filter (complementary a) (65 :: 67 :: 71 :: 84 :: nil)%nat))).

(** c0 + c1 x + c2 x^2 + ... *)
Definition polynomial (coefficients : list Z) (x : Z) : Z :=
  fold_right (fun c rest => c + x * rest) 0 coefficients.

(** The non-zero points of the field. *)
Definition points (p : Z) : list Z := map Z.of_nat (seq 1 (Z.to_nat p - 1)).

Record fingerprint := { letters : nat; forward : Z; backward : Z; power : Z; inverse : Z }.

(** The definition. [x_inv] stands for 1 / x. *)
Definition fingerprint_of (p x x_inv : Z) (w : list letter) : fingerprint :=
  {| letters := length w;
     forward := polynomial (map fst w) x mod p;
     backward := polynomial (rev (map snd w)) x mod p;
     power := x ^ Z.of_nat (length w) mod p;
     inverse := x_inv ^ Z.of_nat (length w) mod p |}.

Definition concatenate (p : Z) (u v : fingerprint) : fingerprint :=
  {| letters := letters u + letters v;
     forward := (forward u + power u * forward v) mod p;
     backward := (backward u * power v + backward v) mod p;
     power := (power u * power v) mod p;
     inverse := (inverse u * inverse v) mod p |}.

Definition erase_prefix (p : Z) (uv u : fingerprint) : fingerprint :=
  {| letters := letters uv - letters u;
     forward := ((forward uv - forward u) * inverse u) mod p;
     backward := (backward uv - backward u * (power uv * inverse u)) mod p;
     power := (power uv * inverse u) mod p;
     inverse := (inverse uv * power u) mod p |}.

Definition reverse (u : fingerprint) : fingerprint :=
  {| letters := letters u; forward := backward u; backward := forward u;
     power := power u; inverse := inverse u |}.

Definition erase_suffix (p : Z) (uv v : fingerprint) : fingerprint :=
  reverse (erase_prefix p (reverse uv) (reverse v)).

Section Tests.
Variables (p : Z) (code : symbol -> letter) (T : text).

Definition word (start count : nat) : list letter := map (fun i => code (T i)) (seq start count).

(** reference/: erase one prefix from another, and compare what is left with its reverse. *)
Definition reference_test (y h : nat) (x x_inv : Z) : bool :=
  let prefix n := fingerprint_of p x x_inv (word 0 n) in
  let rest := erase_prefix p (prefix h) (prefix y) in
  forward rest =? forward (reverse rest).

(** F(h) sums code * x^i, and G(h) sums partner code * x^(h-i), over the letters i = 1, ..., h. *)
Fixpoint F (x : Z) (h : nat) : Z :=
  match h with O => 0 | S i => (F x i + fst (code (T i)) * x ^ Z.of_nat h) mod p end.

Fixpoint G (x : Z) (h : nat) : Z :=
  match h with O => 0 | S i => (G x i * x + snd (code (T i))) mod p end.

(** optimized/: is [y, h) a palindrome? Two products and no inverse. *)
Definition two_product_test (y h : nat) (x : Z) : bool :=
  (F x h - F x y) mod p =? (G x h * x ^ Z.of_nat (S y) - G x y * x ^ Z.of_nat (S h)) mod p.

(** optimized/: are the [n] symbols from [i] the same as the [n] symbols from [j]? *)
Definition equality_test (i j n : nat) (x : Z) : bool :=
  ((F x (i + n) - F x i) * x ^ Z.of_nat (S j)) mod p =? ((F x (j + n) - F x j) * x ^ Z.of_nat (S i)) mod p.
End Tests.
