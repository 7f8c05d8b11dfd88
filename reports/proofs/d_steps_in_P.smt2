; The proof of d_steps_in_P
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun arch (Path) Path)
(assert (in_P (arch empty))) ; equations_of_paths
(assert (=> (in_P (arch empty)) (= (f.defc7.first_d empty) 0))) ; hills_have_no_d_step
(check-sat) ; sat
(assert (not (=> (in_P empty) (or (= (f.defc7.first_d empty) 0) (member (steps_on_diagonal empty) (+ (f.defc7.first_d empty) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 2
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (= (f.07beb.last_d empty) (- 1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (=> (in_P empty) (or (= (+ (f.07beb.last_d empty) 1) 0) (member (steps_on_diagonal empty) (+ (f.07beb.last_d empty) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 3
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (=> (member (steps_on_diagonal empty) ?1) (and (<= (+ (f.defc7.first_d empty) 1) ?1) (<= ?1 (+ (f.07beb.last_d empty) 1))))
(declare-fun witness.1 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 1)) (=> (member (steps_on_diagonal empty) witness.1) (and (<= (+ (f.defc7.first_d empty) 1) witness.1) (<= witness.1 (+ (f.07beb.last_d empty) 1)))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P empty) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 1
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (<= 0 (f.defc7.first_d d))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d d) 1)) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (=> (in_P d) (or (= (f.defc7.first_d d) 1) (member (steps_on_diagonal d) (+ (f.defc7.first_d d) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 2
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(assert (< (f.07beb.last_d d) 1)) ; d_steps_are_on_the_path
(check-sat) ; sat
(assert (not (=> (in_P d) (or (= (+ (f.07beb.last_d d) 1) 0) (member (steps_on_diagonal d) (+ (f.07beb.last_d d) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 3
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (=> (member (steps_on_diagonal d) ?1) (and (<= (+ (f.defc7.first_d d) 1) ?1) (<= ?1 (+ (f.07beb.last_d d) 1))))
(declare-fun empty () Path)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (= (f.defc7.first_d empty) (f.defc7.first_d d))) ; equations_of_extremes
(assert (= (f.07beb.last_d d) 0)) ; equations_of_extremes
(assert (<= (f.defc7.first_d empty) 0)) ; d_steps_are_on_the_path
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (=> (member (steps_on_diagonal d) witness.1) (and (<= (+ (f.defc7.first_d d) 1) witness.1) (<= witness.1 (+ (f.07beb.last_d d) 1)))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P d) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun size.Path (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (= (f.defc7.first_d (arch $p.1)) (+ (f.defc7.first_d $p.1) 1))) ; equations_of_extremes
(assert (<= (f.defc7.first_d (arch $p.1)) (+ (size.Path $p.1) 1))) ; d_steps_are_on_the_path
(assert (=> (in_P (arch $p.1)) (= (f.defc7.first_d $p.1) (size.Path $p.1)))) ; hills_have_no_d_step
(check-sat) ; sat
(assert (not (=> (in_P (arch $p.1)) (or (= (f.defc7.first_d (arch $p.1)) (+ (size.Path $p.1) 1)) (member (steps_on_diagonal (arch $p.1)) (+ (f.defc7.first_d (arch $p.1)) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (= (f.07beb.last_d (arch $p.1)) (f.07beb.last_d $p.1))) ; equations_of_extremes
(assert (=> (in_P (arch $p.1)) (= (f.07beb.last_d $p.1) (- 1)))) ; hills_have_no_d_step
(check-sat) ; sat
(assert (not (=> (in_P (arch $p.1)) (or (= (+ (f.07beb.last_d (arch $p.1)) 1) 0) (member (steps_on_diagonal (arch $p.1)) (+ (f.07beb.last_d (arch $p.1)) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (=> (member (steps_on_diagonal (arch $p.1)) ?1) (and (<= (+ (f.defc7.first_d (arch $p.1)) 1) ?1) (<= ?1 (+ (f.07beb.last_d (arch $p.1)) 1))))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(assert all.2) ; equations_of_features
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (=> (member (steps_on_diagonal (arch $p.1)) witness.1) (and (<= (+ (f.defc7.first_d (arch $p.1)) 1) witness.1) (<= witness.1 (+ (f.07beb.last_d (arch $p.1)) 1)))))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (not (member (steps_on_diagonal (arch $p.1)) witness.1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (arch $p.1)) all.1)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun size.Path (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P $p.1) (or (= (f.defc7.first_d $p.1) (size.Path $p.1)) (member (steps_on_diagonal $p.1) (+ (f.defc7.first_d $p.1) 1)))))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P $p.2) (or (= (f.defc7.first_d $p.2) (size.Path $p.2)) (member (steps_on_diagonal $p.2) (+ (f.defc7.first_d $p.2) 1)))))) ; induction hypothesis
(assert (= (in_P (concat $p.1 $p.2)) (and (in_P $p.1) (in_P $p.2)))) ; equations_of_paths
(assert all.1) ; equations_of_features
(assert (= (f.defc7.first_d (concat $p.1 $p.2)) (ite (< (f.defc7.first_d $p.1) (size.Path $p.1)) (f.defc7.first_d $p.1) (+ (f.defc7.first_d $p.2) (size.Path $p.1))))) ; equations_of_extremes
(assert (<= 0 (f.defc7.first_d (concat $p.1 $p.2)))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))) ; d_steps_are_on_the_path
(assert (=> all.1 (=> (and (<= 1 (+ (f.defc7.first_d (concat $p.1 $p.2)) 1)) (< (+ (f.defc7.first_d (concat $p.1 $p.2)) 1) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (f.defc7.first_d (concat $p.1 $p.2)) 1)) (or (member (steps_on_diagonal $p.1) (+ (f.defc7.first_d (concat $p.1 $p.2)) 1)) (member (steps_on_diagonal $p.2) (+ (f.defc7.first_d (concat $p.1 $p.2)) (* (- 1) (size.Path $p.1)) 1))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (concat $p.1 $p.2)) (or (= (f.defc7.first_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2))) (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (f.defc7.first_d (concat $p.1 $p.2)) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P $p.1) (or (= (+ (f.07beb.last_d $p.1) 1) 0) (member (steps_on_diagonal $p.1) (+ (f.07beb.last_d $p.1) 1)))))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P $p.2) (or (= (+ (f.07beb.last_d $p.2) 1) 0) (member (steps_on_diagonal $p.2) (+ (f.07beb.last_d $p.2) 1)))))) ; induction hypothesis
(assert (= (in_P (concat $p.1 $p.2)) (and (in_P $p.1) (in_P $p.2)))) ; equations_of_paths
(assert all.1) ; equations_of_features
(assert (= (f.07beb.last_d (concat $p.1 $p.2)) (ite (<= 0 (f.07beb.last_d $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1)) (f.07beb.last_d $p.1)))) ; equations_of_extremes
(assert (<= (- 1) (f.07beb.last_d (concat $p.1 $p.2)))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))) ; d_steps_are_on_the_path
(assert (=> all.1 (=> (and (<= 1 (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)) (< (+ (f.07beb.last_d (concat $p.1 $p.2)) 1) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)) (or (member (steps_on_diagonal $p.1) (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)) (member (steps_on_diagonal $p.2) (+ (f.07beb.last_d (concat $p.1 $p.2)) (* (- 1) (size.Path $p.1)) 1))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (concat $p.1 $p.2)) (or (= (+ (f.07beb.last_d (concat $p.1 $p.2)) 1) 0) (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (f.07beb.last_d (concat $p.1 $p.2)) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (=> (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (and (<= (+ (f.defc7.first_d (concat $p.1 $p.2)) 1) ?1) (<= ?1 (+ (f.07beb.last_d (concat $p.1 $p.2)) 1))))
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (=> (member (steps_on_diagonal $p.1) ?1) (and (<= (+ (f.defc7.first_d $p.1) 1) ?1) (<= ?1 (+ (f.07beb.last_d $p.1) 1))))
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (=> (member (steps_on_diagonal $p.2) ?1) (and (<= (+ (f.defc7.first_d $p.2) 1) ?1) (<= ?1 (+ (f.07beb.last_d $p.2) 1))))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun witness.1 () Int)
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P $p.1) all.2))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P $p.2) (or (= (+ (f.07beb.last_d $p.2) 1) 0) (member (steps_on_diagonal $p.2) (+ (f.07beb.last_d $p.2) 1)))))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (in_P $p.2) all.3))) ; induction hypothesis
(assert (= (in_P (concat $p.1 $p.2)) (and (in_P $p.1) (in_P $p.2)))) ; equations_of_paths
(assert all.4) ; equations_of_features
(assert (= (f.defc7.first_d (concat $p.1 $p.2)) (ite (< (f.defc7.first_d $p.1) (size.Path $p.1)) (f.defc7.first_d $p.1) (+ (f.defc7.first_d $p.2) (size.Path $p.1))))) ; equations_of_extremes
(assert (= (f.07beb.last_d (concat $p.1 $p.2)) (ite (<= 0 (f.07beb.last_d $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1)) (f.07beb.last_d $p.1)))) ; equations_of_extremes
(assert (<= 0 (f.defc7.first_d $p.2))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d $p.1) (size.Path $p.1))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d $p.1) (size.Path $p.1))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d $p.2) (size.Path $p.2))) ; d_steps_are_on_the_path
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (=> (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (and (<= (+ (f.defc7.first_d (concat $p.1 $p.2)) 1) witness.1) (<= witness.1 (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)))))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (f.07beb.last_d $p.2) 1)) (< (+ (f.07beb.last_d $p.2) 1) (+ (size.Path $p.2) 1))) (=> (member (steps_on_diagonal $p.2) (+ (f.07beb.last_d $p.2) 1)) (<= (+ (f.defc7.first_d $p.2) 1) (+ (f.07beb.last_d $p.2) 1)))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (or (member (steps_on_diagonal $p.1) witness.1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> (member (steps_on_diagonal $p.1) witness.1) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))))) ; law
(assert (=> (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))) (=> (member (steps_on_diagonal $p.1) witness.1) (and (<= (+ (f.defc7.first_d $p.1) 1) witness.1) (<= witness.1 (+ (f.07beb.last_d $p.1) 1))))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 1))) (=> (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (and (<= (+ (f.defc7.first_d $p.2) 1) (+ (* (- 1) (size.Path $p.1)) witness.1)) (<= (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (f.07beb.last_d $p.2) 1))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (concat $p.1 $p.2)) all.1)))
(check-sat) ; unsat
(pop 1)
