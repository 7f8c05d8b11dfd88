; The proof of theorem_3_15_eq_3_13
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $n () Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below $n: (<= 0 ?1)
(declare-fun f.5af03.count (Int) Int)
(declare-fun f.aa248.count (Int) Int)
(declare-fun sum.f563f (Int Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 0 and below (+ $n (- 1)): (<= 0 ?1)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 $n)) (<= 0 witness.1))))) ; law
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (+ $n (- 1)))) (<= 0 witness.2))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 2 $n) (<= 0 $n)) (and (<= 0 (+ $n (- 2))) all.1 (<= 0 $n) (=> (= (f.5af03.count $n) (+ (f.aa248.count (+ $n (- 2))) (sum.f563f 1 $n))) (and (<= 0 (+ $n (- 1))) all.2))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $n () Int)
(declare-fun f.5af03.count (Int) Int)
(declare-fun f.aa248.count (Int) Int)
(declare-fun sum.f563f (Int Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (or (< ?1 2) (= (f.5af03.count ?1) (+ (f.aa248.count (+ ?1 (- 2))) (sum.f563f 1 ?1)))))
(assert all.1) ; counting_featureless_prefixes
(assert (=> all.1 (=> (and (<= 1 $n) (<= 0 $n)) (or (< $n 2) (= (f.5af03.count $n) (+ (f.aa248.count (+ $n (- 2))) (sum.f563f 1 $n))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 2 $n) (<= 0 $n)) (= (f.5af03.count $n) (+ (f.aa248.count (+ $n (- 2))) (sum.f563f 1 $n))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $n () Int)
(declare-fun f.aa248.count (Int) Int)
(declare-fun sum.f563f (Int Int) Int)
(declare-fun f.5af03.count (Int) Int)
(declare-fun upto.f563f (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.5af03.count 0) 0))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (<= 0 ?1) (= (f.aa248.count ?1) (+ (sum.f563f 0 (+ ?1 1)) 1)))
(assert (= (sum.f563f 1 $n) (ite (<= 1 $n) (+ (upto.f563f $n) (* (- 1) (upto.f563f 1))) 0))) ; a sum
(assert (= (sum.f563f 0 (+ $n (- 1))) (ite (<= 0 (+ $n (- 1))) (+ (upto.f563f (+ $n (- 1))) (* (- 1) (upto.f563f 0))) 0))) ; a sum
(assert all.1) ; counting_featureless_prefixes
(assert all.2) ; theorem_3_15_eq_3_12
(assert (and (= (upto.f563f (+ $n 1)) (+ (f.5af03.count $n) (upto.f563f $n))) (= (upto.f563f $n) (+ (f.5af03.count (+ $n (- 1))) (upto.f563f (+ $n (- 1))))))) ; a sum
(assert (and (= (upto.f563f 2) (+ (f.5af03.count 1) (upto.f563f 1))) (= (upto.f563f 1) (+ (f.5af03.count 0) (upto.f563f 0))))) ; a sum
(assert (=> all.1 (= (f.5af03.count 0) 0))) ; law
(assert (=> all.2 (=> (<= 0 (+ $n (- 2))) (= (f.aa248.count (+ $n (- 2))) (+ (sum.f563f 0 (+ $n (- 1))) 1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 2 $n) (<= 0 $n)) (= (+ (f.aa248.count (+ $n (- 2))) (sum.f563f 1 $n)) (+ (f.5af03.count (+ $n (- 1))) (* 2 (sum.f563f 0 (+ $n (- 1)))) 1)))))
(check-sat) ; unsat
(pop 1)
