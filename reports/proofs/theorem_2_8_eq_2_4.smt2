; The proof of theorem_2_8_eq_2_4
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: the statement
(push 1)
(declare-fun $q () Path)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-fun $r () Path)
(declare-fun phi (Path) Perm)
(declare-fun f.28d84.skew_sum (Perm Perm) Perm)
(declare-fun size.Path (Path) Int)
(declare-fun size.Perm (Perm) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (f.28d84.skew_sum (phi $q) (phi $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (+ (entry (phi $q) ?1) (size.Path $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-fun perm.2.1 () Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (phi (concat (concat $q d) $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) ?1) 1) (entry (phi $r) 1) (+ (entry (phi (concat $q d)) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-fun is_permutation (Perm) Bool)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (concat $q d)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi d) 1) (+ (entry (phi $q) ?1) 1)) (entry (phi d) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (phi (concat (concat $q d) $r)) ?1) (entry (f.28d84.skew_sum (phi $q) (phi $r)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (and (<= 1 (entry (phi (concat (concat $q d) $r)) ?1)) (< (entry (phi (concat (concat $q d) $r)) ?1) (+ (size.Path $q) (size.Path $r) 3)) (= (entry (inverse (phi (concat (concat $q d) $r))) (entry (phi (concat (concat $q d) $r)) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (and (<= 1 (entry (inverse (phi (concat (concat $q d) $r))) ?1)) (< (entry (inverse (phi (concat (concat $q d) $r))) ?1) (+ (size.Path $q) (size.Path $r) 3)) (= (entry (phi (concat (concat $q d) $r)) (entry (inverse (phi (concat (concat $q d) $r))) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert (and (= (size.Perm (f.28d84.skew_sum (phi $q) (phi $r))) (+ (size.Path $q) (size.Path $r) 2)) all.1)) ; the definition of skew_sum
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert all.2) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (concat (concat $q d) $r)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert all.3) ; theorem_2_8_eq_2_2
(assert (=> (not (= (phi (concat (concat $q d) $r)) (f.28d84.skew_sum (phi $q) (phi $r)))) (not (and (= (+ (size.Path $q) (size.Path $r) 2) (size.Perm (f.28d84.skew_sum (phi $q) (phi $r)))) all.4)))) ; law
(assert (=> (= (phi d) perm.2.1) all.5)) ; law
(assert (=> (is_permutation (phi (concat (concat $q d) $r))) (and all.6 all.7))) ; law
(assert (=> (is_permutation (phi $q)) (and all.8 all.9))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (phi (concat (concat $q d) $r)) witness.1) (entry (f.28d84.skew_sum (phi $q) (phi $r)) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (f.28d84.skew_sum (phi $q) (phi $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (+ (entry (phi $q) witness.1) (size.Path $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) 2)) (< (+ (size.Path $q) 2) (+ (size.Path $q) (size.Path $r) 3))) (= (entry (f.28d84.skew_sum (phi $q) (phi $r)) (+ (size.Path $q) 2)) (entry (phi $r) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (phi (concat (concat $q d) $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi (concat $q d)) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (size.Path $q) 2)) (< (+ (size.Path $q) 2) (+ (size.Path $q) (size.Path $r) 3))) (= (entry (phi (concat (concat $q d) $r)) (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) (+ (size.Path $q) 2)) 1) (entry (phi $r) 1) (+ (entry (phi (concat $q d)) (+ (size.Path $q) 2)) (size.Path $r))))))) ; law
(assert (=> all.3 (=> (<= 1 (+ (size.Path $q) 2)) (= (entry (phi (concat $q d)) (+ (size.Path $q) 2)) (entry (phi d) 2))))) ; law
(assert (=> all.5 (= (entry (phi d) 1) (entry perm.2.1 1)))) ; law
(assert (=> all.5 (= (entry (phi d) 2) (entry perm.2.1 2)))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (and (<= 1 (entry (phi (concat (concat $q d) $r)) witness.1)) (< (entry (phi (concat (concat $q d) $r)) witness.1) (+ (size.Path $q) (size.Path $r) 3)) (= (entry (inverse (phi (concat (concat $q d) $r))) (entry (phi (concat (concat $q d) $r)) witness.1)) witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (= (entry (phi (concat $q d)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi d) 1) (+ (entry (phi $q) witness.1) 1)) (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.6 (=> (and (<= 1 (+ (size.Path $q) 2)) (< (+ (size.Path $q) 2) (+ (size.Path $q) (size.Path $r) 3))) (and (<= 1 (entry (phi (concat (concat $q d) $r)) (+ (size.Path $q) 2))) (< (entry (phi (concat (concat $q d) $r)) (+ (size.Path $q) 2)) (+ (size.Path $q) (size.Path $r) 3)) (= (entry (inverse (phi (concat (concat $q d) $r))) (entry (phi (concat (concat $q d) $r)) (+ (size.Path $q) 2))) (+ (size.Path $q) 2)))))) ; law
(assert (=> all.8 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (= (phi (concat (concat $q d) $r)) (f.28d84.skew_sum (phi $q) (phi $r)))))
(check-sat) ; unsat
(pop 1)
