; The proof of one_or_two_small_entries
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
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ $t 1): (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1)))
(declare-const all.2 Bool) ; for any ?2 from 1 and below (+ $t 1): (and (<= 1 ?2) (< ?2 (+ (size.Perm $w) 1)) (=> (<= (entry $w ?2) $k) (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1))) 1 ?2)))
(declare-const all.3 Bool) ; for any ?1 from 1 and below $t: (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1)))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.4 Bool) ; for any ?1 from 1 and below witness.2: (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1)))
(declare-fun witness.9 () Int)
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (<= 0 (f.bb5a7.small $w (+ $t (- 1)) $k)))))) ; induction hypothesis
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (=> (<= 0 (f.bb5a7.small $w (+ $t (- 1)) $k)) all.3))))) ; induction hypothesis
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ $t 1))) (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))))))) ; law
(assert (=> (not all.2) (not (=> (and (<= 1 witness.2) (< witness.2 (+ $t 1))) (and (<= 1 witness.2) (< witness.2 (+ (size.Perm $w) 1)) (=> (<= (entry $w witness.2) $k) all.4)))))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.9) (< witness.9 witness.2)) (and (<= 1 witness.9) (< witness.9 (+ (size.Perm $w) 1))))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.9) (< witness.9 $t)) (and (<= 1 witness.9) (< witness.9 (+ (size.Perm $w) 1)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (<= $t (size.Perm $w)) (and (returns.f.bb5a7.small $w $t $k) (=> (<= 0 (f.bb5a7.small $w $t $k)) all.1) all.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $t () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (<= 0 (f.bb5a7.small $w (+ $t (- 1)) $k)))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (and (returns.f.bb5a7.small $w (+ $t (- 1)) $k) (<= 1 $t) (< $t (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $t $k)) (=> (returns.f.bb5a7.small $w $t $k) (and (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (returns.f.bb5a7.small $w (+ $t (- 1)) $k)) (= (f.bb5a7.small $w $t $k) (ite (or (<= $t 0) (< (size.Perm $w) $t)) 0 (+ (f.bb5a7.small $w (+ $t (- 1)) $k) (ite (<= (entry $w $t) $k) 1 0)))))))) ; the definition of small
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (<= $t (size.Perm $w)) (<= 0 (f.bb5a7.small $w $t $k))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $t () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ $t 1): (not (<= (entry $w ?1) $k))
(declare-const all.2 Bool) ; for any ?1 from 1 and below $t: (not (<= (entry $w ?1) $k))
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.3 () Int)
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (= (<= 1 (f.bb5a7.small $w (+ $t (- 1)) $k)) (not all.2)))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (and (returns.f.bb5a7.small $w (+ $t (- 1)) $k) (<= 1 $t) (< $t (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $t $k)) (=> (returns.f.bb5a7.small $w $t $k) (and (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (returns.f.bb5a7.small $w (+ $t (- 1)) $k)) (= (f.bb5a7.small $w $t $k) (ite (or (<= $t 0) (< (size.Perm $w) $t)) 0 (+ (f.bb5a7.small $w (+ $t (- 1)) $k) (ite (<= (entry $w $t) $k) 1 0)))))))) ; the definition of small
(assert (=> (not all.2) (not (=> (and (<= 1 witness.3) (< witness.3 $t)) (not (<= (entry $w witness.3) $k)))))) ; law
(assert (=> all.1 (=> (<= 1 $t) (not (<= (entry $w $t) $k))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ $t 1))) (not (<= (entry $w witness.3) $k))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (<= $t (size.Perm $w)) (=> (<= 1 (f.bb5a7.small $w $t $k)) (not all.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $t () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ $t 1): (not (<= (entry $w ?1) $k))
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below $t: (not (<= (entry $w ?1) $k))
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (<= 0 (f.bb5a7.small $w (+ $t (- 1)) $k)))))) ; induction hypothesis
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (= (<= 1 (f.bb5a7.small $w (+ $t (- 1)) $k)) (not all.2)))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (and (returns.f.bb5a7.small $w (+ $t (- 1)) $k) (<= 1 $t) (< $t (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $t $k)) (=> (returns.f.bb5a7.small $w $t $k) (and (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (returns.f.bb5a7.small $w (+ $t (- 1)) $k)) (= (f.bb5a7.small $w $t $k) (ite (or (<= $t 0) (< (size.Perm $w) $t)) 0 (+ (f.bb5a7.small $w (+ $t (- 1)) $k) (ite (<= (entry $w $t) $k) 1 0)))))))) ; the definition of small
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ $t 1))) (not (<= (entry $w witness.1) $k)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 $t)) (not (<= (entry $w witness.1) $k))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (<= $t (size.Perm $w)) (=> (not all.1) (<= 1 (f.bb5a7.small $w $t $k)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $t () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ $t 1): (not (and (<= (entry $w ?2) $k) (not (forall ?1 (not (<= (entry $w ?1) $k)) 1 ?2))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below $t: (not (<= (entry $w ?1) $k))
(declare-const all.3 Bool) ; for any ?2 from 1 and below $t: (not (and (<= (entry $w ?2) $k) (not (forall ?1 (not (<= (entry $w ?1) $k)) 1 ?2))))
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.4 () Int)
(declare-const all.4 Bool) ; for any ?1 from 1 and below witness.4: (not (<= (entry $w ?1) $k))
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (<= 0 (f.bb5a7.small $w (+ $t (- 1)) $k)))))) ; induction hypothesis
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (= (<= 1 (f.bb5a7.small $w (+ $t (- 1)) $k)) (not all.2)))))) ; induction hypothesis
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (= (<= 2 (f.bb5a7.small $w (+ $t (- 1)) $k)) (not all.3)))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (and (returns.f.bb5a7.small $w (+ $t (- 1)) $k) (<= 1 $t) (< $t (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $t $k)) (=> (returns.f.bb5a7.small $w $t $k) (and (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (returns.f.bb5a7.small $w (+ $t (- 1)) $k)) (= (f.bb5a7.small $w $t $k) (ite (or (<= $t 0) (< (size.Perm $w) $t)) 0 (+ (f.bb5a7.small $w (+ $t (- 1)) $k) (ite (<= (entry $w $t) $k) 1 0)))))))) ; the definition of small
(assert (=> (not all.3) (not (=> (and (<= 1 witness.4) (< witness.4 $t)) (not (and (<= (entry $w witness.4) $k) (not all.4))))))) ; law
(assert (=> all.1 (=> (<= 1 $t) (not (and (<= (entry $w $t) $k) (not all.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ $t 1))) (not (and (<= (entry $w witness.4) $k) (not all.4)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (<= $t (size.Perm $w)) (=> (<= 2 (f.bb5a7.small $w $t $k)) (not all.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun $t () Int)
(declare-fun $k () Int)
(declare-fun size.Perm (Perm) Int)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ $t 1): (not (and (<= (entry $w ?2) $k) (not (forall ?1 (not (<= (entry $w ?1) $k)) 1 ?2))))
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below $t: (not (<= (entry $w ?1) $k))
(declare-const all.3 Bool) ; for any ?2 from 1 and below $t: (not (and (<= (entry $w ?2) $k) (not (forall ?1 (not (<= (entry $w ?1) $k)) 1 ?2))))
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(declare-const all.4 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry $w ?1) $k))
(declare-fun witness.8 () Int)
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (= (<= 1 (f.bb5a7.small $w (+ $t (- 1)) $k)) (not all.2)))))) ; induction hypothesis
(assert (=> (<= 0 (+ $t (- 1))) (=> (and (is_permutation $w) (<= 0 (+ $t (- 1))) (<= 0 $k)) (=> (<= (+ $t (- 1)) (size.Perm $w)) (= (<= 2 (f.bb5a7.small $w (+ $t (- 1)) $k)) (not all.3)))))) ; induction hypothesis
(assert (returns.f.bb5a7.small $w $t $k)) ; the recursion of small ends
(assert (and (=> (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (and (returns.f.bb5a7.small $w (+ $t (- 1)) $k) (<= 1 $t) (< $t (+ (size.Perm $w) 1)))) (returns.f.bb5a7.small $w $t $k)) (=> (returns.f.bb5a7.small $w $t $k) (and (=> (not (or (<= $t 0) (< (size.Perm $w) $t))) (returns.f.bb5a7.small $w (+ $t (- 1)) $k)) (= (f.bb5a7.small $w $t $k) (ite (or (<= $t 0) (< (size.Perm $w) $t)) 0 (+ (f.bb5a7.small $w (+ $t (- 1)) $k) (ite (<= (entry $w $t) $k) 1 0)))))))) ; the definition of small
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ $t 1))) (not (and (<= (entry $w witness.1) $k) (not all.4))))))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.8) (< witness.8 witness.1)) (not (<= (entry $w witness.8) $k)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.8) (< witness.8 $t)) (not (<= (entry $w witness.8) $k))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 $t)) (not (and (<= (entry $w witness.1) $k) (not all.4)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (is_permutation $w) (<= 0 $t) (<= 0 $k)) (=> (<= $t (size.Perm $w)) (=> (not all.1) (<= 2 (f.bb5a7.small $w $t $k)))))))
(check-sat) ; unsat
(pop 1)
