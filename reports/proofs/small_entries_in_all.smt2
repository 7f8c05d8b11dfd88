; The proof of small_entries_in_all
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
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(assert (returns.f.bb5a7.small $w (size.Perm $w) $k)) ; the recursion of small ends
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $k)) (=> (<= $k (size.Perm $w)) (returns.f.bb5a7.small $w (size.Perm $w) $k)))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-fun inverse (Perm) Perm)
(declare-fun entry (Perm Int) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(assert (<= 0 (size.Perm $w))) ; law
(assert (=> (<= 0 (+ $k (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $k (- 1)))) (=> (<= (+ $k (- 1)) (size.Perm $w)) (= (f.bb5a7.small $w (size.Perm $w) (+ $k (- 1))) (+ $k (- 1))))))) ; induction hypothesis
(assert (=> (and (is_permutation $w) (<= 0 (size.Perm $w)) (<= 0 $k)) (=> (<= $k (size.Perm $w)) (= (f.bb5a7.small $w (size.Perm $w) $k) (ite (< 0 $k) (+ (f.bb5a7.small $w (size.Perm $w) (+ $k (- 1))) (ite (<= (entry (inverse $w) $k) (size.Perm $w)) 1 0)) 0))))) ; one_more_small_value
(assert (=> (is_permutation $w) (and all.1 all.2))) ; law
(assert (=> all.2 (=> (and (<= 1 $k) (< $k (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) $k)) (< (entry (inverse $w) $k) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) $k)) $k))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $k)) (=> (<= $k (size.Perm $w)) (= (f.bb5a7.small $w (size.Perm $w) $k) $k)))))
(check-sat) ; unsat
(pop 1)
