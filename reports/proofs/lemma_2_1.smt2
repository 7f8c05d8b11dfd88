; The proof of lemma_2_1
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun inverse (Perm) Perm)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (is_permutation $w) (and all.1 all.2))) ; law
(assert (=> (not (avoids.1.2.4.3 (inverse $w))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Perm $w) 1)) (< (entry (inverse $w) witness.1) (entry (inverse $w) witness.2)) (< (entry (inverse $w) witness.2) (entry (inverse $w) witness.4)) (< (entry (inverse $w) witness.4) (entry (inverse $w) witness.3))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.1)) (< (entry (inverse $w) witness.1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.1)) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.2)) (< (entry (inverse $w) witness.2) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.2)) witness.2))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.4)) (< (entry (inverse $w) witness.4) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.4)) witness.4))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.3)) (< (entry (inverse $w) witness.3) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.3)) witness.3))))) ; law
(assert (=> (avoids.1.2.4.3 $w) (not (and (< 0 (entry (inverse $w) witness.1)) (< (entry (inverse $w) witness.1) (entry (inverse $w) witness.2)) (< (entry (inverse $w) witness.2) (entry (inverse $w) witness.4)) (< (entry (inverse $w) witness.4) (entry (inverse $w) witness.3)) (< (entry (inverse $w) witness.3) (+ (size.Perm $w) 1)) (< (entry $w (entry (inverse $w) witness.1)) (entry $w (entry (inverse $w) witness.2))) (< (entry $w (entry (inverse $w) witness.2)) (entry $w (entry (inverse $w) witness.3))) (< (entry $w (entry (inverse $w) witness.3)) (entry $w (entry (inverse $w) witness.4))))))) ; law
(check-sat) ; sat
(assert (not (=> (is_permutation $w) (=> (and (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (avoids.1.2.4.3 (inverse $w))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun inverse (Perm) Perm)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (is_permutation $w) (and all.1 all.2))) ; law
(assert (=> (not (avoids.2.1.4.3 (inverse $w))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Perm $w) 1)) (< (entry (inverse $w) witness.2) (entry (inverse $w) witness.1)) (< (entry (inverse $w) witness.1) (entry (inverse $w) witness.4)) (< (entry (inverse $w) witness.4) (entry (inverse $w) witness.3))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.2)) (< (entry (inverse $w) witness.2) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.2)) witness.2))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.1)) (< (entry (inverse $w) witness.1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.1)) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.4)) (< (entry (inverse $w) witness.4) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.4)) witness.4))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $w) 1))) (and (<= 1 (entry (inverse $w) witness.3)) (< (entry (inverse $w) witness.3) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) witness.3)) witness.3))))) ; law
(assert (=> (avoids.2.1.4.3 $w) (not (and (< 0 (entry (inverse $w) witness.2)) (< (entry (inverse $w) witness.2) (entry (inverse $w) witness.1)) (< (entry (inverse $w) witness.1) (entry (inverse $w) witness.4)) (< (entry (inverse $w) witness.4) (entry (inverse $w) witness.3)) (< (entry (inverse $w) witness.3) (+ (size.Perm $w) 1)) (< (entry $w (entry (inverse $w) witness.1)) (entry $w (entry (inverse $w) witness.2))) (< (entry $w (entry (inverse $w) witness.2)) (entry $w (entry (inverse $w) witness.3))) (< (entry $w (entry (inverse $w) witness.3)) (entry $w (entry (inverse $w) witness.4))))))) ; law
(check-sat) ; sat
(assert (not (=> (is_permutation $w) (=> (and (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w)) (avoids.2.1.4.3 (inverse $w))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun inverse (Perm) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (is_permutation $w) (and all.1 all.2))) ; law
(assert (=> (not (avoids.1.2.4.3 $w)) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Perm $w) 1)) (< (entry $w witness.1) (entry $w witness.2)) (< (entry $w witness.2) (entry $w witness.4)) (< (entry $w witness.4) (entry $w witness.3))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.1)) (< (entry $w witness.1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.1)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.2)) (< (entry $w witness.2) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.2)) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.4)) (< (entry $w witness.4) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.4)) witness.4))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.3)) (< (entry $w witness.3) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.3)) witness.3))))) ; law
(assert (=> (avoids.1.2.4.3 (inverse $w)) (not (and (< 0 (entry $w witness.1)) (< (entry $w witness.1) (entry $w witness.2)) (< (entry $w witness.2) (entry $w witness.4)) (< (entry $w witness.4) (entry $w witness.3)) (< (entry $w witness.3) (+ (size.Perm $w) 1)) (< (entry (inverse $w) (entry $w witness.1)) (entry (inverse $w) (entry $w witness.2))) (< (entry (inverse $w) (entry $w witness.2)) (entry (inverse $w) (entry $w witness.3))) (< (entry (inverse $w) (entry $w witness.3)) (entry (inverse $w) (entry $w witness.4))))))) ; law
(check-sat) ; sat
(assert (not (=> (is_permutation $w) (=> (and (avoids.1.2.4.3 (inverse $w)) (avoids.2.1.4.3 (inverse $w))) (avoids.1.2.4.3 $w)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $w () Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun inverse (Perm) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (is_permutation $w) (and all.1 all.2))) ; law
(assert (=> (not (avoids.2.1.4.3 $w)) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Perm $w) 1)) (< (entry $w witness.2) (entry $w witness.1)) (< (entry $w witness.1) (entry $w witness.4)) (< (entry $w witness.4) (entry $w witness.3))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.2)) (< (entry $w witness.2) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.2)) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.1)) (< (entry $w witness.1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.1)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.4)) (< (entry $w witness.4) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.4)) witness.4))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Perm $w) 1))) (and (<= 1 (entry $w witness.3)) (< (entry $w witness.3) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w witness.3)) witness.3))))) ; law
(assert (=> (avoids.2.1.4.3 (inverse $w)) (not (and (< 0 (entry $w witness.2)) (< (entry $w witness.2) (entry $w witness.1)) (< (entry $w witness.1) (entry $w witness.4)) (< (entry $w witness.4) (entry $w witness.3)) (< (entry $w witness.3) (+ (size.Perm $w) 1)) (< (entry (inverse $w) (entry $w witness.1)) (entry (inverse $w) (entry $w witness.2))) (< (entry (inverse $w) (entry $w witness.2)) (entry (inverse $w) (entry $w witness.3))) (< (entry (inverse $w) (entry $w witness.3)) (entry (inverse $w) (entry $w witness.4))))))) ; law
(check-sat) ; sat
(assert (not (=> (is_permutation $w) (=> (and (avoids.1.2.4.3 (inverse $w)) (avoids.2.1.4.3 (inverse $w))) (avoids.2.1.4.3 $w)))))
(check-sat) ; unsat
(pop 1)
