; The proof of lemma_3_7
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-fun latest_level (Path) Int)
(declare-fun size.Path (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (<= 0 (size.Path $p))) ; law
(assert (or (member (level_features $p) (latest_level $p)) (= (latest_level $p) 0))) ; equations_of_extremes
(assert (=> (member (level_features $p) (latest_level $p)) (and (<= 1 (latest_level $p)) (< (latest_level $p) (+ (size.Path $p) 1))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (and (<= 1 (+ (latest_level $p) 1)) (< (+ (latest_level $p) 1) (+ (size.Path $p) 2)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-fun phi (Path) Perm)
(declare-fun latest_level (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun f.07beb.last_d (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (=> (member (level_features $p) ?1) (and (<= (f.defc7.first_d $p) ?1) (<= ?1 (+ (f.07beb.last_d $p) 1))))
(declare-fun size.Path (Path) Int)
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (=> (member (level_features $p) ?1) (<= ?1 (latest_level $p)))
(declare-fun f.defc7.first_d (Path) Int)
(assert (= (entry (phi $p) (+ (f.07beb.last_d $p) 2)) 1)) ; lemma_3_7_any_path
(assert (=> (and (in_D $p) all.1) (or (= (+ (f.07beb.last_d $p) 1) 0) (member (level_features $p) (+ (f.07beb.last_d $p) 1))))) ; d_steps_in_D
(assert (=> (and (in_D $p) all.1) all.2)) ; d_steps_in_D
(assert (or (member (level_features $p) (latest_level $p)) (= (latest_level $p) 0))) ; equations_of_extremes
(assert (=> (member (level_features $p) (latest_level $p)) (and (<= 1 (latest_level $p)) (< (latest_level $p) (+ (size.Path $p) 1))))) ; law
(assert all.3) ; equations_of_extremes
(assert (<= (- 1) (f.07beb.last_d $p))) ; d_steps_are_on_the_path
(assert (< (f.07beb.last_d $p) (size.Path $p))) ; d_steps_are_on_the_path
(assert (=> all.2 (=> (and (<= 1 (latest_level $p)) (< (latest_level $p) (+ (size.Path $p) 1))) (=> (member (level_features $p) (latest_level $p)) (and (<= (f.defc7.first_d $p) (latest_level $p)) (<= (latest_level $p) (+ (f.07beb.last_d $p) 1))))))) ; law
(assert (=> all.3 (=> (and (<= 1 (+ (f.07beb.last_d $p) 1)) (< (+ (f.07beb.last_d $p) 1) (+ (size.Path $p) 1))) (=> (member (level_features $p) (+ (f.07beb.last_d $p) 1)) (<= (+ (f.07beb.last_d $p) 1) (latest_level $p)))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (= (entry (phi $p) (+ (latest_level $p) 1)) 1)))))
(check-sat) ; unsat
(pop 1)
