; The proof of welding_to_a_block
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: r = ε: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)) (=> (<= ?1 (+ (size.Path $q) 1)) (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)))) (=> (not (<= ?1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) 2) (=> (= (entry (phi empty) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) 1) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi empty) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) 1)) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) 2))))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3)) (=> (<= witness.1 (+ (size.Path $q) 1)) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3)))) (=> (not (<= witness.1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) 2) (=> (= (entry (phi empty) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 1) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi empty) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 1)) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) 2)))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: r = ε: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (psi (concat (psi (arch $q)) (psi empty)))) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (entry (phi (arch $q)) ?1) (ite (= (entry (phi empty) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) 1) (entry (phi (arch $q)) (+ (size.Path $q) 2)) (entry (phi empty) (+ (* (- 1) (size.Path $q)) ?1 (- 1))))))
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun psi (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (= (psi (concat (psi (arch $q)) (psi empty))) (arch $q))) ; equations_of_psi
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (= (entry (phi (psi (concat (psi (arch $q)) (psi empty)))) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (entry (phi (arch $q)) witness.1) (ite (= (entry (phi empty) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 1) (entry (phi (arch $q)) (+ (size.Path $q) 2)) (entry (phi empty) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))))) ; law
(assert (=> (is_permutation (phi empty)) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) 2)) (and (<= 1 (entry (phi empty) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (< (entry (phi empty) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 2) (= (entry (inverse (phi empty)) (entry (phi empty) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: r = d: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 4): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 4)) (=> (<= ?1 (+ (size.Path $q) 1)) (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)))) (=> (not (<= ?1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) 3) (=> (= (entry (phi d) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) 2) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi d) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) 2)) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) 3))))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 4))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 4)) (=> (<= witness.1 (+ (size.Path $q) 1)) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3)))) (=> (not (<= witness.1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) 3) (=> (= (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 2) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 2)) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) 3)))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: r = d: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 4): (= (entry (phi (psi (concat (psi (arch $q)) (psi d)))) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) ?1) 1) (ite (= (entry (phi d) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) 2) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) 1) (entry (phi d) (+ (* (- 1) (size.Path $q)) ?1 (- 1))))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun psi (Path) Path)
(declare-fun arch (Path) Path)
(declare-fun is_permutation (Perm) Bool)
(declare-fun concat (Path Path) Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 4): (= (entry (phi (concat (arch $q) d)) ?1) (ite (<= ?1 (+ (size.Path $q) 2)) (ite (= (entry (phi (arch $q)) ?1) 1) (entry (phi d) 1) (+ (entry (phi (arch $q)) ?1) 1)) (entry (phi d) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 4): (= (entry (phi (concat (psi (psi (arch $q))) (psi d))) ?1) (ite (<= ?1 (+ (size.Path $q) 2)) (ite (= (entry (phi (psi (psi (arch $q)))) ?1) 1) (entry (phi (psi d)) 1) (+ (entry (phi (psi (psi (arch $q)))) ?1) 1)) (entry (phi (psi d)) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-fun witness.1 () Int)
(declare-const all.4 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi (psi d)) ?1)) (< (entry (phi (psi d)) ?1) 3) (= (entry (inverse (phi (psi d))) (entry (phi (psi d)) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi (psi d))) ?1)) (< (entry (inverse (phi (psi d))) ?1) 3) (= (entry (phi (psi d)) (entry (inverse (phi (psi d))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (= (psi d) d)) ; equations_of_psi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (= (psi (concat (psi (arch $q)) (psi d))) (concat (arch $q) d))) ; equations_of_psi
(assert all.2) ; theorem_2_8_eq_2_2
(assert (= (psi (psi (arch $q))) (arch $q))) ; equations_of_psi
(assert (is_permutation (phi (psi d)))) ; phi_gives_a_permutation
(assert all.3) ; theorem_2_8_eq_2_2
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 4))) (= (entry (phi (psi (concat (psi (arch $q)) (psi d)))) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) witness.1) 1) (ite (= (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 2) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) 1) (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))))) ; law
(assert (=> (= (phi d) perm.2.1) all.4)) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.5 all.6))) ; law
(assert (=> (is_permutation (phi d)) (and all.7 all.8))) ; law
(assert (=> (is_permutation (phi (psi d))) (and all.9 all.10))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 4))) (= (entry (phi (concat (arch $q) d)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 2)) (ite (= (entry (phi (arch $q)) witness.1) 1) (entry (phi d) 1) (+ (entry (phi (arch $q)) witness.1) 1)) (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))) ; law
(assert (=> all.2 (=> (<= 1 (+ (size.Path $q) 2)) (= (entry (phi (concat (arch $q) d)) (+ (size.Path $q) 2)) (ite (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) 1) (entry (phi d) 1) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) 1)))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 4))) (= (entry (phi (concat (psi (psi (arch $q))) (psi d))) witness.1) (ite (<= witness.1 (+ (size.Path $q) 2)) (ite (= (entry (phi (psi (psi (arch $q)))) witness.1) 1) (entry (phi (psi d)) 1) (+ (entry (phi (psi (psi (arch $q)))) witness.1) 1)) (entry (phi (psi d)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))) ; law
(assert (=> all.4 (= (entry (phi d) 1) (entry perm.2.1 1)))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.1)) witness.1))))) ; law
(assert (=> all.7 (and (<= 1 (entry (phi d) 1)) (< (entry (phi d) 1) 3) (= (entry (inverse (phi d)) (entry (phi d) 1)) 1)))) ; law
(assert (=> all.7 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) 3)) (and (<= 1 (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (< (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 3) (= (entry (inverse (phi d)) (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(assert (=> all.9 (and (<= 1 (entry (phi (psi d)) 1)) (< (entry (phi (psi d)) 1) 3) (= (entry (inverse (phi (psi d))) (entry (phi (psi d)) 1)) 1)))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: r = n r1 e: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) 4): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) (size.Path $r.1) 4)) (=> (<= ?1 (+ (size.Path $q) 1)) (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)))) (=> (not (<= ?1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) (+ (size.Path $r.1) 3)) (=> (= (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (+ (size.Path $r.1) 2)) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (+ (size.Path $r.1) 2))) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) (+ (size.Path $r.1) 3)))))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun $r.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) 4))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) 4)) (=> (<= witness.1 (+ (size.Path $q) 1)) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3)))) (=> (not (<= witness.1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) 3)) (=> (= (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) 2)) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) 2))) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) 3))))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: r = n r1 e: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) 4): (= (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) ?1) (size.Path $r.1) 1) (ite (= (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (+ (size.Path $r.1) 2)) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) (size.Path $r.1) 1) (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r.1 () Path)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) 2): (= (entry (phi (arch $r.1)) ?1) (entry (phi $r.1) ?1))
(declare-fun arch (Path) Path)
(declare-fun psi (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) 3): (= (entry (phi (arch (concat (concat $q d) $r.1))) ?1) (entry (phi (concat (concat $q d) $r.1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) 3): (= (entry (phi (concat (concat $q d) $r.1)) ?1) (ite (<= ?1 (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) ?1) 1) (entry (phi $r.1) 1) (+ (entry (phi (concat $q d)) ?1) (size.Path $r.1))) (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) ?1 (- 1)))))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (= (entry (phi (concat $q d)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi d) 1) (+ (entry (phi $q) ?1) 1)) (entry (phi d) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun witness.1 () Int)
(declare-const all.7 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) 4): (and (<= 1 (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) ?1)) (< (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) ?1) (+ (size.Path $q) (size.Path $r.1) 4)) (= (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (arch $r.1)))))) (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) 4): (and (<= 1 (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (arch $r.1)))))) ?1)) (< (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (arch $r.1)))))) ?1) (+ (size.Path $q) (size.Path $r.1) 4)) (= (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (arch $r.1)))))) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) 2): (and (<= 1 (entry (phi $r.1) ?1)) (< (entry (phi $r.1) ?1) (+ (size.Path $r.1) 2)) (= (entry (inverse (phi $r.1)) (entry (phi $r.1) ?1)) ?1))
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) 2): (and (<= 1 (entry (inverse (phi $r.1)) ?1)) (< (entry (inverse (phi $r.1)) ?1) (+ (size.Path $r.1) 2)) (= (entry (phi $r.1) (entry (inverse (phi $r.1)) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.13 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-const all.14 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.15 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r.1))) ; law
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert all.2) ; equations_of_phi
(assert all.3) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (= (entry (phi (arch $r.1)) (+ (size.Path $r.1) 2)) (+ (size.Path $r.1) 2))) ; equations_of_phi
(assert (is_permutation (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r.1))) ; phi_gives_a_permutation
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (= (psi (concat (psi (arch $q)) (psi (arch $r.1)))) (arch (concat (concat $q d) $r.1)))) ; equations_of_psi
(assert all.4) ; equations_of_phi
(assert (= (entry (phi (arch (concat (concat $q d) $r.1))) (+ (size.Path $q) (size.Path $r.1) 3)) (+ (size.Path $q) (size.Path $r.1) 3))) ; equations_of_phi
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert all.5) ; theorem_2_8_eq_2_2
(assert all.6) ; theorem_2_8_eq_2_2
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) 4))) (= (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) witness.1) (size.Path $r.1) 1) (ite (= (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) 2)) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) (size.Path $r.1) 1) (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))))) ; law
(assert (=> (= (phi d) perm.2.1) all.7)) ; law
(assert (=> (is_permutation (phi (psi (concat (psi (arch $q)) (psi (arch $r.1)))))) (and all.8 all.9))) ; law
(assert (=> (is_permutation (phi $r.1)) (and all.10 all.11))) ; law
(assert (=> (is_permutation (phi d)) (and all.12 all.13))) ; law
(assert (=> (is_permutation (phi $q)) (and all.14 all.15))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) 2))) (= (entry (phi (arch $r.1)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $r.1) 2)) (= (entry (phi (arch $r.1)) 1) (entry (phi $r.1) 1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) 3))) (= (entry (phi (arch (concat (concat $q d) $r.1))) witness.1) (entry (phi (concat (concat $q d) $r.1)) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (size.Path $q) 2)) (< (+ (size.Path $q) 2) (+ (size.Path $q) (size.Path $r.1) 3))) (= (entry (phi (concat (concat $q d) $r.1)) (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) (+ (size.Path $q) 2)) 1) (entry (phi $r.1) 1) (+ (entry (phi (concat $q d)) (+ (size.Path $q) 2)) (size.Path $r.1))))))) ; law
(assert (=> all.7 (= (entry (phi d) 1) (entry perm.2.1 1)))) ; law
(assert (=> all.7 (= (entry (phi d) 2) (entry perm.2.1 2)))) ; law
(assert (=> all.8 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) 4))) (and (<= 1 (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) witness.1)) (< (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) witness.1) (+ (size.Path $q) (size.Path $r.1) 4)) (= (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (arch $r.1)))))) (entry (phi (psi (concat (psi (arch $q)) (psi (arch $r.1))))) witness.1)) witness.1))))) ; law
(assert (=> all.12 (and (<= 1 (entry (phi d) 1)) (< (entry (phi d) 1) 3) (= (entry (inverse (phi d)) (entry (phi d) 1)) 1)))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (size.Path $q) 2)) (< (+ (size.Path $q) 2) (+ (size.Path $q) (size.Path $r.1) 3))) (= (entry (phi (arch (concat (concat $q d) $r.1))) (+ (size.Path $q) 2)) (entry (phi (concat (concat $q d) $r.1)) (+ (size.Path $q) 2)))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) 3))) (= (entry (phi (concat (concat $q d) $r.1)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 2)) (ite (= (entry (phi (concat $q d)) witness.1) 1) (entry (phi $r.1) 1) (+ (entry (phi (concat $q d)) witness.1) (size.Path $r.1))) (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))) ; law
(assert (=> all.6 (=> (<= 1 (+ (size.Path $q) 2)) (= (entry (phi (concat $q d)) (+ (size.Path $q) 2)) (entry (phi d) 2))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (= (entry (phi (concat $q d)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi d) 1) (+ (entry (phi $q) witness.1) 1)) (entry (phi d) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.10 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) 2))) (and (<= 1 (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (< (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) 2)) (= (entry (inverse (phi $r.1)) (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(assert (=> all.14 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: r = r1 r2: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3)) (=> (<= ?1 (+ (size.Path $q) 1)) (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)))) (=> (not (<= ?1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) (+ (size.Path $r.1) (size.Path $r.2) 2)) (=> (= (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (+ (size.Path $r.1) (size.Path $r.2) 1)) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (+ (size.Path $r.1) (size.Path $r.2) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (< (+ (* (- 1) (size.Path $q)) ?1 (- 1)) (+ (size.Path $r.1) (size.Path $r.2) 2)))))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun $r.1 () Path)
(declare-fun $r.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3)) (=> (<= witness.1 (+ (size.Path $q) 1)) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3)))) (=> (not (<= witness.1 (+ (size.Path $q) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) (size.Path $r.2) 2)) (=> (= (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) (size.Path $r.2) 1)) (<= 1 (+ (size.Path $q) 2))) (=> (not (= (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) (size.Path $r.2) 1))) (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) (size.Path $r.2) 2))))))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: r = r1 r2: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3): (= (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) ?1) (size.Path $r.1) (size.Path $r.2)) (ite (= (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (+ (size.Path $r.1) (size.Path $r.2) 1)) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) (size.Path $r.1) (size.Path $r.2)) (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) ?1 (- 1))))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r.1 () Path)
(declare-fun $r.2 () Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) 3): (= (entry (phi (psi (concat (psi (arch $q)) (psi $r.1)))) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) ?1) (size.Path $r.1)) (ite (= (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) ?1 (- 1))) (+ (size.Path $r.1) 1)) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) (size.Path $r.1)) (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) ?1 (- 1))))))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) (size.Path $r.2) 2): (= (entry (phi (concat $r.1 $r.2)) ?1) (ite (<= ?1 (+ (size.Path $r.1) 1)) (ite (= (entry (phi $r.1) ?1) 1) (entry (phi $r.2) 1) (+ (entry (phi $r.1) ?1) (size.Path $r.2))) (entry (phi $r.2) (+ (* (- 1) (size.Path $r.1)) ?1))))
(declare-fun psi (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3): (= (entry (phi (concat (psi (concat (psi (arch $q)) (psi $r.1))) $r.2)) ?1) (ite (<= ?1 (+ (size.Path $q) (size.Path $r.1) 2)) (ite (= (entry (phi (psi (concat (psi (arch $q)) (psi $r.1)))) ?1) 1) (entry (phi $r.2) 1) (+ (entry (phi (psi (concat (psi (arch $q)) (psi $r.1)))) ?1) (size.Path $r.2))) (entry (phi $r.2) (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) ?1 (- 1)))))
(declare-fun witness.1 () Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3): (and (<= 1 (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) ?1)) (< (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) ?1) (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3)) (= (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2)))))) (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3): (and (<= 1 (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2)))))) ?1)) (< (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2)))))) ?1) (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3)) (= (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2)))))) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) (size.Path $r.2) 2): (and (<= 1 (entry (phi (concat $r.1 $r.2)) ?1)) (< (entry (phi (concat $r.1 $r.2)) ?1) (+ (size.Path $r.1) (size.Path $r.2) 2)) (= (entry (inverse (phi (concat $r.1 $r.2))) (entry (phi (concat $r.1 $r.2)) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) (size.Path $r.2) 2): (and (<= 1 (entry (inverse (phi (concat $r.1 $r.2))) ?1)) (< (entry (inverse (phi (concat $r.1 $r.2))) ?1) (+ (size.Path $r.1) (size.Path $r.2) 2)) (= (entry (phi (concat $r.1 $r.2)) (entry (inverse (phi (concat $r.1 $r.2))) ?1)) ?1))
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) 2): (and (<= 1 (entry (phi $r.1) ?1)) (< (entry (phi $r.1) ?1) (+ (size.Path $r.1) 2)) (= (entry (inverse (phi $r.1)) (entry (phi $r.1) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.1) 2): (and (<= 1 (entry (inverse (phi $r.1)) ?1)) (< (entry (inverse (phi $r.1)) ?1) (+ (size.Path $r.1) 2)) (= (entry (phi $r.1) (entry (inverse (phi $r.1)) ?1)) ?1))
(declare-const all.13 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.2) 2): (and (<= 1 (entry (phi $r.2) ?1)) (< (entry (phi $r.2) ?1) (+ (size.Path $r.2) 2)) (= (entry (inverse (phi $r.2)) (entry (phi $r.2) ?1)) ?1))
(declare-const all.14 Bool) ; for any ?1 from 1 and below (+ (size.Path $r.2) 2): (and (<= 1 (entry (inverse (phi $r.2)) ?1)) (< (entry (inverse (phi $r.2)) ?1) (+ (size.Path $r.2) 2)) (= (entry (phi $r.2) (entry (inverse (phi $r.2)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r.1))) ; law
(assert (<= 0 (size.Path $r.2))) ; law
(assert (<= 1 (size.Path $r.1))) ; the case
(assert (<= 1 (size.Path $r.2))) ; the case
(assert (=> (< (size.Path $r.1) (+ (size.Path $r.1) (size.Path $r.2))) all.2)) ; induction hypothesis
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert all.3) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))))) ; phi_gives_a_permutation
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (is_permutation (phi (concat $r.1 $r.2)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r.1))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r.2))) ; phi_gives_a_permutation
(assert (=> (< 0 (size.Path $r.1)) (= (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2)))) (concat (psi (concat (psi (arch $q)) (psi $r.1))) $r.2)))) ; equations_of_psi
(assert all.4) ; theorem_2_8_eq_2_2
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3))) (= (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) witness.1) (size.Path $r.1) (size.Path $r.2)) (ite (= (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) (size.Path $r.2) 1)) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) (size.Path $r.1) (size.Path $r.2)) (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))))))))) ; law
(assert (=> (is_permutation (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2)))))) (and all.5 all.6))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.7 all.8))) ; law
(assert (=> (is_permutation (phi (concat $r.1 $r.2))) (and all.9 all.10))) ; law
(assert (=> (is_permutation (phi $r.1)) (and all.11 all.12))) ; law
(assert (=> (is_permutation (phi $r.2)) (and all.13 all.14))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) 3))) (= (entry (phi (psi (concat (psi (arch $q)) (psi $r.1)))) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (+ (entry (phi (arch $q)) witness.1) (size.Path $r.1)) (ite (= (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) 1)) (+ (entry (phi (arch $q)) (+ (size.Path $q) 2)) (size.Path $r.1)) (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) (size.Path $r.2) 2))) (= (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (ite (<= (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) 1)) (ite (= (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) 1) (entry (phi $r.2) 1) (+ (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (size.Path $r.2))) (entry (phi $r.2) (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1)))))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3))) (= (entry (phi (concat (psi (concat (psi (arch $q)) (psi $r.1))) $r.2)) witness.1) (ite (<= witness.1 (+ (size.Path $q) (size.Path $r.1) 2)) (ite (= (entry (phi (psi (concat (psi (arch $q)) (psi $r.1)))) witness.1) 1) (entry (phi $r.2) 1) (+ (entry (phi (psi (concat (psi (arch $q)) (psi $r.1)))) witness.1) (size.Path $r.2))) (entry (phi $r.2) (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1)))))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3))) (and (<= 1 (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) witness.1)) (< (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) witness.1) (+ (size.Path $q) (size.Path $r.1) (size.Path $r.2) 3)) (= (entry (inverse (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2)))))) (entry (phi (psi (concat (psi (arch $q)) (psi (concat $r.1 $r.2))))) witness.1)) witness.1))))) ; law
(assert (=> all.7 (=> (<= 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (phi (arch $q)) (+ (size.Path $q) 2))) (< (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) (+ (size.Path $q) 2))) (+ (size.Path $q) 2)))))) ; law
(assert (=> all.7 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.1)) witness.1))))) ; law
(assert (=> all.9 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) (size.Path $r.2) 2))) (and (<= 1 (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (< (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) (size.Path $r.2) 2)) (= (entry (inverse (phi (concat $r.1 $r.2))) (entry (phi (concat $r.1 $r.2)) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(assert (=> all.13 (=> (< 1 (+ (size.Path $r.2) 2)) (and (<= 1 (entry (phi $r.2) 1)) (< (entry (phi $r.2) 1) (+ (size.Path $r.2) 2)) (= (entry (inverse (phi $r.2)) (entry (phi $r.2) 1)) 1))))) ; law
(assert (=> all.11 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) witness.1 (- 1)) (+ (size.Path $r.1) 2))) (and (<= 1 (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (< (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))) (+ (size.Path $r.1) 2)) (= (entry (inverse (phi $r.1)) (entry (phi $r.1) (+ (* (- 1) (size.Path $q)) witness.1 (- 1)))) (+ (* (- 1) (size.Path $q)) witness.1 (- 1))))))) ; law
(assert (=> all.13 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1))) (< (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1)) (+ (size.Path $r.2) 2))) (and (<= 1 (entry (phi $r.2) (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1)))) (< (entry (phi $r.2) (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1))) (+ (size.Path $r.2) 2)) (= (entry (inverse (phi $r.2)) (entry (phi $r.2) (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1)))) (+ (* (- 1) (size.Path $q)) (* (- 1) (size.Path $r.1)) witness.1 (- 1))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)
