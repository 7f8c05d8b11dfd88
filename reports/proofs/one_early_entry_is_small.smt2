; The proof of one_early_entry_is_small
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
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun returns.f.bb5a7.small (Perm Int Int) Bool)
(assert (returns.f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (entry $w (size.Perm $w)))) ; the recursion of small ends
(check-sat) ; sat
(assert (not (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (and (<= 1 (size.Perm $w)) (returns.f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (entry $w (size.Perm $w)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun entry (Perm Int) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.1 Bool) ; for any ?3 at all: (forall ?2 (forall ?1 (=> (and (is_permutation $w) (<= 0 ?1) (<= 0 ?2) (<= 0 ?3)) (=> (and (<= ?2 ?1) (<= ?1 (size.Perm $w))) (<= (+ (f.bb5a7.small $w ?1 ?3) (* (- 1) (f.bb5a7.small $w ?2 ?3))) (+ ?1 (* (- 1) ?2)))))))
(declare-const all.2 Bool) ; for any ?4 at all: (forall ?3 (forall ?2 (=> (and (is_permutation $w) (<= 0 ?2) (<= 0 ?3) (<= 0 ?4)) (=> (and (<= ?3 ?2) (<= ?2 (size.Perm $w))) (or (= (+ (f.bb5a7.small $w ?2 ?4) (* (- 1) (f.bb5a7.small $w ?3 ?4))) (+ ?2 (* (- 1) ?3))) (not (forall ?1 (not (< ?4 (entry $w ?1))) (+ ?3 1) (+ ?2 1))))))))
(declare-const all.3 Bool) ; for any ?1 at all: (=> (and (<= 3 (+ (size.Perm $w) ?1)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 ?1)) (=> (and (<= 1 ?1) (<= ?1 (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w ?1))) (<= ?1 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1))))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?2 at all: (forall ?1 (=> (and (is_permutation $w) (<= 0 ?1) (<= 0 ?2) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (and (<= ?2 ?1) (<= ?1 (size.Perm $w))) (<= (+ (f.bb5a7.small $w ?1 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w)))) (* (- 1) (f.bb5a7.small $w ?2 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w)))))) (+ ?1 (* (- 1) ?2))))))
(declare-const all.7 Bool) ; for any ?3 at all: (forall ?2 (=> (and (is_permutation $w) (<= 0 ?2) (<= 0 ?3) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (and (<= ?3 ?2) (<= ?2 (size.Perm $w))) (or (= (+ (f.bb5a7.small $w ?2 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w)))) (* (- 1) (f.bb5a7.small $w ?3 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w)))))) (+ ?2 (* (- 1) ?3))) (not (forall ?1 (not (< (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))) (entry $w ?1))) (+ ?3 1) (+ ?2 1)))))))
(declare-fun inverse (Perm) Perm)
(declare-const all.8 Bool) ; for any ?1 at all: (=> (and (is_permutation $w) (<= 0 ?1) (<= 0 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (and (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) ?1) (<= ?1 (size.Perm $w))) (<= (+ (* (- 1) (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (f.bb5a7.small $w ?1 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (+ (entry $w (size.Perm $w)) (* (- 1) (size.Perm $w)) ?1 (- 1)))))
(declare-const all.9 Bool) ; for any ?2 at all: (=> (and (is_permutation $w) (<= 0 ?2) (<= 0 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (and (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) ?2) (<= ?2 (size.Perm $w))) (or (= (+ (* (- 1) (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (f.bb5a7.small $w ?2 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (+ (entry $w (size.Perm $w)) (* (- 1) (size.Perm $w)) ?2 (- 1))) (not (forall ?1 (not (< (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))) (entry $w ?1))) (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2) (+ ?2 1))))))
(declare-const all.10 Bool) ; for any ?1 from (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2) and below (+ (size.Perm $w) 1): (not (< (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))) (entry $w ?1)))
(declare-fun witness.11 () Int)
(assert (<= 0 (size.Perm $w))) ; law
(assert (=> (and (is_permutation $w) (<= 0 (entry $w (size.Perm $w)))) (=> (<= (entry $w (size.Perm $w)) (size.Perm $w)) (= (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))) (entry $w (size.Perm $w)))))) ; small_entries_in_all
(assert all.1) ; small_entries_of_a_stretch
(assert all.2) ; small_entries_of_a_stretch
(assert all.3) ; large_entries_come_early
(assert (=> (is_permutation $w) (and all.4 all.5))) ; law
(assert (=> all.1 all.6)) ; law
(assert (=> all.2 all.7)) ; law
(assert (=> all.4 (=> (<= 1 (size.Perm $w)) (and (<= 1 (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w (size.Perm $w))) (size.Perm $w)))))) ; law
(assert (=> all.6 all.8)) ; law
(assert (=> all.7 all.9)) ; law
(assert (=> all.8 (=> (and (is_permutation $w) (<= 0 (size.Perm $w)) (<= 0 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (size.Perm $w)) (<= (+ (* (- 1) (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (f.bb5a7.small $w (size.Perm $w) (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (+ (entry $w (size.Perm $w)) (- 1))))))) ; law
(assert (=> all.9 (=> (and (is_permutation $w) (<= 0 (size.Perm $w)) (<= 0 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (size.Perm $w)) (or (= (+ (* (- 1) (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (f.bb5a7.small $w (size.Perm $w) (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (+ (entry $w (size.Perm $w)) (- 1))) (not all.10)))))) ; law
(assert (=> (not all.10) (not (=> (and (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2) witness.11) (< witness.11 (+ (size.Perm $w) 1))) (not (< (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))) (entry $w witness.11))))))) ; law
(assert (=> all.3 (=> (and (<= 3 (+ (size.Perm $w) witness.11)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 witness.11)) (=> (and (<= 1 witness.11) (<= witness.11 (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w witness.11))) (<= witness.11 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (= (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (entry $w (size.Perm $w))) 1))))
(check-sat) ; unsat
(pop 1)
