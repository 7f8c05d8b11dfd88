; The proof of lemma_2_2
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: the statement
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun rc (Perm) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun size.Perm (Perm) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1))) (+ (* (- 1) (entry $w (+ (size.Perm $w) (* (- 1) ?1) 1))) (size.Perm $w) 1) 0)) (< (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1))) (+ (* (- 1) (entry $w (+ (size.Perm $w) (* (- 1) ?1) 1))) (size.Perm $w) 1) 0) (+ (size.Perm $w) 1)) (= (entry (inverse (rc $w)) (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1))) (+ (* (- 1) (entry $w (+ (size.Perm $w) (* (- 1) ?1) 1))) (size.Perm $w) 1) 0)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse (rc $w)) ?1)) (< (entry (inverse (rc $w)) ?1) (+ (size.Perm $w) 1)) (= (ite (and (<= 1 (entry (inverse (rc $w)) ?1)) (< (entry (inverse (rc $w)) ?1) (+ (size.Perm $w) 1))) (+ (* (- 1) (entry $w (+ (* (- 1) (entry (inverse (rc $w)) ?1)) (size.Perm $w) 1))) (size.Perm $w) 1) 0) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (= (entry (inverse (rc $w)) ?1) (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1))) (+ (* (- 1) (entry (inverse $w) (+ (size.Perm $w) (* (- 1) ?1) 1))) (size.Perm $w) 1) 0))
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(assert (and (= (size.Perm (inverse (rc $w))) (size.Perm $w)) (<= 0 (size.Perm (inverse (rc $w)))) (=> (is_permutation $w) (is_permutation (rc $w))))) ; law
(assert (=> (is_permutation (rc $w)) (and all.1 all.2))) ; law
(assert (=> (is_permutation $w) (and all.3 all.4))) ; law
(assert (=> (not (= (inverse (rc $w)) (rc (inverse $w)))) (not all.5))) ; law
(assert (=> (not all.5) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))) (= (entry (inverse (rc $w)) witness.1) (ite (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))) (+ (* (- 1) (entry (inverse $w) (+ (size.Perm $w) (* (- 1) witness.1) 1))) (size.Perm $w) 1) 0)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse (rc $w)) witness.1)) (< (entry (inverse (rc $w)) witness.1) (+ (size.Perm $w) 1)) (= (ite (and (<= 1 (entry (inverse (rc $w)) witness.1)) (< (entry (inverse (rc $w)) witness.1) (+ (size.Perm $w) 1))) (+ (* (- 1) (entry $w (+ (* (- 1) (entry (inverse (rc $w)) witness.1)) (size.Perm $w) 1))) (size.Perm $w) 1) 0) witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (entry (inverse (rc $w)) witness.1)) (size.Perm $w) 1)) (< (+ (* (- 1) (entry (inverse (rc $w)) witness.1)) (size.Perm $w) 1) (+ (size.Perm $w) 1))) (and (<= 1 (entry $w (+ (* (- 1) (entry (inverse (rc $w)) witness.1)) (size.Perm $w) 1))) (< (entry $w (+ (* (- 1) (entry (inverse (rc $w)) witness.1)) (size.Perm $w) 1)) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w (+ (* (- 1) (entry (inverse (rc $w)) witness.1)) (size.Perm $w) 1))) (+ (* (- 1) (entry (inverse (rc $w)) witness.1)) (size.Perm $w) 1)))))) ; law
(check-sat) ; sat
(assert (not (=> (is_permutation $w) (= (inverse (rc $w)) (rc (inverse $w))))))
(check-sat) ; unsat
(pop 1)
