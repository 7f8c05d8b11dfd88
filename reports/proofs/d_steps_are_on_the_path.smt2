; The proof of d_steps_are_on_the_path
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun d () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.defc7.first_d empty) (f.defc7.first_d d))) ; equations_of_extremes
(assert (= (f.defc7.first_d d) (f.07beb.last_d d))) ; equations_of_extremes
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= 0 (f.defc7.first_d empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 2
(push 1)
(declare-fun empty () Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun d () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.defc7.first_d empty) (f.defc7.first_d d))) ; equations_of_extremes
(assert (= (f.defc7.first_d d) (f.07beb.last_d d))) ; equations_of_extremes
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (f.defc7.first_d empty) 0)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 3
(push 1)
(declare-fun empty () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.07beb.last_d empty) (- 1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (- 1) (f.07beb.last_d empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 4
(push 1)
(declare-fun empty () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.07beb.last_d empty) (- 1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (< (f.07beb.last_d empty) 0)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 1
(push 1)
(declare-fun d () Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.defc7.first_d d) (f.07beb.last_d d))) ; equations_of_extremes
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= 0 (f.defc7.first_d d))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 2
(push 1)
(declare-fun d () Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.defc7.first_d d) (f.07beb.last_d d))) ; equations_of_extremes
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (f.defc7.first_d d) 1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 3
(push 1)
(declare-fun d () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (- 1) (f.07beb.last_d d))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 4
(push 1)
(declare-fun d () Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(check-sat) ; sat
(assert (not (< (f.07beb.last_d d) 1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun f.defc7.first_d (Path) Int)
(assert (<= 0 (f.defc7.first_d $p.1))) ; induction hypothesis
(assert (= (f.defc7.first_d (arch $p.1)) (+ (f.defc7.first_d $p.1) 1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= 0 (f.defc7.first_d (arch $p.1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (<= (f.defc7.first_d $p.1) (size.Path $p.1))) ; induction hypothesis
(assert (= (f.defc7.first_d (arch $p.1)) (+ (f.defc7.first_d $p.1) 1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (f.defc7.first_d (arch $p.1)) (+ (size.Path $p.1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun f.07beb.last_d (Path) Int)
(assert (<= (- 1) (f.07beb.last_d $p.1))) ; induction hypothesis
(assert (= (f.07beb.last_d (arch $p.1)) (f.07beb.last_d $p.1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (- 1) (f.07beb.last_d (arch $p.1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 4
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (< (f.07beb.last_d $p.1) (size.Path $p.1))) ; induction hypothesis
(assert (= (f.07beb.last_d (arch $p.1)) (f.07beb.last_d $p.1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (< (f.07beb.last_d (arch $p.1)) (+ (size.Path $p.1) 1))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (<= 0 (f.defc7.first_d $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (<= 0 (f.defc7.first_d $p.2)))) ; induction hypothesis
(assert (= (f.defc7.first_d (concat $p.1 $p.2)) (ite (< (f.defc7.first_d $p.1) (size.Path $p.1)) (f.defc7.first_d $p.1) (+ (f.defc7.first_d $p.2) (size.Path $p.1))))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= 0 (f.defc7.first_d (concat $p.1 $p.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (<= (f.defc7.first_d $p.1) (size.Path $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (<= (f.defc7.first_d $p.2) (size.Path $p.2)))) ; induction hypothesis
(assert (= (f.defc7.first_d (concat $p.1 $p.2)) (ite (< (f.defc7.first_d $p.1) (size.Path $p.1)) (f.defc7.first_d $p.1) (+ (f.defc7.first_d $p.2) (size.Path $p.1))))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (f.defc7.first_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (<= (- 1) (f.07beb.last_d $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (<= (- 1) (f.07beb.last_d $p.2)))) ; induction hypothesis
(assert (= (f.07beb.last_d (concat $p.1 $p.2)) (ite (<= 0 (f.07beb.last_d $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1)) (f.07beb.last_d $p.1)))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (<= (- 1) (f.07beb.last_d (concat $p.1 $p.2)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 4
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun size.Path (Path) Int)
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (< (f.07beb.last_d $p.1) (size.Path $p.1)))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (< (f.07beb.last_d $p.2) (size.Path $p.2)))) ; induction hypothesis
(assert (= (f.07beb.last_d (concat $p.1 $p.2)) (ite (<= 0 (f.07beb.last_d $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1)) (f.07beb.last_d $p.1)))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (< (f.07beb.last_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))))
(check-sat) ; unsat
(pop 1)
