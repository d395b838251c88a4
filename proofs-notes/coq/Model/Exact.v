(** Models the passes of [scan --exact] over one record (scan/exact/refiner.ts and search.ts).
    A first pass bounds the longest length. If the bounds differ, a window as long as the length to beat slides over
    the text, and a rolling hash picks the few spans that get the full test. The program asks for those tests, so the
    fingerprints that answer them (judge.ts) are not part of this model. *)
From Coq Require Import Arith Bool List ZArith.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Fingerprint Model.Asking.
Local Open Scope nat_scope.

(** What the passes must find: no palindrome in [n] symbols is longer, and none as long ends earlier. *)
Definition leftmost_longest (m : mode) (T : text) (n : nat) (found : span) : Prop :=
  snd found <= n /\ palindrome m T (fst found) (snd found) /\
  forall y e, e <= n -> palindrome m T y e ->
    e - y <= span_length found /\ (e < snd found -> e - y < span_length found).

(** The most symbols that are held, how many are taken in at once, and the bits of the hash that count. *)
Record pass_sizes := { ring_size : nat; intake : nat; filter_mask : Z }.

Definition valid_sizes (z : pass_sizes) : Prop := 16 <= ring_size z /\ 1 <= intake z /\ 4 * intake z <= ring_size z.

(** An earlier pass says that the longest palindrome has from [at_least] to [up_to] symbols. *)
Record length_bounds := { at_least : nat; up_to : nat }.

(** * The rolling hash, in 32-bit arithmetic *)

Definition hash_point : Z := 0x9e3779b3.
Definition hash_point_inverse : Z := 0x3513dd7b.
Definition low_32 (z : Z) : Z := (z mod 2 ^ 32)%Z.

(** The hash of the window, the hash of its mirror image, and the point to the power of its length. *)
Record rolling := { text_hash : Z; image_hash : Z; hash_power : Z }.

Definition widen_right (w : rolling) (a : letter) : rolling :=
  {| text_hash := low_32 (text_hash w + fst a * hash_power w);
     image_hash := low_32 (image_hash w * hash_point + snd a);
     hash_power := low_32 (hash_power w * hash_point) |}.

Definition widen_left (w : rolling) (a : letter) : rolling :=
  {| text_hash := low_32 (text_hash w * hash_point + fst a);
     image_hash := low_32 (image_hash w + snd a * hash_power w);
     hash_power := low_32 (hash_power w * hash_point) |}.

(** [wide] is [w] with one more letter on the right. This takes the letter [a] off its left. *)
Definition slide (w wide : rolling) (a : letter) : rolling :=
  {| text_hash := low_32 ((text_hash wide - fst a) * hash_point_inverse);
     image_hash := low_32 (image_hash wide - snd a * hash_power w);
     hash_power := hash_power w |}.

Definition passes_filter (z : pass_sizes) (w : rolling) : bool :=
  (Z.land (Z.lxor (text_hash w) (image_hash w)) (filter_mask z) =? 0)%Z.

(** * The search *)

Record search := { best_span : option span; symbols_read : nat; to_beat : nat; window : rolling }.

(** A palindrome as long as the first pass's must be found again, as it may lie further left. *)
Definition first_to_beat (m : mode) (b : length_bounds) : nat := at_least b - if odd_lengths m then 1 else 2.

(** The room in a ring for so many symbols, the one before them, and an intake. *)
Definition room_for (z : pass_sizes) (count : nat) : nat := count + 1 + intake z.

(** A record of [record_length] symbols. [stale] is what a ring gives for a position that it does not hold. *)
Record input := { letter_at : nat -> letter; record_length : nat; stale : nat -> letter }.

Section Search.
Variables (m : mode) (z : pass_sizes) (source : input) (b : length_bounds).

(** A ring with this much room holds the last symbols before [stop]. *)
Definition from_ring (room stop position : nat) : letter :=
  if (position <? stop) && (stop <=? position + room) then letter_at source position else stale source position.

(** How far the leading read has come while the search takes the symbol at [now]. *)
Definition intake_end (now : nat) : nat := Nat.min (record_length source) ((now / intake z + 1) * intake z).

(** Where the window fits the ring, one read serves both its ends. Otherwise a second read trails the first. *)
Definition one_read : bool := room_for z (2 * up_to b) <=? ring_size z.

Definition behind (now : nat) : nat -> letter :=
  if one_read then from_ring (room_for z (2 * up_to b)) (intake_end now)
  else from_ring (Nat.min (ring_size z) (room_for z (up_to b - first_to_beat m b))) (intake_end now - first_to_beat m b).

Definition ahead (now : nat) : letter := if one_read then behind now now else from_ring (intake z) (intake_end now) now.

Definition improves (is_candidate : bool) (y e : nat) : program bool :=
  if is_candidate && (e - y <=? up_to b) then ask (Palindrome y e) else Finish false.

Definition search_start : search := Build_search None 0 (first_to_beat m b) (Build_rolling 0 0 1).

(** Takes one symbol. The first palindrome to beat a length beats it by 2 or by 1, so two spans are tried. *)
Definition search_step (st : search) : program search :=
  let now := symbols_read st in
  let start := now - to_beat st in
  let unimproved w := Finish (Build_search (best_span st) (S now) (to_beat st) w) in
  let improved y w := Finish (Build_search (Some (y, S now)) (S now) (S now - y) w) in
  let wide := widen_right (window st) (ahead now) in
  if now <? to_beat st then unimproved wide else
  let both := widen_left wide (behind now (start - 1)) in
  let? by_two := improves (passes_filter z both && (0 <? start)) (start - 1) (S now) in
  if by_two then improved (start - 1) both else
  let? by_one := improves (passes_filter z wide && odd_lengths m) start (S now) in
  if by_one then improved start wide else unimproved (slide (window st) wide (behind now start)).

Fixpoint search_for (count : nat) (st : search) : program search :=
  match count with 0 => Finish st | S rest => let? next := search_step st in search_for rest next end.
End Search.

(** * The passes. An engine's pass is the basic algorithm's, which every engine equals unless a test collides. *)

Definition bounds_from (m : mode) (s : scheme) (T : text) (n : nat) : length_bounds :=
  let found := span_length (longest m s T n) in {| at_least := found; up_to := bound s n found |}.

(** If the first bounds are too far apart for the ring, a pass with an additive error narrows them. *)
Definition narrowed (m : mode) (z : pass_sizes) (T : text) (n : nat) (first : length_bounds) : length_bounds :=
  if room_for z (up_to first - first_to_beat m first) <=? ring_size z then first
  else bounds_from m (additive_scheme (ring_size z / 2)) T n.

(** [s] is the scheme of the first pass. [None] stands for the error that the command would report. *)
Definition exact_passes m s z (code : symbol -> letter) (T : text) n (junk : nat -> letter) : program (option span) :=
  let first := bounds_from m s T n in
  if up_to first <=? at_least first then Finish (Some (longest m s T n)) else
  let b := narrowed m z T n first in
  let? last := search_for m z (Build_input (fun i => code (T i)) n junk) b n (search_start m b) in
  Finish (best_span last).
