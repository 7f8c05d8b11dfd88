; The proof of lemma_3_11
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun in_D (Path) Bool)
(assert (= (and (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.4.3 (rc (phi $p)))) (in_D $p))) ; theorem_3_9
(check-sat) ; sat
(assert (not (=> (and (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.4.3 (rc (phi $p)))) (in_D $p))))
(check-sat) ; unsat
(pop 1)
