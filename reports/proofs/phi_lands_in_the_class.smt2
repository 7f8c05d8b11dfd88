; The proof of phi_lands_in_the_class
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.1.2.4.3 (phi empty))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 2) (< (entry (phi empty) witness.1) (entry (phi empty) witness.2)) (< (entry (phi empty) witness.2) (entry (phi empty) witness.4)) (< (entry (phi empty) witness.4) (entry (phi empty) witness.3))))) ; law
(check-sat) ; sat
(assert (not (avoids.1.2.4.3 (phi empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 2
(push 1)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.4.3 (phi empty))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 2) (< (entry (phi empty) witness.2) (entry (phi empty) witness.1)) (< (entry (phi empty) witness.1) (entry (phi empty) witness.4)) (< (entry (phi empty) witness.4) (entry (phi empty) witness.3))))) ; law
(check-sat) ; sat
(assert (not (avoids.2.1.4.3 (phi empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 1
(push 1)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.1.2.4.3 (phi d))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 3) (< (entry (phi d) witness.1) (entry (phi d) witness.2)) (< (entry (phi d) witness.2) (entry (phi d) witness.4)) (< (entry (phi d) witness.4) (entry (phi d) witness.3))))) ; law
(check-sat) ; sat
(assert (not (avoids.1.2.4.3 (phi d))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 2
(push 1)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.4.3 (phi d))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 3) (< (entry (phi d) witness.2) (entry (phi d) witness.1)) (< (entry (phi d) witness.1) (entry (phi d) witness.4)) (< (entry (phi d) witness.4) (entry (phi d) witness.3))))) ; law
(check-sat) ; sat
(assert (not (avoids.2.1.4.3 (phi d))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(assert (avoids.1.2.4.3 (phi $p.1))) ; induction hypothesis
(assert (= (avoids.1.2.4.3 (phi (arch $p.1))) (avoids.1.2.4.3 (phi $p.1)))) ; raising_keeps_patterns
(check-sat) ; sat
(assert (not (avoids.1.2.4.3 (phi (arch $p.1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(assert (avoids.2.1.4.3 (phi $p.1))) ; induction hypothesis
(assert (= (avoids.2.1.4.3 (phi (arch $p.1))) (avoids.2.1.4.3 (phi $p.1)))) ; raising_keeps_patterns
(check-sat) ; sat
(assert (not (avoids.2.1.4.3 (phi (arch $p.1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (avoids.1.2.4.3 (phi $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (avoids.1.2.4.3 (phi $p.2)))) ; induction hypothesis
(assert (= (avoids.1.2.4.3 (phi (concat $p.1 $p.2))) (and (avoids.1.2.4.3 (phi $p.1)) (avoids.1.2.4.3 (phi $p.2))))) ; gluing_keeps_patterns
(check-sat) ; sat
(assert (not (avoids.1.2.4.3 (phi (concat $p.1 $p.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun size.Path (Path) Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (avoids.2.1.4.3 (phi $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (avoids.2.1.4.3 (phi $p.2)))) ; induction hypothesis
(assert (= (avoids.2.1.4.3 (phi (concat $p.1 $p.2))) (and (avoids.2.1.4.3 (phi $p.1)) (avoids.2.1.4.3 (phi $p.2))))) ; gluing_keeps_patterns
(check-sat) ; sat
(assert (not (avoids.2.1.4.3 (phi (concat $p.1 $p.2)))))
(check-sat) ; unsat
(pop 1)
