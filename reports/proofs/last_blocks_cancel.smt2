; The proof of last_blocks_cancel
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun $r () Path)
(declare-fun returns.f.7a5b4.front (Path) Bool)
(declare-fun returns.f.6b16f.inner (Path) Bool)
(declare-fun f.7a5b4.front (Path) Path)
(assert (returns.f.7a5b4.front $q)) ; equations_of_cutting
(assert (returns.f.7a5b4.front $r)) ; equations_of_cutting
(assert (returns.f.6b16f.inner $q)) ; equations_of_cutting
(assert (returns.f.6b16f.inner $r)) ; equations_of_cutting
(check-sat) ; sat
(assert (not (=> (= (phi $q) (phi $r)) (and (returns.f.7a5b4.front $q) (returns.f.6b16f.inner $q) (returns.f.7a5b4.front $r) (returns.f.6b16f.inner $r) (=> (= (phi (f.7a5b4.front $q)) (phi (f.7a5b4.front $r))) (and (returns.f.6b16f.inner $q) (returns.f.6b16f.inner $r)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun $r () Path)
(declare-fun f.7a5b4.front (Path) Path)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-fun f.6b16f.inner (Path) Path)
(declare-fun arch (Path) Path)
(declare-fun size.Path (Path) Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun perm.2.1 () Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 3): (= (entry (phi (concat (f.7a5b4.front $q) d)) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) ?1) 1) (entry (phi d) 1) (+ (entry (phi (f.7a5b4.front $q)) ?1) 1)) (entry (phi d) (+ (* (- 1) (size.Path (f.7a5b4.front $q))) ?1))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 3): (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) ?1) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) ?1) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (* (- 1) (size.Path (f.7a5b4.front $r))) ?1))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi $q) ?1) (entry (phi $r) ?1))
(assert (<= 0 (size.Path $q))) ; law
(assert (and (= (size.Perm (phi $q)) (+ (size.Path $q) 1)) (<= 0 (size.Perm (phi $q))))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $q) d)) (+ (size.Path (f.7a5b4.front $q)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $q) d))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $r)))) ; law
(assert (<= 0 (size.Path (f.6b16f.inner $r)))) ; law
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert all.2) ; theorem_2_8_eq_2_2
(assert (and (= (size.Perm (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (<= 0 (size.Perm (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))))))) ; law
(assert (= (entry (phi (arch (f.6b16f.inner $r))) (+ (size.Path (f.6b16f.inner $r)) 2)) (+ (size.Path (f.6b16f.inner $r)) 2))) ; equations_of_phi
(assert (=> (= (phi $q) (phi $r)) (and (= (+ (size.Path $q) 1) (+ (size.Path $r) 1)) all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) 1)) (< (+ (size.Path $q) 1) (+ (size.Path (f.7a5b4.front $q)) 3))) (= (entry (phi (concat (f.7a5b4.front $q) d)) (+ (size.Path $q) 1)) (ite (<= (+ (size.Path $q) 1) (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) (+ (size.Path $q) 1)) 1) (entry (phi d) 1) (+ (entry (phi (f.7a5b4.front $q)) (+ (size.Path $q) 1)) 1)) (entry (phi d) (+ (size.Path $q) (* (- 1) (size.Path (f.7a5b4.front $q))) 1))))))) ; law
(assert (=> all.2 (=> (<= 1 (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (ite (<= (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2) (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (size.Path (f.6b16f.inner $r)) 2))))))) ; law
(assert (=> all.3 (=> (<= 1 (+ (size.Path $q) 1)) (= (entry (phi $q) (+ (size.Path $q) 1)) (entry (phi $r) (+ (size.Path $q) 1)))))) ; law
(check-sat) ; sat
(assert (not (=> (= (phi $q) (phi $r)) (not (and (= $q (concat (f.7a5b4.front $q) d)) (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun $r () Path)
(declare-fun f.7a5b4.front (Path) Path)
(declare-fun f.6b16f.inner (Path) Path)
(declare-fun arch (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-fun d () Path)
(declare-fun size.Perm (Perm) Int)
(declare-fun size.Path (Path) Int)
(declare-fun perm.2.1 () Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 3): (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) ?1) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) ?1) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (* (- 1) (size.Path (f.7a5b4.front $q))) ?1))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $r)) 3): (= (entry (phi (concat (f.7a5b4.front $r) d)) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) ?1) 1) (entry (phi d) 1) (+ (entry (phi (f.7a5b4.front $r)) ?1) 1)) (entry (phi d) (+ (* (- 1) (size.Path (f.7a5b4.front $r))) ?1))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(assert (and (= (size.Perm (phi $q)) (+ (size.Path $q) 1)) (<= 0 (size.Perm (phi $q))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $q)))) ; law
(assert (<= 0 (size.Path (f.6b16f.inner $q)))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $r)))) ; law
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (and (= (size.Perm (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (<= 0 (size.Perm (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))))))) ; law
(assert all.2) ; theorem_2_8_eq_2_2
(assert (and (= (size.Perm (phi (concat (f.7a5b4.front $r) d))) (+ (size.Path (f.7a5b4.front $r)) 2)) (<= 0 (size.Perm (phi (concat (f.7a5b4.front $r) d)))))) ; law
(assert (= (entry (phi (arch (f.6b16f.inner $q))) (+ (size.Path (f.6b16f.inner $q)) 2)) (+ (size.Path (f.6b16f.inner $q)) 2))) ; equations_of_phi
(assert (=> (= (phi d) perm.2.1) all.3)) ; law
(assert (=> all.1 (=> (<= 1 (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (ite (<= (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2) (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (size.Path (f.6b16f.inner $q)) 2))))))) ; law
(assert (=> all.3 (= (entry (phi d) 2) (entry perm.2.1 2)))) ; law
(assert (=> all.2 (=> (<= 1 (+ (size.Path (f.7a5b4.front $r)) 2)) (= (entry (phi (concat (f.7a5b4.front $r) d)) (+ (size.Path (f.7a5b4.front $r)) 2)) (entry (phi d) 2))))) ; law
(check-sat) ; sat
(assert (not (=> (= (phi $q) (phi $r)) (not (and (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (= $r (concat (f.7a5b4.front $r) d)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun $r () Path)
(declare-fun f.7a5b4.front (Path) Path)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-fun size.Path (Path) Int)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 3): (= (entry (phi (concat (f.7a5b4.front $q) d)) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) ?1) 1) (entry (phi d) 1) (+ (entry (phi (f.7a5b4.front $q)) ?1) 1)) (entry (phi d) (+ (* (- 1) (size.Path (f.7a5b4.front $q))) ?1))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $r)) 3): (= (entry (phi (concat (f.7a5b4.front $r) d)) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) ?1) 1) (entry (phi d) 1) (+ (entry (phi (f.7a5b4.front $r)) ?1) 1)) (entry (phi d) (+ (* (- 1) (size.Path (f.7a5b4.front $r))) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi $q) ?1) (entry (phi $r) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (= (entry (phi (f.7a5b4.front $q)) ?1) (entry (phi (f.7a5b4.front $r)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (and (<= 1 (entry (phi (f.7a5b4.front $q)) ?1)) (< (entry (phi (f.7a5b4.front $q)) ?1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (inverse (phi (f.7a5b4.front $q))) (entry (phi (f.7a5b4.front $q)) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (and (<= 1 (entry (inverse (phi (f.7a5b4.front $q))) ?1)) (< (entry (inverse (phi (f.7a5b4.front $q))) ?1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (phi (f.7a5b4.front $q)) (entry (inverse (phi (f.7a5b4.front $q))) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun inverse (Perm) Perm)
(assert (and (= (size.Path (concat (f.7a5b4.front $q) d)) (+ (size.Path (f.7a5b4.front $q)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $q) d))))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $r) d)) (+ (size.Path (f.7a5b4.front $r)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $r) d))))) ; law
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert all.2) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (f.7a5b4.front $q)))) ; phi_gives_a_permutation
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (=> (= (phi $q) (phi $r)) (and (= (+ (size.Path $q) 1) (+ (size.Path $r) 1)) all.3))) ; law
(assert (=> (not (= (phi (f.7a5b4.front $q)) (phi (f.7a5b4.front $r)))) (not (and (= (+ (size.Path (f.7a5b4.front $q)) 1) (+ (size.Path (f.7a5b4.front $r)) 1)) all.4)))) ; law
(assert (=> (= (phi d) perm.2.1) all.5)) ; law
(assert (=> (is_permutation (phi (f.7a5b4.front $q))) (and all.6 all.7))) ; law
(assert (=> (is_permutation (phi d)) (and all.8 all.9))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.7a5b4.front $q)) 2))) (= (entry (phi (f.7a5b4.front $q)) witness.1) (entry (phi (f.7a5b4.front $r)) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.7a5b4.front $q)) 3))) (= (entry (phi (concat (f.7a5b4.front $q) d)) witness.1) (ite (<= witness.1 (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) witness.1) 1) (entry (phi d) 1) (+ (entry (phi (f.7a5b4.front $q)) witness.1) 1)) (entry (phi d) (+ (* (- 1) (size.Path (f.7a5b4.front $q))) witness.1))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.7a5b4.front $r)) 3))) (= (entry (phi (concat (f.7a5b4.front $r) d)) witness.1) (ite (<= witness.1 (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) witness.1) 1) (entry (phi d) 1) (+ (entry (phi (f.7a5b4.front $r)) witness.1) 1)) (entry (phi d) (+ (* (- 1) (size.Path (f.7a5b4.front $r))) witness.1))))))) ; law
(assert (=> all.5 (= (entry (phi d) 1) (entry perm.2.1 1)))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.7a5b4.front $q)) 2))) (and (<= 1 (entry (phi (f.7a5b4.front $q)) witness.1)) (< (entry (phi (f.7a5b4.front $q)) witness.1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (inverse (phi (f.7a5b4.front $q))) (entry (phi (f.7a5b4.front $q)) witness.1)) witness.1))))) ; law
(assert (=> all.8 (and (<= 1 (entry (phi d) 1)) (< (entry (phi d) 1) 3) (= (entry (inverse (phi d)) (entry (phi d) 1)) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (= (phi $q) (phi $r)) (=> (and (= $q (concat (f.7a5b4.front $q) d)) (= $r (concat (f.7a5b4.front $r) d))) (= (phi (f.7a5b4.front $q)) (phi (f.7a5b4.front $r)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun $r () Path)
(declare-fun f.7a5b4.front (Path) Path)
(declare-fun f.6b16f.inner (Path) Path)
(declare-fun arch (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-fun size.Path (Path) Int)
(declare-fun size.Perm (Perm) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 3): (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) ?1) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) ?1) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (* (- 1) (size.Path (f.7a5b4.front $q))) ?1))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 3): (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) ?1) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) ?1) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (* (- 1) (size.Path (f.7a5b4.front $r))) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun entry (Perm Int) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi $q) ?1) (entry (phi $r) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (= (entry (phi (f.7a5b4.front $q)) ?1) (entry (phi (f.7a5b4.front $r)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (and (<= 1 (entry (phi (f.7a5b4.front $q)) ?1)) (< (entry (phi (f.7a5b4.front $q)) ?1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (inverse (phi (f.7a5b4.front $q))) (entry (phi (f.7a5b4.front $q)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (and (<= 1 (entry (inverse (phi (f.7a5b4.front $q))) ?1)) (< (entry (inverse (phi (f.7a5b4.front $q))) ?1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (phi (f.7a5b4.front $q)) (entry (inverse (phi (f.7a5b4.front $q))) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $r)) 2): (and (<= 1 (entry (phi (f.7a5b4.front $r)) ?1)) (< (entry (phi (f.7a5b4.front $r)) ?1) (+ (size.Path (f.7a5b4.front $r)) 2)) (= (entry (inverse (phi (f.7a5b4.front $r))) (entry (phi (f.7a5b4.front $r)) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $r)) 2): (and (<= 1 (entry (inverse (phi (f.7a5b4.front $r))) ?1)) (< (entry (inverse (phi (f.7a5b4.front $r))) ?1) (+ (size.Path (f.7a5b4.front $r)) 2)) (= (entry (phi (f.7a5b4.front $r)) (entry (inverse (phi (f.7a5b4.front $r))) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) 3): (and (<= 1 (entry (phi (arch (f.6b16f.inner $q))) ?1)) (< (entry (phi (arch (f.6b16f.inner $q))) ?1) (+ (size.Path (f.6b16f.inner $q)) 3)) (= (entry (inverse (phi (arch (f.6b16f.inner $q)))) (entry (phi (arch (f.6b16f.inner $q))) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) 3): (and (<= 1 (entry (inverse (phi (arch (f.6b16f.inner $q)))) ?1)) (< (entry (inverse (phi (arch (f.6b16f.inner $q)))) ?1) (+ (size.Path (f.6b16f.inner $q)) 3)) (= (entry (phi (arch (f.6b16f.inner $q))) (entry (inverse (phi (arch (f.6b16f.inner $q)))) ?1)) ?1))
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $r)) 3): (and (<= 1 (entry (phi (arch (f.6b16f.inner $r))) ?1)) (< (entry (phi (arch (f.6b16f.inner $r))) ?1) (+ (size.Path (f.6b16f.inner $r)) 3)) (= (entry (inverse (phi (arch (f.6b16f.inner $r)))) (entry (phi (arch (f.6b16f.inner $r))) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $r)) 3): (and (<= 1 (entry (inverse (phi (arch (f.6b16f.inner $r)))) ?1)) (< (entry (inverse (phi (arch (f.6b16f.inner $r)))) ?1) (+ (size.Path (f.6b16f.inner $r)) 3)) (= (entry (phi (arch (f.6b16f.inner $r))) (entry (inverse (phi (arch (f.6b16f.inner $r)))) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (and (= (size.Perm (phi $q)) (+ (size.Path $q) 1)) (<= 0 (size.Perm (phi $q))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $q)))) ; law
(assert (<= 0 (size.Path (f.6b16f.inner $q)))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $r)))) ; law
(assert (<= 0 (size.Path (f.6b16f.inner $r)))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (and (= (size.Perm (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (<= 0 (size.Perm (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))))))) ; law
(assert all.2) ; theorem_2_8_eq_2_2
(assert (and (= (size.Perm (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (<= 0 (size.Perm (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))))))) ; law
(assert (is_permutation (phi (f.7a5b4.front $q)))) ; phi_gives_a_permutation
(assert (is_permutation (phi (f.7a5b4.front $r)))) ; phi_gives_a_permutation
(assert (= (entry (phi (arch (f.6b16f.inner $q))) (+ (size.Path (f.6b16f.inner $q)) 2)) (+ (size.Path (f.6b16f.inner $q)) 2))) ; equations_of_phi
(assert (= (entry (phi (arch (f.6b16f.inner $r))) (+ (size.Path (f.6b16f.inner $r)) 2)) (+ (size.Path (f.6b16f.inner $r)) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch (f.6b16f.inner $q))))) ; phi_gives_a_permutation
(assert (is_permutation (phi (arch (f.6b16f.inner $r))))) ; phi_gives_a_permutation
(assert (=> (= (phi $q) (phi $r)) (and (= (+ (size.Path $q) 1) (+ (size.Path $r) 1)) all.3))) ; law
(assert (=> (not (= (phi (f.7a5b4.front $q)) (phi (f.7a5b4.front $r)))) (not (and (= (+ (size.Path (f.7a5b4.front $q)) 1) (+ (size.Path (f.7a5b4.front $r)) 1)) all.4)))) ; law
(assert (=> (is_permutation (phi (f.7a5b4.front $q))) (and all.5 all.6))) ; law
(assert (=> (is_permutation (phi (f.7a5b4.front $r))) (and all.7 all.8))) ; law
(assert (=> (is_permutation (phi (arch (f.6b16f.inner $q)))) (and all.9 all.10))) ; law
(assert (=> (is_permutation (phi (arch (f.6b16f.inner $r)))) (and all.11 all.12))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.7a5b4.front $q)) 2))) (= (entry (phi (f.7a5b4.front $q)) witness.1) (entry (phi (f.7a5b4.front $r)) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 3))) (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) witness.1) (ite (<= witness.1 (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) witness.1) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) witness.1) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (* (- 1) (size.Path (f.7a5b4.front $q))) witness.1))))))) ; law
(assert (=> all.1 (=> (<= 1 (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (ite (<= (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2) (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (size.Path (f.6b16f.inner $q)) 2))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 3))) (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) witness.1) (ite (<= witness.1 (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) witness.1) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) witness.1) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (* (- 1) (size.Path (f.7a5b4.front $r))) witness.1))))))) ; law
(assert (=> all.2 (=> (<= 1 (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (ite (<= (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2) (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (size.Path (f.6b16f.inner $r)) 2))))))) ; law
(assert (=> all.3 (=> (<= 1 (+ (size.Path $q) 1)) (= (entry (phi $q) (+ (size.Path $q) 1)) (entry (phi $r) (+ (size.Path $q) 1)))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.7a5b4.front $q)) 2))) (and (<= 1 (entry (phi (f.7a5b4.front $q)) witness.1)) (< (entry (phi (f.7a5b4.front $q)) witness.1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (inverse (phi (f.7a5b4.front $q))) (entry (phi (f.7a5b4.front $q)) witness.1)) witness.1))))) ; law
(assert (=> all.7 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.7a5b4.front $r)) 2))) (and (<= 1 (entry (phi (f.7a5b4.front $r)) witness.1)) (< (entry (phi (f.7a5b4.front $r)) witness.1) (+ (size.Path (f.7a5b4.front $r)) 2)) (= (entry (inverse (phi (f.7a5b4.front $r))) (entry (phi (f.7a5b4.front $r)) witness.1)) witness.1))))) ; law
(assert (=> all.9 (=> (< 1 (+ (size.Path (f.6b16f.inner $q)) 3)) (and (<= 1 (entry (phi (arch (f.6b16f.inner $q))) 1)) (< (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (size.Path (f.6b16f.inner $q)) 3)) (= (entry (inverse (phi (arch (f.6b16f.inner $q)))) (entry (phi (arch (f.6b16f.inner $q))) 1)) 1))))) ; law
(assert (=> all.11 (=> (< 1 (+ (size.Path (f.6b16f.inner $r)) 3)) (and (<= 1 (entry (phi (arch (f.6b16f.inner $r))) 1)) (< (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (size.Path (f.6b16f.inner $r)) 3)) (= (entry (inverse (phi (arch (f.6b16f.inner $r)))) (entry (phi (arch (f.6b16f.inner $r))) 1)) 1))))) ; law
(check-sat) ; sat
(assert (not (=> (= (phi $q) (phi $r)) (=> (and (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))) (= (phi (f.7a5b4.front $q)) (phi (f.7a5b4.front $r)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun $r () Path)
(declare-fun f.7a5b4.front (Path) Path)
(declare-fun f.6b16f.inner (Path) Path)
(declare-fun arch (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-fun size.Path (Path) Int)
(declare-fun size.Perm (Perm) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 3): (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) ?1) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) ?1) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (* (- 1) (size.Path (f.7a5b4.front $q))) ?1))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 3): (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) ?1) (ite (<= ?1 (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) ?1) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) ?1) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (* (- 1) (size.Path (f.7a5b4.front $r))) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) 2): (= (entry (phi (arch (f.6b16f.inner $q))) ?1) (entry (phi (f.6b16f.inner $q)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $r)) 2): (= (entry (phi (arch (f.6b16f.inner $r))) ?1) (entry (phi (f.6b16f.inner $r)) ?1))
(declare-fun entry (Perm Int) Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi $q) ?1) (entry (phi $r) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) 2): (= (entry (phi (f.6b16f.inner $q)) ?1) (entry (phi (f.6b16f.inner $r)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (and (<= 1 (entry (phi (f.7a5b4.front $q)) ?1)) (< (entry (phi (f.7a5b4.front $q)) ?1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (inverse (phi (f.7a5b4.front $q))) (entry (phi (f.7a5b4.front $q)) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $q)) 2): (and (<= 1 (entry (inverse (phi (f.7a5b4.front $q))) ?1)) (< (entry (inverse (phi (f.7a5b4.front $q))) ?1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (phi (f.7a5b4.front $q)) (entry (inverse (phi (f.7a5b4.front $q))) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) 3): (and (<= 1 (entry (phi (arch (f.6b16f.inner $q))) ?1)) (< (entry (phi (arch (f.6b16f.inner $q))) ?1) (+ (size.Path (f.6b16f.inner $q)) 3)) (= (entry (inverse (phi (arch (f.6b16f.inner $q)))) (entry (phi (arch (f.6b16f.inner $q))) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.6b16f.inner $q)) 3): (and (<= 1 (entry (inverse (phi (arch (f.6b16f.inner $q)))) ?1)) (< (entry (inverse (phi (arch (f.6b16f.inner $q)))) ?1) (+ (size.Path (f.6b16f.inner $q)) 3)) (= (entry (phi (arch (f.6b16f.inner $q))) (entry (inverse (phi (arch (f.6b16f.inner $q)))) ?1)) ?1))
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $r)) 2): (and (<= 1 (entry (phi (f.7a5b4.front $r)) ?1)) (< (entry (phi (f.7a5b4.front $r)) ?1) (+ (size.Path (f.7a5b4.front $r)) 2)) (= (entry (inverse (phi (f.7a5b4.front $r))) (entry (phi (f.7a5b4.front $r)) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below (+ (size.Path (f.7a5b4.front $r)) 2): (and (<= 1 (entry (inverse (phi (f.7a5b4.front $r))) ?1)) (< (entry (inverse (phi (f.7a5b4.front $r))) ?1) (+ (size.Path (f.7a5b4.front $r)) 2)) (= (entry (phi (f.7a5b4.front $r)) (entry (inverse (phi (f.7a5b4.front $r))) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (and (= (size.Perm (phi $q)) (+ (size.Path $q) 1)) (<= 0 (size.Perm (phi $q))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $q)))) ; law
(assert (<= 0 (size.Path (f.6b16f.inner $q)))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $r)))) ; law
(assert (<= 0 (size.Path (f.6b16f.inner $r)))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (and (= (size.Perm (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (<= 0 (size.Perm (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))))))) ; law
(assert all.2) ; theorem_2_8_eq_2_2
(assert (and (= (size.Perm (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (<= 0 (size.Perm (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))))))) ; law
(assert (is_permutation (phi (f.7a5b4.front $q)))) ; phi_gives_a_permutation
(assert all.3) ; equations_of_phi
(assert all.4) ; equations_of_phi
(assert (= (entry (phi (arch (f.6b16f.inner $q))) (+ (size.Path (f.6b16f.inner $q)) 2)) (+ (size.Path (f.6b16f.inner $q)) 2))) ; equations_of_phi
(assert (= (entry (phi (arch (f.6b16f.inner $r))) (+ (size.Path (f.6b16f.inner $r)) 2)) (+ (size.Path (f.6b16f.inner $r)) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch (f.6b16f.inner $q))))) ; phi_gives_a_permutation
(assert (is_permutation (phi (f.7a5b4.front $r)))) ; phi_gives_a_permutation
(assert (=> (= (phi $q) (phi $r)) (and (= (+ (size.Path $q) 1) (+ (size.Path $r) 1)) all.5))) ; law
(assert (=> (not (= (phi (f.6b16f.inner $q)) (phi (f.6b16f.inner $r)))) (not (and (= (+ (size.Path (f.6b16f.inner $q)) 1) (+ (size.Path (f.6b16f.inner $r)) 1)) all.6)))) ; law
(assert (=> (is_permutation (phi (f.7a5b4.front $q))) (and all.7 all.8))) ; law
(assert (=> (is_permutation (phi (arch (f.6b16f.inner $q)))) (and all.9 all.10))) ; law
(assert (=> (is_permutation (phi (f.7a5b4.front $r))) (and all.11 all.12))) ; law
(assert (=> (not all.6) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.6b16f.inner $q)) 2))) (= (entry (phi (f.6b16f.inner $q)) witness.1) (entry (phi (f.6b16f.inner $r)) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi (f.7a5b4.front $q))) 1)) (< (entry (inverse (phi (f.7a5b4.front $q))) 1) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 3))) (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (entry (inverse (phi (f.7a5b4.front $q))) 1)) (ite (<= (entry (inverse (phi (f.7a5b4.front $q))) 1) (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) (entry (inverse (phi (f.7a5b4.front $q))) 1)) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) (entry (inverse (phi (f.7a5b4.front $q))) 1)) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (entry (inverse (phi (f.7a5b4.front $q))) 1) (* (- 1) (size.Path (f.7a5b4.front $q)))))))))) ; law
(assert (=> all.1 (=> (<= 1 (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (ite (<= (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2) (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 2)) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) (+ (size.Path (f.6b16f.inner $q)) 2))))))) ; law
(assert (=> all.2 (=> (<= 1 (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (ite (<= (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2) (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 2)) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (size.Path (f.6b16f.inner $r)) 2))))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path (f.6b16f.inner $q)) 2)) (= (entry (phi (arch (f.6b16f.inner $q))) 1) (entry (phi (f.6b16f.inner $q)) 1))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.6b16f.inner $q)) 2))) (= (entry (phi (arch (f.6b16f.inner $q))) witness.1) (entry (phi (f.6b16f.inner $q)) witness.1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path (f.6b16f.inner $r)) 2)) (= (entry (phi (arch (f.6b16f.inner $r))) 1) (entry (phi (f.6b16f.inner $r)) 1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (f.6b16f.inner $r)) 2))) (= (entry (phi (arch (f.6b16f.inner $r))) witness.1) (entry (phi (f.6b16f.inner $r)) witness.1))))) ; law
(assert (=> all.5 (=> (<= 1 (+ (size.Path $q) 1)) (= (entry (phi $q) (+ (size.Path $q) 1)) (entry (phi $r) (+ (size.Path $q) 1)))))) ; law
(assert (=> all.8 (=> (< 1 (+ (size.Path (f.7a5b4.front $q)) 2)) (and (<= 1 (entry (inverse (phi (f.7a5b4.front $q))) 1)) (< (entry (inverse (phi (f.7a5b4.front $q))) 1) (+ (size.Path (f.7a5b4.front $q)) 2)) (= (entry (phi (f.7a5b4.front $q)) (entry (inverse (phi (f.7a5b4.front $q))) 1)) 1))))) ; law
(assert (=> all.9 (=> (< 1 (+ (size.Path (f.6b16f.inner $q)) 3)) (and (<= 1 (entry (phi (arch (f.6b16f.inner $q))) 1)) (< (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (size.Path (f.6b16f.inner $q)) 3)) (= (entry (inverse (phi (arch (f.6b16f.inner $q)))) (entry (phi (arch (f.6b16f.inner $q))) 1)) 1))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path (f.7a5b4.front $q)) witness.1)) (< (+ (size.Path (f.7a5b4.front $q)) witness.1) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 3))) (= (entry (phi (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.7a5b4.front $q)) witness.1)) (ite (<= (+ (size.Path (f.7a5b4.front $q)) witness.1) (+ (size.Path (f.7a5b4.front $q)) 1)) (ite (= (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.7a5b4.front $q)) witness.1)) 1) (entry (phi (arch (f.6b16f.inner $q))) 1) (+ (entry (phi (f.7a5b4.front $q)) (+ (size.Path (f.7a5b4.front $q)) witness.1)) (size.Path (f.6b16f.inner $q)) 1)) (entry (phi (arch (f.6b16f.inner $q))) witness.1)))))) ; law
(assert (=> all.2 (=> (and (<= 1 (entry (inverse (phi (f.7a5b4.front $q))) 1)) (< (entry (inverse (phi (f.7a5b4.front $q))) 1) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 3))) (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (entry (inverse (phi (f.7a5b4.front $q))) 1)) (ite (<= (entry (inverse (phi (f.7a5b4.front $q))) 1) (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) (entry (inverse (phi (f.7a5b4.front $q))) 1)) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) (entry (inverse (phi (f.7a5b4.front $q))) 1)) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) (+ (entry (inverse (phi (f.7a5b4.front $q))) 1) (* (- 1) (size.Path (f.7a5b4.front $r)))))))))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (size.Path (f.7a5b4.front $r)) witness.1)) (< (+ (size.Path (f.7a5b4.front $r)) witness.1) (+ (size.Path (f.6b16f.inner $r)) (size.Path (f.7a5b4.front $r)) 3))) (= (entry (phi (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (+ (size.Path (f.7a5b4.front $r)) witness.1)) (ite (<= (+ (size.Path (f.7a5b4.front $r)) witness.1) (+ (size.Path (f.7a5b4.front $r)) 1)) (ite (= (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.7a5b4.front $r)) witness.1)) 1) (entry (phi (arch (f.6b16f.inner $r))) 1) (+ (entry (phi (f.7a5b4.front $r)) (+ (size.Path (f.7a5b4.front $r)) witness.1)) (size.Path (f.6b16f.inner $r)) 1)) (entry (phi (arch (f.6b16f.inner $r))) witness.1)))))) ; law
(assert (=> all.11 (=> (and (<= 1 (entry (inverse (phi (f.7a5b4.front $q))) 1)) (< (entry (inverse (phi (f.7a5b4.front $q))) 1) (+ (size.Path (f.7a5b4.front $r)) 2))) (and (<= 1 (entry (phi (f.7a5b4.front $r)) (entry (inverse (phi (f.7a5b4.front $q))) 1))) (< (entry (phi (f.7a5b4.front $r)) (entry (inverse (phi (f.7a5b4.front $q))) 1)) (+ (size.Path (f.7a5b4.front $r)) 2)) (= (entry (inverse (phi (f.7a5b4.front $r))) (entry (phi (f.7a5b4.front $r)) (entry (inverse (phi (f.7a5b4.front $q))) 1))) (entry (inverse (phi (f.7a5b4.front $q))) 1)))))) ; law
(check-sat) ; sat
(assert (not (=> (= (phi $q) (phi $r)) (=> (and (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))) (= (phi (f.6b16f.inner $q)) (phi (f.6b16f.inner $r)))))))
(check-sat) ; unsat
(pop 1)
