; The proof of theorem_2_8_eq_2_3
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (=> (= (entry (inverse (phi $r)) ?1) 1) (< 1 (+ (size.Path $q) 2)))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun $r () Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $r) 2))) (=> (= (entry (inverse (phi $r)) witness.1) 1) (< 1 (+ (size.Path $q) 2))))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (rev (concat $q $r))) ?1) (ite (<= ?1 (+ (size.Path $r) 1)) (ite (= (entry (inverse (phi $r)) ?1) 1) (entry (inverse (phi $q)) 1) (+ (entry (inverse (phi $r)) ?1) (size.Path $q))) (entry (inverse (phi $q)) (+ (* (- 1) (size.Path $r)) ?1))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat (rev $r) (rev $q))) ?1) (ite (<= ?1 (+ (size.Path $r) 1)) (ite (= (entry (phi (rev $r)) ?1) 1) (entry (phi (rev $q)) 1) (+ (entry (phi (rev $r)) ?1) (size.Path $q))) (entry (phi (rev $q)) (+ (* (- 1) (size.Path $r)) ?1))))
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (rev (concat $q $r))) ?1) (entry (inverse (phi (concat $q $r))) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (rev $q)) ?1) (entry (inverse (phi $q)) ?1))
(assert (<= 0 (size.Path $q))) ; law
(assert (= (phi (rev (concat $q $r))) (inverse (phi (concat $q $r))))) ; theorem_2_8
(assert (= (rev (concat $q $r)) (concat (rev $r) (rev $q)))) ; equations_of_paths
(assert all.2) ; theorem_2_8_eq_2_2
(assert (= (phi (rev $r)) (inverse (phi $r)))) ; theorem_2_8
(assert (= (phi (rev $q)) (inverse (phi $q)))) ; theorem_2_8
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (rev (concat $q $r))) witness.1) (ite (<= witness.1 (+ (size.Path $r) 1)) (ite (= (entry (inverse (phi $r)) witness.1) 1) (entry (inverse (phi $q)) 1) (+ (entry (inverse (phi $r)) witness.1) (size.Path $q))) (entry (inverse (phi $q)) (+ (* (- 1) (size.Path $r)) witness.1)))))))) ; law
(assert (=> (= (phi (rev (concat $q $r))) (inverse (phi (concat $q $r)))) all.3)) ; law
(assert (=> (= (phi (rev $q)) (inverse (phi $q))) all.4)) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat (rev $r) (rev $q))) witness.1) (ite (<= witness.1 (+ (size.Path $r) 1)) (ite (= (entry (phi (rev $r)) witness.1) 1) (entry (phi (rev $q)) 1) (+ (entry (phi (rev $r)) witness.1) (size.Path $q))) (entry (phi (rev $q)) (+ (* (- 1) (size.Path $r)) witness.1))))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (rev (concat $q $r))) witness.1) (entry (inverse (phi (concat $q $r))) witness.1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $q) 2)) (= (entry (phi (rev $q)) 1) (entry (inverse (phi $q)) 1))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)
