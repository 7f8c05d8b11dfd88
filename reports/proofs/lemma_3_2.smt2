; The proof of lemma_3_2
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
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (notch_features $p) ?1))
(declare-fun psi (Path) Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun size.Path (Path) Int)
(assert (<= 0 (size.Path $p))) ; law
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (=> all.2 (=> all.3 (=> (= (phi (rev (psi $p))) (rc (phi $p))) (< 1 (+ (size.Path $p) 2)))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 1
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (level_features $p) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (notch_features $p) ?1))
(declare-fun psi (Path) Path)
(declare-fun rev (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(assert (=> (in_D $p) (= (phi (rev (psi $p))) (rc (phi $p))))) ; path_formula
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (=> all.2 (=> all.3 (= (phi (rev (psi $p))) (rc (phi $p)))))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (steps_on_diagonal $p) ?1))
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (level_features $p) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $p) 1): (not (member (notch_features $p) ?1))
(declare-fun phi (Path) Perm)
(declare-fun entry (Perm Int) Int)
(assert (=> (in_D $p) (=> all.1 (=> all.2 (= (entry (phi $p) 1) 1))))) ; lemma_3_4
(check-sat) ; sat
(assert (not (=> (in_D $p) (=> all.1 (=> all.2 (=> all.3 (= (entry (phi $p) 1) 1)))))))
(check-sat) ; unsat
(pop 1)
