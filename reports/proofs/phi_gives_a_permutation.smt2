; The proof of phi_gives_a_permutation
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: the statement
(push 1)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun perm.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (= (entry (phi empty) ?1) (entry perm.1 ?1))
(assert (= (phi empty) perm.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.1) 1) (<= 0 (size.Perm perm.1)) (= (entry perm.1 1) 1))) ; law
(assert (=> (not (is_permutation (phi empty))) (and (<= 1 witness.1) (< witness.1 2) (or (not (and (<= 1 (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) 2))) (and (<= 1 witness.2) (< witness.2 witness.1) (= (entry (phi empty) witness.1) (entry (phi empty) witness.2))))))) ; law
(assert (=> (= (phi empty) perm.1) all.1)) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 2)) (= (entry (phi empty) witness.1) (entry perm.1 witness.1))))) ; law
(check-sat) ; sat
(assert (not (is_permutation (phi empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: the statement
(push 1)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (=> (not (is_permutation (phi d))) (and (<= 1 witness.1) (< witness.1 3) (or (not (and (<= 1 (entry (phi d) witness.1)) (< (entry (phi d) witness.1) 3))) (and (<= 1 witness.2) (< witness.2 witness.1) (= (entry (phi d) witness.1) (entry (phi d) witness.2))))))) ; law
(assert (=> (= (phi d) perm.2.1) all.1)) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 3)) (= (entry (phi d) witness.1) (entry perm.2.1 witness.1))))) ; law
(check-sat) ; sat
(assert (not (is_permutation (phi d))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (is_permutation (phi $p.1))) ; induction hypothesis
(assert all.1) ; equations_of_phi
(assert (= (entry (phi (arch $p.1)) (+ (size.Path $p.1) 2)) (+ (size.Path $p.1) 2))) ; equations_of_phi
(assert (=> (not (is_permutation (phi (arch $p.1)))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3)) (or (not (and (<= 1 (entry (phi (arch $p.1)) witness.1)) (< (entry (phi (arch $p.1)) witness.1) (+ (size.Path $p.1) 3)))) (and (<= 1 witness.2) (< witness.2 witness.1) (= (entry (phi (arch $p.1)) witness.1) (entry (phi (arch $p.1)) witness.2))))))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) witness.1) (entry (phi $p.1) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) witness.2) (entry (phi $p.1) witness.2))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.1)) (< (entry (phi $p.1) witness.1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.1)) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.2)) (< (entry (phi $p.1) witness.2) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.2)) witness.2))))) ; law
(check-sat) ; sat
(assert (not (is_permutation (phi (arch $p.1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) (ite (<= ?1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) ?1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) ?1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.2 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (phi $p.2) ?1)) (< (entry (phi $p.2) ?1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi $p.2)) ?1)) (< (entry (inverse (phi $p.2)) ?1) (+ (size.Path $p.2) 2)) (= (entry (phi $p.2) (entry (inverse (phi $p.2)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (is_permutation (phi $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (is_permutation (phi $p.2)))) ; induction hypothesis
(assert all.1) ; theorem_2_8_eq_2_2
(assert (=> (not (is_permutation (phi (concat $p.1 $p.2)))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (or (not (and (<= 1 (entry (phi (concat $p.1 $p.2)) witness.1)) (< (entry (phi (concat $p.1 $p.2)) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 2)))) (and (<= 1 witness.2) (< witness.2 witness.1) (= (entry (phi (concat $p.1 $p.2)) witness.1) (entry (phi (concat $p.1 $p.2)) witness.2))))))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $p.2)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) witness.1) (ite (<= witness.1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) witness.1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) witness.1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) witness.2) (ite (<= witness.2 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) witness.2) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) witness.2) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.2))))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $p.2) 2)) (and (<= 1 (entry (phi $p.2) 1)) (< (entry (phi $p.2) 1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) 1)) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.1)) (< (entry (phi $p.1) witness.1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.1)) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.2)) (< (entry (phi $p.1) witness.2) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.2)) witness.2))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (and (<= 1 (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (< (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (+ (* (- 1) (size.Path $p.1)) witness.1)))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.2)) (< (+ (* (- 1) (size.Path $p.1)) witness.2) (+ (size.Path $p.2) 2))) (and (<= 1 (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.2))) (< (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.2)) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.2))) (+ (* (- 1) (size.Path $p.1)) witness.2)))))) ; law
(check-sat) ; sat
(assert (not (is_permutation (phi (concat $p.1 $p.2)))))
(check-sat) ; unsat
(pop 1)
