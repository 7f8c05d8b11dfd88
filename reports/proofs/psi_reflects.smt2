; The proof of psi_reflects
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: no exception
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 ?1) (< ?1 2) (<= 1 (+ (* (- 1) (entry (phi empty) ?1)) 2)) (< (+ (* (- 1) (entry (phi empty) ?1)) 2) 2))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 witness.1) (< witness.1 2) (<= 1 (+ (* (- 1) (entry (phi empty) witness.1)) 2)) (< (+ (* (- 1) (entry (phi empty) witness.1)) 2) 2)))))) ; law
(assert (=> (is_permutation (phi empty)) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D empty) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: the statement
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (= (entry (phi (psi empty)) (+ (* (- 1) (entry (phi empty) ?1)) 2)) (+ (* (- 1) ?1) 2))
(declare-fun psi (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi (psi empty)) ?1)) (< (entry (phi (psi empty)) ?1) 2) (= (entry (inverse (phi (psi empty))) (entry (phi (psi empty)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi (psi empty))) ?1)) (< (entry (inverse (phi (psi empty))) ?1) 2) (= (entry (phi (psi empty)) (entry (inverse (phi (psi empty))) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (psi empty)))) ; phi_gives_a_permutation
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (= (entry (phi (psi empty)) (+ (* (- 1) (entry (phi empty) witness.1)) 2)) (+ (* (- 1) witness.1) 2)))))) ; law
(assert (=> (is_permutation (phi (psi empty))) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi empty)) (and all.4 all.5))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (* (- 1) (entry (phi empty) witness.1)) 2)) (< (+ (* (- 1) (entry (phi empty) witness.1)) 2) 2)) (and (<= 1 (entry (phi (psi empty)) (+ (* (- 1) (entry (phi empty) witness.1)) 2))) (< (entry (phi (psi empty)) (+ (* (- 1) (entry (phi empty) witness.1)) 2)) 2) (= (entry (inverse (phi (psi empty))) (entry (phi (psi empty)) (+ (* (- 1) (entry (phi empty) witness.1)) 2))) (+ (* (- 1) (entry (phi empty) witness.1)) 2)))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D empty) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: no exception
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 ?1) (< ?1 3) (<= 1 (+ (* (- 1) (entry (phi d) ?1)) 3)) (< (+ (* (- 1) (entry (phi d) ?1)) 3) 3))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 witness.1) (< witness.1 3) (<= 1 (+ (* (- 1) (entry (phi d) witness.1)) 3)) (< (+ (* (- 1) (entry (phi d) witness.1)) 3) 3)))))) ; law
(assert (=> (is_permutation (phi d)) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi d) witness.1)) (< (entry (phi d) witness.1) 3) (= (entry (inverse (phi d)) (entry (phi d) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D d) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: the statement
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi (psi d)) (+ (* (- 1) (entry (phi d) ?1)) 3)) (+ (* (- 1) ?1) 3))
(declare-fun phi (Path) Perm)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun psi (Path) Path)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi (psi d)) ?1)) (< (entry (phi (psi d)) ?1) 3) (= (entry (inverse (phi (psi d))) (entry (phi (psi d)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi (psi d))) ?1)) (< (entry (inverse (phi (psi d))) ?1) 3) (= (entry (phi (psi d)) (entry (inverse (phi (psi d))) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (= (psi d) d)) ; equations_of_psi
(assert (is_permutation (phi (psi d)))) ; phi_gives_a_permutation
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 3)) (= (entry (phi (psi d)) (+ (* (- 1) (entry (phi d) witness.1)) 3)) (+ (* (- 1) witness.1) 3)))))) ; law
(assert (=> (= (phi d) perm.2.1) all.2)) ; law
(assert (=> (is_permutation (phi (psi d))) (and all.3 all.4))) ; law
(assert (=> (is_permutation (phi d)) (and all.5 all.6))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 3)) (= (entry (phi d) witness.1) (entry perm.2.1 witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 (+ (* (- 1) (entry (phi d) witness.1)) 3)) (< (+ (* (- 1) (entry (phi d) witness.1)) 3) 3)) (= (entry (phi d) (+ (* (- 1) (entry (phi d) witness.1)) 3)) (entry perm.2.1 (+ (* (- 1) (entry (phi d) witness.1)) 3)))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi (psi d)) witness.1)) (< (entry (phi (psi d)) witness.1) 3) (= (entry (inverse (phi (psi d))) (entry (phi (psi d)) witness.1)) witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (entry (phi d) witness.1)) 3)) (< (+ (* (- 1) (entry (phi d) witness.1)) 3) 3)) (and (<= 1 (entry (phi (psi d)) (+ (* (- 1) (entry (phi d) witness.1)) 3))) (< (entry (phi (psi d)) (+ (* (- 1) (entry (phi d) witness.1)) 3)) 3) (= (entry (inverse (phi (psi d))) (entry (phi (psi d)) (+ (* (- 1) (entry (phi d) witness.1)) 3))) (+ (* (- 1) (entry (phi d) witness.1)) 3)))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi d) witness.1)) (< (entry (phi d) witness.1) 3) (= (entry (inverse (phi d)) (entry (phi d) witness.1)) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (* (- 1) (entry (phi d) witness.1)) 3)) (< (+ (* (- 1) (entry (phi d) witness.1)) 3) 3)) (and (<= 1 (entry (phi d) (+ (* (- 1) (entry (phi d) witness.1)) 3))) (< (entry (phi d) (+ (* (- 1) (entry (phi d) witness.1)) 3)) 3) (= (entry (inverse (phi d)) (entry (phi d) (+ (* (- 1) (entry (phi d) witness.1)) 3))) (+ (* (- 1) (entry (phi d) witness.1)) 3)))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D d) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $p.1)) ?1)) (size.Path $p.1) 3)) (< (+ (* (- 1) (entry (phi (arch $p.1)) ?1)) (size.Path $p.1) 3) (+ (size.Path $p.1) 3)))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (phi (arch $p.1)) ?1)) (< (entry (phi (arch $p.1)) ?1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (inverse (phi (arch $p.1))) ?1)) (< (entry (inverse (phi (arch $p.1))) ?1) (+ (size.Path $p.1) 3)) (= (entry (phi (arch $p.1)) (entry (inverse (phi (arch $p.1))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch $p.1)))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 3)) (< (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 3) (+ (size.Path $p.1) 3))))))) ; law
(assert (=> (is_permutation (phi (arch $p.1))) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 (entry (phi (arch $p.1)) witness.1)) (< (entry (phi (arch $p.1)) witness.1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D (arch $p.1)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (= (entry (phi (psi (arch $p.1))) (+ (* (- 1) (entry (phi (arch $p.1)) ?1)) (size.Path $p.1) 3)) (+ (size.Path $p.1) (* (- 1) ?1) 3))
(declare-fun in_P (Path) Bool)
(assert (= (in_D (arch $p.1)) (in_P $p.1))) ; equations_of_paths
(assert (=> (in_P $p.1) all.1)) ; psi_reflects_blocks
(check-sat) ; sat
(assert (not (=> (in_D (arch $p.1)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) ?1)) (size.Path $p.1) (size.Path $p.2) 2)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) ?1)) (size.Path $p.1) (size.Path $p.2) 2) (+ (size.Path $p.1) (size.Path $p.2) 2)))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (phi (concat $p.1 $p.2)) ?1)) (< (entry (phi (concat $p.1 $p.2)) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) ?1)) (< (entry (inverse (phi (concat $p.1 $p.2))) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi (concat $p.1 $p.2))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (concat $p.1 $p.2)))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2) (+ (size.Path $p.1) (size.Path $p.2) 2))))))) ; law
(assert (=> (is_permutation (phi (concat $p.1 $p.2))) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 (entry (phi (concat $p.1 $p.2)) witness.1)) (< (entry (phi (concat $p.1 $p.2)) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D (concat $p.1 $p.2)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (psi (concat $p.1 $p.2))) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) ?1)) (size.Path $p.1) (size.Path $p.2) 2)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) ?1) 2))
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (psi $p.1)) (+ (* (- 1) (entry (phi $p.1) ?1)) (size.Path $p.1) 2)) (+ (size.Path $p.1) (* (- 1) ?1) 2))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (= (entry (phi (psi $p.2)) (+ (* (- 1) (entry (phi $p.2) ?1)) (size.Path $p.2) 2)) (+ (size.Path $p.2) (* (- 1) ?1) 2))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) (ite (<= ?1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) ?1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) ?1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun psi (Path) Path)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (psi (concat (psi (psi $p.1)) (psi (psi $p.2))))) ?1) (ite (<= ?1 (size.Path $p.1)) (+ (entry (phi (psi $p.1)) ?1) (size.Path $p.2)) (ite (= (entry (phi (psi $p.2)) (+ (* (- 1) (size.Path $p.1)) ?1)) (+ (size.Path $p.2) 1)) (+ (entry (phi (psi $p.1)) (+ (size.Path $p.1) 1)) (size.Path $p.2)) (entry (phi (psi $p.2)) (+ (* (- 1) (size.Path $p.1)) ?1)))))
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (phi (concat $p.1 $p.2)) ?1)) (< (entry (phi (concat $p.1 $p.2)) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) ?1)) (< (entry (inverse (phi (concat $p.1 $p.2))) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi (concat $p.1 $p.2))) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi (psi $p.1)) ?1)) (< (entry (phi (psi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi (psi $p.1))) (entry (phi (psi $p.1)) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi (psi $p.1))) ?1)) (< (entry (inverse (phi (psi $p.1))) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi (psi $p.1)) (entry (inverse (phi (psi $p.1))) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (phi $p.2) ?1)) (< (entry (phi $p.2) ?1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) ?1)) ?1))
(declare-const all.13 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi $p.2)) ?1)) (< (entry (inverse (phi $p.2)) ?1) (+ (size.Path $p.2) 2)) (= (entry (phi $p.2) (entry (inverse (phi $p.2)) ?1)) ?1))
(declare-const all.14 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (phi (psi (psi $p.2))) ?1)) (< (entry (phi (psi (psi $p.2))) ?1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi (psi (psi $p.2)))) (entry (phi (psi (psi $p.2))) ?1)) ?1))
(declare-const all.15 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi (psi (psi $p.2)))) ?1)) (< (entry (inverse (phi (psi (psi $p.2)))) ?1) (+ (size.Path $p.2) 2)) (= (entry (phi (psi (psi $p.2))) (entry (inverse (phi (psi (psi $p.2)))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_D $p.1) all.2))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_D $p.2) all.3))) ; induction hypothesis
(assert all.4) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (concat $p.1 $p.2)))) ; phi_gives_a_permutation
(assert (is_permutation (phi (psi $p.1)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.1))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.2))) ; phi_gives_a_permutation
(assert (= (psi (psi $p.1)) $p.1)) ; equations_of_psi
(assert (= (psi (psi $p.2)) $p.2)) ; equations_of_psi
(assert (= (in_D (concat $p.1 $p.2)) (and (in_D $p.1) (in_D $p.2)))) ; equations_of_paths
(assert all.5) ; welding
(assert (= (psi (psi (psi $p.1))) (psi $p.1))) ; equations_of_psi
(assert (is_permutation (phi (psi (psi $p.2))))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (psi (concat $p.1 $p.2))) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)))))) ; law
(assert (=> (is_permutation (phi (concat $p.1 $p.2))) (and all.6 all.7))) ; law
(assert (=> (is_permutation (phi (psi $p.1))) (and all.8 all.9))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.10 all.11))) ; law
(assert (=> (is_permutation (phi $p.2)) (and all.12 all.13))) ; law
(assert (=> (is_permutation (phi (psi (psi $p.2)))) (and all.14 all.15))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $p.2) 2)) (= (entry (phi (psi $p.2)) (+ (* (- 1) (entry (phi $p.2) 1)) (size.Path $p.2) 2)) (+ (size.Path $p.2) 1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) witness.1) (ite (<= witness.1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) witness.1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) witness.1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2) (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (psi (concat (psi (psi $p.1)) (psi (psi $p.2))))) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)) (ite (<= (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2) (size.Path $p.1)) (+ (entry (phi (psi $p.1)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)) (size.Path $p.2)) (ite (= (entry (phi (psi $p.2)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.2) 2)) (+ (size.Path $p.2) 1)) (+ (entry (phi (psi $p.1)) (+ (size.Path $p.1) 1)) (size.Path $p.2)) (entry (phi (psi $p.2)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.2) 2)))))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 (entry (phi (concat $p.1 $p.2)) witness.1)) (< (entry (phi (concat $p.1 $p.2)) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) witness.1)) witness.1))))) ; law
(assert (=> all.8 (=> (<= 1 (+ (size.Path $p.1) 1)) (and (<= 1 (entry (phi (psi $p.1)) (+ (size.Path $p.1) 1))) (< (entry (phi (psi $p.1)) (+ (size.Path $p.1) 1)) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi (psi $p.1))) (entry (phi (psi $p.1)) (+ (size.Path $p.1) 1))) (+ (size.Path $p.1) 1)))))) ; law
(assert (=> all.14 (=> (< 1 (+ (size.Path $p.2) 2)) (and (<= 1 (entry (phi (psi (psi $p.2))) 1)) (< (entry (phi (psi (psi $p.2))) 1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi (psi (psi $p.2)))) (entry (phi (psi (psi $p.2))) 1)) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi (psi $p.1)) (+ (* (- 1) (entry (phi $p.1) witness.1)) (size.Path $p.1) 2)) (+ (size.Path $p.1) (* (- 1) witness.1) 2))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (= (entry (phi (psi $p.2)) (+ (* (- 1) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (size.Path $p.2) 2)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2))))) ; law
(assert (=> all.8 (=> (and (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2) (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi (psi $p.1)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2))) (< (entry (phi (psi $p.1)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi (psi $p.1))) (entry (phi (psi $p.1)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2))) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 2)))))) ; law
(assert (=> all.10 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.1)) (< (entry (phi $p.1) witness.1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.1)) witness.1))))) ; law
(assert (=> all.12 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (and (<= 1 (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (< (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (+ (* (- 1) (size.Path $p.1)) witness.1)))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D (concat $p.1 $p.2)) all.1)))
(check-sat) ; unsat
(pop 1)
