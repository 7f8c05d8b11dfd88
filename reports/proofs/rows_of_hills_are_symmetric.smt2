; The proof of rows_of_hills_are_symmetric
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: no exception
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 2 and below 2: (and (<= 1 ?1) (< ?1 2) (<= 1 (+ (* (- 1) (entry (phi empty) ?1)) 3)) (< (+ (* (- 1) (entry (phi empty) ?1)) 3) 2))
(declare-fun witness.1 () Int)
(assert (=> (not all.2) (not (=> (and (<= 2 witness.1) (< witness.1 2)) (and (<= 1 witness.1) (< witness.1 2) (<= 1 (+ (* (- 1) (entry (phi empty) witness.1)) 3)) (< (+ (* (- 1) (entry (phi empty) witness.1)) 3) 2)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P empty) all.1) (=> (= (entry (phi empty) 1) 1) all.2))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun perm.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(assert (= (phi empty) perm.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.1) 1) (<= 0 (size.Perm perm.1)) (= (entry perm.1 1) 1))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P empty) all.1) (= (entry (phi empty) 1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 2
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(declare-const all.2 Bool) ; for any ?1 from 2 and below 2: (= (entry (phi empty) (+ (* (- 1) (entry (phi empty) ?1)) 3)) (+ (* (- 1) ?1) 3))
(declare-fun witness.1 () Int)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (=> (not all.2) (not (=> (and (<= 2 witness.1) (< witness.1 2)) (= (entry (phi empty) (+ (* (- 1) (entry (phi empty) witness.1)) 3)) (+ (* (- 1) witness.1) 3)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P empty) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: no exception
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 2 and below 3: (and (<= 1 ?1) (< ?1 3) (<= 1 (+ (* (- 1) (entry (phi d) ?1)) 4)) (< (+ (* (- 1) (entry (phi d) ?1)) 4) 3))
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P d) all.1) (=> (= (entry (phi d) 1) 1) all.2))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 1
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (=> all.1 (not (member (steps_on_diagonal d) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P d) all.1) (= (entry (phi d) 1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 2
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-const all.2 Bool) ; for any ?1 from 2 and below 3: (= (entry (phi d) (+ (* (- 1) (entry (phi d) ?1)) 4)) (+ (* (- 1) ?1) 4))
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (=> all.1 (not (member (steps_on_diagonal d) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P d) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.1) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $p.1)) ?1)) (size.Path $p.1) 4)) (< (+ (* (- 1) (entry (phi (arch $p.1)) ?1)) (size.Path $p.1) 4) (+ (size.Path $p.1) 3)))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(declare-fun is_permutation (Perm) Bool)
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi $p.1) ?1) ?1)
(declare-fun witness.1 () Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (phi (arch $p.1)) ?1)) (< (entry (phi (arch $p.1)) ?1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (inverse (phi (arch $p.1))) ?1)) (< (entry (inverse (phi (arch $p.1))) ?1) (+ (size.Path $p.1) 3)) (= (entry (phi (arch $p.1)) (entry (inverse (phi (arch $p.1))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $p.1))) ; law
(assert all.3) ; equations_of_phi
(assert (is_permutation (phi (arch $p.1)))) ; phi_gives_a_permutation
(assert (=> (in_P (arch $p.1)) all.4)) ; hills_give_the_identity
(assert (=> (not all.2) (not (=> (and (<= 2 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4)) (< (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4) (+ (size.Path $p.1) 3))))))) ; law
(assert (=> (is_permutation (phi (arch $p.1))) (and all.5 all.6))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $p.1) 2)) (= (entry (phi (arch $p.1)) 1) (entry (phi $p.1) 1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) 1) 1)))) ; law
(assert (=> all.5 (=> (< 1 (+ (size.Path $p.1) 3)) (and (<= 1 (entry (phi (arch $p.1)) 1)) (< (entry (phi (arch $p.1)) 1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) 1)) 1))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 (entry (phi (arch $p.1)) witness.1)) (< (entry (phi (arch $p.1)) witness.1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P (arch $p.1)) all.1) (and (< 1 (+ (size.Path $p.1) 3)) (=> (= (entry (phi (arch $p.1)) 1) 1) all.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi $p.1) ?1) ?1)
(assert (<= 0 (size.Path $p.1))) ; law
(assert all.2) ; equations_of_phi
(assert (=> (in_P (arch $p.1)) all.3)) ; hills_give_the_identity
(assert (=> all.2 (=> (< 1 (+ (size.Path $p.1) 2)) (= (entry (phi (arch $p.1)) 1) (entry (phi $p.1) 1))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) 1) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P (arch $p.1)) all.1) (= (entry (phi (arch $p.1)) 1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.1) 3): (= (entry (phi (arch $p.1)) (+ (* (- 1) (entry (phi (arch $p.1)) ?1)) (size.Path $p.1) 4)) (+ (size.Path $p.1) (* (- 1) ?1) 4))
(declare-fun size.Path (Path) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi $p.1) ?1) ?1)
(declare-fun witness.1 () Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (phi (arch $p.1)) ?1)) (< (entry (phi (arch $p.1)) ?1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (inverse (phi (arch $p.1))) ?1)) (< (entry (inverse (phi (arch $p.1))) ?1) (+ (size.Path $p.1) 3)) (= (entry (phi (arch $p.1)) (entry (inverse (phi (arch $p.1))) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $p.1))) ; law
(assert all.3) ; equations_of_phi
(assert (= (entry (phi (arch $p.1)) (+ (size.Path $p.1) 2)) (+ (size.Path $p.1) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch $p.1)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.1))) ; phi_gives_a_permutation
(assert (=> (in_P (arch $p.1)) all.4)) ; hills_give_the_identity
(assert (=> (not all.2) (not (=> (and (<= 2 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (= (entry (phi (arch $p.1)) (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4)) (+ (size.Path $p.1) (* (- 1) witness.1) 4)))))) ; law
(assert (=> (is_permutation (phi (arch $p.1))) (and all.5 all.6))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.7 all.8))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) witness.1) (entry (phi $p.1) witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4)) (< (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4) (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4)) (entry (phi $p.1) (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4)))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 (entry (phi (arch $p.1)) witness.1)) (< (entry (phi (arch $p.1)) witness.1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) witness.1)) witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi $p.1) witness.1) witness.1)))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4)) (< (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4) (+ (size.Path $p.1) 2))) (= (entry (phi $p.1) (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4)) (+ (* (- 1) (entry (phi (arch $p.1)) witness.1)) (size.Path $p.1) 4))))) ; law
(assert (=> all.7 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.1)) (< (entry (phi $p.1) witness.1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P (arch $p.1)) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) ?1)) (size.Path $p.1) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) ?1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) (size.Path $p.2) 2)))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (phi (concat $p.1 $p.2)) ?1)) (< (entry (phi (concat $p.1 $p.2)) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) ?1)) (< (entry (inverse (phi (concat $p.1 $p.2))) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi (concat $p.1 $p.2))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 0 (size.Path $p.2))) ; law
(assert (is_permutation (phi (concat $p.1 $p.2)))) ; phi_gives_a_permutation
(assert (=> (not all.2) (not (=> (and (<= 2 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) (size.Path $p.2) 2))))))) ; law
(assert (=> (is_permutation (phi (concat $p.1 $p.2))) (and all.3 all.4))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (and (<= 1 (entry (phi (concat $p.1 $p.2)) 1)) (< (entry (phi (concat $p.1 $p.2)) 1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) 1)) 1))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 (entry (phi (concat $p.1 $p.2)) witness.1)) (< (entry (phi (concat $p.1 $p.2)) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P (concat $p.1 $p.2)) all.1) (and (< 1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (=> (= (entry (phi (concat $p.1 $p.2)) 1) 1) all.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (not (member (steps_on_diagonal $p.1) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (not (member (steps_on_diagonal $p.2) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) (ite (<= ?1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) ?1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) ?1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun witness.1 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun witness.2 () Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.1) all.2) (= (entry (phi $p.1) 1) 1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.2) all.3) (= (entry (phi $p.2) 1) 1)))) ; induction hypothesis
(assert all.4) ; theorem_2_8_eq_2_2
(assert (= (in_P (concat $p.1 $p.2)) (and (in_P $p.1) (in_P $p.2)))) ; equations_of_paths
(assert all.5) ; equations_of_features
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))) (not (member (steps_on_diagonal $p.1) witness.1)))))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.2) 1))) (not (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (phi (concat $p.1 $p.2)) 1) (ite (<= 1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) 1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) 1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) 1))))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (or (member (steps_on_diagonal $p.1) witness.1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)) (or (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) witness.2)) (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P (concat $p.1 $p.2)) all.1) (= (entry (phi (concat $p.1 $p.2)) 1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) ?1)) (size.Path $p.1) (size.Path $p.2) 3)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) ?1) 3))
(declare-fun size.Path (Path) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (not (member (steps_on_diagonal $p.1) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.4 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.1) 2): (= (entry (phi $p.1) (+ (* (- 1) (entry (phi $p.1) ?1)) (size.Path $p.1) 3)) (+ (size.Path $p.1) (* (- 1) ?1) 3))
(declare-const all.5 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.1) 2): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 2)) (<= 1 (+ (* (- 1) (entry (phi $p.1) ?1)) (size.Path $p.1) 3)) (< (+ (* (- 1) (entry (phi $p.1) ?1)) (size.Path $p.1) 3) (+ (size.Path $p.1) 2)))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (not (member (steps_on_diagonal $p.2) ?1))
(declare-const all.7 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.2) 2): (= (entry (phi $p.2) (+ (* (- 1) (entry (phi $p.2) ?1)) (size.Path $p.2) 3)) (+ (size.Path $p.2) (* (- 1) ?1) 3))
(declare-const all.8 Bool) ; for any ?1 from 2 and below (+ (size.Path $p.2) 2): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.2) 2)) (<= 1 (+ (* (- 1) (entry (phi $p.2) ?1)) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi $p.2) ?1)) (size.Path $p.2) 3) (+ (size.Path $p.2) 2)))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) (ite (<= ?1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) ?1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) ?1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun witness.3 () Int)
(declare-const all.11 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (phi (concat $p.1 $p.2)) ?1)) (< (entry (phi (concat $p.1 $p.2)) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) ?1)) ?1))
(declare-const all.12 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) ?1)) (< (entry (inverse (phi (concat $p.1 $p.2))) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi (concat $p.1 $p.2))) ?1)) ?1))
(declare-const all.13 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.14 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-const all.15 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (phi $p.2) ?1)) (< (entry (phi $p.2) ?1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) ?1)) ?1))
(declare-const all.16 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi $p.2)) ?1)) (< (entry (inverse (phi $p.2)) ?1) (+ (size.Path $p.2) 2)) (= (entry (phi $p.2) (entry (inverse (phi $p.2)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.1) all.3) (= (entry (phi $p.1) 1) 1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.1) all.3) all.4))) ; induction hypothesis
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.1) all.3) (=> (= (entry (phi $p.1) 1) 1) all.5)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.2) all.6) (= (entry (phi $p.2) 1) 1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.2) all.6) all.7))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_P $p.2) all.6) (=> (= (entry (phi $p.2) 1) 1) all.8)))) ; induction hypothesis
(assert all.9) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (concat $p.1 $p.2)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.1))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.2))) ; phi_gives_a_permutation
(assert (= (in_P (concat $p.1 $p.2)) (and (in_P $p.1) (in_P $p.2)))) ; equations_of_paths
(assert all.10) ; equations_of_features
(assert (=> (not all.2) (not (=> (and (<= 2 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 3)))))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) 1))) (not (member (steps_on_diagonal $p.1) witness.2)))))) ; law
(assert (=> (not all.6) (not (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $p.2) 1))) (not (member (steps_on_diagonal $p.2) witness.3)))))) ; law
(assert (=> (is_permutation (phi (concat $p.1 $p.2))) (and all.11 all.12))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.13 all.14))) ; law
(assert (=> (is_permutation (phi $p.2)) (and all.15 all.16))) ; law
(assert (=> all.9 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) witness.1) (ite (<= witness.1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) witness.1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) witness.1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> all.9 (=> (and (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (ite (<= (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.2) 3))))))) ; law
(assert (=> all.10 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) witness.2) (or (member (steps_on_diagonal $p.1) witness.2) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.2))))))) ; law
(assert (=> (member (steps_on_diagonal (concat $p.1 $p.2)) witness.2) (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 1))))) ; law
(assert (=> all.10 (=> (and (<= 1 (+ (size.Path $p.1) witness.3)) (< (+ (size.Path $p.1) witness.3) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.3)) (or (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) witness.3)) (member (steps_on_diagonal $p.2) witness.3)))))) ; law
(assert (=> all.11 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 (entry (phi (concat $p.1 $p.2)) witness.1)) (< (entry (phi (concat $p.1 $p.2)) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) witness.1)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $p.1) witness.3)) (< (+ (size.Path $p.1) witness.3) (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.3)))))) ; law
(assert (=> all.4 (=> (and (<= 2 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi $p.1) (+ (* (- 1) (entry (phi $p.1) witness.1)) (size.Path $p.1) 3)) (+ (size.Path $p.1) (* (- 1) witness.1) 3))))) ; law
(assert (=> all.5 (=> (and (<= 2 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2)) (<= 1 (+ (* (- 1) (entry (phi $p.1) witness.1)) (size.Path $p.1) 3)) (< (+ (* (- 1) (entry (phi $p.1) witness.1)) (size.Path $p.1) 3) (+ (size.Path $p.1) 2)))))) ; law
(assert (=> all.5 (=> (and (<= 2 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) 2))) (and (<= 1 (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) 2)) (<= 1 (+ (* (- 1) (entry (phi $p.1) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3))) (size.Path $p.1) 3)) (< (+ (* (- 1) (entry (phi $p.1) (+ (* (- 1) (entry (phi (concat $p.1 $p.2)) witness.1)) (size.Path $p.1) (size.Path $p.2) 3))) (size.Path $p.1) 3) (+ (size.Path $p.1) 2)))))) ; law
(assert (=> all.7 (=> (and (<= 2 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (= (entry (phi $p.2) (+ (* (- 1) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (size.Path $p.2) 3)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 3))))) ; law
(assert (=> all.8 (=> (and (<= 2 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2)) (<= 1 (+ (* (- 1) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (size.Path $p.2) 3) (+ (size.Path $p.2) 2)))))) ; law
(assert (=> all.13 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.1)) (< (entry (phi $p.1) witness.1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.1)) witness.1))))) ; law
(assert (=> all.15 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (and (<= 1 (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (< (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))) (+ (* (- 1) (size.Path $p.1)) witness.1)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P (concat $p.1 $p.2)) all.1) all.2)))
(check-sat) ; unsat
(pop 1)
