; The proof of raising_mixes
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ (size.Path $q) 2): (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3))) 1 (+ ?2 1))
(declare-fun witness.1 () Int)
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ witness.1 1): (and (<= 1 ?1) (< ?1 (+ (size.Path $q) 3)))
(declare-fun witness.2 () Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) all.2)))) ; law
(assert (=> (not all.2) (not (=> (and (<= 1 witness.2) (< witness.2 (+ witness.1 1))) (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 3))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ (size.Path $q) 2): (not (forall ?1 (not (<= (entry (phi (arch $q)) ?1) (+ (size.Path $q) (* (- 1) ?2) 2))) 1 (+ ?2 1)))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.3 Bool) ; for any ?2 from 1 and below (+ (size.Path $q) 3): (or (<= (entry (phi (arch $q)) ?2) (+ (size.Path $q) (* (- 1) ?2) 3)) (not (forall ?1 (not (<= (entry (phi (arch $q)) ?1) (+ (size.Path $q) (* (- 1) ?2) 3))) 1 ?2)))
(declare-const all.4 Bool) ; for any ?2 from 1 and below (+ (size.Path $q) 2): (or (<= (entry (phi $q) ?2) (+ (size.Path $q) (* (- 1) ?2) 2)) (not (forall ?1 (not (<= (entry (phi $q) ?1) (+ (size.Path $q) (* (- 1) ?2) 2))) 1 ?2)))
(declare-fun witness.1 () Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ witness.1 1): (not (<= (entry (phi (arch $q)) ?1) (+ (size.Path $q) (* (- 1) witness.1) 2)))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (not (<= (entry (phi (arch $q)) ?1) 1))
(declare-fun witness.2 () Int)
(declare-const all.7 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry (phi $q) ?1) (+ (size.Path $q) (* (- 1) witness.1) 2)))
(declare-fun witness.13 () Int)
(assert (<= 0 (size.Path $q))) ; law
(assert all.2) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert all.3) ; some_early_entry_is_small
(assert all.4) ; some_early_entry_is_small
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (not all.5))))) ; law
(assert (=> all.3 (=> (<= 1 (+ (size.Path $q) 2)) (or (<= (entry (phi (arch $q)) (+ (size.Path $q) 2)) 1) (not all.6))))) ; law
(assert (=> all.5 (=> (<= 1 witness.1) (not (<= (entry (phi (arch $q)) witness.1) (+ (size.Path $q) (* (- 1) witness.1) 2)))))) ; law
(assert (=> (not all.6) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (not (<= (entry (phi (arch $q)) witness.2) 1)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.2) (< witness.2 (+ witness.1 1))) (not (<= (entry (phi (arch $q)) witness.2) (+ (size.Path $q) (* (- 1) witness.1) 2)))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (or (<= (entry (phi $q) witness.1) (+ (size.Path $q) (* (- 1) witness.1) 2)) (not all.7))))) ; law
(assert (=> (not all.7) (not (=> (and (<= 1 witness.13) (< witness.13 witness.1)) (not (<= (entry (phi $q) witness.13) (+ (size.Path $q) (* (- 1) witness.1) 2))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.13) (< witness.13 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.13) (entry (phi $q) witness.13))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.13) (< witness.13 (+ witness.1 1))) (not (<= (entry (phi (arch $q)) witness.13) (+ (size.Path $q) (* (- 1) witness.1) 2)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)
