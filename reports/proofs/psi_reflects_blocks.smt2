; The proof of psi_reflects_blocks
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $p () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $p) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $p)) ?1)) (size.Path $p) 3)) (< (+ (* (- 1) (entry (phi (arch $p)) ?1)) (size.Path $p) 3) (+ (size.Path $p) 3)))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 3): (and (<= 1 (entry (phi (arch $p)) ?1)) (< (entry (phi (arch $p)) ?1) (+ (size.Path $p) 3)) (= (entry (inverse (phi (arch $p))) (entry (phi (arch $p)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 3): (and (<= 1 (entry (inverse (phi (arch $p))) ?1)) (< (entry (inverse (phi (arch $p))) ?1) (+ (size.Path $p) 3)) (= (entry (phi (arch $p)) (entry (inverse (phi (arch $p))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch $p)))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $p)) witness.1)) (size.Path $p) 3)) (< (+ (* (- 1) (entry (phi (arch $p)) witness.1)) (size.Path $p) 3) (+ (size.Path $p) 3))))))) ; law
(assert (=> (is_permutation (phi (arch $p))) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 3))) (and (<= 1 (entry (phi (arch $p)) witness.1)) (< (entry (phi (arch $p)) witness.1) (+ (size.Path $p) 3)) (= (entry (inverse (phi (arch $p))) (entry (phi (arch $p)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P $p) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 3): (= (entry (phi (psi (arch $p))) (+ (* (- 1) (entry (phi (arch $p)) ?1)) (size.Path $p) 3)) (+ (size.Path $p) (* (- 1) ?1) 3))
(declare-fun f.2b48b.before_step (Path) Path)
(declare-fun size.Path (Path) Int)
(declare-fun f.fe340.after_step (Path) Path)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.2b48b.before_step $p)) 3): (= (entry (phi (psi (arch (f.2b48b.before_step $p)))) (+ (* (- 1) (entry (phi (arch (f.2b48b.before_step $p))) ?1)) (size.Path (f.2b48b.before_step $p)) 3)) (+ (size.Path (f.2b48b.before_step $p)) (* (- 1) ?1) 3))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.fe340.after_step $p)) 3): (= (entry (phi (psi (arch (f.fe340.after_step $p)))) (+ (* (- 1) (entry (phi (arch (f.fe340.after_step $p))) ?1)) (size.Path (f.fe340.after_step $p)) 3)) (+ (size.Path (f.fe340.after_step $p)) (* (- 1) ?1) 3))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.2b48b.before_step $p)) (size.Path (f.fe340.after_step $p)) 4): (= (entry (phi (psi (arch (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p))))) (+ (* (- 1) (entry (phi (arch (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p)))) ?1)) (size.Path (f.2b48b.before_step $p)) (size.Path (f.fe340.after_step $p)) 4)) (+ (size.Path (f.2b48b.before_step $p)) (size.Path (f.fe340.after_step $p)) (* (- 1) ?1) 4))
(declare-fun witness.1 () Int)
(declare-fun arch (Path) Path)
(declare-fun psi (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path (f.2b48b.before_step $p)))) ; law
(assert (<= 0 (size.Path (f.fe340.after_step $p)))) ; law
(assert (and (= (size.Path (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p))) (+ (size.Path (f.2b48b.before_step $p)) (size.Path (f.fe340.after_step $p)) 1)) (<= 0 (size.Path (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p)))))) ; law
(assert (=> (< (size.Path (f.2b48b.before_step $p)) (size.Path $p)) (=> (in_P (f.2b48b.before_step $p)) all.2))) ; induction hypothesis
(assert (=> (< (size.Path (f.fe340.after_step $p)) (size.Path $p)) (=> (in_P (f.fe340.after_step $p)) all.3))) ; induction hypothesis
(assert (= (in_P (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p))) (and (in_P (concat (f.2b48b.before_step $p) d)) (in_P (f.fe340.after_step $p))))) ; equations_of_paths
(assert (or all.4 (= $p (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p))))) ; equations_of_cutting
(assert (=> (and (in_P $p) all.4) all.1)) ; psi_reflects_a_row_of_hills
(assert (= (in_P (concat (f.2b48b.before_step $p) d)) (and (in_P (f.2b48b.before_step $p)) (in_P d)))) ; equations_of_paths
(assert (=> (and all.2 all.3) all.5)) ; psi_reflects_across_a_level
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 3))) (= (entry (phi (psi (arch $p))) (+ (* (- 1) (entry (phi (arch $p)) witness.1)) (size.Path $p) 3)) (+ (size.Path $p) (* (- 1) witness.1) 3)))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.2b48b.before_step $p)) (size.Path (f.fe340.after_step $p)) 4))) (= (entry (phi (psi (arch (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p))))) (+ (* (- 1) (entry (phi (arch (concat (concat (f.2b48b.before_step $p) d) (f.fe340.after_step $p)))) witness.1)) (size.Path (f.2b48b.before_step $p)) (size.Path (f.fe340.after_step $p)) 4)) (+ (size.Path (f.2b48b.before_step $p)) (size.Path (f.fe340.after_step $p)) (* (- 1) witness.1) 4))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P $p) all.1)))
(check-sat) ; unsat
(pop 1)
