; The proof of phi_eq_2_1
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-const all.1 Bool) ; for any ?3 from 0 and below (size.Path $p): (forall ?2 (=> (and (not (forall ?1 (not (and (not (= (letter $p ?1) 2)) (not (= (letter $p ?1) 1)) (<= (+ (abscissa $p ?1) 1) ?2) (< ?2 (+ (* (- 1) (abscissa $p ?1)) ?1 1)) (= (+ (abscissa $p ?1) 1) (+ (size.Path $p) (* (- 1) ?3))))) 0 (* 2 (size.Path $p)))) (or (forall ?1 (not (and (not (= (letter $p ?1) 2)) (not (= (letter $p ?1) 1)) (<= (+ (abscissa $p ?1) 1) (+ ?2 1)) (< (+ ?2 1) (+ (* (- 1) (abscissa $p ?1)) ?1 1)) (= (+ (abscissa $p ?1) 1) (+ (size.Path $p) (* (- 1) ?3) 1)))) 0 (* 2 (size.Path $p))) (not (forall ?1 (not (and (not (= (letter $p ?1) 2)) (= (letter $p ?1) 1) (= (+ (abscissa $p ?1) 1) (+ (size.Path $p) (* (- 1) ?3) 1)) (= (+ (* (- 1) (abscissa $p ?1)) ?1 1) (+ ?2 1)))) 0 (* 2 (size.Path $p)))))) (returns.f.b74e1.end_of_run $p (+ (size.Path $p) (* (- 1) ?3)) ?2)) (+ (size.Path $p) (* (- 1) ?3)) (+ (size.Path $p) 1))
(declare-fun $p () Path)
(declare-fun size.Path (Path) Int)
(declare-fun returns.loop.91d1e (Int Path) Bool)
(declare-fun returns.f.96b68.product_of_factors (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun f.96b68.product_of_factors (Path) Perm)
(declare-fun loop.91d1e.0 (Int Path) Perm)
(assert (and (returns.f.96b68.product_of_factors $p) (= (phi $p) (f.96b68.product_of_factors $p)))) ; the definition of phi
(assert (and (=> (and all.1 (returns.loop.91d1e (size.Path $p) $p)) (returns.f.96b68.product_of_factors $p)) (=> (returns.f.96b68.product_of_factors $p) (and all.1 (returns.loop.91d1e (size.Path $p) $p) (= (f.96b68.product_of_factors $p) (loop.91d1e.0 (size.Path $p) $p)))))) ; the definition of product_of_factors
(check-sat) ; sat
(assert (not (and all.1 (returns.loop.91d1e (size.Path $p) $p))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun phi (Path) Perm)
(declare-fun size.Path (Path) Int)
(declare-fun loop.91d1e.0 (Int Path) Perm)
(declare-fun returns.f.96b68.product_of_factors (Path) Bool)
(declare-fun f.96b68.product_of_factors (Path) Perm)
(declare-const all.1 Bool) ; for any ?3 from 0 and below (size.Path $p): (forall ?2 (=> (and (not (forall ?1 (not (and (not (= (letter $p ?1) 2)) (not (= (letter $p ?1) 1)) (<= (+ (abscissa $p ?1) 1) ?2) (< ?2 (+ (* (- 1) (abscissa $p ?1)) ?1 1)) (= (+ (abscissa $p ?1) 1) (+ (size.Path $p) (* (- 1) ?3))))) 0 (* 2 (size.Path $p)))) (or (forall ?1 (not (and (not (= (letter $p ?1) 2)) (not (= (letter $p ?1) 1)) (<= (+ (abscissa $p ?1) 1) (+ ?2 1)) (< (+ ?2 1) (+ (* (- 1) (abscissa $p ?1)) ?1 1)) (= (+ (abscissa $p ?1) 1) (+ (size.Path $p) (* (- 1) ?3) 1)))) 0 (* 2 (size.Path $p))) (not (forall ?1 (not (and (not (= (letter $p ?1) 2)) (= (letter $p ?1) 1) (= (+ (abscissa $p ?1) 1) (+ (size.Path $p) (* (- 1) ?3) 1)) (= (+ (* (- 1) (abscissa $p ?1)) ?1 1) (+ ?2 1)))) 0 (* 2 (size.Path $p)))))) (returns.f.b74e1.end_of_run $p (+ (size.Path $p) (* (- 1) ?3)) ?2)) (+ (size.Path $p) (* (- 1) ?3)) (+ (size.Path $p) 1))
(declare-fun returns.loop.91d1e (Int Path) Bool)
(assert (and (returns.f.96b68.product_of_factors $p) (= (phi $p) (f.96b68.product_of_factors $p)))) ; the definition of phi
(assert (and (=> (and all.1 (returns.loop.91d1e (size.Path $p) $p)) (returns.f.96b68.product_of_factors $p)) (=> (returns.f.96b68.product_of_factors $p) (and all.1 (returns.loop.91d1e (size.Path $p) $p) (= (f.96b68.product_of_factors $p) (loop.91d1e.0 (size.Path $p) $p)))))) ; the definition of product_of_factors
(check-sat) ; sat
(assert (not (= (phi $p) (loop.91d1e.0 (size.Path $p) $p))))
(check-sat) ; unsat
(pop 1)
