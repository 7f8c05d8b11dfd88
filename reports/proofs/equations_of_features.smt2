; The proof of equations_of_features
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun d () Path)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(assert (member (steps_on_diagonal d) 1)) ; known fact steps_on_diagonal_by_parts
(check-sat) ; sat
(assert (not (member (steps_on_diagonal d) 1)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (level_features d) ?1))
(assert all.1) ; known fact levels_by_parts
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (not (member (steps_on_diagonal (arch $q)) ?1))
(assert all.1) ; known fact steps_on_diagonal_by_parts
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (member (level_features (arch $q)) ?1) (member (steps_on_diagonal $q) ?1))
(assert all.1) ; known fact levels_by_parts
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 1): (= (member (level_features (concat $q $r)) ?1) (or (member (level_features $q) ?1) (member (level_features $r) (+ (* (- 1) (size.Path $q)) ?1))))
(assert all.1) ; known fact levels_by_parts
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: part 6
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 1): (= (member (steps_on_diagonal (concat $q $r)) ?1) (or (member (steps_on_diagonal $q) ?1) (member (steps_on_diagonal $r) (+ (* (- 1) (size.Path $q)) ?1))))
(assert all.1) ; known fact steps_on_diagonal_by_parts
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; The proof of the known fact steps_on_diagonal_by_parts
; Obligation: part 1
(push 1)
(declare-fun d () Path)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.1 Bool) ; for any ?2 at all: (=> (member (steps_on_diagonal d) ?2) (not (forall ?1 (not (and (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) (- 2)) (= (ite (< 0 ?1) 1 0) (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1)) (= (+ (ite (< 0 ?1) 1 0) 1) ?2))) 0 2)))
(declare-const all.2 Bool) ; for any ?1 from 0 and below 2: (=> (and (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) (- 2)) (= (ite (< 0 ?1) 1 0) (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1))) (member (steps_on_diagonal d) (+ (ite (< 0 ?1) 1 0) 1)))
(assert (and all.1 all.2)) ; the definition of steps_on_diagonal
(assert (=> all.2 (member (steps_on_diagonal d) 1))) ; law
(check-sat) ; sat
(assert (not (member (steps_on_diagonal d) 1)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (not (member (steps_on_diagonal (arch $q)) ?1))
(declare-const all.2 Bool) ; for any ?2 at all: (=> (member (steps_on_diagonal (arch $q)) ?2) (not (forall ?1 (not (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (- 2)) (= (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1)) (= (+ (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) 1) ?2))) 0 (+ (* 2 (size.Path $q)) 2))))
(declare-const all.3 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (- 2)) (= (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1))) (member (steps_on_diagonal (arch $q)) (+ (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) 1)))
(declare-fun witness.1 () Int)
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun arch (Path) Path)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.4 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (not (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (- 2)) (= (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1)) (= (+ (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) 1) witness.1)))
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(assert (and all.2 all.3)) ; the definition of steps_on_diagonal
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (not (member (steps_on_diagonal (arch $q)) witness.1)))))) ; law
(assert (=> all.2 (=> (member (steps_on_diagonal (arch $q)) witness.1) (not all.4)))) ; law
(assert (=> (not all.4) (not (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 2))) (not (and (not (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) 2)) (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) (- 2)) (= (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1)) (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2)) (= (+ (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1)) 1) witness.1))))))) ; law
(assert (and (=> (and (<= 0 (+ witness.2 (- 1))) (< (+ witness.2 (- 1)) (* 2 (size.Path $q)))) (and (<= 0 (abscissa $q (+ witness.2 (- 1)))) (or (and (= (letter $q (+ witness.2 (- 1))) 1) (<= 0 (+ (* (- 2) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1))) (< (+ (* (- 1) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1)) (size.Path $q))) (and (= (letter $q (+ witness.2 (- 1))) (- 2)) (<= 0 (+ (* (- 2) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1))) (< (+ (* (- 1) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1)) (size.Path $q))) (and (= (letter $q (+ witness.2 (- 1))) (- 1)) (< 0 (+ (* (- 2) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1))) (<= (+ (* (- 1) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1)) (size.Path $q))) (and (= (letter $q (+ witness.2 (- 1))) 2) (<= (- 1) (+ (* (- 2) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1))) (< (+ (* (- 1) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1)) (size.Path $q)) (< 0 (abscissa $q (+ witness.2 (- 1)))))))) (=> (not (and (<= 0 (+ witness.2 (- 1))) (< (+ witness.2 (- 1)) (* 2 (size.Path $q))))) (= (letter $q (+ witness.2 (- 1))) 0)) (=> (<= (+ witness.2 (- 1)) 0) (= (abscissa $q (+ witness.2 (- 1))) 0)) (=> (<= (* 2 (size.Path $q)) (+ witness.2 (- 1))) (= (abscissa $q (+ witness.2 (- 1))) (size.Path $q))))) ; law
(assert (=> (<= (* 2 (size.Path $q)) (+ witness.2 (- 1))) (= (letter $q (+ witness.2 (- 1))) 0))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 1): (= (member (steps_on_diagonal (concat $q $r)) ?1) (or (member (steps_on_diagonal $q) ?1) (member (steps_on_diagonal $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-const all.2 Bool) ; for any ?2 at all: (=> (member (steps_on_diagonal (concat $q $r)) ?2) (not (forall ?1 (not (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) (- 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1)) (= (+ (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) 1) ?2))) 0 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))))
(declare-const all.3 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) (- 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1))) (member (steps_on_diagonal (concat $q $r)) (+ (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) 1)))
(declare-const all.4 Bool) ; for any ?2 at all: (=> (member (steps_on_diagonal $q) ?2) (not (forall ?1 (not (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (abscissa $q ?1) (+ (* (- 1) (abscissa $q ?1)) ?1)) (= (+ (abscissa $q ?1) 1) ?2))) 0 (* 2 (size.Path $q)))))
(declare-const all.5 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (abscissa $q ?1) (+ (* (- 1) (abscissa $q ?1)) ?1))) (member (steps_on_diagonal $q) (+ (abscissa $q ?1) 1)))
(declare-const all.6 Bool) ; for any ?2 at all: (=> (member (steps_on_diagonal $r) ?2) (not (forall ?1 (not (and (not (= (letter $r ?1) 2)) (= (letter $r ?1) (- 2)) (= (abscissa $r ?1) (+ (* (- 1) (abscissa $r ?1)) ?1)) (= (+ (abscissa $r ?1) 1) ?2))) 0 (* 2 (size.Path $r)))))
(declare-const all.7 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (=> (and (not (= (letter $r ?1) 2)) (= (letter $r ?1) (- 2)) (= (abscissa $r ?1) (+ (* (- 1) (abscissa $r ?1)) ?1))) (member (steps_on_diagonal $r) (+ (abscissa $r ?1) 1)))
(declare-fun witness.1 () Int)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.8 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (not (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) (- 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1)) (= (+ (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) 1) witness.1)))
(declare-fun abscissa (Path Int) Int)
(declare-fun letter (Path Int) Int)
(declare-const all.9 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (not (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (abscissa $q ?1) (+ (* (- 1) (abscissa $q ?1)) ?1)) (= (+ (abscissa $q ?1) 1) witness.1)))
(declare-const all.10 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (not (and (not (= (letter $r ?1) 2)) (= (letter $r ?1) (- 2)) (= (abscissa $r ?1) (+ (* (- 1) (abscissa $r ?1)) ?1)) (= (+ (abscissa $r ?1) 1) (+ (* (- 1) (size.Path $q)) witness.1))))
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (and all.2 all.3)) ; the definition of steps_on_diagonal
(assert (and all.4 all.5)) ; the definition of steps_on_diagonal
(assert (and all.6 all.7)) ; the definition of steps_on_diagonal
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 1))) (= (member (steps_on_diagonal (concat $q $r)) witness.1) (or (member (steps_on_diagonal $q) witness.1) (member (steps_on_diagonal $r) (+ (* (- 1) (size.Path $q)) witness.1)))))))) ; law
(assert (=> all.2 (=> (member (steps_on_diagonal (concat $q $r)) witness.1) (not all.8)))) ; law
(assert (and (=> (< 0 (* 2 (size.Path $q))) (and (<= 0 (abscissa $q 0)) (or (and (= (letter $q 0) 1) (<= 0 (* (- 2) (abscissa $q 0))) (< (* (- 1) (abscissa $q 0)) (size.Path $q))) (and (= (letter $q 0) (- 2)) (<= 0 (* (- 2) (abscissa $q 0))) (< (* (- 1) (abscissa $q 0)) (size.Path $q))) (and (= (letter $q 0) (- 1)) (< 0 (* (- 2) (abscissa $q 0))) (<= (* (- 1) (abscissa $q 0)) (size.Path $q))) (and (= (letter $q 0) 2) (<= (- 1) (* (- 2) (abscissa $q 0))) (< (* (- 1) (abscissa $q 0)) (size.Path $q)) (< 0 (abscissa $q 0)))))) (=> (not (< 0 (* 2 (size.Path $q)))) (= (letter $q 0) 0)) (= (abscissa $q 0) 0) (=> (<= (* 2 (size.Path $q)) 0) (= (abscissa $q 0) (size.Path $q))))) ; law
(assert (=> all.4 (=> (member (steps_on_diagonal $q) witness.1) (not all.9)))) ; law
(assert (=> all.6 (=> (member (steps_on_diagonal $r) (+ (* (- 1) (size.Path $q)) witness.1)) (not all.10)))) ; law
(assert (=> (not all.8) (not (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (not (and (not (= (ite (< witness.2 (* 2 (size.Path $q))) (letter $q witness.2) (letter $r (+ (* (- 2) (size.Path $q)) witness.2))) 2)) (= (ite (< witness.2 (* 2 (size.Path $q))) (letter $q witness.2) (letter $r (+ (* (- 2) (size.Path $q)) witness.2))) (- 2)) (= (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q))) (+ (* (- 1) (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q)))) witness.2)) (= (+ (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q))) 1) witness.1))))))) ; law
(assert (=> (not all.9) (not (=> (and (<= 0 witness.3) (< witness.3 (* 2 (size.Path $q)))) (not (and (not (= (letter $q witness.3) 2)) (= (letter $q witness.3) (- 2)) (= (abscissa $q witness.3) (+ (* (- 1) (abscissa $q witness.3)) witness.3)) (= (+ (abscissa $q witness.3) 1) witness.1))))))) ; law
(assert (and (=> (and (<= 0 witness.3) (< witness.3 (* 2 (size.Path $q)))) (and (<= 0 (abscissa $q witness.3)) (or (and (= (letter $q witness.3) 1) (<= 0 (+ (* (- 2) (abscissa $q witness.3)) witness.3)) (< (+ (* (- 1) (abscissa $q witness.3)) witness.3) (size.Path $q))) (and (= (letter $q witness.3) (- 2)) (<= 0 (+ (* (- 2) (abscissa $q witness.3)) witness.3)) (< (+ (* (- 1) (abscissa $q witness.3)) witness.3) (size.Path $q))) (and (= (letter $q witness.3) (- 1)) (< 0 (+ (* (- 2) (abscissa $q witness.3)) witness.3)) (<= (+ (* (- 1) (abscissa $q witness.3)) witness.3) (size.Path $q))) (and (= (letter $q witness.3) 2) (<= (- 1) (+ (* (- 2) (abscissa $q witness.3)) witness.3)) (< (+ (* (- 1) (abscissa $q witness.3)) witness.3) (size.Path $q)) (< 0 (abscissa $q witness.3)))))) (=> (not (and (<= 0 witness.3) (< witness.3 (* 2 (size.Path $q))))) (= (letter $q witness.3) 0)) (=> (<= witness.3 0) (= (abscissa $q witness.3) 0)) (=> (<= (* 2 (size.Path $q)) witness.3) (= (abscissa $q witness.3) (size.Path $q))))) ; law
(assert (=> (not all.10) (not (=> (and (<= 0 witness.4) (< witness.4 (* 2 (size.Path $r)))) (not (and (not (= (letter $r witness.4) 2)) (= (letter $r witness.4) (- 2)) (= (abscissa $r witness.4) (+ (* (- 1) (abscissa $r witness.4)) witness.4)) (= (+ (abscissa $r witness.4) 1) (+ (* (- 1) (size.Path $q)) witness.1)))))))) ; law
(assert (=> all.3 (=> (and (<= 0 witness.3) (< witness.3 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< witness.3 (* 2 (size.Path $q))) (letter $q witness.3) (letter $r (+ (* (- 2) (size.Path $q)) witness.3))) 2)) (= (ite (< witness.3 (* 2 (size.Path $q))) (letter $q witness.3) (letter $r (+ (* (- 2) (size.Path $q)) witness.3))) (- 2)) (= (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q))) (+ (* (- 1) (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q)))) witness.3))) (member (steps_on_diagonal (concat $q $r)) (+ (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q))) 1)))))) ; law
(assert (=> all.3 (=> (and (<= 0 (+ (* 2 (size.Path $q)) witness.4)) (< (+ (* 2 (size.Path $q)) witness.4) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) witness.4)) (letter $r witness.4)) 2)) (= (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) witness.4)) (letter $r witness.4)) (- 2)) (= (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) (+ (abscissa $r witness.4) (size.Path $q))) (+ (* (- 1) (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) (+ (abscissa $r witness.4) (size.Path $q)))) (* 2 (size.Path $q)) witness.4))) (member (steps_on_diagonal (concat $q $r)) (+ (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) (+ (abscissa $r witness.4) (size.Path $q))) 1)))))) ; law
(assert (and (=> (and (<= 0 (+ (* 2 (size.Path $q)) witness.4)) (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q)))) (and (<= 0 (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (or (and (= (letter $q (+ (* 2 (size.Path $q)) witness.4)) 1) (<= 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4)) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) witness.4)) (- 2)) (<= 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4)) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) witness.4)) (- 1)) (< 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4)) (<= (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) witness.4)) 2) (<= (- 1) (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4)) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) witness.4))) (* 2 (size.Path $q)) witness.4) (size.Path $q)) (< 0 (abscissa $q (+ (* 2 (size.Path $q)) witness.4))))))) (=> (not (and (<= 0 (+ (* 2 (size.Path $q)) witness.4)) (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))))) (= (letter $q (+ (* 2 (size.Path $q)) witness.4)) 0)) (=> (<= (+ (* 2 (size.Path $q)) witness.4) 0) (= (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) 0)) (=> (<= (* 2 (size.Path $q)) (+ (* 2 (size.Path $q)) witness.4)) (= (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) (size.Path $q))))) ; law
(assert (=> (<= (* 2 (size.Path $q)) (+ (* 2 (size.Path $q)) witness.4)) (= (letter $q (+ (* 2 (size.Path $q)) witness.4)) 0))) ; law
(assert (=> all.5 (=> (and (<= 0 witness.2) (< witness.2 (* 2 (size.Path $q)))) (=> (and (not (= (letter $q witness.2) 2)) (= (letter $q witness.2) (- 2)) (= (abscissa $q witness.2) (+ (* (- 1) (abscissa $q witness.2)) witness.2))) (member (steps_on_diagonal $q) (+ (abscissa $q witness.2) 1)))))) ; law
(assert (=> all.7 (=> (and (<= 0 (+ (* (- 2) (size.Path $q)) witness.2)) (< (+ (* (- 2) (size.Path $q)) witness.2) (* 2 (size.Path $r)))) (=> (and (not (= (letter $r (+ (* (- 2) (size.Path $q)) witness.2)) 2)) (= (letter $r (+ (* (- 2) (size.Path $q)) witness.2)) (- 2)) (= (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2))) (* (- 2) (size.Path $q)) witness.2))) (member (steps_on_diagonal $r) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) 1)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; The proof of the known fact levels_by_parts
; Obligation: part 1
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below 2: (not (member (level_features d) ?1))
(declare-const all.2 Bool) ; for any ?2 at all: (=> (member (level_features d) ?2) (not (forall ?1 (not (and (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) (- 2)) (= (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1) (+ (ite (< 0 ?1) 1 0) 1)) (= (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1) ?2))) 0 2)))
(declare-const all.3 Bool) ; for any ?1 from 0 and below 2: (=> (and (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) (- 2)) (= (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1) (+ (ite (< 0 ?1) 1 0) 1))) (member (level_features d) (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1)))
(declare-fun witness.1 () Int)
(declare-fun d () Path)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.4 Bool) ; for any ?1 from 0 and below 2: (not (and (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) (- 2)) (= (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1) (+ (ite (< 0 ?1) 1 0) 1)) (= (+ (* (- 1) (ite (< 0 ?1) 1 0)) ?1) witness.1)))
(declare-fun witness.2 () Int)
(assert (and all.2 all.3)) ; the definition of level_features
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 2)) (not (member (level_features d) witness.1)))))) ; law
(assert (=> all.2 (=> (member (level_features d) witness.1) (not all.4)))) ; law
(assert (=> (not all.4) (not (=> (and (<= 0 witness.2) (< witness.2 2)) (not (and (not (= (ite (= witness.2 0) (- 2) (ite (= witness.2 1) 2 0)) 2)) (= (ite (= witness.2 0) (- 2) (ite (= witness.2 1) 2 0)) (- 2)) (= (+ (* (- 1) (ite (< 0 witness.2) 1 0)) witness.2) (+ (ite (< 0 witness.2) 1 0) 1)) (= (+ (* (- 1) (ite (< 0 witness.2) 1 0)) witness.2) witness.1))))))) ; law
(assert (=> all.3 (=> (and (<= 0 witness.2) (< witness.2 2)) (=> (and (not (= (ite (= witness.2 0) (- 2) (ite (= witness.2 1) 2 0)) 2)) (= (ite (= witness.2 0) (- 2) (ite (= witness.2 1) 2 0)) (- 2)) (= (+ (* (- 1) (ite (< 0 witness.2) 1 0)) witness.2) (+ (ite (< 0 witness.2) 1 0) 1))) (member (level_features d) (+ (* (- 1) (ite (< 0 witness.2) 1 0)) witness.2)))))) ; law
(assert (=> (member (level_features d) (+ (* (- 1) (ite (< 0 witness.2) 1 0)) witness.2)) (and (<= 1 (+ (* (- 1) (ite (< 0 witness.2) 1 0)) witness.2)) (< (+ (* (- 1) (ite (< 0 witness.2) 1 0)) witness.2) 2)))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (member (level_features (arch $q)) ?1) (member (steps_on_diagonal $q) ?1))
(declare-const all.2 Bool) ; for any ?2 at all: (=> (member (level_features (arch $q)) ?2) (not (forall ?1 (not (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (- 2)) (= (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) (+ (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) 1)) (= (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) ?2))) 0 (+ (* 2 (size.Path $q)) 2))))
(declare-const all.3 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (- 2)) (= (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) (+ (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) 1))) (member (level_features (arch $q)) (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1)))
(declare-const all.4 Bool) ; for any ?2 at all: (=> (member (steps_on_diagonal $q) ?2) (not (forall ?1 (not (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (abscissa $q ?1) (+ (* (- 1) (abscissa $q ?1)) ?1)) (= (+ (abscissa $q ?1) 1) ?2))) 0 (* 2 (size.Path $q)))))
(declare-const all.5 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (abscissa $q ?1) (+ (* (- 1) (abscissa $q ?1)) ?1))) (member (steps_on_diagonal $q) (+ (abscissa $q ?1) 1)))
(declare-fun witness.1 () Int)
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun arch (Path) Path)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-fun steps_on_diagonal (Path) Marks)
(declare-const all.6 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (not (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (- 2)) (= (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) (+ (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1)) 1)) (= (+ (* (- 1) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) witness.1)))
(declare-const all.7 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (not (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (abscissa $q ?1) (+ (* (- 1) (abscissa $q ?1)) ?1)) (= (+ (abscissa $q ?1) 1) witness.1)))
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun witness.3 () Int)
(assert (and all.2 all.3)) ; the definition of level_features
(assert (and all.4 all.5)) ; the definition of steps_on_diagonal
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (member (level_features (arch $q)) witness.1) (member (steps_on_diagonal $q) witness.1)))))) ; law
(assert (=> all.2 (=> (member (level_features (arch $q)) witness.1) (not all.6)))) ; law
(assert (=> all.4 (=> (member (steps_on_diagonal $q) witness.1) (not all.7)))) ; law
(assert (=> (not all.6) (not (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 2))) (not (and (not (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) 2)) (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) (- 2)) (= (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2) (+ (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1)) 1)) (= (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2) witness.1))))))) ; law
(assert (=> (<= (* 2 (size.Path $q)) (+ witness.2 (- 1))) (= (letter $q (+ witness.2 (- 1))) 0))) ; law
(assert (=> (not all.7) (not (=> (and (<= 0 witness.3) (< witness.3 (* 2 (size.Path $q)))) (not (and (not (= (letter $q witness.3) 2)) (= (letter $q witness.3) (- 2)) (= (abscissa $q witness.3) (+ (* (- 1) (abscissa $q witness.3)) witness.3)) (= (+ (abscissa $q witness.3) 1) witness.1))))))) ; law
(assert (=> all.3 (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 2))) (=> (and (not (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) 2)) (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) (- 2)) (= (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2) (+ (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1)) 1))) (member (level_features (arch $q)) (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2)))))) ; law
(assert (=> (member (level_features (arch $q)) (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2)) (and (<= 1 (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2)) (< (+ (* (- 1) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2) (+ (size.Path $q) 2))))) ; law
(assert (=> all.3 (=> (and (<= 0 (+ witness.3 1)) (< (+ witness.3 1) (+ (* 2 (size.Path $q)) 2))) (=> (and (not (= (ite (= (+ witness.3 1) 0) 1 (ite (= (+ witness.3 2) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q witness.3))) 2)) (= (ite (= (+ witness.3 1) 0) 1 (ite (= (+ witness.3 2) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q witness.3))) (- 2)) (= (+ (* (- 1) (ite (< (+ witness.3 1) (+ (* 2 (size.Path $q)) 2)) (abscissa $q witness.3) (+ (size.Path $q) 1))) witness.3 1) (+ (ite (< (+ witness.3 1) (+ (* 2 (size.Path $q)) 2)) (abscissa $q witness.3) (+ (size.Path $q) 1)) 1))) (member (level_features (arch $q)) (+ (* (- 1) (ite (< (+ witness.3 1) (+ (* 2 (size.Path $q)) 2)) (abscissa $q witness.3) (+ (size.Path $q) 1))) witness.3 1)))))) ; law
(assert (=> all.5 (=> (and (<= 0 (+ witness.2 (- 1))) (< (+ witness.2 (- 1)) (* 2 (size.Path $q)))) (=> (and (not (= (letter $q (+ witness.2 (- 1))) 2)) (= (letter $q (+ witness.2 (- 1))) (- 2)) (= (abscissa $q (+ witness.2 (- 1))) (+ (* (- 1) (abscissa $q (+ witness.2 (- 1)))) witness.2 (- 1)))) (member (steps_on_diagonal $q) (+ (abscissa $q (+ witness.2 (- 1))) 1)))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) (size.Path $r) 1): (= (member (level_features (concat $q $r)) ?1) (or (member (level_features $q) ?1) (member (level_features $r) (+ (* (- 1) (size.Path $q)) ?1))))
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r () Path)
(declare-const all.2 Bool) ; for any ?2 at all: (=> (member (level_features (concat $q $r)) ?2) (not (forall ?1 (not (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) (- 2)) (= (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) (+ (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) 1)) (= (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) ?2))) 0 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))))
(declare-const all.3 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) (- 2)) (= (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) (+ (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) 1))) (member (level_features (concat $q $r)) (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1)))
(declare-const all.4 Bool) ; for any ?2 at all: (=> (member (level_features $q) ?2) (not (forall ?1 (not (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (+ (* (- 1) (abscissa $q ?1)) ?1) (+ (abscissa $q ?1) 1)) (= (+ (* (- 1) (abscissa $q ?1)) ?1) ?2))) 0 (* 2 (size.Path $q)))))
(declare-const all.5 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (+ (* (- 1) (abscissa $q ?1)) ?1) (+ (abscissa $q ?1) 1))) (member (level_features $q) (+ (* (- 1) (abscissa $q ?1)) ?1)))
(declare-const all.6 Bool) ; for any ?2 at all: (=> (member (level_features $r) ?2) (not (forall ?1 (not (and (not (= (letter $r ?1) 2)) (= (letter $r ?1) (- 2)) (= (+ (* (- 1) (abscissa $r ?1)) ?1) (+ (abscissa $r ?1) 1)) (= (+ (* (- 1) (abscissa $r ?1)) ?1) ?2))) 0 (* 2 (size.Path $r)))))
(declare-const all.7 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (=> (and (not (= (letter $r ?1) 2)) (= (letter $r ?1) (- 2)) (= (+ (* (- 1) (abscissa $r ?1)) ?1) (+ (abscissa $r ?1) 1))) (member (level_features $r) (+ (* (- 1) (abscissa $r ?1)) ?1)))
(declare-fun witness.1 () Int)
(declare-fun concat (Path Path) Path)
(declare-fun level_features (Path) Marks)
(declare-fun member (Marks Int) Bool)
(declare-const all.8 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (not (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) (- 2)) (= (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) (+ (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q))) 1)) (= (+ (* (- 1) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) witness.1)))
(declare-fun abscissa (Path Int) Int)
(declare-fun letter (Path Int) Int)
(declare-const all.9 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (not (and (not (= (letter $q ?1) 2)) (= (letter $q ?1) (- 2)) (= (+ (* (- 1) (abscissa $q ?1)) ?1) (+ (abscissa $q ?1) 1)) (= (+ (* (- 1) (abscissa $q ?1)) ?1) witness.1)))
(declare-const all.10 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (not (and (not (= (letter $r ?1) 2)) (= (letter $r ?1) (- 2)) (= (+ (* (- 1) (abscissa $r ?1)) ?1) (+ (abscissa $r ?1) 1)) (= (+ (* (- 1) (abscissa $r ?1)) ?1) (+ (* (- 1) (size.Path $q)) witness.1))))
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert (and all.2 all.3)) ; the definition of level_features
(assert (and all.4 all.5)) ; the definition of level_features
(assert (and all.6 all.7)) ; the definition of level_features
(assert (=> (not all.1) (not (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) (size.Path $r) 1))) (= (member (level_features (concat $q $r)) witness.1) (or (member (level_features $q) witness.1) (member (level_features $r) (+ (* (- 1) (size.Path $q)) witness.1)))))))) ; law
(assert (=> (member (level_features $q) witness.1) (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 1))))) ; law
(assert (=> all.2 (=> (member (level_features (concat $q $r)) witness.1) (not all.8)))) ; law
(assert (and (=> (and (<= 0 (* (- 2) (size.Path $q))) (< (* (- 2) (size.Path $q)) (* 2 (size.Path $r)))) (and (<= 0 (abscissa $r (* (- 2) (size.Path $q)))) (or (and (= (letter $r (* (- 2) (size.Path $q))) 1) (<= 0 (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (< (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r))) (and (= (letter $r (* (- 2) (size.Path $q))) (- 2)) (<= 0 (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (< (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r))) (and (= (letter $r (* (- 2) (size.Path $q))) (- 1)) (< 0 (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (<= (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r))) (and (= (letter $r (* (- 2) (size.Path $q))) 2) (<= (- 1) (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (< (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r)) (< 0 (abscissa $r (* (- 2) (size.Path $q)))))))) (=> (not (and (<= 0 (* (- 2) (size.Path $q))) (< (* (- 2) (size.Path $q)) (* 2 (size.Path $r))))) (= (letter $r (* (- 2) (size.Path $q))) 0)) (=> (<= (* (- 2) (size.Path $q)) 0) (= (abscissa $r (* (- 2) (size.Path $q))) 0)) (=> (<= (* 2 (size.Path $r)) (* (- 2) (size.Path $q))) (= (abscissa $r (* (- 2) (size.Path $q))) (size.Path $r))))) ; law
(assert (=> all.4 (=> (member (level_features $q) witness.1) (not all.9)))) ; law
(assert (=> all.6 (=> (member (level_features $r) (+ (* (- 1) (size.Path $q)) witness.1)) (not all.10)))) ; law
(assert (=> (not all.8) (not (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (not (and (not (= (ite (< witness.2 (* 2 (size.Path $q))) (letter $q witness.2) (letter $r (+ (* (- 2) (size.Path $q)) witness.2))) 2)) (= (ite (< witness.2 (* 2 (size.Path $q))) (letter $q witness.2) (letter $r (+ (* (- 2) (size.Path $q)) witness.2))) (- 2)) (= (+ (* (- 1) (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q)))) witness.2) (+ (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q))) 1)) (= (+ (* (- 1) (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q)))) witness.2) witness.1))))))) ; law
(assert (=> (not all.9) (not (=> (and (<= 0 witness.3) (< witness.3 (* 2 (size.Path $q)))) (not (and (not (= (letter $q witness.3) 2)) (= (letter $q witness.3) (- 2)) (= (+ (* (- 1) (abscissa $q witness.3)) witness.3) (+ (abscissa $q witness.3) 1)) (= (+ (* (- 1) (abscissa $q witness.3)) witness.3) witness.1))))))) ; law
(assert (=> (not all.10) (not (=> (and (<= 0 witness.4) (< witness.4 (* 2 (size.Path $r)))) (not (and (not (= (letter $r witness.4) 2)) (= (letter $r witness.4) (- 2)) (= (+ (* (- 1) (abscissa $r witness.4)) witness.4) (+ (abscissa $r witness.4) 1)) (= (+ (* (- 1) (abscissa $r witness.4)) witness.4) (+ (* (- 1) (size.Path $q)) witness.1)))))))) ; law
(assert (and (=> (and (<= 0 witness.4) (< witness.4 (* 2 (size.Path $r)))) (and (<= 0 (abscissa $r witness.4)) (or (and (= (letter $r witness.4) 1) (<= 0 (+ (* (- 2) (abscissa $r witness.4)) witness.4)) (< (+ (* (- 1) (abscissa $r witness.4)) witness.4) (size.Path $r))) (and (= (letter $r witness.4) (- 2)) (<= 0 (+ (* (- 2) (abscissa $r witness.4)) witness.4)) (< (+ (* (- 1) (abscissa $r witness.4)) witness.4) (size.Path $r))) (and (= (letter $r witness.4) (- 1)) (< 0 (+ (* (- 2) (abscissa $r witness.4)) witness.4)) (<= (+ (* (- 1) (abscissa $r witness.4)) witness.4) (size.Path $r))) (and (= (letter $r witness.4) 2) (<= (- 1) (+ (* (- 2) (abscissa $r witness.4)) witness.4)) (< (+ (* (- 1) (abscissa $r witness.4)) witness.4) (size.Path $r)) (< 0 (abscissa $r witness.4)))))) (=> (not (and (<= 0 witness.4) (< witness.4 (* 2 (size.Path $r))))) (= (letter $r witness.4) 0)) (=> (<= witness.4 0) (= (abscissa $r witness.4) 0)) (=> (<= (* 2 (size.Path $r)) witness.4) (= (abscissa $r witness.4) (size.Path $r))))) ; law
(assert (=> all.3 (=> (and (<= 0 witness.3) (< witness.3 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< witness.3 (* 2 (size.Path $q))) (letter $q witness.3) (letter $r (+ (* (- 2) (size.Path $q)) witness.3))) 2)) (= (ite (< witness.3 (* 2 (size.Path $q))) (letter $q witness.3) (letter $r (+ (* (- 2) (size.Path $q)) witness.3))) (- 2)) (= (+ (* (- 1) (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q)))) witness.3) (+ (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q))) 1))) (member (level_features (concat $q $r)) (+ (* (- 1) (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q)))) witness.3)))))) ; law
(assert (=> all.3 (=> (and (<= 0 (+ (* 2 (size.Path $q)) witness.4)) (< (+ (* 2 (size.Path $q)) witness.4) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) witness.4)) (letter $r witness.4)) 2)) (= (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) witness.4)) (letter $r witness.4)) (- 2)) (= (+ (* (- 1) (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) (+ (abscissa $r witness.4) (size.Path $q)))) (* 2 (size.Path $q)) witness.4) (+ (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) (+ (abscissa $r witness.4) (size.Path $q))) 1))) (member (level_features (concat $q $r)) (+ (* (- 1) (ite (< (+ (* 2 (size.Path $q)) witness.4) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.4)) (+ (abscissa $r witness.4) (size.Path $q)))) (* 2 (size.Path $q)) witness.4)))))) ; law
(assert (=> all.5 (=> (and (<= 0 witness.2) (< witness.2 (* 2 (size.Path $q)))) (=> (and (not (= (letter $q witness.2) 2)) (= (letter $q witness.2) (- 2)) (= (+ (* (- 1) (abscissa $q witness.2)) witness.2) (+ (abscissa $q witness.2) 1))) (member (level_features $q) (+ (* (- 1) (abscissa $q witness.2)) witness.2)))))) ; law
(assert (=> all.7 (=> (and (<= 0 (+ (* (- 2) (size.Path $q)) witness.2)) (< (+ (* (- 2) (size.Path $q)) witness.2) (* 2 (size.Path $r)))) (=> (and (not (= (letter $r (+ (* (- 2) (size.Path $q)) witness.2)) 2)) (= (letter $r (+ (* (- 2) (size.Path $q)) witness.2)) (- 2)) (= (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2))) (* (- 2) (size.Path $q)) witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) 1))) (member (level_features $r) (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2))) (* (- 2) (size.Path $q)) witness.2)))))) ; law
(assert (=> all.7 (=> (and (<= 0 witness.4) (< witness.4 (* 2 (size.Path $r)))) (=> (and (not (= (letter $r witness.4) 2)) (= (letter $r witness.4) (- 2)) (= (+ (* (- 1) (abscissa $r witness.4)) witness.4) (+ (abscissa $r witness.4) 1))) (member (level_features $r) (+ (* (- 1) (abscissa $r witness.4)) witness.4)))))) ; law
(assert (=> (member (level_features $r) (+ (* (- 1) (abscissa $r witness.4)) witness.4)) (and (<= 1 (+ (* (- 1) (abscissa $r witness.4)) witness.4)) (< (+ (* (- 1) (abscissa $r witness.4)) witness.4) (+ (size.Path $r) 1))))) ; law
(check-sat) ; sat
(assert (not all.1))
(check-sat) ; unsat
(pop 1)
