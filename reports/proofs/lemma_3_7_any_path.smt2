; The proof of lemma_3_7_any_path
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: no exception
(push 1)
(declare-fun empty () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (<= (- 1) (f.07beb.last_d empty))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d empty) 0)) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (and (<= 1 (+ (f.07beb.last_d empty) 2)) (< (+ (f.07beb.last_d empty) 2) 2))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: the statement
(push 1)
(declare-fun empty () Path)
(declare-fun phi (Path) Perm)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun perm.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(assert (= (phi empty) perm.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.1) 1) (<= 0 (size.Perm perm.1)) (= (entry perm.1 1) 1))) ; law
(assert (<= (- 1) (f.07beb.last_d empty))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d empty) 0)) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (= (entry (phi empty) (+ (f.07beb.last_d empty) 2)) 1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: no exception
(push 1)
(declare-fun d () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (<= (- 1) (f.07beb.last_d d))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d d) 1)) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (and (<= 1 (+ (f.07beb.last_d d) 2)) (< (+ (f.07beb.last_d d) 2) 3))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: the statement
(push 1)
(declare-fun d () Path)
(declare-fun phi (Path) Perm)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun perm.2.1 () Perm)
(declare-fun size.Perm (Perm) Int)
(assert (= (phi d) perm.2.1)) ; equations_of_phi
(assert (and (= (size.Perm perm.2.1) 2) (<= 0 (size.Perm perm.2.1)) (= (entry perm.2.1 1) 2) (= (entry perm.2.1 2) 1))) ; law
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(assert (< (f.07beb.last_d d) 1)) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (= (entry (phi d) (+ (f.07beb.last_d d) 2)) 1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (<= (- 1) (f.07beb.last_d (arch $p.1)))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d (arch $p.1)) (+ (size.Path $p.1) 1))) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (and (<= 1 (+ (f.07beb.last_d (arch $p.1)) 2)) (< (+ (f.07beb.last_d (arch $p.1)) 2) (+ (size.Path $p.1) 3)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (entry (phi (arch $p.1)) ?1) (entry (phi $p.1) ?1))
(assert (= (entry (phi $p.1) (+ (f.07beb.last_d $p.1) 2)) 1)) ; induction hypothesis
(assert (< (+ (f.07beb.last_d $p.1) 2) (+ (size.Path $p.1) 2))) ; induction hypothesis
(assert all.1) ; equations_of_phi
(assert (= (f.07beb.last_d (arch $p.1)) (f.07beb.last_d $p.1))) ; equations_of_extremes
(assert (<= (- 1) (f.07beb.last_d (arch $p.1)))) ; d_steps_are_on_the_path
(assert (=> all.1 (=> (and (<= 1 (+ (f.07beb.last_d (arch $p.1)) 2)) (< (+ (f.07beb.last_d (arch $p.1)) 2) (+ (size.Path $p.1) 2))) (= (entry (phi (arch $p.1)) (+ (f.07beb.last_d (arch $p.1)) 2)) (entry (phi $p.1) (+ (f.07beb.last_d (arch $p.1)) 2)))))) ; law
(check-sat) ; sat
(assert (not (= (entry (phi (arch $p.1)) (+ (f.07beb.last_d (arch $p.1)) 2)) 1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: no exception
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (<= (- 1) (f.07beb.last_d (concat $p.1 $p.2)))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (and (<= 1 (+ (f.07beb.last_d (concat $p.1 $p.2)) 2)) (< (+ (f.07beb.last_d (concat $p.1 $p.2)) 2) (+ (size.Path $p.1) (size.Path $p.2) 2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: the statement
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 2): (= (entry (phi (concat $p.1 $p.2)) ?1) (ite (<= ?1 (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) ?1) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) ?1) (size.Path $p.2))) (entry (phi $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (= (entry (phi $p.1) (+ (f.07beb.last_d $p.1) 2)) 1))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (= (entry (phi $p.2) (+ (f.07beb.last_d $p.2) 2)) 1))) ; induction hypothesis
(assert all.1) ; theorem_2_8_eq_2_2
(assert (= (f.07beb.last_d (concat $p.1 $p.2)) (ite (<= 0 (f.07beb.last_d $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1)) (f.07beb.last_d $p.1)))) ; equations_of_extremes
(assert (<= (- 1) (f.07beb.last_d $p.1))) ; d_steps_are_on_the_path
(assert (<= (- 1) (f.07beb.last_d $p.2))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d $p.1) (size.Path $p.1))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d $p.2) (size.Path $p.2))) ; d_steps_are_on_the_path
(assert (=> all.1 (=> (and (<= 1 (+ (f.07beb.last_d $p.1) 2)) (< (+ (f.07beb.last_d $p.1) 2) (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) (+ (f.07beb.last_d $p.1) 2)) (ite (<= (+ (f.07beb.last_d $p.1) 2) (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) (+ (f.07beb.last_d $p.1) 2)) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) (+ (f.07beb.last_d $p.1) 2)) (size.Path $p.2))) (entry (phi $p.2) (+ (f.07beb.last_d $p.1) (* (- 1) (size.Path $p.1)) 2))))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (f.07beb.last_d $p.2) (size.Path $p.1) 2)) (< (+ (f.07beb.last_d $p.2) (size.Path $p.1) 2) (+ (size.Path $p.1) (size.Path $p.2) 2))) (= (entry (phi (concat $p.1 $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1) 2)) (ite (<= (+ (f.07beb.last_d $p.2) (size.Path $p.1) 2) (+ (size.Path $p.1) 1)) (ite (= (entry (phi $p.1) (+ (f.07beb.last_d $p.2) (size.Path $p.1) 2)) 1) (entry (phi $p.2) 1) (+ (entry (phi $p.1) (+ (f.07beb.last_d $p.2) (size.Path $p.1) 2)) (size.Path $p.2))) (entry (phi $p.2) (+ (f.07beb.last_d $p.2) 2))))))) ; law
(check-sat) ; sat
(assert (not (= (entry (phi (concat $p.1 $p.2)) (+ (f.07beb.last_d (concat $p.1 $p.2)) 2)) 1)))
(check-sat) ; unsat
(pop 1)
