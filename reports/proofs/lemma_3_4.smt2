; The proof of lemma_3_4
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (level_features $p) ?1))
(declare-fun size.Path (Path) Int)
(assert (<= 0 (size.Path $p))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (=> all.2 (< 1 (+ (size.Path $p) 2)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (level_features $p) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(declare-fun earliest_level (Path) Int)
(declare-fun size.Path (Path) Int)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (=> (in_D $p) (=> all.1 (= (entry (phi $p) 1) (+ (* (- 1) (earliest_level $p)) (size.Path $p) 1))))) ; lemma_3_5
(assert (or (member (level_features $p) (earliest_level $p)) (= (earliest_level $p) (size.Path $p)))) ; equations_of_extremes
(assert (=> (member (level_features $p) (earliest_level $p)) (and (<= 1 (earliest_level $p)) (< (earliest_level $p) (+ (size.Path $p) 1))))) ; law
(assert (=> all.2 (=> (and (<= 1 (earliest_level $p)) (< (earliest_level $p) (+ (size.Path $p) 1))) (not (member (level_features $p) (earliest_level $p)))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (=> all.2 (= (entry (phi $p) 1) 1))))))
(check-sat) ; unsat
(pop 1)
