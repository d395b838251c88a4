(** These are the final statements about the TypeScript itself. [npm run prove] translates the source into
    Translated/, where [ts_f] is the function [f] and [ts_C_m] is the method [m] of the class [C]. The statements can
    be read with Model/ and Language/ alone, and Code/ holds the proofs. The number after a heap bounds the cost. *)
From Coq Require Import ZArith QArith String List.
From Coq Require Rdefinitions.
From Flocq Require Core.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Fingerprint Model.Asking Model.AskingRules
  Model.Chance.
From Palstream Require Import Model.Partition Model.OptimizedLevel.
From Palstream Require Import Language.Doubles Language.Steps Language.Claims Language.Interface Language.Reference
  Language.Optimized.
From Palstream Require Import Model.OptimizedSketch Model.Machine.Store Model.Machine.Level.
From Palstream Require Import Translated.core_scheme Translated.core_seed Translated.reference_engine.
From Palstream Require Import Translated.optimized_arithmetic Translated.optimized_fingerprints
  Translated.optimized_schedule.
From Palstream Require Import Translated.optimized_buffer Translated.optimized_short_list
  Translated.optimized_landmarks.
From Palstream Require Code.Rounding Code.Guarantee Code.MulAdd Code.Bits Code.Euclid Code.Schedule Code.Sums
  Code.Lists Code.Held.
Import ListNotations.
Local Open Scope Z_scope.

Theorem rounding_is_flocqs : forall x,
  Rdefinitions.Q2R (rounded x) =
  Generic_fmt.round Zaux.radix2 (FLT.FLT_exp (-1074) 53) (Generic_fmt.Znearest (fun n => negb (Z.even n)))
                    (Rdefinitions.Q2R x).
Proof. exact Rounding.rounded_is_nearest. Qed.

(** * reference/, and what it uses of core/ *)

(** The scheme that either function returns makes the engine meet the guarantee, unless fingerprints collide. *)
Theorem reference_code_meets_guarantee : forall g choose, in_range g -> In choose [ts_leanestScheme; ts_binaryScheme] ->
  exists s, gives (choose (guarantee_value g)) [] 275 (scheme_value s) /\ supported s /\
  forall u T, scheme_set u = s -> usable u T -> let m := mode_of (mode_set u) in
  exists after, follows_text u T after /\
  forall n h, after n h -> no_collision (exactly m T) (answer u T) (reference_run m s n) ->
  exists y e, gives (ts_ReferenceEngine_longest engine) h 2 (span_value (y, e)) /\ (e <= n)%nat /\ palindrome m T y e /\
              forall y' e', (e' <= n)%nat -> palindrome m T y' e' -> within g (e - y) (e' - y').
Proof. exact Guarantee.chosen_scheme_meets. Qed.

(** Even if fingerprints collide, the code makes the run that [failure_bound] in Theorems.v is about. *)
Theorem reference_code_is_the_run : forall u T, usable u T ->
  exists after, follows_text u T after /\ forall n h, after n h -> reports u T n h.
Proof.
  intros u T fit. eexists.
  exact (conj (Code.Reference.after_follows u T fit) (Code.Reference.after_reports u T fit)).
Qed.

Theorem at_most_code_is_the_bound : forall s, supported s -> forall found n h, (found <= n)%nat ->
  Z.of_nat n <= 2 ^ 40 ->
  gives (ts_atMost (scheme_value s) (natural found) (natural n)) h (12 * Z.log2 (Z.of_nat found) + 26)
    (natural (bound s n found)).
Proof. exact Code.Levels.atMost_gives. Qed.

Theorem points_code_draws_digits : forall u p bits k h, 2 <= p -> 0 <= bits -> bits_set u = Some bits ->
  Z.of_nat k <= 2 ^ 40 ->
  meets (ts_drawPoints (settings_value u) (Big p) (natural k)) h (10 + 65 * Z.of_nat k)
        (fun v later => items_of v later = Some (map Big (digits p k bits))).
Proof. exact Points.drawPoints_digits. Qed.

(** * optimized/arithmetic.ts *)

Theorem optimized_code_has_the_prime : ts_PRIME = Some (int optimized_prime).
Proof. now vm_compute. Qed.

(** The result is below the modulus in size, so it is 0 exactly when the modulus divides a * b + c. *)
Theorem mul_add_code_is_exact : forall a b c m h,
  0 < m <= optimized_prime -> Z.abs a <= 2 ^ 51 -> Z.abs b <= 2 ^ 51 -> Z.abs (a * b) <= m * m -> Z.abs c <= 2 * m ->
  meets (ts_mulAdd (int a) (int b) (int c) (int m)) h 38 (fun v later => later = h /\ exists r, v = int r /\
    r mod m = (a * b + c) mod m /\ Z.abs r < m /\ (9 * Z.abs (a * b) <= 4 * (m * m) -> 3 * Z.abs r <= 2 * m)).
Proof. exact MulAdd.mulAdd_residue. Qed.

Theorem mod_code_is_exact : forall v m h, 0 < m -> Z.abs v + m <= 2 ^ 53 ->
  gives (ts_mod (int v) (int m)) h 5 (int (v mod m)).
Proof. exact Euclid.mod_gives. Qed.

Theorem power_code_is_exact : forall e h, 0 <= e <= 64 -> gives (ts_powerOfTwo (int e)) h 3 (int (2 ^ e)).
Proof. exact Bits.powerOfTwo_gives. Qed.

Theorem trailing_zeros_code_is_exact : forall v h, 0 <= v < 2 ^ 53 ->
  gives (ts_trailingZeros (int v)) h 20 (int (if v =? 0 then 64 else Z.of_nat (trailing_zeros (Z.to_pos v)))).
Proof. exact Bits.trailingZeros_gives. Qed.

Theorem gcd_code_is_exact : forall a b ops, 0 <= a -> 0 <= b <= 2 ^ 53 -> 0 <= ops <= 2 ^ 52 ->
  meets (ts_gcd (int a) (int b) (Ref 0)) (meter_at ops) (14 * Z.log2 b + 13) (fun v _ => v = int (Z.gcd a b)).
Proof. intros. eapply Code.Rules.meets_weaken; [now apply Euclid.gcd_meets|easy|now intros ? ? []]. Qed.

Theorem inverse_code_is_exact : forall v m ops, 0 <= v -> 0 < m <= 2 ^ 52 -> 0 <= ops <= 2 ^ 52 -> Z.gcd v m = 1 ->
  meets (ts_inverseMod (int v) (int m) (Ref 0)) (meter_at ops) (44 * Z.log2 m + 42)
        (fun found _ => exists i, found = int i /\ 0 <= i < m /\ (m | v * i - 1)).
Proof. exact Euclid.inverseMod_inverts. Qed.

(** * optimized/fingerprints.ts. Each theorem takes residues within two thirds of the prime, and the first keeps them
    so. *)

(** The new fingerprint is the machine's. It is written to both arrays, and nothing else on the heap changes. *)
Theorem extend_code_is_the_machines :
  forall u h self origin current copy points_page current_page page points words stored offset symbol partner a,
  let p := prime_of u in 0 < p <= optimized_prime -> nth_error h self = Some (fingerprints_cell p origin current) ->
  points_into h origin points_page points 0 -> points_into h current current_page words 0 ->
    points_into h copy page stored offset ->
  NoDup [points_page; current_page; page] -> holds_prefix p points 0 (Store.origin u) -> holds_prefix p words 0 a ->
  0 <= offset /\ offset + 9 <= count stored <= 2 ^ 32 -> 0 <= 3 * symbol <= 2 * p /\ 0 <= partner <= 2 * p ->
  meets (ts_Fingerprints_extend (Ref self) (int symbol) (int partner) (Ref copy)) h 480 (fun _ later =>
    exists w s, later = replace page (integers s) (replace current_page (integers w) h) /\
      holds_prefix p w 0 (extend u a (symbol, partner)) /\ holds_prefix p s offset (extend u a (symbol, partner)) /\
      forall i, 0 <= i -> i < offset \/ offset + 9 <= i -> word_at s i = word_at stored i).
Proof. exact Code.Sums.extend_meets. Qed.

Theorem palindrome_code_is_the_machines : forall u k from h self origin now start page words,
  let p := prime_of u in 0 < p <= optimized_prime -> nth_error h self = Some (fingerprints_cell p origin now) ->
  is_prefix p h start (fetch u k from) -> points_into h now page words 0 -> holds_prefix p words 0 (current k) ->
  gives (ts_Fingerprints_isPalindrome (Ref self) (Ref start)) h 340 (Bool (passes_palindrome u k from)).
Proof.
  intros until p. intros P H. exact (Code.Sums.isPalindrome_gives p h self origin now P H start _ _ page words).
Qed.

Theorem period_code_is_the_machines : forall u k from to period h self origin now a b c d,
  let p := prime_of u in 0 < p <= optimized_prime -> nth_error h self = Some (fingerprints_cell p origin now) ->
  is_prefix p h a (fetch u k from) -> is_prefix p h b (fetch u k (to - period)) ->
  is_prefix p h c (fetch u k (from + period)) -> is_prefix p h d (fetch u k to) ->
  gives (ts_Fingerprints_areEqual (Ref self) (Ref a) (Ref b) (Ref c) (Ref d)) h 411
    (Bool (passes_period u k from to period)).
Proof. intros until p. intros P H. exact (Code.Sums.areEqual_gives p h self origin now P H a b c d _ _ _ _). Qed.

(** * The parts of the segments' logic that do not read the text *)

Theorem buffer_code_is_the_machines : forall centres centre ops, count centres <= 5 -> 0 <= ops <= 2 ^ 52 ->
  meets (ts_SuccessBuffer_add (Ref 0) (int centre) (Ref 2)) (buffer_heap centres ops) 62
        (fun _ h => h = buffer_heap (remember centres centre) (ops + 1)).
Proof. exact Code.Lists.add_meets. Qed.

Theorem remove_code_removes : forall before removed after, count before + count after <= 2 ^ 32 ->
  meets (ts_removeAt (Ref 0) (int (count before))) [Array (before ++ removed :: after)] (8 * count after + 7)
        (fun _ h => h = [Array (before ++ after)]).
Proof. exact Code.Lists.removeAt_meets. Qed.

Theorem landmark_code_is_the_models : forall s origin rings self h,
  0 < Z.of_nat (size s) <= 2 ^ 41 -> nth_error h self = Some (landmarks_cell s origin rings) ->
  forall position now, 0 <= position <= now -> now <= 2 ^ 41 ->
  gives (ts_Landmarks_isLandmark (Ref self) (int position) (int now)) h 44 (Bool (at_landmark s now position)).
Proof. exact Code.Held.isLandmark_gives. Qed.

(** In mode [any] the steps go up to 2^41. *)

Theorem schedule_code_is_the_model : forall n h, 0 <= n <= 2 ^ 41 ->
  gives (ts_mergingRank (int n)) h 22 (natural (merging_rank n)) /\
    gives (ts_mergingStart (int n)) h 29 (int (merging_start n)) /\
  gives (ts_testedLengths (int n)) h 8 (Literal [("shortest", int (7 * n - 6)); ("longest", int (18 * n - 10))]%string).
Proof.
  auto using Code.Schedule.mergingRank_gives, Code.Schedule.mergingStart_gives, Code.Schedule.testedLengths_gives.
Qed.
