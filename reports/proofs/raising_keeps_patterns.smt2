; The proof of raising_keeps_patterns
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: part 1
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert all.1) ; equations_of_phi
(assert (=> (not (avoids.1.2.4.3 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.4) (entry (phi $q) witness.4))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.3) (entry (phi $q) witness.3))))) ; law
(assert (=> (avoids.1.2.4.3 (phi (arch $q))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) witness.2)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.4)) (< (entry (phi (arch $q)) witness.4) (entry (phi (arch $q)) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.1.2.4.3 (phi (arch $q))) (avoids.1.2.4.3 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 2
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.1.2.4.3 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert all.1) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (=> (not (avoids.1.2.4.3 (phi (arch $q)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) witness.2)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.4)) (< (entry (phi (arch $q)) witness.4) (entry (phi (arch $q)) witness.3))))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.4) (entry (phi $q) witness.4))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.3) (entry (phi $q) witness.3))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.3)) (< (entry (phi (arch $q)) witness.3) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.3)) witness.3))))) ; law
(assert (=> (avoids.1.2.4.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.1.2.4.3 (phi $q)) (avoids.1.2.4.3 (phi (arch $q))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 3
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert all.1) ; equations_of_phi
(assert (=> (not (avoids.2.1.4.3 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.4) (entry (phi $q) witness.4))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.3) (entry (phi $q) witness.3))))) ; law
(assert (=> (avoids.2.1.4.3 (phi (arch $q))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) witness.4)) (< (entry (phi (arch $q)) witness.4) (entry (phi (arch $q)) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.4.3 (phi (arch $q))) (avoids.2.1.4.3 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 4
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.4.3 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert all.1) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.4.3 (phi (arch $q)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) witness.4)) (< (entry (phi (arch $q)) witness.4) (entry (phi (arch $q)) witness.3))))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.4) (< witness.4 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.4) (entry (phi $q) witness.4))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.3) (entry (phi $q) witness.3))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.3)) (< (entry (phi (arch $q)) witness.3) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.3)) witness.3))))) ; law
(assert (=> (avoids.2.1.4.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.4)) (< (entry (phi $q) witness.4) (entry (phi $q) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.4.3 (phi $q)) (avoids.2.1.4.3 (phi (arch $q))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 5
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert all.1) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1.3 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.3))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.3) (entry (phi $q) witness.3))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.3)) (< (entry (phi $q) witness.3) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.3)) witness.3))))) ; law
(assert (=> (avoids.2.1.3.4 (phi (arch $q))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) 2)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) witness.3)) (< (entry (phi (arch $q)) witness.3) (entry (phi (arch $q)) (+ (size.Path $q) 2))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3.4 (phi (arch $q))) (avoids.2.1.3 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 6
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-fun avoids.2.1.3.4 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun witness.4 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert all.1) ; equations_of_phi
(assert (=> (not (avoids.2.1.3.4 (phi (arch $q)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 witness.4) (< witness.4 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) witness.3)) (< (entry (phi (arch $q)) witness.3) (entry (phi (arch $q)) witness.4))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.3) (< witness.3 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.3) (entry (phi $q) witness.3))))) ; law
(assert (=> (avoids.2.1.3 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (entry (phi $q) witness.3)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi $q)) (avoids.2.1.3.4 (phi (arch $q))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 7
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (phi $q) ?1)) (< (entry (phi $q) ?1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (and (<= 1 (entry (inverse (phi $q)) ?1)) (< (entry (inverse (phi $q)) ?1) (+ (size.Path $q) 2)) (= (entry (phi $q) (entry (inverse (phi $q)) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert all.1) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (is_permutation (phi $q))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1))))) ; law
(assert (=> (is_permutation (phi $q)) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (and (<= 1 (entry (phi $q) witness.1)) (< (entry (phi $q) witness.1) (+ (size.Path $q) 2)) (= (entry (inverse (phi $q)) (entry (phi $q) witness.1)) witness.1))))) ; law
(assert (=> (avoids.2.1.3 (phi (arch $q))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 (+ (size.Path $q) 2)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) (+ (size.Path $q) 2))))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1.3 (phi (arch $q))) (avoids.2.1 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 8
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-fun avoids.2.1.3 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun witness.3 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert all.1) ; equations_of_phi
(assert (=> (not (avoids.2.1.3 (phi (arch $q)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 witness.3) (< witness.3 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (entry (phi (arch $q)) witness.3))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> (avoids.2.1 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1 (phi $q)) (avoids.2.1.3 (phi (arch $q))))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 9
(push 1)
(declare-fun $q () Path)
(declare-fun arch (Path) Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(assert all.1) ; equations_of_phi
(assert (=> (not (avoids.2.1 (phi $q))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> (avoids.2.1 (phi (arch $q))) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1 (phi (arch $q))) (avoids.2.1 (phi $q)))))
(check-sat) ; unsat
(pop 1)

; Obligation: part 10
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun avoids.2.1 (Perm) Bool)
(declare-fun arch (Path) Path)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi (arch $q)) ?1) (entry (phi $q) ?1))
(declare-fun size.Path (Path) Int)
(declare-fun entry (Perm Int) Int)
(declare-fun is_permutation (Perm) Bool)
(declare-fun witness.1 () Int)
(declare-fun witness.2 () Int)
(declare-const all.2 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (phi (arch $q)) ?1)) (< (entry (phi (arch $q)) ?1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) ?1)) ?1))
(declare-const all.3 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 3): (and (<= 1 (entry (inverse (phi (arch $q))) ?1)) (< (entry (inverse (phi (arch $q))) ?1) (+ (size.Path $q) 3)) (= (entry (phi (arch $q)) (entry (inverse (phi (arch $q))) ?1)) ?1))
(declare-fun inverse (Perm) Perm)
(assert all.1) ; equations_of_phi
(assert (= (entry (phi (arch $q)) (+ (size.Path $q) 2)) (+ (size.Path $q) 2))) ; equations_of_phi
(assert (is_permutation (phi (arch $q)))) ; phi_gives_a_permutation
(assert (=> (not (avoids.2.1 (phi (arch $q)))) (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 (+ (size.Path $q) 3)) (< (entry (phi (arch $q)) witness.2) (entry (phi (arch $q)) witness.1))))) ; law
(assert (=> (is_permutation (phi (arch $q))) (and all.2 all.3))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.2) (< witness.2 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.2) (entry (phi $q) witness.2))))) ; law
(assert (=> all.1 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 2))) (= (entry (phi (arch $q)) witness.1) (entry (phi $q) witness.1))))) ; law
(assert (=> all.2 (=> (and (<= 1 witness.1) (< witness.1 (+ (size.Path $q) 3))) (and (<= 1 (entry (phi (arch $q)) witness.1)) (< (entry (phi (arch $q)) witness.1) (+ (size.Path $q) 3)) (= (entry (inverse (phi (arch $q))) (entry (phi (arch $q)) witness.1)) witness.1))))) ; law
(assert (=> (avoids.2.1 (phi $q)) (not (and (< 0 witness.1) (< witness.1 witness.2) (< witness.2 (+ (size.Path $q) 2)) (< (entry (phi $q) witness.2) (entry (phi $q) witness.1)))))) ; law
(check-sat) ; sat
(assert (not (=> (avoids.2.1 (phi $q)) (avoids.2.1 (phi (arch $q))))))
(check-sat) ; unsat
(pop 1)
