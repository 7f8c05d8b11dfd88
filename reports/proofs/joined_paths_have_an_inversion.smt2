; The proof of joined_paths_have_an_inversion
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: the statement
(push 1)
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (and (<= 1 (entry (phi (concat $q $r)) ?1)) (< (entry (phi (concat $q $r)) ?1) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (inverse (phi (concat $q $r))) (entry (phi (concat $q $r)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (and (<= 1 (entry (inverse (phi (concat $q $r))) ?1)) (< (entry (inverse (phi (concat $q $r))) ?1) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (phi (concat $q $r)) (entry (inverse (phi (concat $q $r))) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun entry (Perm Int) Int)
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (concat $q $r)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (=> (is_permutation (phi (concat $q $r))) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> (is_permutation (phi $q)) (and all.6 all.7))) ; law
(assert (=> all.1 (=> (< 1 (+ (size.Path $q) (size.Path $r) 2)) (= (entry (phi (concat $q $r)) 1) (ite (<= 1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) 1) 1) (entry (phi $r) 1) (+ (entry (phi $q) 1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) 1))))))) ; law
(assert (=> all.1 (=> (< 2 (+ (size.Path $q) (size.Path $r) 2)) (= (entry (phi (concat $q $r)) 2) (ite (<= 2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) 2) 1) (entry (phi $r) 1) (+ (entry (phi $q) 2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) 2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) 2)) (< (+ (size.Path $q) 2) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) 2)) (entry (phi $r) 2))))) ; law
(assert (=> all.2 (=> (< 1 (+ (size.Path $q) (size.Path $r) 2)) (and (<= 1 (entry (phi (concat $q $r)) 1)) (< (entry (phi (concat $q $r)) 1) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (inverse (phi (concat $q $r))) (entry (phi (concat $q $r)) 1)) 1))))) ; law
(assert (=> all.2 (=> (< 2 (+ (size.Path $q) (size.Path $r) 2)) (and (<= 1 (entry (phi (concat $q $r)) 2)) (< (entry (phi (concat $q $r)) 2) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (inverse (phi (concat $q $r))) (entry (phi (concat $q $r)) 2)) 2))))) ; law
(assert (=> all.4 (=> (< 2 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 2)) (< (entry (phi $r) 2) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 2)) 2))))) ; law
(assert (=> (avoids.2.1 (phi (concat $q $r))) (not (and (< 2 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) 2) (entry (phi (concat $q $r)) 1)))))) ; law
(assert (=> (avoids.2.1 (phi (concat $q $r))) (not (and (< 2 (+ (size.Path $q) 2)) (< (+ (size.Path $q) 2) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) 2)) (entry (phi (concat $q $r)) 2)))))) ; law
(assert (=> all.6 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (phi $q) 1)) (< (entry (phi $q) 1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) 1)) 1))))) ; law
(assert (=> all.6 (=> (< 2 (+ (size.Path $q) 2)) (and (<= 1 (entry (phi $q) 2)) (< (entry (phi $q) 2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) 2)) 2))))) ; law
(check-sat) ; sat
(assert (not (=> (and (< 0 (size.Path $q)) (< 0 (size.Path $r))) (not (avoids.2.1 (phi (concat $q $r)))))))
(check-sat) ; unsat
(pop 1)
