; The proof of psi_reflects_blocks
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: no exception
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 ?1) (< ?1 3) (<= 1 (+ (* (- 1) (entry (phi (arch empty)) ?1)) 3)) (< (+ (* (- 1) (entry (phi (arch empty)) ?1)) 3) 3))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (phi (arch empty)) ?1)) (< (entry (phi (arch empty)) ?1) 3) (= (entry (inverse (phi (arch empty))) (entry (phi (arch empty)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 3: (and (<= 1 (entry (inverse (phi (arch empty))) ?1)) (< (entry (inverse (phi (arch empty))) ?1) 3) (= (entry (phi (arch empty)) (entry (inverse (phi (arch empty))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch empty)))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 witness.1) (< witness.1 3) (<= 1 (+ (* (- 1) (entry (phi (arch empty)) witness.1)) 3)) (< (+ (* (- 1) (entry (phi (arch empty)) witness.1)) 3) 3)))))) ; the goal
(assert (=> (is_permutation (phi (arch empty))) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 3)) (and (<= 1 (entry (phi (arch empty)) witness.1)) (< (entry (phi (arch empty)) witness.1) 3) (= (entry (inverse (phi (arch empty))) (entry (phi (arch empty)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P empty) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: the statement
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi (psi (arch empty))) (+ (* (- 1) (entry (phi (arch empty)) ?1)) 3)) (+ (* (- 1) ?1) 3))
(declare-fun size.Path (Path) Int)
(declare-fun unread.1.before_step (Path) Path)
(declare-fun unread.2.after_step (Path) Path)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(assert (and (= (size.Path empty) 0) (<= 0 (size.Path empty)))) ; law
(assert (<= 0 (size.Path (unread.1.before_step empty)))) ; law
(assert (<= 0 (size.Path (unread.2.after_step empty)))) ; law
(assert (and (= (size.Path (concat (concat (unread.1.before_step empty) d) (unread.2.after_step empty))) (+ (size.Path (unread.1.before_step empty)) (size.Path (unread.2.after_step empty)) 1)) (<= 0 (size.Path (concat (concat (unread.1.before_step empty) d) (unread.2.after_step empty)))))) ; law
(assert (in_P empty)) ; equations_of_paths
(assert (or all.2 (= empty (concat (concat (unread.1.before_step empty) d) (unread.2.after_step empty))))) ; equations_of_cutting
(assert (=> (and (in_P empty) all.2) all.1)) ; psi_reflects_a_row_of_hills
(check-sat) ; sat
(assert (not (=> (in_P empty) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: no exception
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 4: (and (<= 1 ?1) (< ?1 4) (<= 1 (+ (* (- 1) (entry (phi (arch d)) ?1)) 4)) (< (+ (* (- 1) (entry (phi (arch d)) ?1)) 4) 4))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below 4: (and (<= 1 (entry (phi (arch d)) ?1)) (< (entry (phi (arch d)) ?1) 4) (= (entry (inverse (phi (arch d))) (entry (phi (arch d)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 4: (and (<= 1 (entry (inverse (phi (arch d))) ?1)) (< (entry (inverse (phi (arch d))) ?1) 4) (= (entry (phi (arch d)) (entry (inverse (phi (arch d))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch d)))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 4)) (and (<= 1 witness.1) (< witness.1 4) (<= 1 (+ (* (- 1) (entry (phi (arch d)) witness.1)) 4)) (< (+ (* (- 1) (entry (phi (arch d)) witness.1)) 4) 4)))))) ; the goal
(assert (=> (is_permutation (phi (arch d))) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 4)) (and (<= 1 (entry (phi (arch d)) witness.1)) (< (entry (phi (arch d)) witness.1) 4) (= (entry (inverse (phi (arch d))) (entry (phi (arch d)) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P d) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: the statement
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 4: (= (entry (phi (psi (arch d))) (+ (* (- 1) (entry (phi (arch d)) ?1)) 4)) (+ (* (- 1) ?1) 4))
(declare-fun size.Path (Path) Int)
(declare-fun unread.1.before_step (Path) Path)
(declare-fun unread.2.after_step (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.2.after_step d)) 3): (= (entry (phi (psi (arch (unread.2.after_step d)))) (+ (* (- 1) (entry (phi (arch (unread.2.after_step d))) ?1)) (size.Path (unread.2.after_step d)) 3)) (+ (size.Path (unread.2.after_step d)) (* (- 1) ?1) 3))
(declare-const all.3 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.1.before_step d)) 1): (not (member (steps_on_diagonal (unread.1.before_step d)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.1.before_step d)) 3): (= (entry (phi (psi (arch (unread.1.before_step d)))) (+ (* (- 1) (entry (phi (arch (unread.1.before_step d))) ?1)) (size.Path (unread.1.before_step d)) 3)) (+ (size.Path (unread.1.before_step d)) (* (- 1) ?1) 3))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.1.before_step d)) (size.Path (unread.2.after_step d)) 4): (= (entry (phi (psi (arch (concat (concat (unread.1.before_step d) d) (unread.2.after_step d))))) (+ (* (- 1) (entry (phi (arch (concat (concat (unread.1.before_step d) d) (unread.2.after_step d)))) ?1)) (size.Path (unread.1.before_step d)) (size.Path (unread.2.after_step d)) 4)) (+ (size.Path (unread.1.before_step d)) (size.Path (unread.2.after_step d)) (* (- 1) ?1) 4))
(declare-fun rev (Path) Path)
(declare-fun witness.1 () Int)
(declare-fun arch (Path) Path)
(declare-fun psi (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun witness.3 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (and (= (size.Path d) 1) (<= 0 (size.Path d)))) ; law
(assert (<= 0 (size.Path (unread.1.before_step d)))) ; law
(assert (<= 0 (size.Path (unread.2.after_step d)))) ; law
(assert (and (= (size.Path (concat (concat (unread.1.before_step d) d) (unread.2.after_step d))) (+ (size.Path (unread.1.before_step d)) (size.Path (unread.2.after_step d)) 1)) (<= 0 (size.Path (concat (concat (unread.1.before_step d) d) (unread.2.after_step d)))))) ; law
(assert (=> (< (size.Path (unread.2.after_step d)) 1) (=> (in_P (unread.2.after_step d)) all.2))) ; induction hypothesis
(assert (in_P d)) ; equations_of_paths
(assert (= (in_P (concat (concat (unread.1.before_step d) d) (unread.2.after_step d))) (and (in_P (concat (unread.1.before_step d) d)) (in_P (unread.2.after_step d))))) ; equations_of_paths
(assert (or all.3 (= d (concat (concat (unread.1.before_step d) d) (unread.2.after_step d))))) ; equations_of_cutting
(assert (=> (and (in_P d) all.3) all.1)) ; psi_reflects_a_row_of_hills
(assert (=> (and (in_P (unread.1.before_step d)) all.4) all.5)) ; psi_reflects_a_row_of_hills
(assert (= (in_P (concat (unread.1.before_step d) d)) (and (in_P (unread.1.before_step d)) (in_P d)))) ; equations_of_paths
(assert (=> (and all.5 all.2) all.6)) ; psi_reflects_across_a_level
(assert (and (= (size.Path (rev (rev (unread.1.before_step d)))) (size.Path (unread.1.before_step d))) (<= 0 (size.Path (rev (rev (unread.1.before_step d))))))) ; law
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 4)) (= (entry (phi (psi (arch d))) (+ (* (- 1) (entry (phi (arch d)) witness.1)) 4)) (+ (* (- 1) witness.1) 4)))))) ; the goal
(assert (=> (not all.4) (not (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path (unread.1.before_step d)) 1))) (not (member (steps_on_diagonal (unread.1.before_step d)) witness.3)))))) ; psi_reflects_a_row_of_hills
(assert (=> all.6 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (unread.1.before_step d)) (size.Path (unread.2.after_step d)) 4))) (= (entry (phi (psi (arch (concat (concat (unread.1.before_step d) d) (unread.2.after_step d))))) (+ (* (- 1) (entry (phi (arch (concat (concat (unread.1.before_step d) d) (unread.2.after_step d)))) witness.1)) (size.Path (unread.1.before_step d)) (size.Path (unread.2.after_step d)) 4)) (+ (size.Path (unread.1.before_step d)) (size.Path (unread.2.after_step d)) (* (- 1) witness.1) 4))))) ; psi_reflects_across_a_level
(check-sat) ; sat
(assert (not (=> (in_P d) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 4): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) 4)) (<= 1 (+ (* (- 1) (entry (phi (arch (arch $p.1))) ?1)) (size.Path $p.1) 4)) (< (+ (* (- 1) (entry (phi (arch (arch $p.1))) ?1)) (size.Path $p.1) 4) (+ (size.Path $p.1) 4)))
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 4): (and (<= 1 (entry (phi (arch (arch $p.1))) ?1)) (< (entry (phi (arch (arch $p.1))) ?1) (+ (size.Path $p.1) 4)) (= (entry (inverse (phi (arch (arch $p.1)))) (entry (phi (arch (arch $p.1))) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 4): (and (<= 1 (entry (inverse (phi (arch (arch $p.1)))) ?1)) (< (entry (inverse (phi (arch (arch $p.1)))) ?1) (+ (size.Path $p.1) 4)) (= (entry (phi (arch (arch $p.1))) (entry (inverse (phi (arch (arch $p.1)))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch (arch $p.1))))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 4))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 4)) (<= 1 (+ (* (- 1) (entry (phi (arch (arch $p.1))) witness.1)) (size.Path $p.1) 4)) (< (+ (* (- 1) (entry (phi (arch (arch $p.1))) witness.1)) (size.Path $p.1) 4) (+ (size.Path $p.1) 4))))))) ; the goal
(assert (=> (is_permutation (phi (arch (arch $p.1)))) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 4))) (and (<= 1 (entry (phi (arch (arch $p.1))) witness.1)) (< (entry (phi (arch (arch $p.1))) witness.1) (+ (size.Path $p.1) 4)) (= (entry (inverse (phi (arch (arch $p.1)))) (entry (phi (arch (arch $p.1))) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (arch $p.1)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 4): (= (entry (phi (psi (arch (arch $p.1)))) (+ (* (- 1) (entry (phi (arch (arch $p.1))) ?1)) (size.Path $p.1) 4)) (+ (size.Path $p.1) (* (- 1) ?1) 4))
(declare-fun size.Path (Path) Int)
(declare-fun unread.1.before_step (Path) Path)
(declare-fun unread.2.after_step (Path) Path)
(declare-fun d () Path)
(declare-fun concat (Path Path) Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.1.before_step (arch $p.1))) 3): (= (entry (phi (psi (arch (unread.1.before_step (arch $p.1))))) (+ (* (- 1) (entry (phi (arch (unread.1.before_step (arch $p.1)))) ?1)) (size.Path (unread.1.before_step (arch $p.1))) 3)) (+ (size.Path (unread.1.before_step (arch $p.1))) (* (- 1) ?1) 3))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.2.after_step (arch $p.1))) 3): (= (entry (phi (psi (arch (unread.2.after_step (arch $p.1))))) (+ (* (- 1) (entry (phi (arch (unread.2.after_step (arch $p.1)))) ?1)) (size.Path (unread.2.after_step (arch $p.1))) 3)) (+ (size.Path (unread.2.after_step (arch $p.1))) (* (- 1) ?1) 3))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.1.before_step (arch $p.1))) (size.Path (unread.2.after_step (arch $p.1))) 4): (= (entry (phi (psi (arch (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1)))))) (+ (* (- 1) (entry (phi (arch (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1))))) ?1)) (size.Path (unread.1.before_step (arch $p.1))) (size.Path (unread.2.after_step (arch $p.1))) 4)) (+ (size.Path (unread.1.before_step (arch $p.1))) (size.Path (unread.2.after_step (arch $p.1))) (* (- 1) ?1) 4))
(declare-fun witness.1 () Int)
(declare-fun psi (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (and (= (size.Path (arch $p.1)) (+ (size.Path $p.1) 1)) (<= 0 (size.Path (arch $p.1))))) ; law
(assert (<= 0 (size.Path (unread.1.before_step (arch $p.1))))) ; law
(assert (<= 0 (size.Path (unread.2.after_step (arch $p.1))))) ; law
(assert (and (= (size.Path (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1)))) (+ (size.Path (unread.1.before_step (arch $p.1))) (size.Path (unread.2.after_step (arch $p.1))) 1)) (<= 0 (size.Path (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1))))))) ; law
(assert (=> (< (size.Path (unread.1.before_step (arch $p.1))) (+ (size.Path $p.1) 1)) (=> (in_P (unread.1.before_step (arch $p.1))) all.2))) ; induction hypothesis
(assert (=> (< (size.Path (unread.2.after_step (arch $p.1))) (+ (size.Path $p.1) 1)) (=> (in_P (unread.2.after_step (arch $p.1))) all.3))) ; induction hypothesis
(assert (= (in_P (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1)))) (and (in_P (concat (unread.1.before_step (arch $p.1)) d)) (in_P (unread.2.after_step (arch $p.1)))))) ; equations_of_paths
(assert (or all.4 (= (arch $p.1) (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1)))))) ; equations_of_cutting
(assert (=> (and (in_P (arch $p.1)) all.4) all.1)) ; psi_reflects_a_row_of_hills
(assert (= (in_P (concat (unread.1.before_step (arch $p.1)) d)) (and (in_P (unread.1.before_step (arch $p.1))) (in_P d)))) ; equations_of_paths
(assert (=> (and all.2 all.3) all.5)) ; psi_reflects_across_a_level
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 4))) (= (entry (phi (psi (arch (arch $p.1)))) (+ (* (- 1) (entry (phi (arch (arch $p.1))) witness.1)) (size.Path $p.1) 4)) (+ (size.Path $p.1) (* (- 1) witness.1) 4)))))) ; the goal
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (unread.1.before_step (arch $p.1))) (size.Path (unread.2.after_step (arch $p.1))) 4))) (= (entry (phi (psi (arch (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1)))))) (+ (* (- 1) (entry (phi (arch (concat (concat (unread.1.before_step (arch $p.1)) d) (unread.2.after_step (arch $p.1))))) witness.1)) (size.Path (unread.1.before_step (arch $p.1))) (size.Path (unread.2.after_step (arch $p.1))) 4)) (+ (size.Path (unread.1.before_step (arch $p.1))) (size.Path (unread.2.after_step (arch $p.1))) (* (- 1) witness.1) 4))))) ; psi_reflects_across_a_level
(check-sat) ; sat
(assert (not (=> (in_P (arch $p.1)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 3): (and (<= 1 ?1) (< ?1 (+ (size.Path $p.1) (size.Path $p.2) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch (concat $p.1 $p.2))) ?1)) (size.Path $p.1) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi (arch (concat $p.1 $p.2))) ?1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) (size.Path $p.2) 3)))
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 3): (and (<= 1 (entry (phi (arch (concat $p.1 $p.2))) ?1)) (< (entry (phi (arch (concat $p.1 $p.2))) ?1) (+ (size.Path $p.1) (size.Path $p.2) 3)) (= (entry (inverse (phi (arch (concat $p.1 $p.2)))) (entry (phi (arch (concat $p.1 $p.2))) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 3): (and (<= 1 (entry (inverse (phi (arch (concat $p.1 $p.2)))) ?1)) (< (entry (inverse (phi (arch (concat $p.1 $p.2)))) ?1) (+ (size.Path $p.1) (size.Path $p.2) 3)) (= (entry (phi (arch (concat $p.1 $p.2))) (entry (inverse (phi (arch (concat $p.1 $p.2)))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert (is_permutation (phi (arch (concat $p.1 $p.2))))) ; phi_gives_a_permutation
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 3))) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 3)) (<= 1 (+ (* (- 1) (entry (phi (arch (concat $p.1 $p.2))) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (< (+ (* (- 1) (entry (phi (arch (concat $p.1 $p.2))) witness.1)) (size.Path $p.1) (size.Path $p.2) 3) (+ (size.Path $p.1) (size.Path $p.2) 3))))))) ; the goal
(assert (=> (is_permutation (phi (arch (concat $p.1 $p.2)))) (and all.2 all.3))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 3))) (and (<= 1 (entry (phi (arch (concat $p.1 $p.2))) witness.1)) (< (entry (phi (arch (concat $p.1 $p.2))) witness.1) (+ (size.Path $p.1) (size.Path $p.2) 3)) (= (entry (inverse (phi (arch (concat $p.1 $p.2)))) (entry (phi (arch (concat $p.1 $p.2))) witness.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (concat $p.1 $p.2)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 3): (= (entry (phi (psi (arch (concat $p.1 $p.2)))) (+ (* (- 1) (entry (phi (arch (concat $p.1 $p.2))) ?1)) (size.Path $p.1) (size.Path $p.2) 3)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) ?1) 3))
(declare-fun size.Path (Path) Int)
(declare-fun unread.1.before_step (Path) Path)
(declare-fun unread.2.after_step (Path) Path)
(declare-fun d () Path)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.1.before_step (concat $p.1 $p.2))) 3): (= (entry (phi (psi (arch (unread.1.before_step (concat $p.1 $p.2))))) (+ (* (- 1) (entry (phi (arch (unread.1.before_step (concat $p.1 $p.2)))) ?1)) (size.Path (unread.1.before_step (concat $p.1 $p.2))) 3)) (+ (size.Path (unread.1.before_step (concat $p.1 $p.2))) (* (- 1) ?1) 3))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.2.after_step (concat $p.1 $p.2))) 3): (= (entry (phi (psi (arch (unread.2.after_step (concat $p.1 $p.2))))) (+ (* (- 1) (entry (phi (arch (unread.2.after_step (concat $p.1 $p.2)))) ?1)) (size.Path (unread.2.after_step (concat $p.1 $p.2))) 3)) (+ (size.Path (unread.2.after_step (concat $p.1 $p.2))) (* (- 1) ?1) 3))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path (unread.1.before_step (concat $p.1 $p.2))) (size.Path (unread.2.after_step (concat $p.1 $p.2))) 4): (= (entry (phi (psi (arch (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2)))))) (+ (* (- 1) (entry (phi (arch (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2))))) ?1)) (size.Path (unread.1.before_step (concat $p.1 $p.2))) (size.Path (unread.2.after_step (concat $p.1 $p.2))) 4)) (+ (size.Path (unread.1.before_step (concat $p.1 $p.2))) (size.Path (unread.2.after_step (concat $p.1 $p.2))) (* (- 1) ?1) 4))
(declare-fun witness.1 () Int)
(declare-fun arch (Path) Path)
(declare-fun psi (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (and (= (size.Path (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2))) (<= 0 (size.Path (concat $p.1 $p.2))))) ; law
(assert (<= 0 (size.Path (unread.1.before_step (concat $p.1 $p.2))))) ; law
(assert (<= 0 (size.Path (unread.2.after_step (concat $p.1 $p.2))))) ; law
(assert (and (= (size.Path (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2)))) (+ (size.Path (unread.1.before_step (concat $p.1 $p.2))) (size.Path (unread.2.after_step (concat $p.1 $p.2))) 1)) (<= 0 (size.Path (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2))))))) ; law
(assert (=> (< (size.Path (unread.1.before_step (concat $p.1 $p.2))) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P (unread.1.before_step (concat $p.1 $p.2))) all.2))) ; induction hypothesis
(assert (=> (< (size.Path (unread.2.after_step (concat $p.1 $p.2))) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P (unread.2.after_step (concat $p.1 $p.2))) all.3))) ; induction hypothesis
(assert (= (in_P (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2)))) (and (in_P (concat (unread.1.before_step (concat $p.1 $p.2)) d)) (in_P (unread.2.after_step (concat $p.1 $p.2)))))) ; equations_of_paths
(assert (or all.4 (= (concat $p.1 $p.2) (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2)))))) ; equations_of_cutting
(assert (=> (and (in_P (concat $p.1 $p.2)) all.4) all.1)) ; psi_reflects_a_row_of_hills
(assert (= (in_P (concat (unread.1.before_step (concat $p.1 $p.2)) d)) (and (in_P (unread.1.before_step (concat $p.1 $p.2))) (in_P d)))) ; equations_of_paths
(assert (=> (and all.2 all.3) all.5)) ; psi_reflects_across_a_level
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 3))) (= (entry (phi (psi (arch (concat $p.1 $p.2)))) (+ (* (- 1) (entry (phi (arch (concat $p.1 $p.2))) witness.1)) (size.Path $p.1) (size.Path $p.2) 3)) (+ (size.Path $p.1) (size.Path $p.2) (* (- 1) witness.1) 3)))))) ; the goal
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path (unread.1.before_step (concat $p.1 $p.2))) (size.Path (unread.2.after_step (concat $p.1 $p.2))) 4))) (= (entry (phi (psi (arch (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2)))))) (+ (* (- 1) (entry (phi (arch (concat (concat (unread.1.before_step (concat $p.1 $p.2)) d) (unread.2.after_step (concat $p.1 $p.2))))) witness.1)) (size.Path (unread.1.before_step (concat $p.1 $p.2))) (size.Path (unread.2.after_step (concat $p.1 $p.2))) 4)) (+ (size.Path (unread.1.before_step (concat $p.1 $p.2))) (size.Path (unread.2.after_step (concat $p.1 $p.2))) (* (- 1) witness.1) 4))))) ; psi_reflects_across_a_level
(check-sat) ; sat
(assert (not (=> (in_P (concat $p.1 $p.2)) all.1)))
(check-sat) ; unsat
(pop 1)
