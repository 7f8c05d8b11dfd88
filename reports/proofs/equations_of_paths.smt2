; The proof of equations_of_paths
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun rev (Path) Path)
(assert (=> (not (= (rev empty) empty)) false)) ; law
(check-sat) ; sat
(assert (not (= (rev empty) empty)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun d () Path)
(declare-fun rev (Path) Path)
(assert (= (rev d) d)) ; known fact rev_by_parts
(check-sat) ; sat
(assert (not (= (rev d) d)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun rev (Path) Path)
(assert (= (rev (arch $q)) (arch (rev $q)))) ; known fact rev_by_parts
(check-sat) ; sat
(assert (not (= (rev (arch $q)) (arch (rev $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun rev (Path) Path)
(assert (= (rev (concat $q $r)) (concat (rev $r) (rev $q)))) ; known fact rev_by_parts
(check-sat) ; sat
(assert (not (= (rev (concat $q $r)) (concat (rev $r) (rev $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(assert (in_D empty)) ; known fact D_by_parts
(check-sat) ; sat
(assert (not (in_D empty)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 6
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(assert (in_D d)) ; known fact D_by_parts
(check-sat) ; sat
(assert (not (in_D d)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 7
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-fun in_P (Path) Bool)
(assert (= (in_D (arch $q)) (in_P $q))) ; known fact D_by_parts
(check-sat) ; sat
(assert (not (=> (in_D (arch $q)) (in_P $q))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 8
(push 1)
(declare-fun $q () Path)
(declare-fun in_P (Path) Bool)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(assert (= (in_D (arch $q)) (in_P $q))) ; known fact D_by_parts
(check-sat) ; sat
(assert (not (=> (in_P $q) (in_D (arch $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 9
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(assert (= (in_D (concat $q $r)) (and (in_D $q) (in_D $r)))) ; known fact D_by_parts
(check-sat) ; sat
(assert (not (=> (in_D (concat $q $r)) (in_D $q))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 10
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(assert (= (in_D (concat $q $r)) (and (in_D $q) (in_D $r)))) ; known fact D_by_parts
(check-sat) ; sat
(assert (not (=> (in_D (concat $q $r)) (in_D $r))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 11
(push 1)
(declare-fun $q () Path)
(declare-fun in_D (Path) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(assert (= (in_D (concat $q $r)) (and (in_D $q) (in_D $r)))) ; known fact D_by_parts
(check-sat) ; sat
(assert (not (=> (and (in_D $q) (in_D $r)) (in_D (concat $q $r)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 12
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(assert (in_P empty)) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (in_P empty)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 13
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(assert (in_P d)) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (in_P d)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 14
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(assert (= (in_P (concat $q $r)) (and (in_P $q) (in_P $r)))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (=> (in_P (concat $q $r)) (in_P $q))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 15
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(assert (= (in_P (concat $q $r)) (and (in_P $q) (in_P $r)))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (=> (in_P (concat $q $r)) (in_P $r))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 16
(push 1)
(declare-fun $q () Path)
(declare-fun in_P (Path) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(assert (= (in_P (concat $q $r)) (and (in_P $q) (in_P $r)))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (=> (and (in_P $q) (in_P $r)) (in_P (concat $q $r)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 17
(push 1)
(declare-fun empty () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (in_P (arch empty))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (in_P (arch empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 18
(push 1)
(declare-fun d () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (not (in_P (arch d)))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (not (in_P (arch d)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 19
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (= (in_P (arch (arch $q))) (in_P (arch $q)))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (=> (in_P (arch (arch $q))) (in_P (arch $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 20
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (= (in_P (arch (arch $q))) (in_P (arch $q)))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (=> (in_P (arch $q)) (in_P (arch (arch $q))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 21
(push 1)
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (not (and (< 0 (size.Path $q)) (< 0 (size.Path $r)) (in_P (arch (concat $q $r)))))) ; known fact P_by_parts
(check-sat) ; sat
(assert (not (=> (and (< 0 (size.Path $q)) (< 0 (size.Path $r))) (not (in_P (arch (concat $q $r)))))))
(check-sat) ; unsat
(pop 1)

; The proof of the known fact rev_by_parts
; Obligation: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun rev (Path) Path)
(assert (=> (not (= (rev empty) empty)) false)) ; law
(check-sat) ; sat
(assert (not (= (rev empty) empty)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun d () Path)
(declare-fun rev (Path) Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 2: (= (* (- 1) (ite (= (+ (* (- 1) ?1) 1) 0) (- 2) (ite (= (+ (* (- 1) ?1) 1) 1) 2 0))) (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)))
(declare-fun witness.1 () Int)
(assert (=> (not (= (rev d) d)) (not all.1))) ; law
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 2)) (= (* (- 1) (ite (= (+ (* (- 1) witness.1) 1) 0) (- 2) (ite (= (+ (* (- 1) witness.1) 1) 1) 2 0))) (ite (= witness.1 0) (- 2) (ite (= witness.1 1) 2 0))))))) ; law
(check-sat) ; sat
(assert (not (= (rev d) d)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun rev (Path) Path)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (= (* (- 1) (ite (= (+ (* 2 (size.Path $q)) (* (- 1) ?1) 1) 0) 1 (ite (= (+ (* 2 (size.Path $q)) (* (- 1) ?1) 2) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ (* 2 (size.Path $q)) (* (- 1) ?1)))))) (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (* (- 1) (letter $q (+ (* 2 (size.Path $q)) (* (- 1) ?1)))))))
(declare-fun witness.1 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (=> (not (= (rev (arch $q)) (arch (rev $q)))) (not all.1))) ; law
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 (+ (* 2 (size.Path $q)) 2))) (= (* (- 1) (ite (= (+ (* 2 (size.Path $q)) (* (- 1) witness.1) 1) 0) 1 (ite (= (+ (* 2 (size.Path $q)) (* (- 1) witness.1) 2) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))))) (ite (= witness.1 0) 1 (ite (= (+ witness.1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (* (- 1) (letter $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))))))))))) ; law
(assert (and (=> (and (<= 0 (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) (< (+ (* 2 (size.Path $q)) (* (- 1) witness.1)) (* 2 (size.Path $q)))) (and (<= 0 (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (or (and (= (letter $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) 1) (<= 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1))) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1)) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) (- 2)) (<= 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1))) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1)) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) (- 1)) (< 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1))) (<= (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1)) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) 2) (<= (- 1) (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1))) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))) (* 2 (size.Path $q)) (* (- 1) witness.1)) (size.Path $q)) (< 0 (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1)))))))) (=> (not (and (<= 0 (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) (< (+ (* 2 (size.Path $q)) (* (- 1) witness.1)) (* 2 (size.Path $q))))) (= (letter $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) 0)) (=> (<= (+ (* 2 (size.Path $q)) (* (- 1) witness.1)) 0) (= (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) 0)) (=> (<= (* 2 (size.Path $q)) (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) (= (abscissa $q (+ (* 2 (size.Path $q)) (* (- 1) witness.1))) (size.Path $q))))) ; law
(check-sat) ; sat
(assert (not (= (rev (arch $q)) (arch (rev $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun rev (Path) Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (= (* (- 1) (ite (< (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) (* (- 1) ?1) (- 1)) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) (* (- 1) ?1) (- 1))) (letter $r (+ (* 2 (size.Path $r)) (* (- 1) ?1) (- 1))))) (ite (< ?1 (* 2 (size.Path $r))) (* (- 1) (letter $r (+ (* 2 (size.Path $r)) (* (- 1) ?1) (- 1)))) (* (- 1) (letter $q (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) (* (- 1) ?1) (- 1))))))
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun letter (Path Int) Int)
(assert (=> (not (= (rev (concat $q $r)) (concat (rev $r) (rev $q)))) (not all.1))) ; law
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (= (* (- 1) (ite (< (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) (* (- 1) witness.1) (- 1)) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) (* (- 1) witness.1) (- 1))) (letter $r (+ (* 2 (size.Path $r)) (* (- 1) witness.1) (- 1))))) (ite (< witness.1 (* 2 (size.Path $r))) (* (- 1) (letter $r (+ (* 2 (size.Path $r)) (* (- 1) witness.1) (- 1)))) (* (- 1) (letter $q (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) (* (- 1) witness.1) (- 1)))))))))) ; law
(check-sat) ; sat
(assert (not (= (rev (concat $q $r)) (concat (rev $r) (rev $q)))))
(check-sat) ; unsat
(pop 1)

; The proof of the known fact P_by_parts
; Obligation: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 0: (=> (= ?1 0) (or (= empty d) (is_hill empty)))
(declare-fun witness.1 () Int)
(declare-fun d () Path)
(declare-fun is_hill (Path) Bool)
(assert (= (in_P empty) all.1)) ; the definition of in_P
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 0)) (=> (= witness.1 0) (or (= empty d) (is_hill empty))))))) ; law
(check-sat) ; sat
(assert (not (in_P empty)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 2: (=> (and (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (+ (* (- 2) (ite (< 0 ?1) 1 0)) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 2)) d empty) d) (ite (and (<= 0 ?1) (< ?1 2)) (is_hill d) (is_hill empty))))
(declare-fun witness.1 () Int)
(declare-fun empty () Path)
(declare-fun is_hill (Path) Bool)
(assert (= (in_P d) all.1)) ; the definition of in_P
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 2)) (=> (and (not (= (ite (= witness.1 0) (- 2) (ite (= witness.1 1) 2 0)) 2)) (= (+ (* (- 2) (ite (< 0 witness.1) 1 0)) witness.1) 0)) (or (= (ite (and (<= 0 witness.1) (< witness.1 2)) d empty) d) (ite (and (<= 0 witness.1) (< witness.1 2)) (is_hill d) (is_hill empty)))))))) ; law
(check-sat) ; sat
(assert (not (in_P d)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (+ (* (- 2) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) 0)) (or (= (ite (< ?1 (* 2 (size.Path $q))) (block $q ?1) (block $r (+ (* (- 2) (size.Path $q)) ?1))) d) (ite (< ?1 (* 2 (size.Path $q))) (is_hill (block $q ?1)) (is_hill (block $r (+ (* (- 2) (size.Path $q)) ?1))))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (and (not (= (letter $q ?1) 2)) (= (+ (* (- 2) (abscissa $q ?1)) ?1) 0)) (or (= (block $q ?1) d) (is_hill (block $q ?1))))
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun block (Path Int) Path)
(declare-fun d () Path)
(declare-fun is_hill (Path) Bool)
(assert (<= 0 (size.Path $r))) ; law
(assert (= (in_P (concat $q $r)) all.1)) ; the definition of in_P
(assert (= (in_P $q) all.2)) ; the definition of in_P
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (* 2 (size.Path $q)))) (=> (and (not (= (letter $q witness.2) 2)) (= (+ (* (- 2) (abscissa $q witness.2)) witness.2) 0)) (or (= (block $q witness.2) d) (is_hill (block $q witness.2)))))))) ; law
(assert (=> all.1 (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< witness.2 (* 2 (size.Path $q))) (letter $q witness.2) (letter $r (+ (* (- 2) (size.Path $q)) witness.2))) 2)) (= (+ (* (- 2) (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q)))) witness.2) 0)) (or (= (ite (< witness.2 (* 2 (size.Path $q))) (block $q witness.2) (block $r (+ (* (- 2) (size.Path $q)) witness.2))) d) (ite (< witness.2 (* 2 (size.Path $q))) (is_hill (block $q witness.2)) (is_hill (block $r (+ (* (- 2) (size.Path $q)) witness.2))))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (concat $q $r)) (in_P $q))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (+ (* (- 2) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) 0)) (or (= (ite (< ?1 (* 2 (size.Path $q))) (block $q ?1) (block $r (+ (* (- 2) (size.Path $q)) ?1))) d) (ite (< ?1 (* 2 (size.Path $q))) (is_hill (block $q ?1)) (is_hill (block $r (+ (* (- 2) (size.Path $q)) ?1))))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (=> (and (not (= (letter $r ?1) 2)) (= (+ (* (- 2) (abscissa $r ?1)) ?1) 0)) (or (= (block $r ?1) d) (is_hill (block $r ?1))))
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun block (Path Int) Path)
(declare-fun d () Path)
(declare-fun is_hill (Path) Bool)
(assert (<= 0 (size.Path $q))) ; law
(assert (= (in_P (concat $q $r)) all.1)) ; the definition of in_P
(assert (= (in_P $r) all.2)) ; the definition of in_P
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (* 2 (size.Path $r)))) (=> (and (not (= (letter $r witness.2) 2)) (= (+ (* (- 2) (abscissa $r witness.2)) witness.2) 0)) (or (= (block $r witness.2) d) (is_hill (block $r witness.2)))))))) ; law
(assert (=> all.1 (=> (and (<= 0 (+ (* 2 (size.Path $q)) witness.2)) (< (+ (* 2 (size.Path $q)) witness.2) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) witness.2)) (letter $r witness.2)) 2)) (= (+ (* (- 2) (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.2)) (+ (abscissa $r witness.2) (size.Path $q)))) (* 2 (size.Path $q)) witness.2) 0)) (or (= (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (block $q (+ (* 2 (size.Path $q)) witness.2)) (block $r witness.2)) d) (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (is_hill (block $q (+ (* 2 (size.Path $q)) witness.2))) (is_hill (block $r witness.2)))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (concat $q $r)) (in_P $r))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-fun $q () Path)
(declare-fun in_P (Path) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (and (not (= (letter $q ?1) 2)) (= (+ (* (- 2) (abscissa $q ?1)) ?1) 0)) (or (= (block $q ?1) d) (is_hill (block $q ?1))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (=> (and (not (= (letter $r ?1) 2)) (= (+ (* (- 2) (abscissa $r ?1)) ?1) 0)) (or (= (block $r ?1) d) (is_hill (block $r ?1))))
(declare-const all.3 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (+ (* (- 2) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) 0)) (or (= (ite (< ?1 (* 2 (size.Path $q))) (block $q ?1) (block $r (+ (* (- 2) (size.Path $q)) ?1))) d) (ite (< ?1 (* 2 (size.Path $q))) (is_hill (block $q ?1)) (is_hill (block $r (+ (* (- 2) (size.Path $q)) ?1))))))
(declare-fun witness.3 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun block (Path Int) Path)
(declare-fun d () Path)
(declare-fun is_hill (Path) Bool)
(assert (= (in_P $q) all.1)) ; the definition of in_P
(assert (= (in_P $r) all.2)) ; the definition of in_P
(assert (= (in_P (concat $q $r)) all.3)) ; the definition of in_P
(assert (=> (not all.3) (not (=> (and (<= 0 witness.3) (< witness.3 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< witness.3 (* 2 (size.Path $q))) (letter $q witness.3) (letter $r (+ (* (- 2) (size.Path $q)) witness.3))) 2)) (= (+ (* (- 2) (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q)))) witness.3) 0)) (or (= (ite (< witness.3 (* 2 (size.Path $q))) (block $q witness.3) (block $r (+ (* (- 2) (size.Path $q)) witness.3))) d) (ite (< witness.3 (* 2 (size.Path $q))) (is_hill (block $q witness.3)) (is_hill (block $r (+ (* (- 2) (size.Path $q)) witness.3)))))))))) ; law
(assert (=> all.1 (=> (and (<= 0 witness.3) (< witness.3 (* 2 (size.Path $q)))) (=> (and (not (= (letter $q witness.3) 2)) (= (+ (* (- 2) (abscissa $q witness.3)) witness.3) 0)) (or (= (block $q witness.3) d) (is_hill (block $q witness.3))))))) ; law
(assert (=> all.2 (=> (and (<= 0 (+ (* (- 2) (size.Path $q)) witness.3)) (< (+ (* (- 2) (size.Path $q)) witness.3) (* 2 (size.Path $r)))) (=> (and (not (= (letter $r (+ (* (- 2) (size.Path $q)) witness.3)) 2)) (= (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3))) (* (- 2) (size.Path $q)) witness.3) 0)) (or (= (block $r (+ (* (- 2) (size.Path $q)) witness.3)) d) (is_hill (block $r (+ (* (- 2) (size.Path $q)) witness.3)))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_P $q) (in_P $r)) (in_P (concat $q $r)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 6
(push 1)
(declare-fun empty () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 2: (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) 2) (- 1) 0)) 2)) (= (+ (* (- 2) (ite (< ?1 2) 0 1)) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 2)) (arch empty) empty) d) (ite (and (<= 0 ?1) (< ?1 2)) (is_hill (arch empty)) (is_hill empty))))
(declare-fun is_hill (Path) Bool)
(declare-fun witness.1 () Int)
(declare-fun d () Path)
(assert (= (in_P (arch empty)) all.1)) ; the definition of in_P
(assert (is_hill empty)) ; _raised_hills
(assert (= (is_hill (arch empty)) (is_hill empty))) ; _raised_hills
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 2)) (=> (and (not (= (ite (= witness.1 0) 1 (ite (= (+ witness.1 1) 2) (- 1) 0)) 2)) (= (+ (* (- 2) (ite (< witness.1 2) 0 1)) witness.1) 0)) (or (= (ite (and (<= 0 witness.1) (< witness.1 2)) (arch empty) empty) d) (ite (and (<= 0 witness.1) (< witness.1 2)) (is_hill (arch empty)) (is_hill empty)))))))) ; law
(check-sat) ; sat
(assert (not (in_P (arch empty))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 7
(push 1)
(declare-fun d () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 4: (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) 4) (- 1) (ite (= (+ ?1 (- 1)) 0) (- 2) (ite (= (+ ?1 (- 1)) 1) 2 0)))) 2)) (= (+ (* (- 2) (ite (< ?1 4) (ite (< 0 (+ ?1 (- 1))) 1 0) 2)) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 4)) (arch d) empty) d) (ite (and (<= 0 ?1) (< ?1 4)) (is_hill (arch d)) (is_hill empty))))
(declare-fun is_hill (Path) Bool)
(assert (and (= (size.Path (arch d)) 2) (<= 0 (size.Path (arch d))) (=> (= (arch d) d) false))) ; law
(assert (= (in_P (arch d)) all.1)) ; the definition of in_P
(assert (not (is_hill d))) ; _raised_hills
(assert (= (is_hill (arch d)) (is_hill d))) ; _raised_hills
(assert (=> all.1 (or (= (arch d) d) (is_hill (arch d))))) ; law
(check-sat) ; sat
(assert (not (not (in_P (arch d)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 8
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-fun d () Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 4): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 4)) (- 1) (ite (= (+ ?1 (- 1)) 0) 1 (ite (= ?1 (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 2))))))) 2)) (= (+ (* (- 2) (ite (< ?1 (+ (* 2 (size.Path $q)) 4)) (ite (< (+ ?1 (- 1)) (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 2))) (+ (size.Path $q) 1)) (+ (size.Path $q) 2))) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 4))) (arch (arch $q)) empty) d) (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 4))) (is_hill (arch (arch $q))) (is_hill empty))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (+ (* (- 2) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (arch $q) empty) d) (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (is_hill (arch $q)) (is_hill empty))))
(declare-fun is_hill (Path) Bool)
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun empty () Path)
(assert (<= 0 (size.Path $q))) ; law
(assert (and (= (size.Path (arch (arch $q))) (+ (size.Path $q) 2)) (<= 0 (size.Path (arch (arch $q)))) (=> (= (arch (arch $q)) d) false))) ; law
(assert (= (in_P (arch (arch $q))) all.1)) ; the definition of in_P
(assert (= (in_P (arch $q)) all.2)) ; the definition of in_P
(assert (= (is_hill (arch (arch $q))) (is_hill (arch $q)))) ; _raised_hills
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 2))) (=> (and (not (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) 2)) (= (+ (* (- 2) (ite (< witness.2 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 1))) (+ (size.Path $q) 1))) witness.2) 0)) (or (= (ite (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 2))) (arch $q) empty) d) (ite (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 2))) (is_hill (arch $q)) (is_hill empty)))))))) ; law
(assert (=> all.1 (=> (< 0 (+ (* 2 (size.Path $q)) 4)) (=> (= (* (- 2) (ite (< 0 (+ (* 2 (size.Path $q)) 4)) (ite (< (- 1) (+ (* 2 (size.Path $q)) 2)) (abscissa $q (- 2)) (+ (size.Path $q) 1)) (+ (size.Path $q) 2))) 0) (or (= (ite (< 0 (+ (* 2 (size.Path $q)) 4)) (arch (arch $q)) empty) d) (ite (< 0 (+ (* 2 (size.Path $q)) 4)) (is_hill (arch (arch $q))) (is_hill empty))))))) ; law
(assert (and (= (letter $q (- 2)) 0) (= (abscissa $q (- 2)) 0) (=> (<= (* 2 (size.Path $q)) (- 2)) (= (abscissa $q (- 2)) (size.Path $q))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (arch (arch $q))) (in_P (arch $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 9
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-fun d () Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (+ (* (- 2) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (arch $q) empty) d) (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (is_hill (arch $q)) (is_hill empty))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 4): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 4)) (- 1) (ite (= (+ ?1 (- 1)) 0) 1 (ite (= ?1 (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 2))))))) 2)) (= (+ (* (- 2) (ite (< ?1 (+ (* 2 (size.Path $q)) 4)) (ite (< (+ ?1 (- 1)) (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 2))) (+ (size.Path $q) 1)) (+ (size.Path $q) 2))) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 4))) (arch (arch $q)) empty) d) (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 4))) (is_hill (arch (arch $q))) (is_hill empty))))
(declare-fun empty () Path)
(declare-fun is_hill (Path) Bool)
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (and (= (size.Path (arch $q)) (+ (size.Path $q) 1)) (<= 0 (size.Path (arch $q))) (=> (= (arch $q) d) false))) ; law
(assert (= (in_P (arch $q)) all.1)) ; the definition of in_P
(assert (= (in_P (arch (arch $q))) all.2)) ; the definition of in_P
(assert (is_hill empty)) ; _raised_hills
(assert (= (is_hill (arch (arch $q))) (is_hill (arch $q)))) ; _raised_hills
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 4))) (=> (and (not (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 4)) (- 1) (ite (= (+ witness.2 (- 1)) 0) 1 (ite (= witness.2 (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 2))))))) 2)) (= (+ (* (- 2) (ite (< witness.2 (+ (* 2 (size.Path $q)) 4)) (ite (< (+ witness.2 (- 1)) (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.2 (- 2))) (+ (size.Path $q) 1)) (+ (size.Path $q) 2))) witness.2) 0)) (or (= (ite (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 4))) (arch (arch $q)) empty) d) (ite (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 4))) (is_hill (arch (arch $q))) (is_hill empty)))))))) ; law
(assert (=> all.1 (=> (< 0 (+ (* 2 (size.Path $q)) 2)) (=> (= (* (- 2) (ite (< 0 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (- 1)) (+ (size.Path $q) 1))) 0) (or (= (ite (< 0 (+ (* 2 (size.Path $q)) 2)) (arch $q) empty) d) (ite (< 0 (+ (* 2 (size.Path $q)) 2)) (is_hill (arch $q)) (is_hill empty))))))) ; law
(assert (and (= (letter $q (- 1)) 0) (= (abscissa $q (- 1)) 0) (=> (<= (* 2 (size.Path $q)) (- 1)) (= (abscissa $q (- 1)) (size.Path $q))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P (arch $q)) (in_P (arch (arch $q))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 10
(push 1)
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun arch (Path) Path)
(declare-fun in_P (Path) Bool)
(declare-fun d () Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2)) (- 1) (ite (< (+ ?1 (- 1)) (* 2 (size.Path $q))) (letter $q (+ ?1 (- 1))) (letter $r (+ (* (- 2) (size.Path $q)) ?1 (- 1)))))) 2)) (= (+ (* (- 2) (ite (< ?1 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2)) (ite (< (+ ?1 (- 1)) (* 2 (size.Path $q))) (abscissa $q (+ ?1 (- 1))) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1 (- 1))) (size.Path $q))) (+ (size.Path $q) (size.Path $r) 1))) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2))) (arch (concat $q $r)) empty) d) (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2))) (is_hill (arch (concat $q $r))) (is_hill empty))))
(declare-fun is_hill (Path) Bool)
(declare-fun abscissa (Path Int) Int)
(declare-fun empty () Path)
(declare-fun letter (Path Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert (and (= (size.Path (arch (concat $q $r))) (+ (size.Path $q) (size.Path $r) 1)) (<= 0 (size.Path (arch (concat $q $r)))) (=> (= (arch (concat $q $r)) d) false))) ; law
(assert (= (in_P (arch (concat $q $r))) all.1)) ; the definition of in_P
(assert (= (is_hill (arch (concat $q $r))) (is_hill (concat $q $r)))) ; _raised_hills
(assert (not (and (< 0 (size.Path $q)) (< 0 (size.Path $r)) (is_hill (concat $q $r))))) ; _joined_hills
(assert (=> all.1 (=> (< 0 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2)) (=> (= (* (- 2) (ite (< 0 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2)) (ite (< (- 1) (* 2 (size.Path $q))) (abscissa $q (- 1)) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) (- 1))) (size.Path $q))) (+ (size.Path $q) (size.Path $r) 1))) 0) (or (= (ite (< 0 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2)) (arch (concat $q $r)) empty) d) (ite (< 0 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)) 2)) (is_hill (arch (concat $q $r))) (is_hill empty))))))) ; law
(assert (and (= (letter $q (- 1)) 0) (= (abscissa $q (- 1)) 0) (=> (<= (* 2 (size.Path $q)) (- 1)) (= (abscissa $q (- 1)) (size.Path $q))))) ; law
(check-sat) ; sat
(assert (not (not (and (< 0 (size.Path $q)) (< 0 (size.Path $r)) (in_P (arch (concat $q $r)))))))
(check-sat) ; unsat
(pop 1)

; The proof of the known fact D_by_parts
; Obligation: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 0: (=> (= ?1 0) (or (= empty d) (in_P empty)))
(declare-fun witness.1 () Int)
(declare-fun d () Path)
(declare-fun in_P (Path) Bool)
(assert (= (in_D empty) all.1)) ; the definition of in_D
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 0)) (=> (= witness.1 0) (or (= empty d) (in_P empty))))))) ; law
(check-sat) ; sat
(assert (not (in_D empty)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun d () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 2: (=> (and (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (+ (* (- 2) (ite (< 0 ?1) 1 0)) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 2)) d empty) d) (in_P empty)))
(declare-fun witness.1 () Int)
(declare-fun empty () Path)
(declare-fun in_P (Path) Bool)
(assert (= (in_D d) all.1)) ; the definition of in_D
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 2)) (=> (and (not (= (ite (= witness.1 0) (- 2) (ite (= witness.1 1) 2 0)) 2)) (= (+ (* (- 2) (ite (< 0 witness.1) 1 0)) witness.1) 0)) (or (= (ite (and (<= 0 witness.1) (< witness.1 2)) d empty) d) (in_P empty))))))) ; law
(check-sat) ; sat
(assert (not (in_D d)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-fun in_P (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-fun d () Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (+ (* (- 2) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (arch $q) empty) d) (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (in_P $q) (in_P empty))))
(declare-fun abscissa (Path Int) Int)
(declare-fun empty () Path)
(declare-fun letter (Path Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (and (= (size.Path (arch $q)) (+ (size.Path $q) 1)) (<= 0 (size.Path (arch $q))) (=> (= (arch $q) d) false))) ; law
(assert (= (in_D (arch $q)) all.1)) ; the definition of in_D
(assert (=> all.1 (=> (< 0 (+ (* 2 (size.Path $q)) 2)) (=> (= (* (- 2) (ite (< 0 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (- 1)) (+ (size.Path $q) 1))) 0) (or (= (ite (< 0 (+ (* 2 (size.Path $q)) 2)) (arch $q) empty) d) (ite (< 0 (+ (* 2 (size.Path $q)) 2)) (in_P $q) (in_P empty))))))) ; law
(assert (and (= (letter $q (- 1)) 0) (= (abscissa $q (- 1)) 0) (=> (<= (* 2 (size.Path $q)) (- 1)) (= (abscissa $q (- 1)) (size.Path $q))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D (arch $q)) (in_P $q))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun in_P (Path) Bool)
(declare-fun arch (Path) Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (and (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (+ (* (- 2) (ite (< ?1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ ?1 (- 1))) (+ (size.Path $q) 1))) ?1) 0)) (or (= (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (arch $q) empty) d) (ite (and (<= 0 ?1) (< ?1 (+ (* 2 (size.Path $q)) 2))) (in_P $q) (in_P empty))))
(declare-fun witness.1 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun empty () Path)
(declare-fun d () Path)
(assert (= (in_D (arch $q)) all.1)) ; the definition of in_D
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 (+ (* 2 (size.Path $q)) 2))) (=> (and (not (= (ite (= witness.1 0) 1 (ite (= (+ witness.1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.1 (- 1))))) 2)) (= (+ (* (- 2) (ite (< witness.1 (+ (* 2 (size.Path $q)) 2)) (abscissa $q (+ witness.1 (- 1))) (+ (size.Path $q) 1))) witness.1) 0)) (or (= (ite (and (<= 0 witness.1) (< witness.1 (+ (* 2 (size.Path $q)) 2))) (arch $q) empty) d) (ite (and (<= 0 witness.1) (< witness.1 (+ (* 2 (size.Path $q)) 2))) (in_P $q) (in_P empty)))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_P $q) (in_D (arch $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (+ (* (- 2) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) 0)) (or (= (ite (< ?1 (* 2 (size.Path $q))) (block $q ?1) (block $r (+ (* (- 2) (size.Path $q)) ?1))) d) (ite (< ?1 (* 2 (size.Path $q))) (in_P (trimmed (block $q ?1))) (in_P (trimmed (block $r (+ (* (- 2) (size.Path $q)) ?1)))))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (and (not (= (letter $q ?1) 2)) (= (+ (* (- 2) (abscissa $q ?1)) ?1) 0)) (or (= (block $q ?1) d) (in_P (trimmed (block $q ?1)))))
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun block (Path Int) Path)
(declare-fun d () Path)
(declare-fun trimmed (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (<= 0 (size.Path $r))) ; law
(assert (= (in_D (concat $q $r)) all.1)) ; the definition of in_D
(assert (= (in_D $q) all.2)) ; the definition of in_D
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (* 2 (size.Path $q)))) (=> (and (not (= (letter $q witness.2) 2)) (= (+ (* (- 2) (abscissa $q witness.2)) witness.2) 0)) (or (= (block $q witness.2) d) (in_P (trimmed (block $q witness.2))))))))) ; law
(assert (=> all.1 (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< witness.2 (* 2 (size.Path $q))) (letter $q witness.2) (letter $r (+ (* (- 2) (size.Path $q)) witness.2))) 2)) (= (+ (* (- 2) (ite (< witness.2 (* 2 (size.Path $q))) (abscissa $q witness.2) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.2)) (size.Path $q)))) witness.2) 0)) (or (= (ite (< witness.2 (* 2 (size.Path $q))) (block $q witness.2) (block $r (+ (* (- 2) (size.Path $q)) witness.2))) d) (ite (< witness.2 (* 2 (size.Path $q))) (in_P (trimmed (block $q witness.2))) (in_P (trimmed (block $r (+ (* (- 2) (size.Path $q)) witness.2)))))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D (concat $q $r)) (in_D $q))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 6
(push 1)
(declare-fun $q () Path)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun in_D (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (+ (* (- 2) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) 0)) (or (= (ite (< ?1 (* 2 (size.Path $q))) (block $q ?1) (block $r (+ (* (- 2) (size.Path $q)) ?1))) d) (ite (< ?1 (* 2 (size.Path $q))) (in_P (trimmed (block $q ?1))) (in_P (trimmed (block $r (+ (* (- 2) (size.Path $q)) ?1)))))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (=> (and (not (= (letter $r ?1) 2)) (= (+ (* (- 2) (abscissa $r ?1)) ?1) 0)) (or (= (block $r ?1) d) (in_P (trimmed (block $r ?1)))))
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun block (Path Int) Path)
(declare-fun d () Path)
(declare-fun trimmed (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (<= 0 (size.Path $q))) ; law
(assert (= (in_D (concat $q $r)) all.1)) ; the definition of in_D
(assert (= (in_D $r) all.2)) ; the definition of in_D
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (* 2 (size.Path $r)))) (=> (and (not (= (letter $r witness.2) 2)) (= (+ (* (- 2) (abscissa $r witness.2)) witness.2) 0)) (or (= (block $r witness.2) d) (in_P (trimmed (block $r witness.2))))))))) ; law
(assert (=> all.1 (=> (and (<= 0 (+ (* 2 (size.Path $q)) witness.2)) (< (+ (* 2 (size.Path $q)) witness.2) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (letter $q (+ (* 2 (size.Path $q)) witness.2)) (letter $r witness.2)) 2)) (= (+ (* (- 2) (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (abscissa $q (+ (* 2 (size.Path $q)) witness.2)) (+ (abscissa $r witness.2) (size.Path $q)))) (* 2 (size.Path $q)) witness.2) 0)) (or (= (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (block $q (+ (* 2 (size.Path $q)) witness.2)) (block $r witness.2)) d) (ite (< (+ (* 2 (size.Path $q)) witness.2) (* 2 (size.Path $q))) (in_P (trimmed (block $q (+ (* 2 (size.Path $q)) witness.2)))) (in_P (trimmed (block $r witness.2))))))))) ; law
(check-sat) ; sat
(assert (not (=> (in_D (concat $q $r)) (in_D $r))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 7
(push 1)
(declare-fun $q () Path)
(declare-fun in_D (Path) Bool)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (and (not (= (letter $q ?1) 2)) (= (+ (* (- 2) (abscissa $q ?1)) ?1) 0)) (or (= (block $q ?1) d) (in_P (trimmed (block $q ?1)))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $r)): (=> (and (not (= (letter $r ?1) 2)) (= (+ (* (- 2) (abscissa $r ?1)) ?1) 0)) (or (= (block $r ?1) d) (in_P (trimmed (block $r ?1)))))
(declare-const all.3 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (and (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (+ (* (- 2) (ite (< ?1 (* 2 (size.Path $q))) (abscissa $q ?1) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) ?1)) (size.Path $q)))) ?1) 0)) (or (= (ite (< ?1 (* 2 (size.Path $q))) (block $q ?1) (block $r (+ (* (- 2) (size.Path $q)) ?1))) d) (ite (< ?1 (* 2 (size.Path $q))) (in_P (trimmed (block $q ?1))) (in_P (trimmed (block $r (+ (* (- 2) (size.Path $q)) ?1)))))))
(declare-fun witness.3 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun letter (Path Int) Int)
(declare-fun abscissa (Path Int) Int)
(declare-fun block (Path Int) Path)
(declare-fun d () Path)
(declare-fun trimmed (Path) Path)
(declare-fun in_P (Path) Bool)
(assert (= (in_D $q) all.1)) ; the definition of in_D
(assert (= (in_D $r) all.2)) ; the definition of in_D
(assert (= (in_D (concat $q $r)) all.3)) ; the definition of in_D
(assert (=> (not all.3) (not (=> (and (<= 0 witness.3) (< witness.3 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (and (not (= (ite (< witness.3 (* 2 (size.Path $q))) (letter $q witness.3) (letter $r (+ (* (- 2) (size.Path $q)) witness.3))) 2)) (= (+ (* (- 2) (ite (< witness.3 (* 2 (size.Path $q))) (abscissa $q witness.3) (+ (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3)) (size.Path $q)))) witness.3) 0)) (or (= (ite (< witness.3 (* 2 (size.Path $q))) (block $q witness.3) (block $r (+ (* (- 2) (size.Path $q)) witness.3))) d) (ite (< witness.3 (* 2 (size.Path $q))) (in_P (trimmed (block $q witness.3))) (in_P (trimmed (block $r (+ (* (- 2) (size.Path $q)) witness.3))))))))))) ; law
(assert (=> all.1 (=> (and (<= 0 witness.3) (< witness.3 (* 2 (size.Path $q)))) (=> (and (not (= (letter $q witness.3) 2)) (= (+ (* (- 2) (abscissa $q witness.3)) witness.3) 0)) (or (= (block $q witness.3) d) (in_P (trimmed (block $q witness.3)))))))) ; law
(assert (=> all.2 (=> (and (<= 0 (+ (* (- 2) (size.Path $q)) witness.3)) (< (+ (* (- 2) (size.Path $q)) witness.3) (* 2 (size.Path $r)))) (=> (and (not (= (letter $r (+ (* (- 2) (size.Path $q)) witness.3)) 2)) (= (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) witness.3))) (* (- 2) (size.Path $q)) witness.3) 0)) (or (= (block $r (+ (* (- 2) (size.Path $q)) witness.3)) d) (in_P (trimmed (block $r (+ (* (- 2) (size.Path $q)) witness.3))))))))) ; law
(check-sat) ; sat
(assert (not (=> (and (in_D $q) (in_D $r)) (in_D (concat $q $r)))))
(check-sat) ; unsat
(pop 1)

; The proof of the known fact _raised_hills
; Obligation: part 1
(push 1)
(declare-fun empty () Path)
(declare-fun is_hill (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 0: (= 0 (ite (< ?1 0) 1 (- 1)))
(declare-fun witness.1 () Int)
(assert (= (is_hill empty) all.1)) ; the definition of is_hill
(assert (=> (not all.1) (not (=> (and (<= 0 witness.1) (< witness.1 0)) (= 0 (ite (< witness.1 0) 1 (- 1))))))) ; law
(check-sat) ; sat
(assert (not (is_hill empty)))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun d () Path)
(declare-fun is_hill (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below 2: (=> (not (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) 2)) (= (ite (= ?1 0) (- 2) (ite (= ?1 1) 2 0)) (ite (< ?1 1) 1 (- 1))))
(assert (= (is_hill d) all.1)) ; the definition of is_hill
(assert (=> all.1 false)) ; law
(check-sat) ; sat
(assert (not (not (is_hill d))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun is_hill (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (ite (< ?1 (+ (size.Path $q) 1)) 1 (- 1))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (not (= (letter $q ?1) 2)) (= (letter $q ?1) (ite (< ?1 (size.Path $q)) 1 (- 1))))
(declare-fun witness.2 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun letter (Path Int) Int)
(assert (= (is_hill (arch $q)) all.1)) ; the definition of is_hill
(assert (= (is_hill $q) all.2)) ; the definition of is_hill
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (* 2 (size.Path $q)))) (=> (not (= (letter $q witness.2) 2)) (= (letter $q witness.2) (ite (< witness.2 (size.Path $q)) 1 (- 1)))))))) ; law
(assert (=> all.1 (=> (and (<= 0 (+ witness.2 1)) (< (+ witness.2 1) (+ (* 2 (size.Path $q)) 2))) (=> (not (= (ite (= (+ witness.2 1) 0) 1 (ite (= (+ witness.2 2) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q witness.2))) 2)) (= (ite (= (+ witness.2 1) 0) 1 (ite (= (+ witness.2 2) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q witness.2))) (ite (< (+ witness.2 1) (+ (size.Path $q) 1)) 1 (- 1))))))) ; law
(check-sat) ; sat
(assert (not (=> (is_hill (arch $q)) (is_hill $q))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun is_hill (Path) Bool)
(declare-fun arch (Path) Path)
(declare-fun size.Path (Path) Int)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (* 2 (size.Path $q)): (=> (not (= (letter $q ?1) 2)) (= (letter $q ?1) (ite (< ?1 (size.Path $q)) 1 (- 1))))
(declare-const all.2 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) 2): (=> (not (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) 2)) (= (ite (= ?1 0) 1 (ite (= (+ ?1 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ ?1 (- 1))))) (ite (< ?1 (+ (size.Path $q) 1)) 1 (- 1))))
(declare-fun witness.2 () Int)
(declare-fun letter (Path Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (= (is_hill $q) all.1)) ; the definition of is_hill
(assert (= (is_hill (arch $q)) all.2)) ; the definition of is_hill
(assert (=> (not all.2) (not (=> (and (<= 0 witness.2) (< witness.2 (+ (* 2 (size.Path $q)) 2))) (=> (not (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) 2)) (= (ite (= witness.2 0) 1 (ite (= (+ witness.2 1) (+ (* 2 (size.Path $q)) 2)) (- 1) (letter $q (+ witness.2 (- 1))))) (ite (< witness.2 (+ (size.Path $q) 1)) 1 (- 1)))))))) ; law
(assert (=> all.1 (=> (and (<= 0 (+ witness.2 (- 1))) (< (+ witness.2 (- 1)) (* 2 (size.Path $q)))) (=> (not (= (letter $q (+ witness.2 (- 1))) 2)) (= (letter $q (+ witness.2 (- 1))) (ite (< (+ witness.2 (- 1)) (size.Path $q)) 1 (- 1))))))) ; law
(check-sat) ; sat
(assert (not (=> (is_hill $q) (is_hill (arch $q)))))
(check-sat) ; unsat
(pop 1)

; The proof of the known fact _joined_hills
; Obligation: the statement
(push 1)
(declare-fun $q () Path)
(declare-fun size.Path (Path) Int)
(declare-fun $r () Path)
(declare-fun concat (Path Path) Path)
(declare-fun is_hill (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 0 and below (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))): (=> (not (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) 2)) (= (ite (< ?1 (* 2 (size.Path $q))) (letter $q ?1) (letter $r (+ (* (- 2) (size.Path $q)) ?1))) (ite (< ?1 (+ (size.Path $q) (size.Path $r))) 1 (- 1))))
(declare-fun abscissa (Path Int) Int)
(declare-fun letter (Path Int) Int)
(assert (<= 0 (size.Path $q))) ; law
(assert (<= 0 (size.Path $r))) ; law
(assert (= (is_hill (concat $q $r)) all.1)) ; the definition of is_hill
(assert (and (=> (<= 0 (+ (* 2 (size.Path $q)) (- 1))) (and (<= 0 (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (or (and (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) 1) (<= 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1))) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1)) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) (- 2)) (<= 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1))) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1)) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) (- 1)) (< 0 (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1))) (<= (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1)) (size.Path $q))) (and (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) 2) (<= (- 1) (+ (* (- 2) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1))) (< (+ (* (- 1) (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))) (* 2 (size.Path $q)) (- 1)) (size.Path $q)) (< 0 (abscissa $q (+ (* 2 (size.Path $q)) (- 1)))))))) (=> (not (<= 0 (+ (* 2 (size.Path $q)) (- 1)))) (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) 0)) (=> (<= (+ (* 2 (size.Path $q)) (- 1)) 0) (= (abscissa $q (+ (* 2 (size.Path $q)) (- 1))) 0)))) ; law
(assert (and (=> (< 0 (* 2 (size.Path $r))) (and (<= 0 (abscissa $r 0)) (or (and (= (letter $r 0) 1) (<= 0 (* (- 2) (abscissa $r 0))) (< (* (- 1) (abscissa $r 0)) (size.Path $r))) (and (= (letter $r 0) (- 2)) (<= 0 (* (- 2) (abscissa $r 0))) (< (* (- 1) (abscissa $r 0)) (size.Path $r))) (and (= (letter $r 0) (- 1)) (< 0 (* (- 2) (abscissa $r 0))) (<= (* (- 1) (abscissa $r 0)) (size.Path $r))) (and (= (letter $r 0) 2) (<= (- 1) (* (- 2) (abscissa $r 0))) (< (* (- 1) (abscissa $r 0)) (size.Path $r)) (< 0 (abscissa $r 0)))))) (=> (not (< 0 (* 2 (size.Path $r)))) (= (letter $r 0) 0)) (= (abscissa $r 0) 0) (=> (<= (* 2 (size.Path $r)) 0) (= (abscissa $r 0) (size.Path $r))))) ; law
(assert (=> all.1 (=> (and (<= 0 (+ (* 2 (size.Path $q)) (- 1))) (< (+ (* 2 (size.Path $q)) (- 1)) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (not (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) 2)) (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) (ite (< (+ (* 2 (size.Path $q)) (- 1)) (+ (size.Path $q) (size.Path $r))) 1 (- 1))))))) ; law
(assert (=> all.1 (=> (and (<= 0 (* 2 (size.Path $q))) (< (* 2 (size.Path $q)) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (not (= (letter $r 0) 2)) (= (letter $r 0) (ite (< (* 2 (size.Path $q)) (+ (size.Path $q) (size.Path $r))) 1 (- 1))))))) ; law
(assert (=> all.1 (=> (< 0 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)))) (=> (not (= (ite (< 0 (* 2 (size.Path $q))) (letter $q 0) (letter $r (* (- 2) (size.Path $q)))) 2)) (= (ite (< 0 (* 2 (size.Path $q))) (letter $q 0) (letter $r (* (- 2) (size.Path $q)))) (ite (< 0 (+ (size.Path $q) (size.Path $r))) 1 (- 1))))))) ; law
(assert (and (=> (and (<= 0 (* (- 2) (size.Path $q))) (< (* (- 2) (size.Path $q)) (* 2 (size.Path $r)))) (and (<= 0 (abscissa $r (* (- 2) (size.Path $q)))) (or (and (= (letter $r (* (- 2) (size.Path $q))) 1) (<= 0 (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (< (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r))) (and (= (letter $r (* (- 2) (size.Path $q))) (- 2)) (<= 0 (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (< (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r))) (and (= (letter $r (* (- 2) (size.Path $q))) (- 1)) (< 0 (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (<= (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r))) (and (= (letter $r (* (- 2) (size.Path $q))) 2) (<= (- 1) (+ (* (- 2) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q)))) (< (+ (* (- 1) (abscissa $r (* (- 2) (size.Path $q)))) (* (- 2) (size.Path $q))) (size.Path $r)) (< 0 (abscissa $r (* (- 2) (size.Path $q)))))))) (=> (not (and (<= 0 (* (- 2) (size.Path $q))) (< (* (- 2) (size.Path $q)) (* 2 (size.Path $r))))) (= (letter $r (* (- 2) (size.Path $q))) 0)) (=> (<= (* (- 2) (size.Path $q)) 0) (= (abscissa $r (* (- 2) (size.Path $q))) 0)) (=> (<= (* 2 (size.Path $r)) (* (- 2) (size.Path $q))) (= (abscissa $r (* (- 2) (size.Path $q))) (size.Path $r))))) ; law
(assert (and (= (abscissa $q (+ (* 2 (size.Path $q)) (- 1))) (+ (abscissa $q (+ (* 2 (size.Path $q)) (- 2))) (ite (< (letter $q (+ (* 2 (size.Path $q)) (- 2))) 0) 1 0))) (= (= (letter $q (+ (* 2 (size.Path $q)) (- 2))) (- 2)) (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) 2)) (= (abscissa $q (* 2 (size.Path $q))) (+ (abscissa $q (+ (* 2 (size.Path $q)) (- 1))) (ite (< (letter $q (+ (* 2 (size.Path $q)) (- 1))) 0) 1 0))) (= (= (letter $q (+ (* 2 (size.Path $q)) (- 1))) (- 2)) (= (letter $q (* 2 (size.Path $q))) 2)))) ; law
(assert (and (= (letter $r (- 1)) 0) (= (abscissa $r (- 1)) 0) (=> (<= (* 2 (size.Path $r)) (- 1)) (= (abscissa $r (- 1)) (size.Path $r))))) ; law
(assert (and (= (abscissa $r 0) (+ (abscissa $r (- 1)) (ite (< (letter $r (- 1)) 0) 1 0))) (= (= (letter $r (- 1)) (- 2)) (= (letter $r 0) 2)) (= (abscissa $r 1) (+ (abscissa $r 0) (ite (< (letter $r 0) 0) 1 0))) (= (= (letter $r 0) (- 2)) (= (letter $r 1) 2)))) ; law
(assert (and (= (letter $q (- 1)) 0) (= (abscissa $q (- 1)) 0) (=> (<= (* 2 (size.Path $q)) (- 1)) (= (abscissa $q (- 1)) (size.Path $q))))) ; law
(assert (and (= (abscissa $q 0) (+ (abscissa $q (- 1)) (ite (< (letter $q (- 1)) 0) 1 0))) (= (= (letter $q (- 1)) (- 2)) (= (letter $q 0) 2)) (= (abscissa $q 1) (+ (abscissa $q 0) (ite (< (letter $q 0) 0) 1 0))) (= (= (letter $q 0) (- 2)) (= (letter $q 1) 2)))) ; law
(assert (and (=> (and (<= 0 (+ (* (- 2) (size.Path $q)) 1)) (< (+ (* (- 2) (size.Path $q)) 1) (* 2 (size.Path $r)))) (and (<= 0 (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (or (and (= (letter $r (+ (* (- 2) (size.Path $q)) 1)) 1) (<= 0 (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1)) (< (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1) (size.Path $r))) (and (= (letter $r (+ (* (- 2) (size.Path $q)) 1)) (- 2)) (<= 0 (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1)) (< (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1) (size.Path $r))) (and (= (letter $r (+ (* (- 2) (size.Path $q)) 1)) (- 1)) (< 0 (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1)) (<= (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1) (size.Path $r))) (and (= (letter $r (+ (* (- 2) (size.Path $q)) 1)) 2) (<= (- 1) (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1)) (< (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 1))) (* (- 2) (size.Path $q)) 1) (size.Path $r)) (< 0 (abscissa $r (+ (* (- 2) (size.Path $q)) 1))))))) (=> (not (and (<= 0 (+ (* (- 2) (size.Path $q)) 1)) (< (+ (* (- 2) (size.Path $q)) 1) (* 2 (size.Path $r))))) (= (letter $r (+ (* (- 2) (size.Path $q)) 1)) 0)) (=> (<= (+ (* (- 2) (size.Path $q)) 1) 0) (= (abscissa $r (+ (* (- 2) (size.Path $q)) 1)) 0)) (=> (<= (* 2 (size.Path $r)) (+ (* (- 2) (size.Path $q)) 1)) (= (abscissa $r (+ (* (- 2) (size.Path $q)) 1)) (size.Path $r))))) ; law
(assert (and (=> (and (<= 0 (+ (* (- 2) (size.Path $q)) 2)) (< (+ (* (- 2) (size.Path $q)) 2) (* 2 (size.Path $r)))) (and (<= 0 (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (or (and (= (letter $r (+ (* (- 2) (size.Path $q)) 2)) 1) (<= 0 (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2)) (< (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2) (size.Path $r))) (and (= (letter $r (+ (* (- 2) (size.Path $q)) 2)) (- 2)) (<= 0 (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2)) (< (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2) (size.Path $r))) (and (= (letter $r (+ (* (- 2) (size.Path $q)) 2)) (- 1)) (< 0 (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2)) (<= (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2) (size.Path $r))) (and (= (letter $r (+ (* (- 2) (size.Path $q)) 2)) 2) (<= (- 1) (+ (* (- 2) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2)) (< (+ (* (- 1) (abscissa $r (+ (* (- 2) (size.Path $q)) 2))) (* (- 2) (size.Path $q)) 2) (size.Path $r)) (< 0 (abscissa $r (+ (* (- 2) (size.Path $q)) 2))))))) (=> (not (and (<= 0 (+ (* (- 2) (size.Path $q)) 2)) (< (+ (* (- 2) (size.Path $q)) 2) (* 2 (size.Path $r))))) (= (letter $r (+ (* (- 2) (size.Path $q)) 2)) 0)) (=> (<= (+ (* (- 2) (size.Path $q)) 2) 0) (= (abscissa $r (+ (* (- 2) (size.Path $q)) 2)) 0)) (=> (<= (* 2 (size.Path $r)) (+ (* (- 2) (size.Path $q)) 2)) (= (abscissa $r (+ (* (- 2) (size.Path $q)) 2)) (size.Path $r))))) ; law
(assert (=> all.1 (=> (and (<= 0 (+ (* 2 (size.Path $q)) (- 2))) (< (+ (* 2 (size.Path $q)) (- 2)) (+ (* 2 (size.Path $q)) (* 2 (size.Path $r))))) (=> (not (= (letter $q (+ (* 2 (size.Path $q)) (- 2))) 2)) (= (letter $q (+ (* 2 (size.Path $q)) (- 2))) (ite (< (+ (* 2 (size.Path $q)) (- 2)) (+ (size.Path $q) (size.Path $r))) 1 (- 1))))))) ; law
(assert (=> all.1 (=> (< 1 (+ (* 2 (size.Path $q)) (* 2 (size.Path $r)))) (=> (not (= (ite (< 1 (* 2 (size.Path $q))) (letter $q 1) (letter $r (+ (* (- 2) (size.Path $q)) 1))) 2)) (= (ite (< 1 (* 2 (size.Path $q))) (letter $q 1) (letter $r (+ (* (- 2) (size.Path $q)) 1))) (ite (< 1 (+ (size.Path $q) (size.Path $r))) 1 (- 1))))))) ; law
(check-sat) ; sat
(assert (not (not (and (< 0 (size.Path $q)) (< 0 (size.Path $r)) (is_hill (concat $q $r))))))
(check-sat) ; unsat
(pop 1)
