; The proof of psi_reflects_a_row_of_hills
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $q () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 1): (not (member (steps_on_diagonal $q) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $q)) ?1)) (size.Path $q) 3)) (< (+ (* (- 1) (entry (phi (arch $q)) ?1)) (size.Path $q) 3) (+ (size.Path $q) 3)))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3)) (< (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3) (+ (size.Path $q) 3))))))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.3 all.4))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P $q) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $q () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 1): (not (member (steps_on_diagonal $q) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) ?1)) (size.Path $q) 3)) (+ (size.Path $q) (* (- 1) ?1) 3))
(declare-fun size.Path (Path) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun psi (Path) Path)
(declare-const all.4 Bool) ; for any ?1 from 2 and below (+ (size.Path $q) 2): (= (entry (phi $q) (+ (* (- 1) (entry (phi $q) ?1)) (size.Path $q) 3)) (+ (size.Path $q) (* (- 1) ?1) 3))
(declare-fun witness.1 () Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert all.3) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (=> all.1 (= (psi (arch $q)) (arch $q)))) ; equations_of_psi
(assert (=> (and (in_P $q) all.1) (= (entry (phi $q) 1) 1))) ; rows_of_hills_are_symmetric
(assert (=> (and (in_P $q) all.1) all.4)) ; rows_of_hills_are_symmetric
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3)) (+ (size.Path $q) (* (- 1) witness.1) 3)))))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.5 all.6))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3)) (< (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3) (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3)) (entry (phi $q) (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3)))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (= (entry (phi (arch $q)) 1) (entry (phi $q) 1))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.1)) witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 2 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi $q) (+ (* (- 1) (entry (phi $q) witness.1)) (size.Path $q) 3)) (+ (size.Path $q) (* (- 1) witness.1) 3))))) ; law
(assert (=> all.5 (=> (< 1 (+ (size.Path $q) 3)) (and (<= 1 (entry (phi (arch $q)) 1)) (< (entry (phi (arch $q)) 1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) 1)) 1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P $q) all.1) all.2)))
(check-sat) ; unsat
(pop 1)
