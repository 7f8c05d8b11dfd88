; The proof of before_a_large_entry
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
(declare-fun $t () Int)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(assert (returns.f.bb5a7.small $w $t (entry $w (size.Perm $w)))) ; the recursion of small ends
(check-sat) ; sat
(assert (not (=> (and (<= 3 (+ $t (size.Perm $w))) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 $t)) (and (=> (and (<= 1 $t) (<= $t (size.Perm $w))) (and (<= 1 $t) (< $t (+ (size.Perm $w) 1)) (<= 1 (size.Perm $w)))) (=> (and (<= 1 $t) (<= $t (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w $t))) (and (<= 1 (size.Perm $w)) (returns.f.bb5a7.small $w $t (entry $w (size.Perm $w)))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $t () Int)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ $t 1): (not (and (<= (entry $w ?2) (entry $w (size.Perm $w))) (not (forall ?1 (not (<= (entry $w ?1) (entry $w (size.Perm $w)))) 1 ?2))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun witness.4 () Int)
(declare-const all.4 Bool) ; for any ?1 from 1 and below witness.4: (not (<= (entry $w ?1) (entry $w (size.Perm $w))))
(declare-fun witness.5 () Int)
(declare-fun inverse (Perm) Perm)
(assert (=> (and (is_permutation $w) (<= 0 $t) (<= 0 (entry $w (size.Perm $w)))) (=> (<= $t (size.Perm $w)) (= (<= 2 (f.bb5a7.small $w $t (entry $w (size.Perm $w)))) (not all.1))))) ; one_or_two_small_entries
(assert (=> (is_permutation $w) (and all.2 all.3))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.4) (< witness.4 (+ $t 1))) (not (and (<= (entry $w witness.4) (entry $w (size.Perm $w))) (not all.4))))))) ; law
(assert (=> (not all.4) (not (=> (and (<= 1 witness.5) (< witness.5 witness.4)) (not (<= (entry $w witness.5) (entry $w (size.Perm $w)))))))) ; law
(assert (=> all.2 (=> (<= 1 (size.Perm $w)) (and (<= 1 (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w (size.Perm $w))) (size.Perm $w)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.4)) (< (entry $w witness.4) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.4)) witness.4))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.5) (< witness.5 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.5)) (< (entry $w witness.5) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.5)) witness.5))))) ; law
(assert (=> (avoids.2.1.4.3 $w) (not (and (< 0 witness.5) (< witness.5 witness.4) (< witness.4 $t) (< $t (size.Perm $w)) (< (entry $w witness.4) (entry $w witness.5)) (< (entry $w witness.5) (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (entry $w $t)))))) ; law
(assert (=> (avoids.1.2.4.3 $w) (not (and (< 0 witness.5) (< witness.5 witness.4) (< witness.4 $t) (< $t (size.Perm $w)) (< (entry $w witness.5) (entry $w witness.4)) (< (entry $w witness.4) (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (entry $w $t)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 3 (+ $t (size.Perm $w))) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 $t)) (=> (and (<= 1 $t) (<= $t (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w $t))) (<= (f.bb5a7.small $w $t (entry $w (size.Perm $w))) 1)))))
(check-sat) ; unsat
(pop 1)
