; The proof of theorem_3_9_image
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: no exception
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-fun size.Path (Path) Int)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun is_permutation (Perm) Bool)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(assert (<= 0 (size.Path $p))) ; law
(assert (=> (is_permutation (phi $p)) (is_permutation (rc (phi $p))))) ; law
(assert (= (and (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.4.3 (rc (phi $p)))) (in_D $p))) ; theorem_3_9
(assert (is_permutation (phi $p))) ; phi_gives_a_permutation
(check-sat) ; sat
(assert (not (=> (in_D $p) (and (<= 1 (+ (size.Path $p) 1)) (is_permutation (rc (phi $p))) (avoids.1.2.4.3 (rc (phi $p))) (avoids.2.1.4.3 (rc (phi $p)))))))
(check-sat) ; unsat
(pop 1)

; Obligation: the statement
(push 1)
(declare-fun $p () Path)
(declare-fun in_D (Path) Bool)
(declare-fun phi (Path) Perm)
(declare-fun rc (Perm) Perm)
(declare-fun phi_inverse (Perm) Path)
(declare-fun psi (Path) Path)
(declare-fun rev (Path) Path)
(assert (=> (in_D $p) (= (phi (rev (psi $p))) (rc (phi $p))))) ; path_formula
(assert (= (phi_inverse (phi (rev (psi $p)))) (rev (psi $p)))) ; phi_is_injective
(check-sat) ; sat
(assert (not (=> (in_D $p) (= (phi_inverse (rc (phi $p))) (rev (psi $p))))))
(check-sat) ; unsat
(pop 1)
