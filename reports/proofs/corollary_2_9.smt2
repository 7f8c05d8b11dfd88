; The proof of corollary_2_9
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun $p () Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(declare-fun rev (Path) Path)
(assert (= (phi (rev $p)) (inverse (phi $p)))) ; theorem_2_8
(assert (=> (= (phi (rev $p)) (phi $p)) (= (rev $p) $p))) ; phi_is_one_to_one
(check-sat) ; sat
(assert (not (=> (= (inverse (phi $p)) (phi $p)) (= (rev $p) $p))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $p () Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun inverse (Perm) Perm)
(assert (= (phi (rev $p)) (inverse (phi $p)))) ; theorem_2_8
(check-sat) ; sat
(assert (not (=> (= (rev $p) $p) (= (inverse (phi $p)) (phi $p)))))
(check-sat) ; unsat
(pop 1)
