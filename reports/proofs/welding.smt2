; The proof of welding
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: q = ε: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 ?1) (< ?1 (+ (size.Path $r) 2)) (=> (<= ?1 0) (and (<= 1 ?1) (< ?1 2))) (=> (not (<= ?1 0)) (and (<= 1 ?1) (< ?1 (+ (size.Path $r) 2)) (=> (not (= (entry (phi $r) ?1) (+ (size.Path $r) 1))) (and (<= 1 ?1) (< ?1 (+ (size.Path $r) 2)))))))
(declare-fun witness.1 () Int)
(declare-fun $r () Path)
(declare-fun size.Path (Path) Int)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 2)) (=> (<= witness.1 0) (and (<= 1 witness.1) (< witness.1 2))) (=> (not (<= witness.1 0)) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 2)) (=> (not (= (entry (phi $r) witness.1) (+ (size.Path $r) 1))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 2))))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: q = ε: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (= (entry (phi (psi (concat (psi empty) (psi $r)))) ?1) (ite (<= ?1 0) (+ (entry (phi empty) ?1) (size.Path $r)) (ite (= (entry (phi $r) ?1) (+ (size.Path $r) 1)) (+ (entry (phi empty) 1) (size.Path $r)) (entry (phi $r) ?1))))
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun psi (Path) Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (= (psi (concat (psi empty) (psi $r))) $r)) ; equations_of_psi
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 2))) (= (entry (phi (psi (concat (psi empty) (psi $r)))) witness.1) (ite (<= witness.1 0) (+ (entry (phi empty) witness.1) (size.Path $r)) (ite (= (entry (phi $r) witness.1) (+ (size.Path $r) 1)) (+ (entry (phi empty) 1) (size.Path $r)) (entry (phi $r) witness.1)))))))) ; law
(assert (=> (is_permutation (phi empty)) (and all.2 all.3))) ; law
(assert (=> all.2 (and (<= 1 (entry (phi empty) 1)) (< (entry (phi empty) 1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) 1)) 1)))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: q = d: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $r) 3)) (=> (<= ?1 1) (and (<= 1 ?1) (< ?1 3))) (=> (not (<= ?1 1)) (and (<= 1 (+ ?1 (- 1))) (< (+ ?1 (- 1)) (+ (size.Path $r) 2)) (=> (not (= (entry (phi $r) (+ ?1 (- 1))) (+ (size.Path $r) 1))) (and (<= 1 (+ ?1 (- 1))) (< (+ ?1 (- 1)) (+ (size.Path $r) 2)))))))
(declare-fun witness.1 () Int)
(declare-fun $r () Path)
(declare-fun size.Path (Path) Int)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 3)) (=> (<= witness.1 1) (and (<= 1 witness.1) (< witness.1 3))) (=> (not (<= witness.1 1)) (and (<= 1 (+ witness.1 (- 1))) (< (+ witness.1 (- 1)) (+ (size.Path $r) 2)) (=> (not (= (entry (phi $r) (+ witness.1 (- 1))) (+ (size.Path $r) 1))) (and (<= 1 (+ witness.1 (- 1))) (< (+ witness.1 (- 1)) (+ (size.Path $r) 2))))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: q = d: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (= (entry (phi (psi (concat (psi d) (psi $r)))) ?1) (ite (<= ?1 1) (+ (entry (phi d) ?1) (size.Path $r)) (ite (= (entry (phi $r) (+ ?1 (- 1))) (+ (size.Path $r) 1)) (+ (entry (phi d) 2) (size.Path $r)) (entry (phi $r) (+ ?1 (- 1))))))
(declare-fun $r () Path)
(declare-fun size.Path (Path) Int)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun psi (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 3): (= (entry (phi (concat d $r)) ?1) (ite (<= ?1 2) (ite (= (entry (phi d) ?1) 1) (entry (phi $r) 1) (+ (entry (phi d) ?1) (size.Path $r))) (entry (phi $r) (+ ?1 (- 1)))))
(declare-fun witness.1 () Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $r))) ; law
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (= (psi (concat (psi d) (psi $r))) (concat d $r))) ; equations_of_psi
(assert all.2) ; theorem_2_8_eq_2_2
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 3))) (= (entry (phi (psi (concat (psi d) (psi $r)))) witness.1) (ite (<= witness.1 1) (+ (entry (phi d) witness.1) (size.Path $r)) (ite (= (entry (phi $r) (+ witness.1 (- 1))) (+ (size.Path $r) 1)) (+ (entry (phi d) 2) (size.Path $r)) (entry (phi $r) (+ witness.1 (- 1)))))))))) ; law
(assert (=> (= (phi d) perm.2.1) all.3)) ; law
(assert (=> (is_permutation (phi d)) (and all.4 all.5))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 3))) (= (entry (phi (concat d $r)) witness.1) (ite (<= witness.1 2) (ite (= (entry (phi d) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi d) witness.1) (size.Path $r))) (entry (phi $r) (+ witness.1 (- 1)))))))) ; law
(assert (=> all.2 (=> (< 2 (+ (size.Path $r) 3)) (= (entry (phi (concat d $r)) 2) (ite (= (entry (phi d) 2) 1) (entry (phi $r) 1) (+ (entry (phi d) 2) (size.Path $r))))))) ; law
(assert (=> all.3 (= (entry (phi d) 2) (entry perm.2.1 2)))) ; law
(assert (=> all.4 (and (<= 1 (entry (phi d) 2)) (< (entry (phi d) 2) 3) (= (entry (inverse (phi d)) (entry (phi d) 2)) 2)))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi d) witness.1)) (< (entry (phi d) witness.1) 3) (= (entry (inverse (phi d)) (entry (phi d) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: q = n q1 e: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q.1) (size.Path $r) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $q.1) (size.Path $r) 3)) (=> (<= ?1 (+ (size.Path $q.1) 1)) (and (<= 1 ?1) (< ?1 (+ (size.Path $q.1) 3)))) (=> (not (<= ?1 (+ (size.Path $q.1) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q.1)) ?1 (- 1)) (+ (size.Path $r) 2)) (=> (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) ?1 (- 1))) (+ (size.Path $r) 1)) (<= 1 (+ (size.Path $q.1) 2))) (=> (not (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) ?1 (- 1))) (+ (size.Path $r) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q.1)) ?1 (- 1)) (+ (size.Path $r) 2)))))))
(declare-fun $q.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun $r () Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q.1))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $r) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $r) 3)) (=> (<= witness.1 (+ (size.Path $q.1) 1)) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) 3)))) (=> (not (<= witness.1 (+ (size.Path $q.1) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q.1)) witness.1 (- 1)) (+ (size.Path $r) 2)) (=> (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) witness.1 (- 1))) (+ (size.Path $r) 1)) (<= 1 (+ (size.Path $q.1) 2))) (=> (not (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) witness.1 (- 1))) (+ (size.Path $r) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q.1)) witness.1 (- 1)) (+ (size.Path $r) 2))))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: q = n q1 e: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q.1) (size.Path $r) 3): (= (entry (phi (psi (concat (psi (arch $q.1)) (psi $r)))) ?1) (ite (<= ?1 (+ (size.Path $q.1) 1)) (+ (entry (phi (arch $q.1)) ?1) (size.Path $r)) (ite (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) ?1 (- 1))) (+ (size.Path $r) 1)) (+ (entry (phi (arch $q.1)) (+ (size.Path $q.1) 2)) (size.Path $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) ?1 (- 1))))))
(assert all.1) ; welding_to_a_block
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: q = q1 q2: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2): (and (<= 1 ?1) (< ?1 (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2)) (=> (<= ?1 (+ (size.Path $q.1) (size.Path $q.2))) (and (<= 1 ?1) (< ?1 (+ (size.Path $q.1) (size.Path $q.2) 2)))) (=> (not (<= ?1 (+ (size.Path $q.1) (size.Path $q.2)))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1)) (< (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1) (+ (size.Path $r) 2)) (=> (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1)) (+ (size.Path $r) 1)) (<= 1 (+ (size.Path $q.1) (size.Path $q.2) 1))) (=> (not (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1)) (+ (size.Path $r) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1)) (< (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1) (+ (size.Path $r) 2)))))))
(declare-fun $q.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $q.2 () Path)
(declare-fun witness.1 () Int)
(declare-fun $r () Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q.1))) ; law
(assert (<= 0 (size.Path $q.2))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2)) (=> (<= witness.1 (+ (size.Path $q.1) (size.Path $q.2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $q.2) 2)))) (=> (not (<= witness.1 (+ (size.Path $q.1) (size.Path $q.2)))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1)) (< (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1) (+ (size.Path $r) 2)) (=> (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1)) (+ (size.Path $r) 1)) (<= 1 (+ (size.Path $q.1) (size.Path $q.2) 1))) (=> (not (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1)) (+ (size.Path $r) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1)) (< (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1) (+ (size.Path $r) 2))))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: q = q1 q2: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2): (= (entry (phi (psi (concat (psi (concat $q.1 $q.2)) (psi $r)))) ?1) (ite (<= ?1 (+ (size.Path $q.1) (size.Path $q.2))) (+ (entry (phi (concat $q.1 $q.2)) ?1) (size.Path $r)) (ite (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1)) (+ (size.Path $r) 1)) (+ (entry (phi (concat $q.1 $q.2)) (+ (size.Path $q.1) (size.Path $q.2) 1)) (size.Path $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) ?1)))))
(declare-fun $q.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $q.2 () Path)
(declare-fun $r () Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q.2) (size.Path $r) 2): (= (entry (phi (psi (concat (psi $q.2) (psi $r)))) ?1) (ite (<= ?1 (size.Path $q.2)) (+ (entry (phi $q.2) ?1) (size.Path $r)) (ite (= (entry (phi $r) (+ (* (- 1) (size.Path $q.2)) ?1)) (+ (size.Path $r) 1)) (+ (entry (phi $q.2) (+ (size.Path $q.2) 1)) (size.Path $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q.2)) ?1)))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q.1) (size.Path $q.2) 2): (= (entry (phi (concat $q.1 $q.2)) ?1) (ite (<= ?1 (+ (size.Path $q.1) 1)) (ite (= (entry (phi $q.1) ?1) 1) (entry (phi $q.2) 1) (+ (entry (phi $q.1) ?1) (size.Path $q.2))) (entry (phi $q.2) (+ (* (- 1) (size.Path $q.1)) ?1))))
(declare-fun concat (Path Path) Path)
(declare-fun psi (Path) Path)
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2): (= (entry (phi (concat $q.1 (psi (concat (psi $q.2) (psi $r))))) ?1) (ite (<= ?1 (+ (size.Path $q.1) 1)) (ite (= (entry (phi $q.1) ?1) 1) (entry (phi (psi (concat (psi $q.2) (psi $r)))) 1) (+ (entry (phi $q.1) ?1) (size.Path $q.2) (size.Path $r))) (entry (phi (psi (concat (psi $q.2) (psi $r)))) (+ (* (- 1) (size.Path $q.1)) ?1))))
(declare-fun witness.1 () Int)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q.1))) ; law
(assert (<= 0 (size.Path $q.2))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert (<= 1 (size.Path $q.1))) ; the case
(assert (<= 1 (size.Path $q.2))) ; the case
(assert (=> (< (size.Path $q.2) (+ (size.Path $q.1) (size.Path $q.2))) all.2)) ; induction hypothesis
(assert all.3) ; theorem_2_8_eq_2_2
(assert (=> (< 0 (size.Path $q.2)) (= (psi (concat (psi (concat $q.1 $q.2)) (psi $r))) (concat $q.1 (psi (concat (psi $q.2) (psi $r))))))) ; equations_of_psi
(assert all.4) ; theorem_2_8_eq_2_2
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2))) (= (entry (phi (psi (concat (psi (concat $q.1 $q.2)) (psi $r)))) witness.1) (ite (<= witness.1 (+ (size.Path $q.1) (size.Path $q.2))) (+ (entry (phi (concat $q.1 $q.2)) witness.1) (size.Path $r)) (ite (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1)) (+ (size.Path $r) 1)) (+ (entry (phi (concat $q.1 $q.2)) (+ (size.Path $q.1) (size.Path $q.2) 1)) (size.Path $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1))))))))) ; law
(assert (=> all.2 (=> (< 1 (+ (size.Path $q.2) (size.Path $r) 2)) (= (entry (phi (psi (concat (psi $q.2) (psi $r)))) 1) (ite (<= 1 (size.Path $q.2)) (+ (entry (phi $q.2) 1) (size.Path $r)) (ite (= (entry (phi $r) (+ (* (- 1) (size.Path $q.2)) 1)) (+ (size.Path $r) 1)) (+ (entry (phi $q.2) (+ (size.Path $q.2) 1)) (size.Path $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q.2)) 1)))))))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (* (- 1) (size.Path $q.1)) witness.1)) (< (+ (* (- 1) (size.Path $q.1)) witness.1) (+ (size.Path $q.2) (size.Path $r) 2))) (= (entry (phi (psi (concat (psi $q.2) (psi $r)))) (+ (* (- 1) (size.Path $q.1)) witness.1)) (ite (<= (+ (* (- 1) (size.Path $q.1)) witness.1) (size.Path $q.2)) (+ (entry (phi $q.2) (+ (* (- 1) (size.Path $q.1)) witness.1)) (size.Path $r)) (ite (= (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1)) (+ (size.Path $r) 1)) (+ (entry (phi $q.2) (+ (size.Path $q.2) 1)) (size.Path $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q.1)) (* (- 1) (size.Path $q.2)) witness.1)))))))) ; law
(assert (=> all.3 (=> (<= 1 (+ (size.Path $q.1) (size.Path $q.2) 1)) (= (entry (phi (concat $q.1 $q.2)) (+ (size.Path $q.1) (size.Path $q.2) 1)) (ite (<= (+ (size.Path $q.1) (size.Path $q.2) 1) (+ (size.Path $q.1) 1)) (ite (= (entry (phi $q.1) (+ (size.Path $q.1) (size.Path $q.2) 1)) 1) (entry (phi $q.2) 1) (+ (entry (phi $q.1) (+ (size.Path $q.1) (size.Path $q.2) 1)) (size.Path $q.2))) (entry (phi $q.2) (+ (size.Path $q.2) 1))))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $q.2) 2))) (= (entry (phi (concat $q.1 $q.2)) witness.1) (ite (<= witness.1 (+ (size.Path $q.1) 1)) (ite (= (entry (phi $q.1) witness.1) 1) (entry (phi $q.2) 1) (+ (entry (phi $q.1) witness.1) (size.Path $q.2))) (entry (phi $q.2) (+ (* (- 1) (size.Path $q.1)) witness.1))))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q.1) (size.Path $q.2) (size.Path $r) 2))) (= (entry (phi (concat $q.1 (psi (concat (psi $q.2) (psi $r))))) witness.1) (ite (<= witness.1 (+ (size.Path $q.1) 1)) (ite (= (entry (phi $q.1) witness.1) 1) (entry (phi (psi (concat (psi $q.2) (psi $r)))) 1) (+ (entry (phi $q.1) witness.1) (size.Path $q.2) (size.Path $r))) (entry (phi (psi (concat (psi $q.2) (psi $r)))) (+ (* (- 1) (size.Path $q.1)) witness.1))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)
