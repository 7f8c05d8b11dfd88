; The proof of large_entries_come_early
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $t () Int)
(declare-fun $w () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun entry (Perm Int) Int)
(check-sat) ; sat
(assert (not (=> (and (<= 3 (+ $t (size.Perm $w))) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 $t)) (and (=> (and (<= 1 $t) (<= $t (size.Perm $w))) (and (<= 1 $t) (< $t (+ (size.Perm $w) 1)) (<= 1 (size.Perm $w)))) (=> (and (<= 1 $t) (<= $t (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w $t))) (<= 1 (size.Perm $w)))))))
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
(declare-const all.1 Bool) ; for any ?3 at all: (forall ?2 (forall ?1 (=> (and (is_permutation $w) (<= 0 ?1) (<= 0 ?2) (<= 0 ?3)) (=> (and (<= ?2 ?1) (<= ?1 (size.Perm $w))) (<= (+ (f.bb5a7.small $w ?1 ?3) (* (- 1) (f.bb5a7.small $w ?2 ?3))) (+ ?1 (* (- 1) ?2)))))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry $w ?1)) (< (entry $w ?1) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Perm $w) 1): (and (<= 1 (entry (inverse $w) ?1)) (< (entry (inverse $w) ?1) (+ (size.Perm $w) 1)) (= (entry $w (entry (inverse $w) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?2 at all: (forall ?1 (=> (and (is_permutation $w) (<= 0 ?1) (<= 0 ?2) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (and (<= ?2 ?1) (<= ?1 (size.Perm $w))) (<= (+ (f.bb5a7.small $w ?1 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w)))) (* (- 1) (f.bb5a7.small $w ?2 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w)))))) (+ ?1 (* (- 1) ?2))))))
(declare-fun inverse (Perm) Perm)
(declare-const all.5 Bool) ; for any ?1 at all: (=> (and (is_permutation $w) (<= 0 ?1) (<= 0 $t) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (and (<= $t ?1) (<= ?1 (size.Perm $w))) (<= (+ (* (- 1) (f.bb5a7.small $w $t (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (f.bb5a7.small $w ?1 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (+ (* (- 1) $t) ?1))))
(assert (<= 0 (size.Perm $w))) ; law
(assert (=> (and (is_permutation $w) (<= 0 (entry $w (size.Perm $w)))) (=> (<= (entry $w (size.Perm $w)) (size.Perm $w)) (= (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))) (entry $w (size.Perm $w)))))) ; small_entries_in_all
(assert all.1) ; small_entries_of_a_stretch
(assert (=> (and (<= 3 (+ $t (size.Perm $w))) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 $t)) (=> (and (<= 1 $t) (<= $t (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w $t))) (<= (f.bb5a7.small $w $t (entry $w (size.Perm $w))) 1)))) ; before_a_large_entry
(assert (=> (is_permutation $w) (and all.2 all.3))) ; law
(assert (=> all.1 all.4)) ; law
(assert (=> all.2 (=> (and (<= 1 $t) (< $t (+ (size.Perm $w) 1))) (and (<= 1 (entry $w $t)) (< (entry $w $t) (+ (size.Perm $w) 1)) (= (entry (inverse $w) (entry $w $t)) $t))))) ; law
(assert (=> all.4 all.5)) ; law
(assert (=> all.5 (=> (and (is_permutation $w) (<= 0 (size.Perm $w)) (<= 0 $t) (<= 0 (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (=> (<= $t (size.Perm $w)) (<= (+ (* (- 1) (f.bb5a7.small $w $t (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (f.bb5a7.small $w (size.Perm $w) (f.bb5a7.small $w (size.Perm $w) (entry $w (size.Perm $w))))) (+ (* (- 1) $t) (size.Perm $w))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (<= 3 (+ $t (size.Perm $w))) (is_permutation $w) (avoids.1.2.4.3 $w) (avoids.2.1.4.3 $w) (<= 0 $t)) (=> (and (<= 1 $t) (<= $t (size.Perm $w)) (< (entry $w (size.Perm $w)) (entry $w $t))) (<= $t (+ (* (- 1) (entry $w (size.Perm $w))) (size.Perm $w) 1))))))
(check-sat) ; unsat
(pop 1)
