(** Applies the theorem about [scan --exact] to a text that needs every pass. *)
From Coq Require Import Arith List ZArith Lia.
From Palstream Require Import Model.Text Model.Scheme Model.Basic Model.Fingerprint Model.Asking Model.Exact Theorems.
Local Open Scope nat_scope.

(** One stray symbol, and then a run that the coarse first pass mostly misses. *)
Definition stray_then_run : text := fun i => if i =? 0 then 1 else 0.
Definition coarse : scheme := sparse_scheme 16 1.
Definition smallest_ring : pass_sizes := {| ring_size := 16; intake := 4; filter_mask := -1 |}.

Example every_pass_is_needed : let first := bounds_from mode_any coarse stray_then_run 40 in
  let second := narrowed mode_any smallest_ring stray_then_run 40 first in
  first = Build_length_bounds 24 40 /\ second = Build_length_bounds 36 40 /\ one_read smallest_ring second = false.
Proof. now vm_compute. Qed.

Example exact_passes_find_longest_example : leftmost_longest mode_any stray_then_run 40 (1, 40).
Proof.
  destruct (exact_passes_find_longest mode_any stray_then_run 40 coarse smallest_ring plain_code (fun _ => (7, 9)%Z)
              (exactly mode_any stray_then_run)) as (found & Hfound & Hlongest).
  - unfold valid_scheme. cbn. lia.
  - reflexivity.
  - unfold valid_sizes. cbn. lia.
  - apply engine_codes_are_faithful; [reflexivity|]. now intros [|i].
  - intros t _. reflexivity.
  - vm_compute in Hfound. now injection Hfound as <-.
Qed.
