; The proof of patterns_of_D
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (in_P (arch empty))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1 (phi empty)) (in_P (arch empty)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 2
(push 1)
(declare-fun empty () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1 (phi empty))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 2) (< (entry (phi empty) witness.2) (entry (phi empty) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (arch empty)) (avoids.2.1 (phi empty)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 3
(push 1)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun in_P (Path) Bool)
(assert (in_P empty)) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi empty)) (in_P empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 4
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.3 (phi empty))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 2) (< (entry (phi empty) witness.2) (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) (entry (phi empty) witness.3))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P empty) (avoids.2.1.3 (phi empty)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 5
(push 1)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun in_D (Path) Bool)
(assert (in_D empty)) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi empty)) (in_D empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 6
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.3.4 (phi empty))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 2) (< (entry (phi empty) witness.2) (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) (entry (phi empty) witness.3)) (< (entry (phi empty) witness.3) (entry (phi empty) witness.4))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D empty) (avoids.2.1.3.4 (phi empty)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 1
(push 1)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(declare-fun entry (Perm Int) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 3: (= (entry (phi d) ?1) (entry perm.2.1 ?1))
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (=> (= (phi d) perm.2.1) all.1)) ; law
(assert (=> all.1 (= (entry (phi d) 1) (entry perm.2.1 1)))) ; law
(assert (=> all.1 (= (entry (phi d) 2) (entry perm.2.1 2)))) ; law
(assert (=> (avoids.2.1 (phi d)) (not (< (entry (phi d) 2) (entry (phi d) 1))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1 (phi d)) (in_P (arch d)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 2
(push 1)
(declare-fun d () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(assert (not (in_P (arch d)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_P (arch d)) (avoids.2.1 (phi d)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 3
(push 1)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun in_P (Path) Bool)
(assert (in_P d)) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi d)) (in_P d))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 4
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.3 (phi d))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 3) (< (entry (phi d) witness.2) (entry (phi d) witness.1)) (< (entry (phi d) witness.1) (entry (phi d) witness.3))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P d) (avoids.2.1.3 (phi d)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 5
(push 1)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun in_D (Path) Bool)
(assert (in_D d)) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi d)) (in_D d))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 6
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.3.4 (phi d))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 3) (< (entry (phi d) witness.2) (entry (phi d) witness.1)) (< (entry (phi d) witness.1) (entry (phi d) witness.3)) (< (entry (phi d) witness.3) (entry (phi d) witness.4))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D d) (avoids.2.1.3.4 (phi d)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun in_P (Path) Bool)
(assert (= (avoids.2.1 (phi $p.1)) (in_P (arch $p.1)))) ; induction hypothesis
(assert (= (avoids.2.1 (phi (arch $p.1))) (avoids.2.1 (phi $p.1)))) ; raising_keeps_patterns
(assert (= (in_P (arch (arch $p.1))) (in_P (arch $p.1)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1 (phi (arch $p.1))) (in_P (arch (arch $p.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(assert (= (avoids.2.1 (phi $p.1)) (in_P (arch $p.1)))) ; induction hypothesis
(assert (= (avoids.2.1 (phi (arch $p.1))) (avoids.2.1 (phi $p.1)))) ; raising_keeps_patterns
(assert (= (in_P (arch (arch $p.1))) (in_P (arch $p.1)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_P (arch (arch $p.1))) (avoids.2.1 (phi (arch $p.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun in_P (Path) Bool)
(declare-fun avoids.2.1 (Perm) Bool)
(assert (= (avoids.2.1 (phi $p.1)) (in_P (arch $p.1)))) ; induction hypothesis
(assert (= (avoids.2.1.3 (phi (arch $p.1))) (avoids.2.1 (phi $p.1)))) ; raising_keeps_patterns
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi (arch $p.1))) (in_P (arch $p.1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 4
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun avoids.2.1 (Perm) Bool)
(assert (= (avoids.2.1 (phi $p.1)) (in_P (arch $p.1)))) ; induction hypothesis
(assert (= (avoids.2.1.3 (phi (arch $p.1))) (avoids.2.1 (phi $p.1)))) ; raising_keeps_patterns
(check-sat) ; sat
(assert (not (=> (in_P (arch $p.1)) (avoids.2.1.3 (phi (arch $p.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 5
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun in_D (Path) Bool)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun in_P (Path) Bool)
(assert (= (avoids.2.1.3 (phi $p.1)) (in_P $p.1))) ; induction hypothesis
(assert (= (avoids.2.1.3.4 (phi (arch $p.1))) (avoids.2.1.3 (phi $p.1)))) ; raising_keeps_patterns
(assert (= (in_D (arch $p.1)) (in_P $p.1))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi (arch $p.1))) (in_D (arch $p.1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 6
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun in_P (Path) Bool)
(assert (= (avoids.2.1.3 (phi $p.1)) (in_P $p.1))) ; induction hypothesis
(assert (= (avoids.2.1.3.4 (phi (arch $p.1))) (avoids.2.1.3 (phi $p.1)))) ; raising_keeps_patterns
(assert (= (in_D (arch $p.1)) (in_P $p.1))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_D (arch $p.1)) (avoids.2.1.3.4 (phi (arch $p.1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (and (< 0 (size.Path $p.1)) (< 0 (size.Path $p.2))) (not (avoids.2.1 (phi (concat $p.1 $p.2)))))) ; joined_paths_have_an_inversion
(check-sat) ; sat
(assert (not (=> (avoids.2.1 (phi (concat $p.1 $p.2))) (in_P (arch (concat $p.1 $p.2))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (and (< 0 (size.Path $p.1)) (< 0 (size.Path $p.2))) (not (in_P (arch (concat $p.1 $p.2)))))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_P (arch (concat $p.1 $p.2))) (avoids.2.1 (phi (concat $p.1 $p.2))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3 (phi $p.1)) (in_P $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3 (phi $p.2)) (in_P $p.2)))) ; induction hypothesis
(assert (= (avoids.2.1.3 (phi (concat $p.1 $p.2))) (and (avoids.2.1.3 (phi $p.1)) (avoids.2.1.3 (phi $p.2))))) ; gluing_keeps_patterns
(assert (= (in_P (concat $p.1 $p.2)) (and (in_P $p.1) (in_P $p.2)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi (concat $p.1 $p.2))) (in_P (concat $p.1 $p.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 4
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3 (phi $p.1)) (in_P $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3 (phi $p.2)) (in_P $p.2)))) ; induction hypothesis
(assert (= (avoids.2.1.3 (phi (concat $p.1 $p.2))) (and (avoids.2.1.3 (phi $p.1)) (avoids.2.1.3 (phi $p.2))))) ; gluing_keeps_patterns
(assert (= (in_P (concat $p.1 $p.2)) (and (in_P $p.1) (in_P $p.2)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_P (concat $p.1 $p.2)) (avoids.2.1.3 (phi (concat $p.1 $p.2))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 5
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun in_D (Path) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3.4 (phi $p.1)) (in_D $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3.4 (phi $p.2)) (in_D $p.2)))) ; induction hypothesis
(assert (= (avoids.2.1.3.4 (phi (concat $p.1 $p.2))) (and (avoids.2.1.3.4 (phi $p.1)) (avoids.2.1.3.4 (phi $p.2))))) ; gluing_keeps_patterns
(assert (= (in_D (concat $p.1 $p.2)) (and (in_D $p.1) (in_D $p.2)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi (concat $p.1 $p.2))) (in_D (concat $p.1 $p.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 6
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3.4 (phi $p.1)) (in_D $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (= (avoids.2.1.3.4 (phi $p.2)) (in_D $p.2)))) ; induction hypothesis
(assert (= (avoids.2.1.3.4 (phi (concat $p.1 $p.2))) (and (avoids.2.1.3.4 (phi $p.1)) (avoids.2.1.3.4 (phi $p.2))))) ; gluing_keeps_patterns
(assert (= (in_D (concat $p.1 $p.2)) (and (in_D $p.1) (in_D $p.2)))) ; equations_of_paths
(check-sat) ; sat
(assert (not (=> (in_D (concat $p.1 $p.2)) (avoids.2.1.3.4 (phi (concat $p.1 $p.2))))))
(check-sat) ; unsat
(pop 1)
