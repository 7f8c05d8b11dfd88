; The proof of lemma_3_5
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-fun size.Path (Path) Int)
(assert (<= 0 (size.Path $p))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (< 1 (+ (size.Path $p) 2))))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun earliest_level (Path) Int)
(declare-fun size.Path (Path) Int)
(declare-fun f.defc7.first_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (=> (member (level_features $p) ?1) (and (<= (f.defc7.first_d $p) ?1) (<= ?1 (+ (f.07beb.last_d $p) 1))))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (=> (member (level_features $p) ?1) (<= (earliest_level $p) ?1))
(declare-fun f.07beb.last_d (Path) Int)
(assert (= (entry (phi $p) 1) (+ (* (- 1) (f.defc7.first_d $p)) (size.Path $p) 1))) ; lemma_3_5_any_path
(assert (=> (and (in_D $p) all.1) (or (= (f.defc7.first_d $p) (size.Path $p)) (member (level_features $p) (f.defc7.first_d $p))))) ; d_steps_in_D
(assert (=> (member (level_features $p) (f.defc7.first_d $p)) (and (<= 1 (f.defc7.first_d $p)) (< (f.defc7.first_d $p) (+ (size.Path $p) 1))))) ; law
(assert (=> (and (in_D $p) all.1) all.2)) ; d_steps_in_D
(assert (or (member (level_features $p) (earliest_level $p)) (= (earliest_level $p) (size.Path $p)))) ; equations_of_extremes
(assert (=> (member (level_features $p) (earliest_level $p)) (and (<= 1 (earliest_level $p)) (< (earliest_level $p) (+ (size.Path $p) 1))))) ; law
(assert all.3) ; equations_of_extremes
(assert (<= (f.defc7.first_d $p) (size.Path $p))) ; d_steps_are_on_the_path
(assert (=> all.2 (=> (and (<= 1 (earliest_level $p)) (< (earliest_level $p) (+ (size.Path $p) 1))) (=> (member (level_features $p) (earliest_level $p)) (and (<= (f.defc7.first_d $p) (earliest_level $p)) (<= (earliest_level $p) (+ (f.07beb.last_d $p) 1))))))) ; law
(assert (=> all.3 (=> (and (<= 1 (f.defc7.first_d $p)) (< (f.defc7.first_d $p) (+ (size.Path $p) 1))) (=> (member (level_features $p) (f.defc7.first_d $p)) (<= (earliest_level $p) (f.defc7.first_d $p)))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (= (entry (phi $p) 1) (+ (* (- 1) (earliest_level $p)) (size.Path $p) 1))))))
(check-sat) ; unsat
(pop 1)
