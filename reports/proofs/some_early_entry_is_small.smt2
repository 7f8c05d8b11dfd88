; The proof of some_early_entry_is_small
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below 2: (and (<= 1 ?2) (< ?2 2) (=> (not (<= (entry (phi empty) ?2) (+ (* (- 1) ?2) 2))) (forall ?1 (and (<= 1 ?1) (< ?1 2)) 1 ?2)))
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below witness.1: (and (<= 1 ?1) (< ?1 2))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 witness.1) (< witness.1 2) (=> (not (<= (entry (phi empty) witness.1) (+ (* (- 1) witness.1) 2))) all.2)))))) ; law
(assert (=> (is_permutation (phi empty)) (and all.3 all.4))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below 2: (or (<= (entry (phi empty) ?2) (+ (* (- 1) ?2) 2)) (not (forall ?1 (not (<= (entry (phi empty) ?1) (+ (* (- 1) ?2) 2))) 1 ?2)))
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry (phi empty) ?1) (+ (* (- 1) witness.1) 2)))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (or (<= (entry (phi empty) witness.1) (+ (* (- 1) witness.1) 2)) (not all.2)))))) ; law
(assert (=> (is_permutation (phi empty)) (and all.3 all.4))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below 3: (and (<= 1 ?2) (< ?2 3) (=> (not (<= (entry (phi d) ?2) (+ (* (- 1) ?2) 3))) (forall ?1 (and (<= 1 ?1) (< ?1 3)) 1 ?2)))
(declare-fun witness.1 () Int)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below witness.1: (and (<= 1 ?1) (< ?1 3))
(declare-fun witness.2 () Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 witness.1) (< witness.1 3) (=> (not (<= (entry (phi d) witness.1) (+ (* (- 1) witness.1) 3))) all.2)))))) ; law
(assert (=> (not all.2) (not (=> (and (<= 1 witness.2) (< witness.2 witness.1)) (and (<= 1 witness.2) (< witness.2 3)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below 3: (or (<= (entry (phi d) ?2) (+ (* (- 1) ?2) 3)) (not (forall ?1 (not (<= (entry (phi d) ?1) (+ (* (- 1) ?2) 3))) 1 ?2)))
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry (phi d) ?1) (+ (* (- 1) witness.1) 3)))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 3)) (or (<= (entry (phi d) witness.1) (+ (* (- 1) witness.1) 3)) (not all.2)))))) ; law
(assert (=> (= (phi d) perm.2.1) all.3)) ; law
(assert (=> (is_permutation (phi d)) (and all.4 all.5))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 3)) (= (entry (phi d) witness.1) (entry perm.2.1 witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi d) witness.1)) (< (entry (phi d) witness.1) 3) (= (entry (inverse (phi d)) (entry (phi d) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 ?2) (< ?2 (+ (size.Path $p.1) 3)) (=> (not (<= (entry (phi (arch $p.1)) ?2) (+ (size.Path $p.1) (* (- 1) ?2) 3))) (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 3))) 1 ?2)))
(declare-fun witness.1 () Int)
(declare-fun $p.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below witness.1: (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 3)))
(declare-fun witness.2 () Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3)) (=> (not (<= (entry (phi (arch $p.1)) witness.1) (+ (size.Path $p.1) (* (- 1) witness.1) 3))) all.2)))))) ; law
(assert (=> (not all.2) (not (=> (and (<= 1 witness.2) (< witness.2 witness.1)) (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) 3))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) 3): (or (<= (entry (phi (arch $p.1)) ?2) (+ (size.Path $p.1) (* (- 1) ?2) 3)) (not (forall ?1 (not (<= (entry (phi (arch $p.1)) ?1) (+ (size.Path $p.1) (* (- 1) ?2) 3))) 1 ?2)))
(declare-fun $p.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) 2): (or (<= (entry (phi $p.1) ?2) (+ (size.Path $p.1) (* (- 1) ?2) 2)) (not (forall ?1 (not (<= (entry (phi $p.1) ?1) (+ (size.Path $p.1) (* (- 1) ?2) 2))) 1 ?2)))
(declare-const all.3 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 ?2) (< ?2 (+ (size.Path $p.1) 2)) (=> (not (<= (entry (phi $p.1) ?2) (+ (size.Path $p.1) (* (- 1) ?2) 2))) (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 2))) 1 ?2)))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun arch (Path) Path)
(declare-fun entry (Perm Int) Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry (phi (arch $p.1)) ?1) (+ (size.Path $p.1) (* (- 1) witness.1) 3)))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(declare-const all.8 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry (phi $p.1) ?1) (+ (size.Path $p.1) (* (- 1) witness.1) 2)))
(declare-const all.9 Bool) ; for any ?1 from 1 and below witness.1: (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 2)))
(declare-fun witness.3 () Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert all.2) ; induction hypothesis
(assert all.3) ; induction hypothesis
(assert all.4) ; equations_of_phi
(assert (is_permutation (phi $p.1))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (or (<= (entry (phi (arch $p.1)) witness.1) (+ (size.Path $p.1) (* (- 1) witness.1) 3)) (not all.5)))))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.6 all.7))) ; law
(assert (=> all.4 (=> (and (<= 1 (entry (inverse (phi $p.1)) 1)) (< (entry (inverse (phi $p.1)) 1) (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) (entry (inverse (phi $p.1)) 1)) (entry (phi $p.1) (entry (inverse (phi $p.1)) 1)))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) witness.1) (entry (phi $p.1) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 (entry (inverse (phi $p.1)) 1)) (< (entry (inverse (phi $p.1)) 1) witness.1)) (not (<= (entry (phi (arch $p.1)) (entry (inverse (phi $p.1)) 1)) (+ (size.Path $p.1) (* (- 1) witness.1) 3)))))) ; law
(assert (=> all.7 (=> (< 1 (+ (size.Path $p.1) 2)) (and (<= 1 (entry (inverse (phi $p.1)) 1)) (< (entry (inverse (phi $p.1)) 1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) 1)) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (or (<= (entry (phi $p.1) witness.1) (+ (size.Path $p.1) (* (- 1) witness.1) 2)) (not all.8))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2)) (=> (not (<= (entry (phi $p.1) witness.1) (+ (size.Path $p.1) (* (- 1) witness.1) 2))) all.9))))) ; law
(assert (=> (not all.8) (not (=> (and (<= 1 witness.3) (< witness.3 witness.1)) (not (<= (entry (phi $p.1) witness.3) (+ (size.Path $p.1) (* (- 1) witness.1) 2))))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) witness.3) (entry (phi $p.1) witness.3))))) ; law
(assert (=> all.9 (=> (and (<= 1 witness.3) (< witness.3 witness.1)) (and (<= 1 witness.3) (< witness.3 (+ (size.Path $p.1) 2)))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.3) (< witness.3 witness.1)) (not (<= (entry (phi (arch $p.1)) witness.3) (+ (size.Path $p.1) (* (- 1) witness.1) 3)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 ?2) (< ?2 (+ (size.Path $p.1) (size.Path $p.2) 2)) (=> (not (<= (entry (phi (concat $p.1 $p.2)) ?2) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) ?2) 2))) (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) (size.Path $p.2) 2))) 1 ?2)))
(declare-fun witness.1 () Int)
(declare-fun $p.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below witness.1: (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) (size.Path $p.2) 2)))
(declare-fun witness.2 () Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2)) (=> (not (<= (entry (phi (concat $p.1 $p.2)) witness.1) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2))) all.2)))))) ; law
(assert (=> (not all.2) (not (=> (and (<= 1 witness.2) (< witness.2 witness.1)) (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 2))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (or (<= (entry (phi (concat $p.1 $p.2)) ?2) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) ?2) 2)) (not (forall ?1 (not (<= (entry (phi (concat $p.1 $p.2)) ?1) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) ?2) 2))) 1 ?2)))
(declare-fun $p.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $p.2 () Path)
(declare-const all.2 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) 2): (or (<= (entry (phi $p.1) ?2) (+ (size.Path $p.1) (* (- 1) ?2) 2)) (not (forall ?1 (not (<= (entry (phi $p.1) ?1) (+ (size.Path $p.1) (* (- 1) ?2) 2))) 1 ?2)))
(declare-const all.3 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 ?2) (< ?2 (+ (size.Path $p.1) 2)) (=> (not (<= (entry (phi $p.1) ?2) (+ (size.Path $p.1) (* (- 1) ?2) 2))) (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 2))) 1 ?2)))
(declare-const all.4 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.2) 2): (or (<= (entry (phi $p.2) ?2) (+ (size.Path $p.2) (* (- 1) ?2) 2)) (not (forall ?1 (not (<= (entry (phi $p.2) ?1) (+ (size.Path $p.2) (* (- 1) ?2) 2))) 1 ?2)))
(declare-const all.5 Bool) ; for any ?2 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 ?2) (< ?2 (+ (size.Path $p.2) 2)) (=> (not (<= (entry (phi $p.2) ?2) (+ (size.Path $p.2) (* (- 1) ?2) 2))) (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Path $p.2) 2))) 1 ?2)))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) (ite (<= ?1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) ?1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) ?1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun concat (Path Path) Path)
(declare-fun entry (Perm Int) Int)
(declare-const all.7 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry (phi (concat $p.1 $p.2)) ?1) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below 1: (not (<= (entry (phi $p.2) ?1) (+ (size.Path $p.2) 1)))
(declare-fun inverse (Perm) Perm)
(declare-fun witness.2 () Int)
(declare-const all.11 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry (phi $p.1) ?1) (+ (size.Path $p.1) (* (- 1) witness.1) 2)))
(declare-const all.12 Bool) ; for any ?1 from 1 and below witness.1: (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 2)))
(declare-const all.13 Bool) ; for any ?1 from 1 and below (+ (* (- 1) (size.Path $p.1)) witness.1): (not (<= (entry (phi $p.2) ?1) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)))
(declare-const all.14 Bool) ; for any ?1 from 1 and below (+ (* (- 1) (size.Path $p.1)) witness.1): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.2) 2)))
(declare-fun witness.4 () Int)
(declare-fun witness.7 () Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) all.2)) ; induction hypothesis
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) all.3)) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) all.4)) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) all.5)) ; induction hypothesis
(assert all.6) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $p.1))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (or (<= (entry (phi (concat $p.1 $p.2)) witness.1) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)) (not all.7)))))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.8 all.9))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $p.2) 2)) (or (<= (entry (phi $p.2) 1) (+ (size.Path $p.2) 1)) (not all.10))))) ; law
(assert (=> all.6 (=> (and (<= 1 (entry (inverse (phi $p.1)) 1)) (< (entry (inverse (phi $p.1)) 1) (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi $p.1)) 1)) (ite (<= (entry (inverse (phi $p.1)) 1) (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) (entry (inverse (phi $p.1)) 1)) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) (entry (inverse (phi $p.1)) 1)) (size.Path $p.2))) (entry (phi $p.2) (+ (entry (inverse (phi $p.1)) 1) (* (- 1) (size.Path $p.1))))))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) witness.1) (ite (<= witness.1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) witness.1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) witness.1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> all.7 (=> (and (<= 1 (entry (inverse (phi $p.1)) 1)) (< (entry (inverse (phi $p.1)) 1) witness.1)) (not (<= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi $p.1)) 1)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)))))) ; law
(assert (=> all.9 (=> (< 1 (+ (size.Path $p.1) 2)) (and (<= 1 (entry (inverse (phi $p.1)) 1)) (< (entry (inverse (phi $p.1)) 1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) 1)) 1))))) ; law
(assert (=> (not all.10) (not (=> (and (<= 1 witness.2) (< witness.2 1)) (not (<= (entry (phi $p.2) witness.2) (+ (size.Path $p.2) 1))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (or (<= (entry (phi $p.1) witness.1) (+ (size.Path $p.1) (* (- 1) witness.1) 2)) (not all.11))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2)) (=> (not (<= (entry (phi $p.1) witness.1) (+ (size.Path $p.1) (* (- 1) witness.1) 2))) all.12))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (or (<= (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)) (not all.13))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2))) (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 2)) (=> (not (<= (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2))) all.14))))) ; law
(assert (=> (not all.11) (not (=> (and (<= 1 witness.4) (< witness.4 witness.1)) (not (<= (entry (phi $p.1) witness.4) (+ (size.Path $p.1) (* (- 1) witness.1) 2))))))) ; law
(assert (=> (not all.13) (not (=> (and (<= 1 witness.7) (< witness.7 (+ (* (- 1) (size.Path $p.1)) witness.1))) (not (<= (entry (phi $p.2) witness.7) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2))))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) witness.4) (ite (<= witness.4 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) witness.4) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) witness.4) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) witness.4))))))) ; law
(assert (=> all.6 (=> (and (<= 1 (+ (size.Path $p.1) witness.7)) (< (+ (size.Path $p.1) witness.7) (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.7)) (ite (<= (+ (size.Path $p.1) witness.7) (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) (+ (size.Path $p.1) witness.7)) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) (+ (size.Path $p.1) witness.7)) (size.Path $p.2))) (entry (phi $p.2) witness.7)))))) ; law
(assert (=> all.8 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) witness.4)) (< (entry (phi $p.1) witness.4) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) witness.4)) witness.4))))) ; law
(assert (=> all.12 (=> (and (<= 1 witness.4) (< witness.4 witness.1)) (and (<= 1 witness.4) (< witness.4 (+ (size.Path $p.1) 2)))))) ; law
(assert (=> all.14 (=> (and (<= 1 witness.7) (< witness.7 (+ (* (- 1) (size.Path $p.1)) witness.1))) (and (<= 1 witness.7) (< witness.7 (+ (size.Path $p.2) 2)))))) ; law
(assert (=> all.7 (=> (and (<= 1 witness.4) (< witness.4 witness.1)) (not (<= (entry (phi (concat $p.1 $p.2)) witness.4) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)))))) ; law
(assert (=> all.7 (=> (and (<= 1 (+ (size.Path $p.1) witness.7)) (< (+ (size.Path $p.1) witness.7) witness.1)) (not (<= (entry (phi (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.7)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 2)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)
