; The proof of psi_reflects_across_a_level
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $q)) ?1)) (size.Path $q) 3)) (< (+ (* (- 1) (entry (phi (arch $q)) ?1)) (size.Path $q) 3) (+ (size.Path $q) 3)))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) ?1)) (size.Path $q) 3)) (+ (size.Path $q) (* (- 1) ?1) 3))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $r) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $r)) ?1)) (size.Path $r) 3)) (< (+ (* (- 1) (entry (phi (arch $r)) ?1)) (size.Path $r) 3) (+ (size.Path $r) 3)))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 4): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) (size.Path $r) 4)) (<= 1 (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) ?1)) (size.Path $q) (size.Path $r) 4)) (< (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) ?1)) (size.Path $q) (size.Path $r) 4) (+ (size.Path $q) (size.Path $r) 4)))
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $r () Path)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 (entry (phi (arch $r)) ?1)) (< (entry (phi (arch $r)) ?1) (+ (size.Path $r) 3)) (= (entry (inverse (phi (arch $r))) (entry (phi (arch $r)) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 (entry (inverse (phi (arch $r))) ?1)) (< (entry (inverse (phi (arch $r))) ?1) (+ (size.Path $r) 3)) (= (entry (phi (arch $r)) (entry (inverse (phi (arch $r))) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 4): (and (<= 1 (entry (phi (arch (concat (concat $q d) $r))) ?1)) (< (entry (phi (arch (concat (concat $q d) $r))) ?1) (+ (size.Path $q) (size.Path $r) 4)) (= (entry (inverse (phi (arch (concat (concat $q d) $r)))) (entry (phi (arch (concat (concat $q d) $r))) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 4): (and (<= 1 (entry (inverse (phi (arch (concat (concat $q d) $r)))) ?1)) (< (entry (inverse (phi (arch (concat (concat $q d) $r)))) ?1) (+ (size.Path $q) (size.Path $r) 4)) (= (entry (phi (arch (concat (concat $q d) $r))) (entry (inverse (phi (arch (concat (concat $q d) $r)))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (is_permutation (phi (arch $r)))) ; phi_gives_a_permutation
(assert (is_permutation (phi (arch (concat (concat $q d) $r))))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3)) (< (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3) (+ (size.Path $q) 3))))))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $r) 3))) (and (<= 1 witness.2) (< witness.2 (+ (size.Path $r) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $r)) witness.2)) (size.Path $r) 3)) (< (+ (* (- 1) (entry (phi (arch $r)) witness.2)) (size.Path $r) 3) (+ (size.Path $r) 3))))))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 4))) (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 4)) (<= 1 (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.3)) (size.Path $q) (size.Path $r) 4)) (< (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.3)) (size.Path $q) (size.Path $r) 4) (+ (size.Path $q) (size.Path $r) 4))))))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.5 all.6))) ; law
(assert (=> (is_permutation (phi (arch $r))) (and all.7 all.8))) ; law
(assert (=> (is_permutation (phi (arch (concat (concat $q d) $r)))) (and all.9 all.10))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.1)) witness.1))))) ; law
(assert (=> all.7 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $r) 3))) (and (<= 1 (entry (phi (arch $r)) witness.2)) (< (entry (phi (arch $r)) witness.2) (+ (size.Path $r) 3)) (= (entry (inverse (phi (arch $r))) (entry (phi (arch $r)) witness.2)) witness.2))))) ; law
(assert (=> all.9 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 4))) (and (<= 1 (entry (phi (arch (concat (concat $q d) $r))) witness.3)) (< (entry (phi (arch (concat (concat $q d) $r))) witness.3) (+ (size.Path $q) (size.Path $r) 4)) (= (entry (inverse (phi (arch (concat (concat $q d) $r)))) (entry (phi (arch (concat (concat $q d) $r))) witness.3)) witness.3))))) ; law
(check-sat) ; sat
(assert (not (and all.1 (=> all.2 all.3) all.4)))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) ?1)) (size.Path $q) 3)) (+ (size.Path $q) (* (- 1) ?1) 3))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (= (entry (phi (psi (arch $r))) (+ (* (- 1) (entry (phi (arch $r)) ?1)) (size.Path $r) 3)) (+ (size.Path $r) (* (- 1) ?1) 3))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 4): (= (entry (phi (psi (arch (concat (concat $q d) $r)))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) ?1)) (size.Path $q) (size.Path $r) 4)) (+ (size.Path $q) (size.Path $r) (* (- 1) ?1) 4))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r () Path)
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (= (entry (phi (arch $r)) ?1) (entry (phi $r) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (phi (arch (concat (concat $q d) $r))) ?1) (entry (phi (concat (concat $q d) $r)) ?1))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-fun psi (Path) Path)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 4): (= (entry (phi (concat (psi (arch $q)) (psi (arch $r)))) ?1) (ite (<= ?1 (+ (size.Path $q) 2)) (ite (= (entry (phi (psi (arch $q))) ?1) 1) (entry (phi (psi (arch $r))) 1) (+ (entry (phi (psi (arch $q))) ?1) (size.Path $r) 1)) (entry (phi (psi (arch $r))) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (phi (concat (concat $q d) $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) ?1) 1) (entry (phi $r) 1) (+ (entry (phi (concat $q d)) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-fun f.28d84.skew_sum (Perm Perm) Perm)
(declare-fun size.Perm (Perm) Int)
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (f.28d84.skew_sum (phi $q) (phi $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (+ (entry (phi $q) ?1) (size.Path $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-fun witness.1 () Int)
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (psi (arch $q))) ?1)) (< (entry (phi (psi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (psi (arch $q)))) (entry (phi (psi (arch $q))) ?1)) ?1))
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (psi (arch $q)))) ?1)) (< (entry (inverse (phi (psi (arch $q)))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (psi (arch $q))) (entry (inverse (phi (psi (arch $q)))) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.13 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-const all.14 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 (entry (phi (psi (arch $r))) ?1)) (< (entry (phi (psi (arch $r))) ?1) (+ (size.Path $r) 3)) (= (entry (inverse (phi (psi (arch $r)))) (entry (phi (psi (arch $r))) ?1)) ?1))
(declare-const all.15 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 (entry (inverse (phi (psi (arch $r)))) ?1)) (< (entry (inverse (phi (psi (arch $r)))) ?1) (+ (size.Path $r) 3)) (= (entry (phi (psi (arch $r))) (entry (inverse (phi (psi (arch $r)))) ?1)) ?1))
(declare-const all.16 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 (entry (phi (arch $r)) ?1)) (< (entry (phi (arch $r)) ?1) (+ (size.Path $r) 3)) (= (entry (inverse (phi (arch $r))) (entry (phi (arch $r)) ?1)) ?1))
(declare-const all.17 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 (entry (inverse (phi (arch $r))) ?1)) (< (entry (inverse (phi (arch $r))) ?1) (+ (size.Path $r) 3)) (= (entry (phi (arch $r)) (entry (inverse (phi (arch $r))) ?1)) ?1))
(declare-const all.18 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 4): (and (<= 1 (entry (phi (arch (concat (concat $q d) $r))) ?1)) (< (entry (phi (arch (concat (concat $q d) $r))) ?1) (+ (size.Path $q) (size.Path $r) 4)) (= (entry (inverse (phi (arch (concat (concat $q d) $r)))) (entry (phi (arch (concat (concat $q d) $r))) ?1)) ?1))
(declare-const all.19 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 4): (and (<= 1 (entry (inverse (phi (arch (concat (concat $q d) $r)))) ?1)) (< (entry (inverse (phi (arch (concat (concat $q d) $r)))) ?1) (+ (size.Path $q) (size.Path $r) 4)) (= (entry (phi (arch (concat (concat $q d) $r))) (entry (inverse (phi (arch (concat (concat $q d) $r)))) ?1)) ?1))
(declare-const all.20 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (and (<= 1 (entry (phi (concat (concat $q d) $r)) ?1)) (< (entry (phi (concat (concat $q d) $r)) ?1) (+ (size.Path $q) (size.Path $r) 3)) (= (entry (inverse (phi (concat (concat $q d) $r))) (entry (phi (concat (concat $q d) $r)) ?1)) ?1))
(declare-const all.21 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (and (<= 1 (entry (inverse (phi (concat (concat $q d) $r))) ?1)) (< (entry (inverse (phi (concat (concat $q d) $r))) ?1) (+ (size.Path $q) (size.Path $r) 3)) (= (entry (phi (concat (concat $q d) $r)) (entry (inverse (phi (concat (concat $q d) $r))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.4) ; equations_of_phi
(assert all.5) ; equations_of_phi
(assert all.6) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (= (entry (phi (arch $r)) (+ (size.Path $r) 2)) (+ (size.Path $r) 2))) ; equations_of_phi
(assert (= (entry (phi (arch (concat (concat $q d) $r))) (+ (size.Path $q) (size.Path $r) 3)) (+ (size.Path $q) (size.Path $r) 3))) ; equations_of_phi
(assert (is_permutation (phi (psi (arch $q))))) ; phi_gives_a_permutation
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (is_permutation (phi (psi (arch $r))))) ; phi_gives_a_permutation
(assert (is_permutation (phi (arch $r)))) ; phi_gives_a_permutation
(assert (is_permutation (phi (arch (concat (concat $q d) $r))))) ; phi_gives_a_permutation
(assert (= (psi (arch (concat (concat $q d) $r))) (concat (psi (arch $q)) (psi (arch $r))))) ; equations_of_psi
(assert all.7) ; theorem_2_8_eq_2_2
(assert all.8) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (concat (concat $q d) $r)))) ; phi_gives_a_permutation
(assert (= (phi (concat (concat $q d) $r)) (f.28d84.skew_sum (phi $q) (phi $r)))) ; theorem_2_8_eq_2_4
(assert (and (= (size.Perm (f.28d84.skew_sum (phi $q) (phi $r))) (+ (size.Path $q) (size.Path $r) 2)) all.9)) ; the definition of skew_sum
(assert (=> (not all.3) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 4))) (= (entry (phi (psi (arch (concat (concat $q d) $r)))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (+ (size.Path $q) (size.Path $r) (* (- 1) witness.1) 4)))))) ; law
(assert (=> (is_permutation (phi (psi (arch $q)))) (and all.10 all.11))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.12 all.13))) ; law
(assert (=> (is_permutation (phi (psi (arch $r)))) (and all.14 all.15))) ; law
(assert (=> (is_permutation (phi (arch $r))) (and all.16 all.17))) ; law
(assert (=> (is_permutation (phi (arch (concat (concat $q d) $r)))) (and all.18 all.19))) ; law
(assert (=> (is_permutation (phi (concat (concat $q d) $r))) (and all.20 all.21))) ; law
(assert (=> all.1 (=> (<= 1 (+ (size.Path $q) 2)) (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (size.Path $q) 3)) 1)))) ; law
(assert (=> all.2 (=> (<= 1 (+ (size.Path $r) 2)) (= (entry (phi (psi (arch $r))) (+ (* (- 1) (entry (phi (arch $r)) (+ (size.Path $r) 2))) (size.Path $r) 3)) 1)))) ; law
(assert (=> all.2 (=> (< 1 (+ (size.Path $r) 3)) (= (entry (phi (psi (arch $r))) (+ (* (- 1) (entry (phi (arch $r)) 1)) (size.Path $r) 3)) (+ (size.Path $r) 2))))) ; law
(assert (=> all.5 (=> (< 1 (+ (size.Path $r) 2)) (= (entry (phi (arch $r)) 1) (entry (phi $r) 1))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (phi (arch (concat (concat $q d) $r))) witness.1) (entry (phi (concat (concat $q d) $r)) witness.1))))) ; law
(assert (=> all.7 (=> (<= 1 (+ (size.Path $q) (size.Path $r) 3)) (= (entry (phi (concat (psi (arch $q)) (psi (arch $r)))) (+ (size.Path $q) (size.Path $r) 3)) (ite (<= (+ (size.Path $q) (size.Path $r) 3) (+ (size.Path $q) 2)) (ite (= (entry (phi (psi (arch $q))) (+ (size.Path $q) (size.Path $r) 3)) 1) (entry (phi (psi (arch $r))) 1) (+ (entry (phi (psi (arch $q))) (+ (size.Path $q) (size.Path $r) 3)) (size.Path $r) 1)) (entry (phi (psi (arch $r))) (+ (size.Path $r) 2))))))) ; law
(assert (=> all.7 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (< (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4) (+ (size.Path $q) (size.Path $r) 4))) (= (entry (phi (concat (psi (arch $q)) (psi (arch $r)))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (ite (<= (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4) (+ (size.Path $q) 2)) (ite (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) 1) (entry (phi (psi (arch $r))) 1) (+ (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (size.Path $r) 1)) (entry (phi (psi (arch $r))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3))))))) ; law
(assert (=> all.12 (=> (<= 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (phi (arch $q)) (+ (size.Path $q) 2))) (< (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (+ (size.Path $q) 2)))))) ; law
(assert (=> all.14 (=> (< 1 (+ (size.Path $r) 3)) (and (<= 1 (entry (phi (psi (arch $r))) 1)) (< (entry (phi (psi (arch $r))) 1) (+ (size.Path $r) 3)) (= (entry (inverse (phi (psi (arch $r)))) (entry (phi (psi (arch $r))) 1)) 1))))) ; law
(assert (=> all.16 (=> (<= 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi (arch $r)) (+ (size.Path $r) 2))) (< (entry (phi (arch $r)) (+ (size.Path $r) 2)) (+ (size.Path $r) 3)) (= (entry (inverse (phi (arch $r))) (entry (phi (arch $r)) (+ (size.Path $r) 2))) (+ (size.Path $r) 2)))))) ; law
(assert (=> all.18 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 4))) (and (<= 1 (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (< (entry (phi (arch (concat (concat $q d) $r))) witness.1) (+ (size.Path $q) (size.Path $r) 4)) (= (entry (inverse (phi (arch (concat (concat $q d) $r)))) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) witness.1)) (size.Path $q) 3)) (+ (size.Path $q) (* (- 1) witness.1) 3))))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r) 3))) (= (entry (phi (psi (arch $r))) (+ (* (- 1) (entry (phi (arch $r)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (size.Path $r) 3)) (+ (size.Path $q) (size.Path $r) (* (- 1) witness.1) 4))))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3)) (< (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3) (+ (size.Path $r) 3))) (= (entry (phi (psi (arch $r))) (+ (* (- 1) (entry (phi (arch $r)) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3))) (size.Path $r) 3)) (entry (phi (arch (concat (concat $q d) $r))) witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r) 2))) (= (entry (phi (arch $r)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3)) (< (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3) (+ (size.Path $r) 2))) (= (entry (phi (arch $r)) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3)) (entry (phi $r) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3)))))) ; law
(assert (=> all.7 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (size.Path $q) 3)) (< (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (size.Path $q) 3) (+ (size.Path $q) (size.Path $r) 4))) (= (entry (phi (concat (psi (arch $q)) (psi (arch $r)))) (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (size.Path $q) 3)) (ite (<= (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (size.Path $q) 3) (+ (size.Path $q) 2)) (ite (= (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (size.Path $q) 3)) 1) (entry (phi (psi (arch $r))) 1) (+ (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (size.Path $q) 3)) (size.Path $r) 1)) (entry (phi (psi (arch $r))) (+ (* (- 1) (entry (phi (arch $q)) (+ (size.Path $q) 2))) 2))))))) ; law
(assert (=> all.8 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (phi (concat (concat $q d) $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi (concat $q d)) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))) ; law
(assert (=> all.9 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (f.28d84.skew_sum (phi $q) (phi $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (+ (entry (phi $q) witness.1) (size.Path $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))) ; law
(assert (=> all.9 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (< (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4) (+ (size.Path $q) (size.Path $r) 3))) (= (entry (f.28d84.skew_sum (phi $q) (phi $r)) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (ite (<= (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4) (+ (size.Path $q) 1)) (+ (entry (phi $q) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (size.Path $r) 1) (entry (phi $r) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $r) 3))))))) ; law
(assert (=> all.10 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (< (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4) (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4))) (< (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)) (+ (size.Path $q) 3)) (= (entry (inverse (phi (psi (arch $q)))) (entry (phi (psi (arch $q))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4))) (+ (* (- 1) (entry (phi (arch (concat (concat $q d) $r))) witness.1)) (size.Path $q) (size.Path $r) 4)))))) ; law
(assert (=> all.12 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.1)) witness.1))))) ; law
(assert (=> all.16 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r) 3))) (and (<= 1 (entry (phi (arch $r)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (< (entry (phi (arch $r)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r) 3)) (= (entry (inverse (phi (arch $r))) (entry (phi (arch $r)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(assert (=> all.20 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (and (<= 1 (entry (phi (concat (concat $q d) $r)) witness.1)) (< (entry (phi (concat (concat $q d) $r)) witness.1) (+ (size.Path $q) (size.Path $r) 3)) (= (entry (inverse (phi (concat (concat $q d) $r))) (entry (phi (concat (concat $q d) $r)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (and all.1 all.2) all.3)))
(check-sat) ; unsat
(pop 1)
