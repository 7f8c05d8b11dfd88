; The proof of hills_give_the_identity
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 ?1) (< ?1 2))
(declare-fun witness.1 () Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 witness.1) (< witness.1 2)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: the statement
(push 1)
(declare-fun empty () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (= (entry (phi empty) ?1) ?1)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (= (entry (phi empty) witness.1) witness.1))))) ; law
(assert (=> (is_permutation (phi empty)) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (arch empty)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 ?1) (< ?1 3))
(declare-fun witness.1 () Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 witness.1) (< witness.1 3)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: the statement
(push 1)
(declare-fun d () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) ?1)
(assert (not (in_P (arch d)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_P (arch d)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 3)))
(declare-fun witness.1 () Int)
(declare-fun $p.1 () Path)
(declare-fun size.Path (Path) Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (= (entry (phi (arch $p.1)) ?1) ?1)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi $p.1) ?1) ?1)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(declare-fun phi (Path) Perm)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(assert (=> (in_P (arch $p.1)) all.2)) ; induction hypothesis
(assert all.3) ; equations_of_phi
(assert (= (entry (phi (arch $p.1)) (+ (size.Path $p.1) 2)) (+ (size.Path $p.1) 2))) ; equations_of_phi
(assert (= (in_P (arch (arch $p.1))) (in_P (arch $p.1)))) ; equations_of_paths
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (= (entry (phi (arch $p.1)) witness.1) witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) witness.1) (entry (phi $p.1) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi $p.1) witness.1) witness.1)))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (arch (arch $p.1))) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) (size.Path $p.2) 2)))
(declare-fun witness.1 () Int)
(declare-fun $p.1 () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $p.2 () Path)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) ?1)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (and (< 0 (size.Path $p.1)) (< 0 (size.Path $p.2))) (not (in_P (arch (concat $p.1 $p.2)))))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_P (arch (concat $p.1 $p.2))) all.1)))
(check-sat) ; unsat
(pop 1)
