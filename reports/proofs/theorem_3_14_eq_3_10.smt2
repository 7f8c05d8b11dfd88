; The proof of theorem_3_14_eq_3_10
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $n () Int)
(declare-fun f.f8228.count (Int) Int)
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (=> (and (= (f.f8228.count 0) 0) (= (f.f8228.count 1) 1)) (and (<= 0 (+ $n 1)) (<= 0 $n) (<= 0 (+ $n (- 1))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $n () Int)
(declare-fun f.f8228.count (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.f8228.count 0) 0))
(assert all.1) ; counting_prefixes
(assert (=> all.1 (= (f.f8228.count 0) 0))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (f.f8228.count 0) 0))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $n () Int)
(declare-fun f.f8228.count (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.b1c91.count 0) 1))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.f8228.count 0) 0))
(declare-const all.3 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.f8228.count ?1) (+ (f.b1c91.count (+ ?1 (- 1))) (f.f8228.count (+ ?1 (- 1))) (sum.59ea9 0 ?1))))
(declare-const all.4 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (+ (f.b1c91.count (+ ?1 (- 1))) (f.f8228.count (+ ?1 (- 1))) (sum.59ea9 0 ?1)) (+ (f.f8228.count (+ ?1 (- 1))) (* 2 (sum.59ea9 0 ?1)) 1)))
(declare-fun f.b1c91.count (Int) Int)
(declare-fun sum.59ea9 (Int Int) Int)
(assert all.1) ; counting_prefixes
(assert all.2) ; counting_prefixes
(assert all.3) ; theorem_3_14_eq_3_9
(assert all.4) ; theorem_3_14_eq_3_9
(assert (=> all.1 (= (f.b1c91.count 0) 1))) ; law
(assert (=> all.2 (= (f.f8228.count 0) 0))) ; law
(assert (=> all.3 (= (f.f8228.count 1) (+ (f.b1c91.count 0) (f.f8228.count 0) (sum.59ea9 0 1))))) ; law
(assert (=> all.4 (= (+ (f.b1c91.count 0) (f.f8228.count 0) (sum.59ea9 0 1)) (+ (f.f8228.count 0) (* 2 (sum.59ea9 0 1)) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (f.f8228.count 1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $n () Int)
(declare-fun f.f8228.count (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (f.f8228.count ?1) (+ (f.b1c91.count (+ ?1 (- 1))) (f.f8228.count (+ ?1 (- 1))) (sum.59ea9 0 ?1))))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (+ (f.b1c91.count (+ ?1 (- 1))) (f.f8228.count (+ ?1 (- 1))) (sum.59ea9 0 ?1)) (+ (f.f8228.count (+ ?1 (- 1))) (* 2 (sum.59ea9 0 ?1)) 1)))
(declare-fun f.b1c91.count (Int) Int)
(declare-fun sum.59ea9 (Int Int) Int)
(declare-fun upto.59ea9 (Int) Int)
(assert all.1) ; theorem_3_14_eq_3_9
(assert all.2) ; theorem_3_14_eq_3_9
(assert (=> all.1 (=> (and (<= 1 (+ $n 1)) (<= 0 (+ $n 1))) (= (f.f8228.count (+ $n 1)) (+ (f.b1c91.count $n) (f.f8228.count $n) (sum.59ea9 0 (+ $n 1))))))) ; law
(assert (= (sum.59ea9 0 (+ $n 1)) (ite (<= 0 (+ $n 1)) (+ (upto.59ea9 (+ $n 1)) (* (- 1) (upto.59ea9 0))) 0))) ; a sum
(assert (=> all.1 (=> (and (<= 1 $n) (<= 0 $n)) (= (f.f8228.count $n) (+ (f.b1c91.count (+ $n (- 1))) (f.f8228.count (+ $n (- 1))) (sum.59ea9 0 $n)))))) ; law
(assert (= (sum.59ea9 0 $n) (ite (<= 0 $n) (+ (upto.59ea9 $n) (* (- 1) (upto.59ea9 0))) 0))) ; a sum
(assert (=> all.2 (=> (and (<= 1 (+ $n 1)) (<= 0 (+ $n 1))) (= (+ (f.b1c91.count $n) (f.f8228.count $n) (sum.59ea9 0 (+ $n 1))) (+ (f.f8228.count $n) (* 2 (sum.59ea9 0 (+ $n 1))) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 $n) (<= 0 $n)) (= (+ (f.b1c91.count (+ $n (- 1))) (f.f8228.count (+ $n (- 1))) (sum.59ea9 0 $n)) (+ (f.f8228.count (+ $n (- 1))) (* 2 (sum.59ea9 0 $n)) 1))))) ; law
(assert (and (= (upto.59ea9 (+ $n 2)) (+ (f.f8228.count (+ $n 1)) (upto.59ea9 (+ $n 1)))) (= (upto.59ea9 (+ $n 1)) (+ (f.f8228.count $n) (upto.59ea9 $n))))) ; a sum
(check-sat) ; sat
(assert (not (=> (and (<= 1 $n) (<= 0 $n)) (= (f.f8228.count (+ $n 1)) (+ (* 4 (f.f8228.count $n)) (* (- 1) (f.f8228.count (+ $n (- 1)))))))))
(check-sat) ; unsat
(pop 1)
