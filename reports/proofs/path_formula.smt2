; The proof of path_formula
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-fun psi (Path) Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 2): (= (entry (phi (psi $p)) (+ (* (- 1) (entry (phi $p) ?1)) (size.Path $p) 2)) (+ (size.Path $p) (* (- 1) ?1) 2))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 2): (= (entry (phi (rev (psi $p))) ?1) (ite (and (<= 1 ?1) (< ?1 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) ?1) 2))) (size.Path $p) 2) 0))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 2): (= (entry (phi (rev (psi $p))) ?1) (entry (inverse (phi (psi $p))) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 2): (and (<= 1 (entry (phi $p) ?1)) (< (entry (phi $p) ?1) (+ (size.Path $p) 2)) (= (entry (inverse (phi $p)) (entry (phi $p) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 2): (and (<= 1 (entry (inverse (phi $p)) ?1)) (< (entry (inverse (phi $p)) ?1) (+ (size.Path $p) 2)) (= (entry (phi $p) (entry (inverse (phi $p)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 2): (and (<= 1 (entry (phi (psi $p)) ?1)) (< (entry (phi (psi $p)) ?1) (+ (size.Path $p) 2)) (= (entry (inverse (phi (psi $p))) (entry (phi (psi $p)) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 2): (and (<= 1 (entry (inverse (phi (psi $p))) ?1)) (< (entry (inverse (phi (psi $p))) ?1) (+ (size.Path $p) 2)) (= (entry (phi (psi $p)) (entry (inverse (phi (psi $p))) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert (= (phi (rev (psi $p))) (inverse (phi (psi $p))))) ; theorem_2_8
(assert (is_permutation (phi $p))) ; phi_gives_a_permutation
(assert (=> (in_D $p) all.1)) ; psi_reflects
(assert (is_permutation (phi (psi $p)))) ; phi_gives_a_permutation
(assert (=> (not (= (phi (rev (psi $p))) (rc (phi $p)))) (not all.2))) ; law
(assert (=> (= (phi (rev (psi $p))) (inverse (phi (psi $p)))) all.3)) ; law
(assert (=> (is_permutation (phi $p)) (and all.4 all.5))) ; law
(assert (=> (is_permutation (phi (psi $p))) (and all.6 all.7))) ; law
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 2))) (= (entry (phi (rev (psi $p))) witness.1) (ite (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2) 0)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2))) (= (entry (phi (psi $p)) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2)) witness.1)))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 2))) (= (entry (phi (rev (psi $p))) witness.1) (entry (inverse (phi (psi $p))) witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2))) (and (<= 1 (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (< (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2)) (+ (size.Path $p) 2)) (= (entry (inverse (phi $p)) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (+ (size.Path $p) (* (- 1) witness.1) 2)))))) ; law
(assert (=> all.6 (=> (and (<= 1 (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2)) (< (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2) (+ (size.Path $p) 2))) (and (<= 1 (entry (phi (psi $p)) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2))) (< (entry (phi (psi $p)) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2)) (+ (size.Path $p) 2)) (= (entry (inverse (phi (psi $p))) (entry (phi (psi $p)) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2)))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (= (phi (rev (psi $p))) (rc (phi $p))))))
(check-sat) ; unsat
(pop 1)
