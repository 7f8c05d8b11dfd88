; The proof of d_steps_in_D
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: p = ε: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun in_P (Path) Bool)
(declare-fun steps_on_diagonal (Path) Marks)
(assert (in_P empty)) ; equations_of_paths
(assert (=> (in_P empty) (or (= (f.defc7.first_d empty) 0) (member (steps_on_diagonal empty) (+ (f.defc7.first_d empty) 1))))) ; d_steps_in_P
(assert (=> (member (steps_on_diagonal empty) (+ (f.defc7.first_d empty) 1)) (and (<= 1 (+ (f.defc7.first_d empty) 1)) (< (+ (f.defc7.first_d empty) 1) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D empty) all.1) (or (= (f.defc7.first_d empty) 0) (member (level_features empty) (f.defc7.first_d empty))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 2
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (= (f.07beb.last_d empty) (- 1))) ; equations_of_extremes
(check-sat) ; sat
(assert (not (=> (and (in_D empty) all.1) (or (= (+ (f.07beb.last_d empty) 1) 0) (member (level_features empty) (+ (f.07beb.last_d empty) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 3
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below 1: (=> (member (level_features empty) ?1) (and (<= (f.defc7.first_d empty) ?1) (<= ?1 (+ (f.07beb.last_d empty) 1))))
(declare-fun witness.1 () Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 1)) (=> (member (level_features empty) witness.1) (and (<= (f.defc7.first_d empty) witness.1) (<= witness.1 (+ (f.07beb.last_d empty) 1)))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D empty) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = ε: part 4
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 1: (not (member (steps_on_diagonal empty) ?1))
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (=> (member (level_features empty) 0) false)) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D empty) all.1) (not (member (level_features empty) 0)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 1
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun steps_on_diagonal (Path) Marks)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (=> all.1 (not (member (steps_on_diagonal d) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D d) all.1) (or (= (f.defc7.first_d d) 1) (member (level_features d) (f.defc7.first_d d))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 2
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun steps_on_diagonal (Path) Marks)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (=> all.1 (not (member (steps_on_diagonal d) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D d) all.1) (or (= (+ (f.07beb.last_d d) 1) 0) (member (level_features d) (+ (f.07beb.last_d d) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 3
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below 2: (=> (member (level_features d) ?1) (and (<= (f.defc7.first_d d) ?1) (<= ?1 (+ (f.07beb.last_d d) 1))))
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (=> all.1 (not (member (steps_on_diagonal d) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D d) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = d: part 4
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (steps_on_diagonal d) ?1))
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun steps_on_diagonal (Path) Marks)
(assert (member (steps_on_diagonal d) 1)) ; equations_of_features
(assert (=> all.1 (not (member (steps_on_diagonal d) 1)))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D d) all.1) (not (member (level_features d) 1)))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun size.Path (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun in_P (Path) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (member (level_features (arch $p.1)) ?1) (member (steps_on_diagonal $p.1) ?1))
(declare-fun steps_on_diagonal (Path) Marks)
(assert (= (in_D (arch $p.1)) (in_P $p.1))) ; equations_of_paths
(assert all.2) ; equations_of_features
(assert (= (f.defc7.first_d (arch $p.1)) (+ (f.defc7.first_d $p.1) 1))) ; equations_of_extremes
(assert (<= 0 (f.defc7.first_d $p.1))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d (arch $p.1)) (+ (size.Path $p.1) 1))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d $p.1) (size.Path $p.1))) ; d_steps_are_on_the_path
(assert (=> (in_P $p.1) (or (= (f.defc7.first_d $p.1) (size.Path $p.1)) (member (steps_on_diagonal $p.1) (+ (f.defc7.first_d $p.1) 1))))) ; d_steps_in_P
(assert (=> all.2 (=> (and (<= 1 (f.defc7.first_d (arch $p.1))) (< (f.defc7.first_d (arch $p.1)) (+ (size.Path $p.1) 2))) (= (member (level_features (arch $p.1)) (f.defc7.first_d (arch $p.1))) (member (steps_on_diagonal $p.1) (f.defc7.first_d (arch $p.1))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (arch $p.1)) all.1) (or (= (f.defc7.first_d (arch $p.1)) (+ (size.Path $p.1) 1)) (member (level_features (arch $p.1)) (f.defc7.first_d (arch $p.1)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun in_P (Path) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (member (level_features (arch $p.1)) ?1) (member (steps_on_diagonal $p.1) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun steps_on_diagonal (Path) Marks)
(assert (= (in_D (arch $p.1)) (in_P $p.1))) ; equations_of_paths
(assert all.2) ; equations_of_features
(assert (= (f.07beb.last_d (arch $p.1)) (f.07beb.last_d $p.1))) ; equations_of_extremes
(assert (<= (- 1) (f.07beb.last_d (arch $p.1)))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d (arch $p.1)) (+ (size.Path $p.1) 1))) ; d_steps_are_on_the_path
(assert (=> (in_P $p.1) (or (= (+ (f.07beb.last_d $p.1) 1) 0) (member (steps_on_diagonal $p.1) (+ (f.07beb.last_d $p.1) 1))))) ; d_steps_in_P
(assert (=> all.2 (=> (and (<= 1 (+ (f.07beb.last_d (arch $p.1)) 1)) (< (+ (f.07beb.last_d (arch $p.1)) 1) (+ (size.Path $p.1) 2))) (= (member (level_features (arch $p.1)) (+ (f.07beb.last_d (arch $p.1)) 1)) (member (steps_on_diagonal $p.1) (+ (f.07beb.last_d (arch $p.1)) 1)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (arch $p.1)) all.1) (or (= (+ (f.07beb.last_d (arch $p.1)) 1) 0) (member (level_features (arch $p.1)) (+ (f.07beb.last_d (arch $p.1)) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (=> (member (level_features (arch $p.1)) ?1) (and (<= (f.defc7.first_d (arch $p.1)) ?1) (<= ?1 (+ (f.07beb.last_d (arch $p.1)) 1))))
(declare-fun in_P (Path) Bool)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (member (level_features (arch $p.1)) ?1) (member (steps_on_diagonal $p.1) ?1))
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun latest_level (Path) Int)
(declare-fun member (Marks Int) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (=> (member (level_features (arch $p.1)) ?1) (<= ?1 (latest_level (arch $p.1))))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (=> (member (steps_on_diagonal $p.1) ?1) (and (<= (+ (f.defc7.first_d $p.1) 1) ?1) (<= ?1 (+ (f.07beb.last_d $p.1) 1))))
(declare-fun witness.1 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(assert (= (in_D (arch $p.1)) (in_P $p.1))) ; equations_of_paths
(assert all.3) ; equations_of_features
(assert (= (f.defc7.first_d (arch $p.1)) (+ (f.defc7.first_d $p.1) 1))) ; equations_of_extremes
(assert (= (f.07beb.last_d (arch $p.1)) (f.07beb.last_d $p.1))) ; equations_of_extremes
(assert (or (member (level_features (arch $p.1)) (latest_level (arch $p.1))) (= (latest_level (arch $p.1)) 0))) ; equations_of_extremes
(assert (=> (member (level_features (arch $p.1)) (latest_level (arch $p.1))) (and (<= 1 (latest_level (arch $p.1))) (< (latest_level (arch $p.1)) (+ (size.Path $p.1) 2))))) ; law
(assert all.4) ; equations_of_extremes
(assert (=> (in_P $p.1) all.5)) ; d_steps_in_P
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (=> (member (level_features (arch $p.1)) witness.1) (and (<= (f.defc7.first_d (arch $p.1)) witness.1) (<= witness.1 (+ (f.07beb.last_d (arch $p.1)) 1)))))))) ; law
(assert (=> all.3 (=> (and (<= 1 (latest_level (arch $p.1))) (< (latest_level (arch $p.1)) (+ (size.Path $p.1) 2))) (= (member (level_features (arch $p.1)) (latest_level (arch $p.1))) (member (steps_on_diagonal $p.1) (latest_level (arch $p.1))))))) ; law
(assert (=> (member (steps_on_diagonal $p.1) (latest_level (arch $p.1))) (and (<= 1 (latest_level (arch $p.1))) (< (latest_level (arch $p.1)) (+ (size.Path $p.1) 1))))) ; law
(assert (=> all.3 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (= (member (level_features (arch $p.1)) witness.1) (member (steps_on_diagonal $p.1) witness.1))))) ; law
(assert (=> (member (steps_on_diagonal $p.1) witness.1) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 2))) (=> (member (level_features (arch $p.1)) witness.1) (<= witness.1 (latest_level (arch $p.1))))))) ; law
(assert (=> all.5 (=> (and (<= 1 (latest_level (arch $p.1))) (< (latest_level (arch $p.1)) (+ (size.Path $p.1) 1))) (=> (member (steps_on_diagonal $p.1) (latest_level (arch $p.1))) (and (<= (+ (f.defc7.first_d $p.1) 1) (latest_level (arch $p.1))) (<= (latest_level (arch $p.1)) (+ (f.07beb.last_d $p.1) 1))))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))) (=> (member (steps_on_diagonal $p.1) witness.1) (and (<= (+ (f.defc7.first_d $p.1) 1) witness.1) (<= witness.1 (+ (f.07beb.last_d $p.1) 1))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (arch $p.1)) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = n p1 e: part 4
(push 1)
(declare-fun $p.1 () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (not (member (steps_on_diagonal (arch $p.1)) ?1))
(declare-fun level_features (Path) Marks)
(declare-fun size.Path (Path) Int)
(declare-fun member (Marks Int) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 2): (= (member (level_features (arch $p.1)) ?1) (member (steps_on_diagonal $p.1) ?1))
(declare-fun steps_on_diagonal (Path) Marks)
(assert (<= 0 (size.Path $p.1))) ; law
(assert all.2) ; equations_of_features
(assert (=> all.2 (=> (<= 1 (+ (size.Path $p.1) 1)) (= (member (level_features (arch $p.1)) (+ (size.Path $p.1) 1)) (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) 1)))))) ; law
(assert (=> (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) 1)) false)) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (arch $p.1)) all.1) (not (member (level_features (arch $p.1)) (+ (size.Path $p.1) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 1
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun size.Path (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (not (member (steps_on_diagonal $p.1) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (not (member (steps_on_diagonal $p.2) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (level_features (concat $p.1 $p.2)) ?1) (or (member (level_features $p.1) ?1) (member (level_features $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun witness.1 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun witness.2 () Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.1) all.2) (or (= (f.defc7.first_d $p.1) (size.Path $p.1)) (member (level_features $p.1) (f.defc7.first_d $p.1)))))) ; induction hypothesis
(assert (=> (member (level_features $p.1) (f.defc7.first_d $p.1)) (and (<= 1 (f.defc7.first_d $p.1)) (< (f.defc7.first_d $p.1) (+ (size.Path $p.1) 1))))) ; law
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.2) all.3) (or (= (f.defc7.first_d $p.2) (size.Path $p.2)) (member (level_features $p.2) (f.defc7.first_d $p.2)))))) ; induction hypothesis
(assert (= (in_D (concat $p.1 $p.2)) (and (in_D $p.1) (in_D $p.2)))) ; equations_of_paths
(assert all.4) ; equations_of_features
(assert all.5) ; equations_of_features
(assert (= (f.defc7.first_d (concat $p.1 $p.2)) (ite (< (f.defc7.first_d $p.1) (size.Path $p.1)) (f.defc7.first_d $p.1) (+ (f.defc7.first_d $p.2) (size.Path $p.1))))) ; equations_of_extremes
(assert (<= 0 (f.defc7.first_d $p.2))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d $p.1) (size.Path $p.1))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d $p.2) (size.Path $p.2))) ; d_steps_are_on_the_path
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))) (not (member (steps_on_diagonal $p.1) witness.1)))))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.2) 1))) (not (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.4 (=> (and (<= 1 (f.defc7.first_d $p.1)) (< (f.defc7.first_d $p.1) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (level_features (concat $p.1 $p.2)) (f.defc7.first_d $p.1)) (or (member (level_features $p.1) (f.defc7.first_d $p.1)) (member (level_features $p.2) (+ (f.defc7.first_d $p.1) (* (- 1) (size.Path $p.1))))))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (f.defc7.first_d $p.2) (size.Path $p.1))) (< (+ (f.defc7.first_d $p.2) (size.Path $p.1)) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (level_features (concat $p.1 $p.2)) (+ (f.defc7.first_d $p.2) (size.Path $p.1))) (or (member (level_features $p.1) (+ (f.defc7.first_d $p.2) (size.Path $p.1))) (member (level_features $p.2) (f.defc7.first_d $p.2))))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (or (member (steps_on_diagonal $p.1) witness.1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)) (or (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) witness.2)) (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (concat $p.1 $p.2)) all.1) (or (= (f.defc7.first_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2))) (member (level_features (concat $p.1 $p.2)) (f.defc7.first_d (concat $p.1 $p.2)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 2
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (not (member (steps_on_diagonal $p.1) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (not (member (steps_on_diagonal $p.2) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (level_features (concat $p.1 $p.2)) ?1) (or (member (level_features $p.1) ?1) (member (level_features $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun earliest_level (Path) Int)
(declare-fun witness.1 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun witness.2 () Int)
(assert (<= 0 (size.Path $p.2))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.1) all.2) (or (= (+ (f.07beb.last_d $p.1) 1) 0) (member (level_features $p.1) (+ (f.07beb.last_d $p.1) 1)))))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.2) all.3) (or (= (+ (f.07beb.last_d $p.2) 1) 0) (member (level_features $p.2) (+ (f.07beb.last_d $p.2) 1)))))) ; induction hypothesis
(assert (= (in_D (concat $p.1 $p.2)) (and (in_D $p.1) (in_D $p.2)))) ; equations_of_paths
(assert all.4) ; equations_of_features
(assert all.5) ; equations_of_features
(assert (= (f.07beb.last_d (concat $p.1 $p.2)) (ite (<= 0 (f.07beb.last_d $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1)) (f.07beb.last_d $p.1)))) ; equations_of_extremes
(assert (or (member (level_features $p.1) (earliest_level $p.1)) (= (earliest_level $p.1) (size.Path $p.1)))) ; equations_of_extremes
(assert (=> (member (level_features $p.1) (earliest_level $p.1)) (and (<= 1 (earliest_level $p.1)) (< (earliest_level $p.1) (+ (size.Path $p.1) 1))))) ; law
(assert (<= (- 1) (f.07beb.last_d (concat $p.1 $p.2)))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))) ; d_steps_are_on_the_path
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))) (not (member (steps_on_diagonal $p.1) witness.1)))))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.2) 1))) (not (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)) (< (+ (f.07beb.last_d (concat $p.1 $p.2)) 1) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (level_features (concat $p.1 $p.2)) (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)) (or (member (level_features $p.1) (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)) (member (level_features $p.2) (+ (f.07beb.last_d (concat $p.1 $p.2)) (* (- 1) (size.Path $p.1)) 1))))))) ; law
(assert (=> all.5 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (or (member (steps_on_diagonal $p.1) witness.1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))))) ; law
(assert (=> all.5 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)) (or (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) witness.2)) (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (concat $p.1 $p.2)) all.1) (or (= (+ (f.07beb.last_d (concat $p.1 $p.2)) 1) 0) (member (level_features (concat $p.1 $p.2)) (+ (f.07beb.last_d (concat $p.1 $p.2)) 1))))))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 3
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (=> (member (level_features (concat $p.1 $p.2)) ?1) (and (<= (f.defc7.first_d (concat $p.1 $p.2)) ?1) (<= ?1 (+ (f.07beb.last_d (concat $p.1 $p.2)) 1))))
(declare-fun size.Path (Path) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (not (member (steps_on_diagonal $p.1) ?1))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (=> (member (level_features $p.1) ?1) (and (<= (f.defc7.first_d $p.1) ?1) (<= ?1 (+ (f.07beb.last_d $p.1) 1))))
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.5 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (not (member (steps_on_diagonal $p.2) ?1))
(declare-const all.6 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (=> (member (level_features $p.2) ?1) (and (<= (f.defc7.first_d $p.2) ?1) (<= ?1 (+ (f.07beb.last_d $p.2) 1))))
(declare-const all.7 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (level_features (concat $p.1 $p.2)) ?1) (or (member (level_features $p.1) ?1) (member (level_features $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-const all.8 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun latest_level (Path) Int)
(declare-const all.9 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) 1): (=> (member (level_features $p.1) ?1) (<= ?1 (latest_level $p.1)))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun witness.3 () Int)
(assert (<= 0 (size.Path $p.1))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.1) all.3) all.4))) ; induction hypothesis
(assert (=> (< (size.Path $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.1) all.3) (not (member (level_features $p.1) (size.Path $p.1)))))) ; induction hypothesis
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.2) all.5) all.6))) ; induction hypothesis
(assert (= (in_D (concat $p.1 $p.2)) (and (in_D $p.1) (in_D $p.2)))) ; equations_of_paths
(assert all.7) ; equations_of_features
(assert all.8) ; equations_of_features
(assert (= (f.defc7.first_d (concat $p.1 $p.2)) (ite (< (f.defc7.first_d $p.1) (size.Path $p.1)) (f.defc7.first_d $p.1) (+ (f.defc7.first_d $p.2) (size.Path $p.1))))) ; equations_of_extremes
(assert (= (f.07beb.last_d (concat $p.1 $p.2)) (ite (<= 0 (f.07beb.last_d $p.2)) (+ (f.07beb.last_d $p.2) (size.Path $p.1)) (f.07beb.last_d $p.1)))) ; equations_of_extremes
(assert (or (member (level_features $p.1) (latest_level $p.1)) (= (latest_level $p.1) 0))) ; equations_of_extremes
(assert (=> (member (level_features $p.1) (latest_level $p.1)) (and (<= 1 (latest_level $p.1)) (< (latest_level $p.1) (+ (size.Path $p.1) 1))))) ; law
(assert all.9) ; equations_of_extremes
(assert (<= 0 (f.defc7.first_d $p.2))) ; d_steps_are_on_the_path
(assert (<= (f.defc7.first_d $p.1) (size.Path $p.1))) ; d_steps_are_on_the_path
(assert (<= (- 1) (f.07beb.last_d $p.1))) ; d_steps_are_on_the_path
(assert (<= (- 1) (f.07beb.last_d $p.2))) ; d_steps_are_on_the_path
(assert (=> (not all.2) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (=> (member (level_features (concat $p.1 $p.2)) witness.1) (and (<= (f.defc7.first_d (concat $p.1 $p.2)) witness.1) (<= witness.1 (+ (f.07beb.last_d (concat $p.1 $p.2)) 1)))))))) ; law
(assert (=> (not all.3) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) 1))) (not (member (steps_on_diagonal $p.1) witness.2)))))) ; law
(assert (=> (not all.5) (not (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $p.2) 1))) (not (member (steps_on_diagonal $p.2) witness.3)))))) ; law
(assert (=> all.4 (=> (and (<= 1 (latest_level $p.1)) (< (latest_level $p.1) (+ (size.Path $p.1) 1))) (=> (member (level_features $p.1) (latest_level $p.1)) (and (<= (f.defc7.first_d $p.1) (latest_level $p.1)) (<= (latest_level $p.1) (+ (f.07beb.last_d $p.1) 1))))))) ; law
(assert (=> all.7 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (level_features (concat $p.1 $p.2)) witness.1) (or (member (level_features $p.1) witness.1) (member (level_features $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1))))))) ; law
(assert (=> (member (level_features $p.1) witness.1) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))))) ; law
(assert (=> (member (level_features $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 1))))) ; law
(assert (=> all.8 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) witness.2) (or (member (steps_on_diagonal $p.1) witness.2) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) witness.2))))))) ; law
(assert (=> (member (steps_on_diagonal (concat $p.1 $p.2)) witness.2) (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 1))))) ; law
(assert (=> all.8 (=> (and (<= 1 (+ (size.Path $p.1) witness.3)) (< (+ (size.Path $p.1) witness.3) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.3)) (or (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) witness.3)) (member (steps_on_diagonal $p.2) witness.3)))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $p.1) witness.3)) (< (+ (size.Path $p.1) witness.3) (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.3)))))) ; law
(assert (=> all.4 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))) (=> (member (level_features $p.1) witness.1) (and (<= (f.defc7.first_d $p.1) witness.1) (<= witness.1 (+ (f.07beb.last_d $p.1) 1))))))) ; law
(assert (=> all.6 (=> (and (<= 1 (+ (* (- 1) (size.Path $p.1)) witness.1)) (< (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (size.Path $p.2) 1))) (=> (member (level_features $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (and (<= (f.defc7.first_d $p.2) (+ (* (- 1) (size.Path $p.1)) witness.1)) (<= (+ (* (- 1) (size.Path $p.1)) witness.1) (+ (f.07beb.last_d $p.2) 1))))))) ; law
(assert (=> all.9 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p.1) 1))) (=> (member (level_features $p.1) witness.1) (<= witness.1 (latest_level $p.1)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (concat $p.1 $p.2)) all.1) all.2)))
(check-sat) ; unsat
(pop 1)

; Obligation: p = p1 p2: part 4
(push 1)
(declare-fun $p.1 () Path)
(declare-fun $p.2 () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (not (member (steps_on_diagonal (concat $p.1 $p.2)) ?1))
(declare-fun level_features (Path) Marks)
(declare-fun size.Path (Path) Int)
(declare-fun member (Marks Int) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.2) 1): (not (member (steps_on_diagonal $p.2) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (level_features (concat $p.1 $p.2)) ?1) (or (member (level_features $p.1) ?1) (member (level_features $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-const all.4 Bool) ; for any ?1 from 1 and below (+ (size.Path $p.1) (size.Path $p.2) 1): (= (member (steps_on_diagonal (concat $p.1 $p.2)) ?1) (or (member (steps_on_diagonal $p.1) ?1) (member (steps_on_diagonal $p.2) (+ (* (- 1) (size.Path $p.1)) ?1))))
(declare-fun witness.2 () Int)
(declare-fun steps_on_diagonal (Path) Marks)
(assert (=> (member (level_features (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2))) (<= 1 (+ (size.Path $p.1) (size.Path $p.2))))) ; law
(assert (<= 1 (size.Path $p.1))) ; the case
(assert (<= 1 (size.Path $p.2))) ; the case
(assert (=> (< (size.Path $p.2) (+ (size.Path $p.1) (size.Path $p.2))) (=> (and (in_D $p.2) all.2) (not (member (level_features $p.2) (size.Path $p.2)))))) ; induction hypothesis
(assert (= (in_D (concat $p.1 $p.2)) (and (in_D $p.1) (in_D $p.2)))) ; equations_of_paths
(assert all.3) ; equations_of_features
(assert all.4) ; equations_of_features
(assert (=> (not all.2) (not (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p.2) 1))) (not (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.3 (=> (<= 1 (+ (size.Path $p.1) (size.Path $p.2))) (= (member (level_features (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2))) (or (member (level_features $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (member (level_features $p.2) (size.Path $p.2))))))) ; law
(assert (=> (member (level_features $p.1) (+ (size.Path $p.1) (size.Path $p.2))) (and (<= 1 (+ (size.Path $p.1) (size.Path $p.2))) (< (+ (size.Path $p.1) (size.Path $p.2)) (+ (size.Path $p.1) 1))))) ; law
(assert (=> all.4 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (= (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)) (or (member (steps_on_diagonal $p.1) (+ (size.Path $p.1) witness.2)) (member (steps_on_diagonal $p.2) witness.2)))))) ; law
(assert (=> all.1 (=> (and (<= 1 (+ (size.Path $p.1) witness.2)) (< (+ (size.Path $p.1) witness.2) (+ (size.Path $p.1) (size.Path $p.2) 1))) (not (member (steps_on_diagonal (concat $p.1 $p.2)) (+ (size.Path $p.1) witness.2)))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D (concat $p.1 $p.2)) all.1) (not (member (level_features (concat $p.1 $p.2)) (+ (size.Path $p.1) (size.Path $p.2)))))))
(check-sat) ; unsat
(pop 1)
