; The proof of theorem_2_8
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: the statement
(push 1)
(declare-fun empty () Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (= (entry (phi (rev empty)) ?1) (entry (inverse (phi empty)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi (rev empty)) ?1)) (< (entry (phi (rev empty)) ?1) 2) (= (entry (inverse (phi (rev empty))) (entry (phi (rev empty)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi (rev empty))) ?1)) (< (entry (inverse (phi (rev empty))) ?1) 2) (= (entry (phi (rev empty)) (entry (inverse (phi (rev empty))) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (phi empty) ?1)) (< (entry (phi empty) ?1) 2) (= (entry (inverse (phi empty)) (entry (phi empty) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 2: (and (<= 1 (entry (inverse (phi empty)) ?1)) (< (entry (inverse (phi empty)) ?1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(assert (is_permutation (phi (rev empty)))) ; phi_gives_a_permutation
(assert (is_permutation (phi empty))) ; phi_gives_a_permutation
(assert (=> (not (= (phi (rev empty)) (inverse (phi empty)))) (not all.1))) ; law
(assert (=> (is_permutation (phi (rev empty))) (and all.2 all.3))) ; law
(assert (=> (is_permutation (phi empty)) (and all.4 all.5))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (= (entry (phi (rev empty)) witness.1) (entry (inverse (phi empty)) witness.1)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 (entry (phi (rev empty)) witness.1)) (< (entry (phi (rev empty)) witness.1) 2) (= (entry (inverse (phi (rev empty))) (entry (phi (rev empty)) witness.1)) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 2)) (and (<= 1 (entry (inverse (phi empty)) witness.1)) (< (entry (inverse (phi empty)) witness.1) 2) (= (entry (phi empty) (entry (inverse (phi empty)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (= (phi (rev empty)) (inverse (phi empty)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: the statement
(push 1)
(declare-fun d () Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi (rev d)) ?1) (entry (inverse (phi d)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi (rev d)) ?1)) (< (entry (phi (rev d)) ?1) 3) (= (entry (inverse (phi (rev d))) (entry (phi (rev d)) ?1)) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi (rev d))) ?1)) (< (entry (inverse (phi (rev d))) ?1) 3) (= (entry (phi (rev d)) (entry (inverse (phi (rev d))) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi d) ?1)) (< (entry (phi d) ?1) 3) (= (entry (inverse (phi d)) (entry (phi d) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi d)) ?1)) (< (entry (inverse (phi d)) ?1) 3) (= (entry (phi d) (entry (inverse (phi d)) ?1)) ?1))
(declare-fun witness.1 () Int)
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (= (rev d) d)) ; equations_of_paths
(assert (is_permutation (phi (rev d)))) ; phi_gives_a_permutation
(assert (is_permutation (phi d))) ; phi_gives_a_permutation
(assert (=> (not (= (phi (rev d)) (inverse (phi d)))) (not all.1))) ; law
(assert (=> (= (phi d) perm.2.1) all.2)) ; law
(assert (=> (is_permutation (phi (rev d))) (and all.3 all.4))) ; law
(assert (=> (is_permutation (phi d)) (and all.5 all.6))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 3)) (= (entry (phi (rev d)) witness.1) (entry (inverse (phi d)) witness.1)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 3)) (= (entry (phi d) witness.1) (entry perm.2.1 witness.1))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi (rev d)) witness.1)) (< (entry (phi (rev d)) witness.1) 3) (= (entry (inverse (phi (rev d))) (entry (phi (rev d)) witness.1)) witness.1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (inverse (phi (rev d))) witness.1)) (< (entry (inverse (phi (rev d))) witness.1) 3) (= (entry (phi (rev d)) (entry (inverse (phi (rev d))) witness.1)) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi d) witness.1)) (< (entry (phi d) witness.1) 3) (= (entry (inverse (phi d)) (entry (phi d) witness.1)) witness.1))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (inverse (phi d)) witness.1)) (< (entry (inverse (phi d)) witness.1) 3) (= (entry (phi d) (entry (inverse (phi d)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (= (phi (rev d)) (inverse (phi d)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch (rev $p.1))) ?1) (entry (phi (rev $p.1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (= (entry (phi (rev (arch $p.1))) ?1) (entry (inverse (phi (arch $p.1))) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (phi (arch $p.1)) ?1)) (< (entry (phi (arch $p.1)) ?1) (+ (size.Path $p.1) 3)) (= (entry (inverse (phi (arch $p.1))) (entry (phi (arch $p.1)) ?1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 3): (and (<= 1 (entry (inverse (phi (arch $p.1))) ?1)) (< (entry (inverse (phi (arch $p.1))) ?1) (+ (size.Path $p.1) 3)) (= (entry (phi (arch $p.1)) (entry (inverse (phi (arch $p.1))) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-fun witness.1 () Int)
(assert (= (phi (rev $p.1)) (inverse (phi $p.1)))) ; induction hypothesis
(assert all.1) ; equations_of_phi
(assert (= (entry (phi (arch $p.1)) (+ (size.Path $p.1) 2)) (+ (size.Path $p.1) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch $p.1)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.1))) ; phi_gives_a_permutation
(assert (= (rev (arch $p.1)) (arch (rev $p.1)))) ; equations_of_paths
(assert all.2) ; equations_of_phi
(assert (= (entry (phi (arch (rev $p.1))) (+ (size.Path $p.1) 2)) (+ (size.Path $p.1) 2))) ; equations_of_phi
(assert (=> (not (= (phi (rev (arch $p.1))) (inverse (phi (arch $p.1))))) (not all.3))) ; law
(assert (=> (is_permutation (phi (arch $p.1))) (and all.4 all.5))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.6 all.7))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (= (entry (phi (rev (arch $p.1))) witness.1) (entry (inverse (phi (arch $p.1))) witness.1)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (entry (phi (arch (rev $p.1))) witness.1) (entry (phi (rev $p.1)) witness.1))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 3))) (and (<= 1 (entry (inverse (phi (arch $p.1))) witness.1)) (< (entry (inverse (phi (arch $p.1))) witness.1) (+ (size.Path $p.1) 3)) (= (entry (phi (arch $p.1)) (entry (inverse (phi (arch $p.1))) witness.1)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi (arch $p.1))) witness.1)) (< (entry (inverse (phi (arch $p.1))) witness.1) (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) (entry (inverse (phi (arch $p.1))) witness.1)) (entry (phi $p.1) (entry (inverse (phi (arch $p.1))) witness.1)))))) ; law
(assert (=> all.6 (=> (and (<= 1 (entry (inverse (phi (arch $p.1))) witness.1)) (< (entry (inverse (phi (arch $p.1))) witness.1) (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) (entry (inverse (phi (arch $p.1))) witness.1))) (< (entry (phi $p.1) (entry (inverse (phi (arch $p.1))) witness.1)) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) (entry (inverse (phi (arch $p.1))) witness.1))) (entry (inverse (phi (arch $p.1))) witness.1)))))) ; law
(check-sat) ; sat
(assert (not (= (phi (rev (arch $p.1))) (inverse (phi (arch $p.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) (ite (<= ?1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) ?1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) ?1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun is_permutation (Perm) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat (rev $p.2) (rev $p.1))) ?1) (ite (<= ?1 (+ (size.Path $p.2) 1)) (ite (= (entry (phi (rev $p.2)) ?1) 1) (entry (phi (rev $p.1)) 1) (+ (entry (phi (rev $p.2)) ?1) (size.Path $p.1))) (entry (phi (rev $p.1)) (+ (* (- 1) (size.Path $p.2)) ?1))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (rev (concat $p.1 $p.2))) ?1) (entry (inverse (phi (concat $p.1 $p.2))) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (rev $p.1)) ?1) (entry (inverse (phi $p.1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (phi (concat $p.1 $p.2)) ?1)) (< (entry (phi (concat $p.1 $p.2)) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (inverse (phi (concat $p.1 $p.2))) (entry (phi (concat $p.1 $p.2)) ?1)) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) ?1)) (< (entry (inverse (phi (concat $p.1 $p.2))) ?1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi (concat $p.1 $p.2))) ?1)) ?1))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (phi $p.1) ?1)) (< (entry (phi $p.1) ?1) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) ?1)) ?1))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (and (<= 1 (entry (inverse (phi $p.1)) ?1)) (< (entry (inverse (phi $p.1)) ?1) (+ (size.Path $p.1) 2)) (= (entry (phi $p.1) (entry (inverse (phi $p.1)) ?1)) ?1))
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (phi $p.2) ?1)) (< (entry (phi $p.2) ?1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) ?1)) ?1))
(declare-const all.10 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 2): (and (<= 1 (entry (inverse (phi $p.2)) ?1)) (< (entry (inverse (phi $p.2)) ?1) (+ (size.Path $p.2) 2)) (= (entry (phi $p.2) (entry (inverse (phi $p.2)) ?1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (= (phi (rev $p.1)) (inverse (phi $p.1))))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (= (phi (rev $p.2)) (inverse (phi $p.2))))) ; induction hypothesis
(assert all.1) ; theorem_2_8_eq_2_2
(assert (is_permutation (phi (concat $p.1 $p.2)))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.1))) ; phi_gives_a_permutation
(assert (is_permutation (phi $p.2))) ; phi_gives_a_permutation
(assert (= (rev (concat $p.1 $p.2)) (concat (rev $p.2) (rev $p.1)))) ; equations_of_paths
(assert all.2) ; theorem_2_8_eq_2_2
(assert (=> (not (= (phi (rev (concat $p.1 $p.2))) (inverse (phi (concat $p.1 $p.2))))) (not all.3))) ; law
(assert (=> (= (phi (rev $p.1)) (inverse (phi $p.1))) all.4)) ; law
(assert (=> (is_permutation (phi (concat $p.1 $p.2))) (and all.5 all.6))) ; law
(assert (=> (is_permutation (phi $p.1)) (and all.7 all.8))) ; law
(assert (=> (is_permutation (phi $p.2)) (and all.9 all.10))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (rev (concat $p.1 $p.2))) witness.1) (entry (inverse (phi (concat $p.1 $p.2))) witness.1)))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat (rev $p.2) (rev $p.1))) witness.1) (ite (<= witness.1 (+ (size.Path $p.2) 1)) (ite (= (entry (phi (rev $p.2)) witness.1) 1) (entry (phi (rev $p.1)) 1) (+ (entry (phi (rev $p.2)) witness.1) (size.Path $p.1))) (entry (phi (rev $p.1)) (+ (* (- 1) (size.Path $p.2)) witness.1))))))) ; law
(assert (=> all.4 (=> (< 1 (+ (size.Path $p.1) 2)) (= (entry (phi (rev $p.1)) 1) (entry (inverse (phi $p.1)) 1))))) ; law
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 2))) (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) (< (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 2)) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) witness.1))))) ; law
(assert (=> all.9 (=> (< 1 (+ (size.Path $p.2) 2)) (and (<= 1 (entry (phi $p.2) 1)) (< (entry (phi $p.2) 1) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) 1)) 1))))) ; law
(assert (=> all.1 (=> (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) (< (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) (ite (<= (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) (size.Path $p.2))) (entry (phi $p.2) (+ (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (* (- 1) (size.Path $p.1))))))))) ; law
(assert (=> all.7 (=> (and (<= 1 (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) (< (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (+ (size.Path $p.1) 2))) (and (<= 1 (entry (phi $p.1) (entry (inverse (phi (concat $p.1 $p.2))) witness.1))) (< (entry (phi $p.1) (entry (inverse (phi (concat $p.1 $p.2))) witness.1)) (+ (size.Path $p.1) 2)) (= (entry (inverse (phi $p.1)) (entry (phi $p.1) (entry (inverse (phi (concat $p.1 $p.2))) witness.1))) (entry (inverse (phi (concat $p.1 $p.2))) witness.1)))))) ; law
(assert (=> all.9 (=> (and (<= 1 (+ (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (* (- 1) (size.Path $p.1)))) (< (+ (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (* (- 1) (size.Path $p.1))) (+ (size.Path $p.2) 2))) (and (<= 1 (entry (phi $p.2) (+ (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (* (- 1) (size.Path $p.1))))) (< (entry (phi $p.2) (+ (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (* (- 1) (size.Path $p.1)))) (+ (size.Path $p.2) 2)) (= (entry (inverse (phi $p.2)) (entry (phi $p.2) (+ (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (* (- 1) (size.Path $p.1))))) (+ (entry (inverse (phi (concat $p.1 $p.2))) witness.1) (* (- 1) (size.Path $p.1)))))))) ; law
(check-sat) ; sat
(assert (not (= (phi (rev (concat $p.1 $p.2))) (inverse (phi (concat $p.1 $p.2))))))
(check-sat) ; unsat
(pop 1)
