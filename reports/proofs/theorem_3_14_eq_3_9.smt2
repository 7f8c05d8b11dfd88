; The proof of theorem_3_14_eq_3_9
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $n () Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below $n: (<= 0 ?1)
(declare-fun f.f8228.count (Int) Int)
(declare-fun f.b1c91.count (Int) Int)
(declare-fun sum.59ea9 (Int Int) Int)
(declare-fun witness.1 () Int)
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 $n)) (<= 0 witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (and all.1 (<= 0 $n) (<= 0 (+ $n (- 1))) (=> (= (f.f8228.count $n) (+ (f.b1c91.count (+ $n (- 1))) (f.f8228.count (+ $n (- 1))) (sum.59ea9 0 $n))) (<= 0 (+ $n (- 1))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $n () Int)
(declare-fun f.f8228.count (Int) Int)
(declare-fun f.b1c91.count (Int) Int)
(declare-fun sum.59ea9 (Int Int) Int)
(declare-fun upto.59ea9 (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.b1c91.count 0) 1))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.f8228.count ?1) (+ (f.b1c91.count (+ ?1 (- 1))) (f.f8228.count (+ ?1 (- 1))) (sum.59ea9 1 ?1))))
(declare-const all.3 Bool) ; for any ?1 at all: (=> (<= 0 ?1) (= (f.b1c91.count ?1) (+ (sum.59ea9 0 (+ ?1 1)) 1)))
(assert (= (sum.59ea9 0 $n) (ite (<= 0 $n) (+ (upto.59ea9 $n) (* (- 1) (upto.59ea9 0))) 0))) ; a sum
(assert all.1) ; counting_prefixes
(assert all.2) ; counting_prefixes
(assert all.3) ; theorem_3_14_eq_3_8
(assert (=> all.1 (= (f.b1c91.count 0) 1))) ; law
(assert (=> all.2 (=> (and (<= 1 $n) (<= 0 $n)) (= (f.f8228.count $n) (+ (f.b1c91.count (+ $n (- 1))) (f.f8228.count (+ $n (- 1))) (sum.59ea9 1 $n)))))) ; law
(assert (= (sum.59ea9 1 $n) (ite (<= 1 $n) (+ (upto.59ea9 $n) (* (- 1) (upto.59ea9 1))) 0))) ; a sum
(assert (=> all.3 (= (f.b1c91.count 0) (+ (sum.59ea9 0 1) 1)))) ; law
(assert (= (sum.59ea9 0 1) (+ (* (- 1) (upto.59ea9 0)) (upto.59ea9 1)))) ; a sum
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (f.f8228.count $n) (+ (f.b1c91.count (+ $n (- 1))) (f.f8228.count (+ $n (- 1))) (sum.59ea9 0 $n))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $n () Int)
(declare-fun f.b1c91.count (Int) Int)
(declare-fun f.f8228.count (Int) Int)
(declare-fun sum.59ea9 (Int Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (<= 0 ?1) (= (f.b1c91.count ?1) (+ (sum.59ea9 0 (+ ?1 1)) 1)))
(assert all.1) ; theorem_3_14_eq_3_8
(assert (=> all.1 (=> (<= 0 (+ $n (- 1))) (= (f.b1c91.count (+ $n (- 1))) (+ (sum.59ea9 0 $n) 1))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (+ (f.b1c91.count (+ $n (- 1))) (f.f8228.count (+ $n (- 1))) (sum.59ea9 0 $n)) (+ (f.f8228.count (+ $n (- 1))) (* 2 (sum.59ea9 0 $n)) 1)))))
(check-sat) ; unsat
(pop 1)
