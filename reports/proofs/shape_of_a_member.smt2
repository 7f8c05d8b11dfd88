; The proof of shape_of_a_member
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2) and below (+ (size.Perm $w) 1): (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1)))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2): (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1)))
(declare-const all.3 Bool) ; for any ?2 from 1 and below (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2): (and (<= 1 ?2) (< ?2 (+ (size.Perm $w) 1)) (=> (not (< (entry $w (size.Perm $w)) (entry $w ?2))) (forall ?1 (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1))) 1 ?2)))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-const all.6 Bool) ; for any ?1 from 1 and below witness.3: (and (<= 1 ?1) (< ?1 (+ (size.Perm $w) 1)))
(declare-fun witness.16 () Int)
(declare-fun inverse (Perm) Perm)
(assert (=> (is_permutation $w) (and all.4 all.5))) ; law
(assert (=> (not all.1) (not (=> (and (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2) witness.1) (< witness.1 (+ (size.Perm $w) 1))) (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))))))) ; law
(assert (=> (not all.2) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2))) (and (<= 1 witness.2) (< witness.2 (+ (size.Perm $w) 1))))))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.3) (< witness.3 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2))) (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $w) 1)) (=> (not (< (entry $w (size.Perm $w)) (entry $w witness.3))) all.6)))))) ; law
(assert (=> (not all.6) (not (=> (and (<= 1 witness.16) (< witness.16 witness.3)) (and (<= 1 witness.16) (< witness.16 (+ (size.Perm $w) 1))))))) ; law
(assert (=> all.4 (=> (<= 1 (size.Perm $w)) (and (<= 1 (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w (size.Perm $w))) (size.Perm $w)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (and (<= 1 (size.Perm $w)) all.1 all.2 all.3))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2) and below (+ (size.Perm $w) 1): (<= (entry $w ?1) (entry $w (size.Perm $w)))
(declare-const all.2 Bool) ; for any ?1 at all: (=> (and (<= 3 (+ (size.Perm $w) ?1)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 ?1)) (=> (and (<= 1 ?1) (<= ?1 (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w ?1))) (<= ?1 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun entry (Perm Int) Int)
(declare-fun witness.1 () Int)
(declare-fun inverse (Perm) Perm)
(assert all.2) ; large_entries_come_early
(assert (=> (is_permutation $w) (and all.3 all.4))) ; law
(assert (=> (not all.1) (not (=> (and (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2) witness.1) (< witness.1 (+ (size.Perm $w) 1))) (<= (entry $w witness.1) (entry $w (size.Perm $w))))))) ; law
(assert (=> all.2 (=> (and (<= 3 (+ (size.Perm $w) witness.1)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 witness.1)) (=> (and (<= 1 witness.1) (<= witness.1 (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w witness.1))) (<= witness.1 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)))))) ; law
(assert (=> all.3 (=> (<= 1 (size.Perm $w)) (and (<= 1 (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w (size.Perm $w))) (size.Perm $w)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2): (not (<= (entry $w ?1) (entry $w (size.Perm $w))))
(declare-fun entry (Perm Int) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (= (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (entry $w (size.Perm $w))) 1))) ; one_early_entry_is_small
(assert (=> (and (is_permutation $w) (<= 0 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)) (<= 0 (entry $w (size.Perm $w)))) (=> (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (size.Perm $w)) (= (<= 1 (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (entry $w (size.Perm $w)))) (not all.1))))) ; one_or_two_small_entries
(assert (=> (is_permutation $w) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 (size.Perm $w)) (< (size.Perm $w) (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2))) false))) ; law
(assert (=> all.2 (=> (<= 1 (size.Perm $w)) (and (<= 1 (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w (size.Perm $w))) (size.Perm $w)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (not all.1))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?2 from 1 and below (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2): (or (< (entry $w (size.Perm $w)) (entry $w ?2)) (forall ?1 (< (entry $w (size.Perm $w)) (entry $w ?1)) 1 ?2))
(declare-fun entry (Perm Int) Int)
(declare-fun f.bb5a7.small (Perm Int Int) Int)
(declare-const all.2 Bool) ; for any ?2 from 1 and below (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2): (not (and (<= (entry $w ?2) (entry $w (size.Perm $w))) (not (forall ?1 (not (<= (entry $w ?1) (entry $w (size.Perm $w)))) 1 ?2))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-const all.5 Bool) ; for any ?1 from 1 and below witness.1: (< (entry $w (size.Perm $w)) (entry $w ?1))
(declare-fun witness.14 () Int)
(declare-const all.6 Bool) ; for any ?1 from 1 and below witness.1: (not (<= (entry $w ?1) (entry $w (size.Perm $w))))
(declare-fun inverse (Perm) Perm)
(assert (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (= (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (entry $w (size.Perm $w))) 1))) ; one_early_entry_is_small
(assert (=> (and (is_permutation $w) (<= 0 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1)) (<= 0 (entry $w (size.Perm $w)))) (=> (<= (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (size.Perm $w)) (= (<= 2 (f.bb5a7.small $w (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1) (entry $w (size.Perm $w)))) (not all.2))))) ; one_or_two_small_entries
(assert (=> (is_permutation $w) (and all.3 all.4))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2))) (or (< (entry $w (size.Perm $w)) (entry $w witness.1)) all.5))))) ; law
(assert (=> (not all.5) (not (=> (and (<= 1 witness.14) (< witness.14 witness.1)) (< (entry $w (size.Perm $w)) (entry $w witness.14)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 2))) (not (and (<= (entry $w witness.1) (entry $w (size.Perm $w))) (not all.6)))))) ; law
(assert (=> all.3 (=> (<= 1 (size.Perm $w)) (and (<= 1 (entry $w (size.Perm $w))) (< (entry $w (size.Perm $w)) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w (size.Perm $w))) (size.Perm $w)))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.14) (< witness.14 witness.1)) (not (<= (entry $w witness.14) (entry $w (size.Perm $w))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 1 (size.Perm $w)) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) all.1)))
(check-sat) ; unsat
(pop 1)
