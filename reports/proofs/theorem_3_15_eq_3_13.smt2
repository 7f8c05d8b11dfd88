; The proof of theorem_3_15_eq_3_13
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun $n () Int)
(declare-fun unread.2.d (Int) Int)
(declare-fun sum.1 (Int) Int)
(declare-fun unread.1.c (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (or (< ?1 2) (= (unread.2.d ?1) (+ (ite (<= 1 ?1) (+ (* (- 1) (sum.1 1)) (sum.1 ?1)) 0) (unread.1.c (+ ?1 (- 2)))))))
(assert all.1) ; counting_featureless_prefixes
(assert (=> all.1 (=> (and (<= 1 $n) (<= 0 $n)) (or (< $n 2) (= (unread.2.d $n) (+ (ite (<= 1 $n) (+ (sum.1 $n) (* (- 1) (sum.1 1))) 0) (unread.1.c (+ $n (- 2))))))))) ; counting_featureless_prefixes
(check-sat) ; sat
(assert (not (=> (and (<= 2 $n) (<= 0 $n)) (= (unread.2.d $n) (+ (ite (<= 1 $n) (+ (sum.1 $n) (* (- 1) (sum.1 1))) 0) (unread.1.c (+ $n (- 2))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $n () Int)
(declare-fun sum.1 (Int) Int)
(declare-fun unread.1.c (Int) Int)
(declare-fun unread.2.d (Int) Int)
(declare-const all.1 Bool) ; for any ?1 at all: (=> (and (<= 1 ?1) (<= 0 ?1)) (= (unread.1.c 0) 1))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (<= 0 ?1) (= (unread.1.c ?1) (+ (ite (<= 0 (+ ?1 1)) (+ (sum.1 (+ ?1 1)) (* (- 1) (sum.1 0))) 0) 1)))
(declare-const all.3 Bool) ; for any ?1 at all: (= (sum.1 (+ ?1 1)) (+ (sum.1 ?1) (unread.2.d ?1)))
(assert all.1) ; counting_featureless_prefixes
(assert all.2) ; theorem_3_15_eq_3_12
(assert all.3) ; a sum or a loop
(assert (=> all.1 (= (unread.1.c 0) 1))) ; counting_featureless_prefixes
(assert (=> all.2 (=> (<= 0 (+ $n (- 2))) (= (unread.1.c (+ $n (- 2))) (+ (ite (<= 0 (+ $n (- 1))) (+ (sum.1 (+ $n (- 1))) (* (- 1) (sum.1 0))) 0) 1))))) ; theorem_3_15_eq_3_12
(assert (=> all.2 (= (unread.1.c 0) (+ (* (- 1) (sum.1 0)) (sum.1 1) 1)))) ; theorem_3_15_eq_3_12
(assert (=> all.3 (= (sum.1 $n) (+ (sum.1 (+ $n (- 1))) (unread.2.d (+ $n (- 1))))))) ; a sum or a loop
(check-sat) ; sat
(assert (not (=> (and (<= 2 $n) (<= 0 $n)) (= (+ (ite (<= 1 $n) (+ (sum.1 $n) (* (- 1) (sum.1 1))) 0) (unread.1.c (+ $n (- 2)))) (+ (* 2 (ite (<= 0 (+ $n (- 1))) (+ (sum.1 (+ $n (- 1))) (* (- 1) (sum.1 0))) 0)) (unread.2.d (+ $n (- 1))) 1)))))
(check-sat) ; unsat
(pop 1)
