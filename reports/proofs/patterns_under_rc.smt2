; The proof of patterns_under_rc
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun $p () Path)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.3.4 (phi $p))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $p) 2)) (< (entry (phi $p) witness.2) (entry (phi $p) witness.1)) (< (entry (phi $p) witness.1) (entry (phi $p) witness.3)) (< (entry (phi $p) witness.3) (entry (phi $p) witness.4))))) ; law
(assert (=> (avoids.1.2.4.3 (rc (phi $p))) (not (and (< 0 (+ (size.Path $p) (* (- 1) witness.4) 2)) (< (+ (size.Path $p) (* (- 1) witness.4) 2) (+ (size.Path $p) (* (- 1) witness.3) 2)) (< (+ (size.Path $p) (* (- 1) witness.3) 2) (+ (size.Path $p) (* (- 1) witness.2) 2)) (< (+ (size.Path $p) (* (- 1) witness.2) 2) (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2)) (< (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.4) 2)) (< (+ (size.Path $p) (* (- 1) witness.4) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.4)) (size.Path $p) 2) 0) (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.3) 2)) (< (+ (size.Path $p) (* (- 1) witness.3) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.3)) (size.Path $p) 2) 0)) (< (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.3) 2)) (< (+ (size.Path $p) (* (- 1) witness.3) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.3)) (size.Path $p) 2) 0) (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.1)) (size.Path $p) 2) 0)) (< (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.1)) (size.Path $p) 2) 0) (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.2) 2)) (< (+ (size.Path $p) (* (- 1) witness.2) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.2)) (size.Path $p) 2) 0)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.3.4 (phi $p)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $p () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun rc (Perm) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.1.2.4.3 (rc (phi $p)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $p) 2)) (< (ite (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2) 0) (ite (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.2) 2))) (size.Path $p) 2) 0)) (< (ite (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.2) 2))) (size.Path $p) 2) 0) (ite (and (<= 1 witness.4) (< witness.4 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2))) (size.Path $p) 2) 0)) (< (ite (and (<= 1 witness.4) (< witness.4 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2))) (size.Path $p) 2) 0) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.3) 2))) (size.Path $p) 2) 0))))) ; law
(assert (=> (avoids.2.1.3.4 (phi $p)) (not (and (< 0 (+ (size.Path $p) (* (- 1) witness.4) 2)) (< (+ (size.Path $p) (* (- 1) witness.4) 2) (+ (size.Path $p) (* (- 1) witness.3) 2)) (< (+ (size.Path $p) (* (- 1) witness.3) 2) (+ (size.Path $p) (* (- 1) witness.2) 2)) (< (+ (size.Path $p) (* (- 1) witness.2) 2) (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2)) (< (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.3) 2)) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2))) (< (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2)) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.2) 2))) (< (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.2) 2)) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi $p)) (avoids.1.2.4.3 (rc (phi $p))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $p () Path)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.4.3 (phi $p))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $p) 2)) (< (entry (phi $p) witness.2) (entry (phi $p) witness.1)) (< (entry (phi $p) witness.1) (entry (phi $p) witness.4)) (< (entry (phi $p) witness.4) (entry (phi $p) witness.3))))) ; law
(assert (=> (avoids.2.1.4.3 (rc (phi $p))) (not (and (< 0 (+ (size.Path $p) (* (- 1) witness.4) 2)) (< (+ (size.Path $p) (* (- 1) witness.4) 2) (+ (size.Path $p) (* (- 1) witness.3) 2)) (< (+ (size.Path $p) (* (- 1) witness.3) 2) (+ (size.Path $p) (* (- 1) witness.2) 2)) (< (+ (size.Path $p) (* (- 1) witness.2) 2) (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2)) (< (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.3) 2)) (< (+ (size.Path $p) (* (- 1) witness.3) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.3)) (size.Path $p) 2) 0) (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.4) 2)) (< (+ (size.Path $p) (* (- 1) witness.4) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.4)) (size.Path $p) 2) 0)) (< (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.4) 2)) (< (+ (size.Path $p) (* (- 1) witness.4) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.4)) (size.Path $p) 2) 0) (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.1)) (size.Path $p) 2) 0)) (< (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.1)) (size.Path $p) 2) 0) (ite (and (<= 1 (+ (size.Path $p) (* (- 1) witness.2) 2)) (< (+ (size.Path $p) (* (- 1) witness.2) 2) (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) witness.2)) (size.Path $p) 2) 0)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.4.3 (rc (phi $p))) (avoids.2.1.4.3 (phi $p)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $p () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun rc (Perm) Perm)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert (=> (not (avoids.2.1.4.3 (rc (phi $p)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $p) 2)) (< (ite (and (<= 1 witness.2) (< witness.2 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.2) 2))) (size.Path $p) 2) 0) (ite (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2) 0)) (< (ite (and (<= 1 witness.1) (< witness.1 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (size.Path $p) 2) 0) (ite (and (<= 1 witness.4) (< witness.4 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2))) (size.Path $p) 2) 0)) (< (ite (and (<= 1 witness.4) (< witness.4 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2))) (size.Path $p) 2) 0) (ite (and (<= 1 witness.3) (< witness.3 (+ (size.Path $p) 2))) (+ (* (- 1) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.3) 2))) (size.Path $p) 2) 0))))) ; law
(assert (=> (avoids.2.1.4.3 (phi $p)) (not (and (< 0 (+ (size.Path $p) (* (- 1) witness.4) 2)) (< (+ (size.Path $p) (* (- 1) witness.4) 2) (+ (size.Path $p) (* (- 1) witness.3) 2)) (< (+ (size.Path $p) (* (- 1) witness.3) 2) (+ (size.Path $p) (* (- 1) witness.2) 2)) (< (+ (size.Path $p) (* (- 1) witness.2) 2) (+ (size.Path $p) (* (- 1) witness.1) 2)) (< (+ (size.Path $p) (* (- 1) witness.1) 2) (+ (size.Path $p) 2)) (< (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.3) 2)) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2))) (< (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.4) 2)) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2))) (< (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.1) 2)) (entry (phi $p) (+ (size.Path $p) (* (- 1) witness.2) 2))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.4.3 (phi $p)) (avoids.2.1.4.3 (rc (phi $p))))))
(check-sat) ; unsat
(pop 1)
