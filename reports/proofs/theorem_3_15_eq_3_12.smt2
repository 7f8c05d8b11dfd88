; The proof of theorem_3_15_eq_3_12
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $n () Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ $n 1): (<= 0 ?1)
(declare-fun witness.1 () Int)
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 (+ $n 1))) (<= 0 witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (<= 0 $n) (and (<= 0 $n) all.1))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $n () Int)
(declare-fun f.aa248.count (Int) Int)
(declare-fun sum.f563f (Int Int) Int)
(declare-fun upto.f563f (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.aa248.count 0) 1))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.5af03.count 0) 0))
(declare-const all.3 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.aa248.count ?1) (+ (f.5af03.count ?1) (f.aa248.count (+ ?1 (- 1))))))
(declare-fun f.5af03.count (Int) Int)
(assert (= (sum.f563f 0 (+ $n 1)) (ite (<= 0 (+ $n 1)) (+ (upto.f563f (+ $n 1)) (* (- 1) (upto.f563f 0))) 0))) ; a sum
(assert (=> (<= 0 (+ $n (- 1))) (=> (<= 0 (+ $n (- 1))) (= (f.aa248.count (+ $n (- 1))) (+ (sum.f563f 0 $n) 1))))) ; induction hypothesis
(assert (= (sum.f563f 0 $n) (ite (<= 0 $n) (+ (upto.f563f $n) (* (- 1) (upto.f563f 0))) 0))) ; a sum
(assert all.1) ; counting_featureless_prefixes
(assert all.2) ; counting_featureless_prefixes
(assert all.3) ; counting_featureless_prefixes
(assert (and (= (upto.f563f (+ $n 2)) (+ (f.5af03.count (+ $n 1)) (upto.f563f (+ $n 1)))) (= (upto.f563f (+ $n 1)) (+ (f.5af03.count $n) (upto.f563f $n))))) ; a sum
(assert (and (= (upto.f563f 1) (+ (f.5af03.count 0) (upto.f563f 0))) (= (upto.f563f 0) (+ (f.5af03.count (- 1)) (upto.f563f (- 1)))))) ; a sum
(assert (=> all.1 (= (f.aa248.count 0) 1))) ; law
(assert (=> all.2 (= (f.5af03.count 0) 0))) ; law
(assert (=> all.3 (=> (and (<= 1 $n) (<= 0 $n)) (= (f.aa248.count $n) (+ (f.5af03.count $n) (f.aa248.count (+ $n (- 1)))))))) ; law
(check-sat) ; sat
(assert (not (=> (<= 0 $n) (= (f.aa248.count $n) (+ (sum.f563f 0 (+ $n 1)) 1)))))
(check-sat) ; unsat
(pop 1)
