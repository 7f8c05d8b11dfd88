; The proof of theorem_3_9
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
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun in_D (Path) Bool)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(assert (= (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.3.4 (phi $p)))) ; patterns_under_rc
(assert (= (avoids.2.1.3.4 (phi $p)) (in_D $p))) ; patterns_of_D
(check-sat) ; sat
(assert (not (=> (and (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.4.3 (rc (phi $p)))) (in_D $p))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(assert (= (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.3.4 (phi $p)))) ; patterns_under_rc
(assert (= (avoids.2.1.3.4 (phi $p)) (in_D $p))) ; patterns_of_D
(check-sat) ; sat
(assert (not (=> (in_D $p) (avoids.1.2.4.3 (rc (phi $p))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(assert (= (avoids.2.1.4.3 (rc (phi $p))) (avoids.2.1.4.3 (phi $p)))) ; patterns_under_rc
(assert (avoids.2.1.4.3 (phi $p))) ; phi_lands_in_the_class
(check-sat) ; sat
(assert (not (=> (in_D $p) (avoids.2.1.4.3 (rc (phi $p))))))
(check-sat) ; unsat
(pop 1)
