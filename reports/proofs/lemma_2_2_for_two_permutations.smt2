; The proof of lemma_2_2_for_two_permutations
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun $u () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $v () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun rc (Perm) Perm)
(declare-fun inverse (Perm) Perm)
(assert (=> (is_permutation $v) (= (inverse (rc $v)) (rc (inverse $v))))) ; lemma_2_2
(check-sat) ; sat
(assert (not (=> (and (is_permutation $u) (is_permutation $v)) (=> (= (size.Perm $u) (size.Perm $v)) (=> (= $u (rc $v)) (= (inverse $u) (rc (inverse $v))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $u () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $v () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun inverse (Perm) Perm)
(declare-fun rc (Perm) Perm)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $v) 1): (and (<= 1 (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) ?1) 1))) (size.Perm $v) 1) 0)) (< (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) ?1) 1))) (size.Perm $v) 1) 0) (+ (size.Perm $v) 1)) (= (entry (inverse (rc $v)) (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) ?1) 1))) (size.Perm $v) 1) 0)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $v) 1): (and (<= 1 (entry (inverse (rc $v)) ?1)) (< (entry (inverse (rc $v)) ?1) (+ (size.Perm $v) 1)) (= (ite (and (<= 1 (entry (inverse (rc $v)) ?1)) (< (entry (inverse (rc $v)) ?1) (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (* (- 1) (entry (inverse (rc $v)) ?1)) (size.Perm $v) 1))) (size.Perm $v) 1) 0) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Perm $u) 1): (and (<= 1 (entry $u ?1)) (< (entry $u ?1) (+ (size.Perm $u) 1)) (= (entry (inverse $u) (entry $u ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Perm $u) 1): (and (<= 1 (entry (inverse $u) ?1)) (< (entry (inverse $u) ?1) (+ (size.Perm $u) 1)) (= (entry $u (entry (inverse $u) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Perm $u) 1): (= (entry $u ?1) (ite (and (<= 1 ?1) (< ?1 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) ?1) 1))) (size.Perm $v) 1) 0))
(declare-fun witness.3 () Int)
(declare-fun entry (Perm Int) Int)
(assert (and (= (size.Perm (inverse (rc $v))) (size.Perm $v)) (<= 0 (size.Perm (inverse (rc $v)))) (=> (is_permutation $v) (is_permutation (rc $v))))) ; law
(assert (=> (is_permutation $v) (= (inverse (rc $v)) (rc (inverse $v))))) ; lemma_2_2
(assert (=> (is_permutation (rc $v)) (and all.1 all.2))) ; law
(assert (=> (is_permutation $u) (and all.3 all.4))) ; law
(assert (=> (not (= $u (rc $v))) (not (and (= (size.Perm $u) (size.Perm $v)) all.5)))) ; law
(assert (=> (not all.5) (not (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $u) 1))) (= (entry $u witness.3) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (and (<= 1 (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0)) (< (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0) (+ (size.Perm $v) 1)) (= (entry (inverse (rc $v)) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0)) witness.3))))) ; law
(assert (=> all.4 (=> (and (<= 1 (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0)) (< (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0) (+ (size.Perm $u) 1))) (and (<= 1 (entry (inverse $u) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0))) (< (entry (inverse $u) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0)) (+ (size.Perm $u) 1)) (= (entry $u (entry (inverse $u) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0))) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $v) 1))) (+ (* (- 1) (entry $v (+ (size.Perm $v) (* (- 1) witness.3) 1))) (size.Perm $v) 1) 0)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $u) (is_permutation $v)) (=> (= (size.Perm $u) (size.Perm $v)) (=> (= (inverse $u) (rc (inverse $v))) (= $u (rc $v)))))))
(check-sat) ; unsat
(pop 1)
