; The proof of theorem_2_8_eq_2_5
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
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun f.28d84.skew_sum (Perm Perm) Perm)
(declare-fun size.Path (Path) Int)
(declare-fun size.Perm (Perm) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))) ?1) (ite (<= ?1 (+ (size.Path $r) 1)) (+ (entry (inverse (phi $r)) ?1) (size.Path $q) 1) (entry (inverse (phi $q)) (+ (* (- 1) (size.Path $r)) ?1 (- 1)))))
(declare-fun perm.2.1 () Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (phi (concat (rev $r) (rev (concat $q d)))) ?1) (ite (<= ?1 (+ (size.Path $r) 1)) (ite (= (entry (phi (rev $r)) ?1) 1) (entry (phi (rev (concat $q d))) 1) (+ (entry (phi (rev $r)) ?1) (size.Path $q) 1)) (entry (phi (rev (concat $q d))) (+ (* (- 1) (size.Path $r)) ?1))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (concat (rev d) (rev $q))) ?1) (ite (<= ?1 2) (ite (= (entry (phi (rev d)) ?1) 1) (entry (phi (rev $q)) 1) (+ (entry (phi (rev d)) ?1) (size.Path $q))) (entry (phi (rev $q)) (+ ?1 (- 1)))))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 3): (= (entry (phi (rev (concat (concat $q d) $r))) ?1) (entry (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (rev $q)) ?1) (entry (inverse (phi $q)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi (rev d)) ?1) (entry (inverse (phi d)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (rev (concat $q d))) ?1) (entry (inverse (phi (concat $q d))) ?1))
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (concat $q d)) ?1)) (< (entry (phi (concat $q d)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (concat $q d))) (entry (phi (concat $q d)) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (concat $q d))) ?1)) (< (entry (inverse (phi (concat $q d))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (concat $q d)) (entry (inverse (phi (concat $q d))) ?1)) ?1))
(declare-fun witness.1 () Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert (and (= (size.Perm (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q)))) (+ (size.Path $q) (size.Path $r) 2)) all.1)) ; the definition of skew_sum
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (= (phi (rev (concat (concat $q d) $r))) (inverse (phi (concat (concat $q d) $r))))) ; theorem_2_8
(assert (= (phi (rev $q)) (inverse (phi $q)))) ; theorem_2_8
(assert (= (phi (rev $r)) (inverse (phi $r)))) ; theorem_2_8
(assert (= (phi (rev d)) (inverse (phi d)))) ; theorem_2_8
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (= (rev (concat (concat $q d) $r)) (concat (rev $r) (rev (concat $q d))))) ; equations_of_paths
(assert all.2) ; theorem_2_8_eq_2_2
(assert (= (rev (concat $q d)) (concat (rev d) (rev $q)))) ; equations_of_paths
(assert (= (phi (rev (concat $q d))) (inverse (phi (concat $q d))))) ; theorem_2_8
(assert all.3) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (concat $q d)))) ; phi_gives_a_permutation
(assert (=> (not (= (phi (rev (concat (concat $q d) $r))) (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))))) (not (and (= (+ (size.Path $q) (size.Path $r) 2) (size.Perm (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))))) all.4)))) ; law
(assert (=> (= (phi d) perm.2.1) all.5)) ; law
(assert (=> (= (phi (rev $q)) (inverse (phi $q))) all.6)) ; law
(assert (=> (= (phi (rev d)) (inverse (phi d))) all.7)) ; law
(assert (=> (is_permutation (phi d)) (and all.8 all.9))) ; law
(assert (=> (= (phi (rev (concat $q d))) (inverse (phi (concat $q d)))) all.10)) ; law
(assert (=> (is_permutation (phi (concat $q d))) (and all.11 all.12))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (phi (rev (concat (concat $q d) $r))) witness.1) (entry (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))) witness.1) (ite (<= witness.1 (+ (size.Path $r) 1)) (+ (entry (inverse (phi $r)) witness.1) (size.Path $q) 1) (entry (inverse (phi $q)) (+ (* (- 1) (size.Path $r)) witness.1 (- 1)))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $r) 2)) (< (+ (size.Path $r) 2) (+ (size.Path $q) (size.Path $r) 3))) (= (entry (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))) (+ (size.Path $r) 2)) (entry (inverse (phi $q)) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 3))) (= (entry (phi (concat (rev $r) (rev (concat $q d)))) witness.1) (ite (<= witness.1 (+ (size.Path $r) 1)) (ite (= (entry (phi (rev $r)) witness.1) 1) (entry (phi (rev (concat $q d))) 1) (+ (entry (phi (rev $r)) witness.1) (size.Path $q) 1)) (entry (phi (rev (concat $q d))) (+ (* (- 1) (size.Path $r)) witness.1))))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 3)) (= (entry (phi (concat (rev d) (rev $q))) 1) (ite (= (entry (phi (rev d)) 1) 1) (entry (phi (rev $q)) 1) (+ (entry (phi (rev d)) 1) (size.Path $q))))))) ; law
(assert (=> all.3 (=> (< 2 (+ (size.Path $q) 3)) (= (entry (phi (concat (rev d) (rev $q))) 2) (ite (= (entry (phi (rev d)) 2) 1) (entry (phi (rev $q)) 1) (+ (entry (phi (rev d)) 2) (size.Path $q))))))) ; law
(assert (=> all.5 (= (entry (phi d) 1) (entry perm.2.1 1)))) ; law
(assert (=> all.5 (= (entry (phi d) 2) (entry perm.2.1 2)))) ; law
(assert (=> all.6 (=> (< 1 (+ (size.Path $q) 2)) (= (entry (phi (rev $q)) 1) (entry (inverse (phi $q)) 1))))) ; law
(assert (=> all.7 (= (entry (phi (rev d)) 1) (entry (inverse (phi d)) 1)))) ; law
(assert (=> all.7 (= (entry (phi (rev d)) 2) (entry (inverse (phi d)) 2)))) ; law
(assert (=> all.8 (and (<= 1 (entry (phi d) 1)) (< (entry (phi d) 1) 3) (= (entry (inverse (phi d)) (entry (phi d) 1)) 1)))) ; law
(assert (=> all.8 (and (<= 1 (entry (phi d) 2)) (< (entry (phi d) 2) 3) (= (entry (inverse (phi d)) (entry (phi d) 2)) 2)))) ; law
(assert (=> all.9 (and (<= 1 (entry (inverse (phi d)) 1)) (< (entry (inverse (phi d)) 1) 3) (= (entry (phi d) (entry (inverse (phi d)) 1)) 1)))) ; law
(assert (=> all.10 (=> (< 1 (+ (size.Path $q) 3)) (= (entry (phi (rev (concat $q d))) 1) (entry (inverse (phi (concat $q d))) 1))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (size.Path $r)) witness.1)) (< (+ (* (- 1) (size.Path $r)) witness.1) (+ (size.Path $q) 3))) (= (entry (phi (concat (rev d) (rev $q))) (+ (* (- 1) (size.Path $r)) witness.1)) (ite (<= (+ (* (- 1) (size.Path $r)) witness.1) 2) (ite (= (entry (phi (rev d)) (+ (* (- 1) (size.Path $r)) witness.1)) 1) (entry (phi (rev $q)) 1) (+ (entry (phi (rev d)) (+ (* (- 1) (size.Path $r)) witness.1)) (size.Path $q))) (entry (phi (rev $q)) (+ (* (- 1) (size.Path $r)) witness.1 (- 1)))))))) ; law
(assert (=> all.12 (=> (and (<= 1 (+ (* (- 1) (size.Path $r)) witness.1)) (< (+ (* (- 1) (size.Path $r)) witness.1) (+ (size.Path $q) 3))) (and (<= 1 (entry (inverse (phi (concat $q d))) (+ (* (- 1) (size.Path $r)) witness.1))) (< (entry (inverse (phi (concat $q d))) (+ (* (- 1) (size.Path $r)) witness.1)) (+ (size.Path $q) 3)) (= (entry (phi (concat $q d)) (entry (inverse (phi (concat $q d))) (+ (* (- 1) (size.Path $r)) witness.1))) (+ (* (- 1) (size.Path $r)) witness.1)))))) ; law
(check-sat) ; sat
(assert (not (= (phi (rev (concat (concat $q d) $r))) (f.28d84.skew_sum (inverse (phi $r)) (inverse (phi $q))))))
(check-sat) ; unsat
(pop 1)
