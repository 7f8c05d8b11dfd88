; The proof of one_more_small_value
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
(declare-fun $t () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (returns.f.bb5a7.small $w $t (+ $k (- 1)))) ; the recursion of small ends
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (and (<= $t (size.Perm $w)) (<= $k (size.Perm $w))) (and (returns.f.bb5a7.small $w $t $k) (=> (< 0 $k) (and (returns.f.bb5a7.small $w $t (+ $k (- 1))) (<= 1 $k) (< $k (+ (size.Perm $w) 1)))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $t () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-fun inverse (Perm) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (and (<= (+ $t (- 1)) (size.Perm $w)) (<= $k (size.Perm $w))) (= (f.bb5a7.small $w (+ $t (- 1)) $k) (ite (< 0 $k) (+ (f.bb5a7.small $w (+ $t (- 1)) (+ $k (- 1))) (ite (<= (entry (inverse $w) $k) (+ $t (- 1))) 1 0)) 0)))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (and (returns.f.bb5a7.small $w (+ $t (- 1)) $k) (<= 1 $t) (< $t (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $t $k)) (=> (returns.f.bb5a7.small $w $t $k) (and (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (returns.f.bb5a7.small $w (+ $t (- 1)) $k)) (= (f.bb5a7.small $w $t $k) (ite (or (<= $t 0) (< (size.Perm $w) $t)) 0 (+ (f.bb5a7.small $w (+ $t (- 1)) $k) (ite (<= (entry $w $t) $k) 1 0)))))))) ; the definition of small
(assert (returns.f.bb5a7.small $w $t (+ $k (- 1)))) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (and (returns.f.bb5a7.small $w (+ $t (- 1)) (+ $k (- 1))) (<= 1 $t) (< $t (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $t (+ $k (- 1)))) (=> (returns.f.bb5a7.small $w $t (+ $k (- 1))) (and (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (returns.f.bb5a7.small $w (+ $t (- 1)) (+ $k (- 1)))) (= (f.bb5a7.small $w $t (+ $k (- 1))) (ite (or (<= $t 0) (< (size.Perm $w) $t)) 0 (+ (f.bb5a7.small $w (+ $t (- 1)) (+ $k (- 1))) (ite (<= (entry $w $t) (+ $k (- 1))) 1 0)))))))) ; the definition of small
(assert (=> (is_permutation $w) (and all.1 all.2))) ; law
(assert (=> all.1 (=> (and (<= 1 $t) (< $t (+ (size.Perm $w) 1))) (and (<= 1 (entry $w $t)) (< (entry $w $t) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w $t)) $t))))) ; law
(assert (=> all.2 (=> (and (<= 1 $k) (< $k (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) $k)) (< (entry (inverse $w) $k) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) $k)) $k))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (and (<= $t (size.Perm $w)) (<= $k (size.Perm $w))) (= (f.bb5a7.small $w $t $k) (ite (< 0 $k) (+ (f.bb5a7.small $w $t (+ $k (- 1))) (ite (<= (entry (inverse $w) $k) $t) 1 0)) 0))))))
(check-sat) ; unsat
(pop 1)
