; The proof of theorem_3_15_eq_3_14
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $n () Int)
(declare-fun f.5af03.count (Int) Int)
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (=> (and (= (f.5af03.count 0) 0) (= (f.5af03.count 1) 1)) (and (<= 0 (+ $n 1)) (<= 0 $n) (<= 0 (+ $n (- 1))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $n () Int)
(declare-fun f.5af03.count (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.5af03.count 0) 0))
(assert all.1) ; counting_featureless_prefixes
(assert (=> all.1 (= (f.5af03.count 0) 0))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (f.5af03.count 0) 0))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $n () Int)
(declare-fun f.5af03.count (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.aa248.count 0) 1))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.5af03.count 1) (f.aa248.count 0)))
(declare-fun f.aa248.count (Int) Int)
(assert all.1) ; counting_featureless_prefixes
(assert all.2) ; counting_featureless_prefixes
(assert (=> all.1 (= (f.aa248.count 0) 1))) ; law
(assert (=> all.2 (= (f.5af03.count 1) (f.aa248.count 0)))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (f.5af03.count 1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $n () Int)
(declare-fun f.5af03.count (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.aa248.count 0) 1))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.5af03.count 1) (f.aa248.count 0)))
(declare-const all.3 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.aa248.count ?1) (+ (f.5af03.count ?1) (f.aa248.count (+ ?1 (- 1))))))
(declare-const all.4 Bool) ; for any ?1 at all: (=> (<= 0 ?1) (= (f.aa248.count ?1) (+ (sum.f563f 0 (+ ?1 1)) 1)))
(declare-const all.5 Bool) ; for any ?1 at all: (=> (and (<= 2 ?1) (<= 0 ?1)) (= (f.5af03.count ?1) (+ (f.aa248.count (+ ?1 (- 2))) (sum.f563f 1 ?1))))
(declare-const all.6 Bool) ; for any ?1 at all: (=> (and (<= 2 ?1) (<= 0 ?1)) (= (+ (f.aa248.count (+ ?1 (- 2))) (sum.f563f 1 ?1)) (+ (f.5af03.count (+ ?1 (- 1))) (* 2 (sum.f563f 0 (+ ?1 (- 1)))) 1)))
(declare-fun f.aa248.count (Int) Int)
(declare-fun sum.f563f (Int Int) Int)
(declare-fun upto.f563f (Int) Int)
(assert all.1) ; counting_featureless_prefixes
(assert all.2) ; counting_featureless_prefixes
(assert all.3) ; counting_featureless_prefixes
(assert all.4) ; theorem_3_15_eq_3_12
(assert all.5) ; theorem_3_15_eq_3_13
(assert all.6) ; theorem_3_15_eq_3_13
(assert (=> all.1 (= (f.aa248.count 0) 1))) ; law
(assert (=> all.2 (= (f.5af03.count 1) (f.aa248.count 0)))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ $n (- 1))) (<= 0 (+ $n (- 1)))) (= (f.aa248.count (+ $n (- 1))) (+ (f.5af03.count (+ $n (- 1))) (f.aa248.count (+ $n (- 2)))))))) ; law
(assert (= (sum.f563f 1 $n) (ite (<= 1 $n) (+ (upto.f563f $n) (* (- 1) (upto.f563f 1))) 0))) ; a sum
(assert (=> all.4 (= (f.aa248.count 0) (+ (sum.f563f 0 1) 1)))) ; law
(assert (= (sum.f563f 0 1) (+ (* (- 1) (upto.f563f 0)) (upto.f563f 1)))) ; a sum
(assert (=> all.5 (=> (and (<= 2 (+ $n 1)) (<= 0 (+ $n 1))) (= (f.5af03.count (+ $n 1)) (+ (f.aa248.count (+ $n (- 1))) (sum.f563f 1 (+ $n 1))))))) ; law
(assert (=> all.5 (=> (and (<= 2 $n) (<= 0 $n)) (= (f.5af03.count $n) (+ (f.aa248.count (+ $n (- 2))) (sum.f563f 1 $n)))))) ; law
(assert (=> all.6 (=> (and (<= 2 (+ $n 1)) (<= 0 (+ $n 1))) (= (+ (f.aa248.count (+ $n (- 1))) (sum.f563f 1 (+ $n 1))) (+ (f.5af03.count $n) (* 2 (sum.f563f 0 $n)) 1))))) ; law
(assert (= (sum.f563f 0 $n) (ite (<= 0 $n) (+ (upto.f563f $n) (* (- 1) (upto.f563f 0))) 0))) ; a sum
(assert (and (= (upto.f563f (+ $n 1)) (+ (f.5af03.count $n) (upto.f563f $n))) (= (upto.f563f $n) (+ (f.5af03.count (+ $n (- 1))) (upto.f563f (+ $n (- 1))))))) ; a sum
(assert (=> all.4 (=> (<= 0 (+ $n (- 1))) (= (f.aa248.count (+ $n (- 1))) (+ (sum.f563f 0 $n) 1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (f.5af03.count (+ $n 1)) (+ (* 2 (f.5af03.count $n)) (f.5af03.count (+ $n (- 1))))))))
(check-sat) ; unsat
(pop 1)
