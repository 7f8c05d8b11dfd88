; The proof of small_entries_of_a_stretch
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: the recursion of small ends
(push 1)
(declare-fun $argument.2.Int () Int)
(declare-fun $argument.1.Perm () Perm)
(declare-fun size.Perm (Perm) Int)
(check-sat) ; sat
(assert (not (=> (not (or (<= $argument.2.Int 0) (< (size.Perm $argument.1.Perm) $argument.2.Int))) (and (<= 0 $argument.2.Int) (<= 1 $argument.2.Int) (< $argument.2.Int (+ (size.Perm $argument.1.Perm) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: no exception
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $b () Int)
(declare-fun $a () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.1 Bool) ; for any ?1 from (+ $a 1) and below (+ $b 1): (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1)))
(declare-fun witness.1 () Int)
(assert (returns.f.bb5a7.small $w $b $k)) ; the recursion of small ends
(assert (returns.f.bb5a7.small $w $a $k)) ; the recursion of small ends
(assert (=> (not all.1) (not (=> (and (<= (+ $a 1) witness.1) (< witness.1 (+ $b 1))) (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $b) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a $b) (<= $b (size.Perm $w))) (and (returns.f.bb5a7.small $w $b $k) (returns.f.bb5a7.small $w $a $k) (=> (not (= (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w $b $k)) (+ (* (- 1) $a) $b))) all.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $b () Int)
(declare-fun $a () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(assert (=> (<= 0 (+ $b (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $b (- 1))) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a (+ $b (- 1))) (<= (+ $b (- 1)) (size.Perm $w))) (<= 0 (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w (+ $b (- 1)) $k))))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $a $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $a 0) (< (size.Perm $w) $a))) (and (returns.f.bb5a7.small $w (+ $a (- 1)) $k) (<= 1 $a) (< $a (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $a $k)) (=> (returns.f.bb5a7.small $w $a $k) (and (=> (not (or (<= $a 0) (< (size.Perm $w) $a))) (returns.f.bb5a7.small $w (+ $a (- 1)) $k)) (= (f.bb5a7.small $w $a $k) (ite (or (<= $a 0) (< (size.Perm $w) $a)) 0 (+ (f.bb5a7.small $w (+ $a (- 1)) $k) (ite (<= (entry $w $a) $k) 1 0)))))))) ; the definition of small
(assert (returns.f.bb5a7.small $w $b $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $b 0) (< (size.Perm $w) $b))) (and (returns.f.bb5a7.small $w (+ $b (- 1)) $k) (<= 1 $b) (< $b (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $b $k)) (=> (returns.f.bb5a7.small $w $b $k) (and (=> (not (or (<= $b 0) (< (size.Perm $w) $b))) (returns.f.bb5a7.small $w (+ $b (- 1)) $k)) (= (f.bb5a7.small $w $b $k) (ite (or (<= $b 0) (< (size.Perm $w) $b)) 0 (+ (f.bb5a7.small $w (+ $b (- 1)) $k) (ite (<= (entry $w $b) $k) 1 0)))))))) ; the definition of small
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $b) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a $b) (<= $b (size.Perm $w))) (<= 0 (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w $b $k)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $b () Int)
(declare-fun $a () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(assert (=> (<= 0 (+ $b (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $b (- 1))) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a (+ $b (- 1))) (<= (+ $b (- 1)) (size.Perm $w))) (<= (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w (+ $b (- 1)) $k)) (+ (* (- 1) $a) $b (- 1))))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $a $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $a 0) (< (size.Perm $w) $a))) (and (returns.f.bb5a7.small $w (+ $a (- 1)) $k) (<= 1 $a) (< $a (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $a $k)) (=> (returns.f.bb5a7.small $w $a $k) (and (=> (not (or (<= $a 0) (< (size.Perm $w) $a))) (returns.f.bb5a7.small $w (+ $a (- 1)) $k)) (= (f.bb5a7.small $w $a $k) (ite (or (<= $a 0) (< (size.Perm $w) $a)) 0 (+ (f.bb5a7.small $w (+ $a (- 1)) $k) (ite (<= (entry $w $a) $k) 1 0)))))))) ; the definition of small
(assert (returns.f.bb5a7.small $w $b $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $b 0) (< (size.Perm $w) $b))) (and (returns.f.bb5a7.small $w (+ $b (- 1)) $k) (<= 1 $b) (< $b (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $b $k)) (=> (returns.f.bb5a7.small $w $b $k) (and (=> (not (or (<= $b 0) (< (size.Perm $w) $b))) (returns.f.bb5a7.small $w (+ $b (- 1)) $k)) (= (f.bb5a7.small $w $b $k) (ite (or (<= $b 0) (< (size.Perm $w) $b)) 0 (+ (f.bb5a7.small $w (+ $b (- 1)) $k) (ite (<= (entry $w $b) $k) 1 0)))))))) ; the definition of small
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $b) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a $b) (<= $b (size.Perm $w))) (<= (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w $b $k)) (+ (* (- 1) $a) $b))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $b () Int)
(declare-fun $a () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.1 Bool) ; for any ?1 from (+ $a 1) and below (+ $b 1): (not (< $k (entry $w ?1)))
(declare-const all.2 Bool) ; for any ?1 from (+ $a 1) and below $b: (not (< $k (entry $w ?1)))
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.3 () Int)
(assert (=> (<= 0 (+ $b (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $b (- 1))) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a (+ $b (- 1))) (<= (+ $b (- 1)) (size.Perm $w))) (<= (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w (+ $b (- 1)) $k)) (+ (* (- 1) $a) $b (- 1))))))) ; induction hypothesis
(assert (=> (<= 0 (+ $b (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $b (- 1))) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a (+ $b (- 1))) (<= (+ $b (- 1)) (size.Perm $w))) (or (= (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w (+ $b (- 1)) $k)) (+ (* (- 1) $a) $b (- 1))) (not all.2)))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $b $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $b 0) (< (size.Perm $w) $b))) (and (returns.f.bb5a7.small $w (+ $b (- 1)) $k) (<= 1 $b) (< $b (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $b $k)) (=> (returns.f.bb5a7.small $w $b $k) (and (=> (not (or (<= $b 0) (< (size.Perm $w) $b))) (returns.f.bb5a7.small $w (+ $b (- 1)) $k)) (= (f.bb5a7.small $w $b $k) (ite (or (<= $b 0) (< (size.Perm $w) $b)) 0 (+ (f.bb5a7.small $w (+ $b (- 1)) $k) (ite (<= (entry $w $b) $k) 1 0)))))))) ; the definition of small
(assert (=> (not all.2) (not (=> (and (<= (+ $a 1) witness.3) (< witness.3 $b)) (not (< $k (entry $w witness.3))))))) ; law
(assert (=> all.1 (=> (<= (+ $a 1) $b) (not (< $k (entry $w $b)))))) ; law
(assert (=> all.1 (=> (and (<= (+ $a 1) witness.3) (< witness.3 (+ $b 1))) (not (< $k (entry $w witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $b) (<= 0 $a) (<= 0 $k)) (=> (and (<= $a $b) (<= $b (size.Perm $w))) (or (= (+ (* (- 1) (f.bb5a7.small $w $a $k)) (f.bb5a7.small $w $b $k)) (+ (* (- 1) $a) $b)) (not all.1))))))
(check-sat) ; unsat
(pop 1)
