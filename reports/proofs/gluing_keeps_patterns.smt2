; The proof of gluing_keeps_patterns
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (=> (not (avoids.1.2.4.3 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (ite (<= (entry (inverse (phi $q)) 1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (entry (inverse (phi $q)) 1)) (size.Path $r))) (entry (phi $r) (+ (entry (inverse (phi $q)) 1) (* (- 1) (size.Path $q))))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.4) (ite (<= witness.4 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.4) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.4) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> (avoids.1.2.4.3 (phi (concat $q $r))) (not (and (< 0 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (entry (phi (concat $q $r)) witness.2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.4)) (< (entry (phi (concat $q $r)) witness.4) (entry (phi (concat $q $r)) witness.3)))))) ; law
(assert (=> (avoids.1.2.4.3 (phi (concat $q $r))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.4)) (< (entry (phi (concat $q $r)) witness.4) (entry (phi (concat $q $r)) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.1.2.4.3 (phi (concat $q $r))) (avoids.1.2.4.3 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (=> (not (avoids.1.2.4.3 (phi $r))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $r) 2)) (< (entry (phi $r) witness.1) (entry (phi $r) witness.2)) (< (entry (phi $r) witness.2) (entry (phi $r) witness.4)) (< (entry (phi $r) witness.4) (entry (phi $r) witness.3))))) ; law
(assert (=> (is_permutation (phi $r)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $q)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (ite (<= (entry (inverse (phi $q)) 1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (entry (inverse (phi $q)) 1)) (size.Path $r))) (entry (phi $r) (+ (entry (inverse (phi $q)) 1) (* (- 1) (size.Path $q))))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (ite (<= (+ (size.Path $q) witness.1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.1)) (size.Path $r))) (entry (phi $r) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (ite (<= (+ (size.Path $q) witness.2) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.2)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.2)) (size.Path $r))) (entry (phi $r) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4)) (ite (<= (+ (size.Path $q) witness.4) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.4)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.4)) (size.Path $r))) (entry (phi $r) witness.4)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3)) (ite (<= (+ (size.Path $q) witness.3) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.3)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.3)) (size.Path $r))) (entry (phi $r) witness.3)))))) ; law
(assert (=> all.2 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> all.5 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> (avoids.1.2.4.3 (phi (concat $q $r))) (not (and (< 0 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))))))) ; law
(assert (=> (avoids.1.2.4.3 (phi (concat $q $r))) (not (and (< 0 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.1.2.4.3 (phi (concat $q $r))) (avoids.1.2.4.3 (phi $r)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (=> (not (avoids.1.2.4.3 (phi (concat $q $r)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.4)) (< (entry (phi (concat $q $r)) witness.4) (entry (phi (concat $q $r)) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.4) (ite (<= witness.4 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.4) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.4) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.2)) witness.2))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2))) (and (<= 1 (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4)) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (+ (* (- 1) (size.Path $q)) witness.4)))))) ; law
(assert (=> (avoids.1.2.4.3 (phi $r)) (not (and (< 0 (+ (* (- 1) (size.Path $q)) witness.1)) (< (+ (* (- 1) (size.Path $q)) witness.1) (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2)) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> (avoids.1.2.4.3 (phi $r)) (not (and (< 1 (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2)) (< (entry (phi $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> (avoids.1.2.4.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (avoids.1.2.4.3 (phi $q)) (avoids.1.2.4.3 (phi $r))) (avoids.1.2.4.3 (phi (concat $q $r))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.4.3 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.4) (ite (<= witness.4 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.4) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.4) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.2)) witness.2))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> (avoids.2.1.4.3 (phi (concat $q $r))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.1)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.4)) (< (entry (phi (concat $q $r)) witness.4) (entry (phi (concat $q $r)) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.4.3 (phi (concat $q $r))) (avoids.2.1.4.3 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.4.3 (phi $r))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $r) 2)) (< (entry (phi $r) witness.2) (entry (phi $r) witness.1)) (< (entry (phi $r) witness.1) (entry (phi $r) witness.4)) (< (entry (phi $r) witness.4) (entry (phi $r) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (ite (<= (entry (inverse (phi $q)) 1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (entry (inverse (phi $q)) 1)) (size.Path $r))) (entry (phi $r) (+ (entry (inverse (phi $q)) 1) (* (- 1) (size.Path $q))))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (ite (<= (+ (size.Path $q) witness.2) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.2)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.2)) (size.Path $r))) (entry (phi $r) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (ite (<= (+ (size.Path $q) witness.1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.1)) (size.Path $r))) (entry (phi $r) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4)) (ite (<= (+ (size.Path $q) witness.4) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.4)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.4)) (size.Path $r))) (entry (phi $r) witness.4)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3)) (ite (<= (+ (size.Path $q) witness.3) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.3)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.3)) (size.Path $r))) (entry (phi $r) witness.3)))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> (avoids.2.1.4.3 (phi (concat $q $r))) (not (and (< 0 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1))) (< (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))))))) ; law
(assert (=> (avoids.2.1.4.3 (phi (concat $q $r))) (not (and (< 0 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.4.3 (phi (concat $q $r))) (avoids.2.1.4.3 (phi $r)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 6
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.4.3 (phi (concat $q $r)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.1)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.4)) (< (entry (phi (concat $q $r)) witness.4) (entry (phi (concat $q $r)) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.4) (ite (<= witness.4 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.4) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.4) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.2)) witness.2))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.4)) witness.4))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2))) (and (<= 1 (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4)) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (+ (* (- 1) (size.Path $q)) witness.4)))))) ; law
(assert (=> (avoids.2.1.4.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3)))))) ; law
(assert (=> (avoids.2.1.4.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) (entry (inverse (phi $q)) 1)) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3)))))) ; law
(assert (=> (avoids.2.1.4.3 (phi $r)) (not (and (< 1 (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2)) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) 1)) (< (entry (phi $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> (avoids.2.1.4.3 (phi $r)) (not (and (< 0 (+ (* (- 1) (size.Path $q)) witness.1)) (< (+ (* (- 1) (size.Path $q)) witness.1) (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2)) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (avoids.2.1.4.3 (phi $q)) (avoids.2.1.4.3 (phi $r))) (avoids.2.1.4.3 (phi (concat $q $r))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 7
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.3.4 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.3)) (< (entry (phi $q) witness.3) (entry (phi $q) witness.4))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.4) (ite (<= witness.4 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.4) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.4) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.2)) witness.2))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> (avoids.2.1.3.4 (phi (concat $q $r))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.1)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.3)) (< (entry (phi (concat $q $r)) witness.3) (entry (phi (concat $q $r)) witness.4)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi (concat $q $r))) (avoids.2.1.3.4 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 8
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.3.4 (phi $r))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $r) 2)) (< (entry (phi $r) witness.2) (entry (phi $r) witness.1)) (< (entry (phi $r) witness.1) (entry (phi $r) witness.3)) (< (entry (phi $r) witness.3) (entry (phi $r) witness.4))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (ite (<= (entry (inverse (phi $q)) 1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (entry (inverse (phi $q)) 1)) (size.Path $r))) (entry (phi $r) (+ (entry (inverse (phi $q)) 1) (* (- 1) (size.Path $q))))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (ite (<= (+ (size.Path $q) witness.2) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.2)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.2)) (size.Path $r))) (entry (phi $r) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (ite (<= (+ (size.Path $q) witness.1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.1)) (size.Path $r))) (entry (phi $r) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3)) (ite (<= (+ (size.Path $q) witness.3) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.3)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.3)) (size.Path $r))) (entry (phi $r) witness.3)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4)) (ite (<= (+ (size.Path $q) witness.4) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.4)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.4)) (size.Path $r))) (entry (phi $r) witness.4)))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> (avoids.2.1.3.4 (phi (concat $q $r))) (not (and (< 0 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1))) (< (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4))))))) ; law
(assert (=> (avoids.2.1.3.4 (phi (concat $q $r))) (not (and (< 0 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) witness.4)) (< (+ (size.Path $q) witness.4) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.4))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi (concat $q $r))) (avoids.2.1.3.4 (phi $r)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 9
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (and (<= 1 (entry (phi (concat $q $r)) ?1)) (< (entry (phi (concat $q $r)) ?1) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (inverse (phi (concat $q $r))) (entry (phi (concat $q $r)) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (and (<= 1 (entry (inverse (phi (concat $q $r))) ?1)) (< (entry (inverse (phi (concat $q $r))) ?1) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (phi (concat $q $r)) (entry (inverse (phi (concat $q $r))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (is_permutation (phi (concat $q $r)))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.3.4 (phi (concat $q $r)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.1)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.3)) (< (entry (phi (concat $q $r)) witness.3) (entry (phi (concat $q $r)) witness.4))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> (is_permutation (phi (concat $q $r))) (and all.6 all.7))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (ite (<= (entry (inverse (phi $q)) 1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (entry (inverse (phi $q)) 1)) (size.Path $r))) (entry (phi $r) (+ (entry (inverse (phi $q)) 1) (* (- 1) (size.Path $q))))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.4) (ite (<= witness.4 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.4) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.4) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> all.6 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (and (<= 1 (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1))) (< (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (inverse (phi (concat $q $r))) (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1))) (entry (inverse (phi $q)) 1)))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (and (<= 1 (entry (phi (concat $q $r)) witness.2)) (< (entry (phi (concat $q $r)) witness.2) (+ (size.Path $q) (size.Path $r) 2)) (= (entry (inverse (phi (concat $q $r))) (entry (phi (concat $q $r)) witness.2)) witness.2))))) ; law
(assert (=> (avoids.2.1.3.4 (phi $r)) (not (and (< 1 (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2)) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) 1)) (< (entry (phi $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> (avoids.2.1.3.4 (phi $r)) (not (and (< 0 (+ (* (- 1) (size.Path $q)) witness.1)) (< (+ (* (- 1) (size.Path $q)) witness.1) (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2)) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.2)) witness.2))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.4)) (< (+ (* (- 1) (size.Path $q)) witness.4) (+ (size.Path $r) 2))) (and (<= 1 (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4)) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.4))) (+ (* (- 1) (size.Path $q)) witness.4)))))) ; law
(assert (=> (avoids.2.1.3.4 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.3)) (< (entry (phi $q) witness.3) (entry (phi $q) witness.4)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (avoids.2.1.3.4 (phi $q)) (avoids.2.1.3.4 (phi $r))) (avoids.2.1.3.4 (phi (concat $q $r))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 10
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.3 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (ite (<= (entry (inverse (phi $q)) 1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (entry (inverse (phi $q)) 1)) (size.Path $r))) (entry (phi $r) (+ (entry (inverse (phi $q)) 1) (* (- 1) (size.Path $q))))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.2)) witness.2))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> (avoids.2.1.3 (phi (concat $q $r))) (not (and (< 0 witness.1) (< witness.1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (entry (phi (concat $q $r)) witness.1)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.3)))))) ; law
(assert (=> (avoids.2.1.3 (phi (concat $q $r))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.1)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi (concat $q $r))) (avoids.2.1.3 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 11
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.3 (phi $r))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $r) 2)) (< (entry (phi $r) witness.2) (entry (phi $r) witness.1)) (< (entry (phi $r) witness.1) (entry (phi $r) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (ite (<= (entry (inverse (phi $q)) 1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (entry (inverse (phi $q)) 1)) (size.Path $r))) (entry (phi $r) (+ (entry (inverse (phi $q)) 1) (* (- 1) (size.Path $q))))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (ite (<= (+ (size.Path $q) witness.2) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.2)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.2)) (size.Path $r))) (entry (phi $r) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (ite (<= (+ (size.Path $q) witness.1) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.1)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.1)) (size.Path $r))) (entry (phi $r) witness.1)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3)) (ite (<= (+ (size.Path $q) witness.3) (+ (size.Path $q) 1)) (ite (= (entry (phi $q) (+ (size.Path $q) witness.3)) 1) (entry (phi $r) 1) (+ (entry (phi $q) (+ (size.Path $q) witness.3)) (size.Path $r))) (entry (phi $r) witness.3)))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> (avoids.2.1.3 (phi (concat $q $r))) (not (and (< 0 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1))) (< (entry (phi (concat $q $r)) (entry (inverse (phi $q)) 1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))))))) ; law
(assert (=> (avoids.2.1.3 (phi (concat $q $r))) (not (and (< 0 (+ (size.Path $q) witness.1)) (< (+ (size.Path $q) witness.1) (+ (size.Path $q) witness.2)) (< (+ (size.Path $q) witness.2) (+ (size.Path $q) witness.3)) (< (+ (size.Path $q) witness.3) (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.2)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1))) (< (entry (phi (concat $q $r)) (+ (size.Path $q) witness.1)) (entry (phi (concat $q $r)) (+ (size.Path $q) witness.3))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi (concat $q $r))) (avoids.2.1.3 (phi $r)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 12
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 2): (= (entry (phi (concat $q $r)) ?1) (ite (<= ?1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) ?1) 1) (entry (phi $r) 1) (+ (entry (phi $q) ?1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (phi $r) ?1)) (< (entry (phi $r) ?1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $r) 2): (and (<= 1 (entry (inverse (phi $r)) ?1)) (< (entry (inverse (phi $r)) ?1) (+ (size.Path $r) 2)) (= (entry (phi $r) (entry (inverse (phi $r)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (is_permutation (phi $r))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.3 (phi (concat $q $r)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2)) (< (entry (phi (concat $q $r)) witness.2) (entry (phi (concat $q $r)) witness.1)) (< (entry (phi (concat $q $r)) witness.1) (entry (phi (concat $q $r)) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi $r)) (and all.4 all.5))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.2) (ite (<= witness.2 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.2) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.2) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.1) (ite (<= witness.1 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.1) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.1) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) (size.Path $r) 2))) (= (entry (phi (concat $q $r)) witness.3) (ite (<= witness.3 (+ (size.Path $q) 1)) (ite (= (entry (phi $q) witness.3) 1) (entry (phi $r) 1) (+ (entry (phi $q) witness.3) (size.Path $r))) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> all.3 (=> (< 1 (+ (size.Path $q) 2)) (and (<= 1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) 1)) 1))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $r) 2)) (and (<= 1 (entry (phi $r) 1)) (< (entry (phi $r) 1) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) 1)) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.2)) witness.2))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (size.Path $r) 2))) (and (<= 1 (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3)) (+ (size.Path $r) 2)) (= (entry (inverse (phi $r)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))) (+ (* (- 1) (size.Path $q)) witness.3)))))) ; law
(assert (=> (avoids.2.1.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.3)))))) ; law
(assert (=> (avoids.2.1.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 (entry (inverse (phi $q)) 1)) (< (entry (inverse (phi $q)) 1) witness.3) (< witness.3 (+ (size.Path $q) 2)) (< (entry (phi $q) (entry (inverse (phi $q)) 1)) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.3)))))) ; law
(assert (=> (avoids.2.1.3 (phi $r)) (not (and (< 0 (+ (* (- 1) (size.Path $q)) witness.1)) (< (+ (* (- 1) (size.Path $q)) witness.1) (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (size.Path $r) 2)) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1))) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.1)) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(assert (=> (avoids.2.1.3 (phi $r)) (not (and (< 1 (+ (* (- 1) (size.Path $q)) witness.2)) (< (+ (* (- 1) (size.Path $q)) witness.2) (+ (* (- 1) (size.Path $q)) witness.3)) (< (+ (* (- 1) (size.Path $q)) witness.3) (+ (size.Path $r) 2)) (< (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.2)) (entry (phi $r) 1)) (< (entry (phi $r) 1) (entry (phi $r) (+ (* (- 1) (size.Path $q)) witness.3))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (avoids.2.1.3 (phi $q)) (avoids.2.1.3 (phi $r))) (avoids.2.1.3 (phi (concat $q $r))))))
(check-sat) ; unsat
(pop 1)
