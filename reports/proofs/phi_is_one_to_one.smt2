; The proof of phi_is_one_to_one
(set-logic QF_UFLIA)
(declare-sort Path 0)
(declare-sort Perm 0)
(declare-sort Marks 0)

; Obligation: the statement
(push 1)
(declare-fun $q () Path)
(declare-fun phi (Path) Perm)
(declare-fun $r () Path)
(declare-fun size.Perm (Perm) Int)
(declare-fun size.Path (Path) Int)
(declare-fun f.7a5b4.front (Path) Path)
(declare-fun f.6b16f.inner (Path) Path)
(declare-fun arch (Path) Path)
(declare-fun concat (Path Path) Path)
(declare-fun d () Path)
(declare-const all.1 Bool) ; for any ?1 from 1 and below (+ (size.Path $q) 2): (= (entry (phi $q) ?1) (entry (phi $r) ?1))
(assert (and (= (size.Perm (phi $q)) (+ (size.Path $q) 1)) (<= 0 (size.Perm (phi $q))))) ; law
(assert (and (= (size.Perm (phi $r)) (+ (size.Path $r) 1)) (<= 0 (size.Perm (phi $r))))) ; law
(assert (<= 0 (size.Path (f.7a5b4.front $q)))) ; law
(assert (<= 0 (size.Path (f.6b16f.inner $q)))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (+ (size.Path (f.6b16f.inner $q)) (size.Path (f.7a5b4.front $q)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))))) ; law
(assert (and (= (size.Path (concat (f.7a5b4.front $r) d)) (+ (size.Path (f.7a5b4.front $r)) 1)) (<= 0 (size.Path (concat (f.7a5b4.front $r) d))))) ; law
(assert (and (= (size.Perm (phi (f.7a5b4.front $q))) (+ (size.Path (f.7a5b4.front $q)) 1)) (<= 0 (size.Perm (phi (f.7a5b4.front $q)))))) ; law
(assert (=> (< (size.Path (f.7a5b4.front $q)) (size.Path $q)) (=> (= (phi (f.7a5b4.front $q)) (phi (f.7a5b4.front $r))) (= (f.7a5b4.front $q) (f.7a5b4.front $r))))) ; induction hypothesis
(assert (and (= (size.Perm (phi (f.7a5b4.front $r))) (+ (size.Path (f.7a5b4.front $r)) 1)) (<= 0 (size.Perm (phi (f.7a5b4.front $r)))))) ; law
(assert (=> (< (size.Path (f.7a5b4.front $r)) (size.Path $q)) (=> (= (phi (f.7a5b4.front $r)) (phi (f.7a5b4.front $q))) (= (f.7a5b4.front $r) (f.7a5b4.front $q))))) ; induction hypothesis
(assert (=> (< (size.Path (f.6b16f.inner $q)) (size.Path $q)) (=> (= (phi (f.6b16f.inner $q)) (phi (f.6b16f.inner $r))) (= (f.6b16f.inner $q) (f.6b16f.inner $r))))) ; induction hypothesis
(assert (=> (= (phi $q) (phi $r)) (not (and (= $q (concat (f.7a5b4.front $q) d)) (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))))))) ; last_blocks_cancel
(assert (=> (= (phi $r) (phi $q)) (not (and (= $r (concat (f.7a5b4.front $r) d)) (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))))))) ; last_blocks_cancel
(assert (=> (= (phi $q) (phi $r)) (not (and (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (= $r (concat (f.7a5b4.front $r) d)))))) ; last_blocks_cancel
(assert (=> (= (phi $r) (phi $q)) (not (and (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (= $q (concat (f.7a5b4.front $q) d)))))) ; last_blocks_cancel
(assert (=> (= (phi $r) (phi $q)) (=> (and (= $r (concat (f.7a5b4.front $r) d)) (= $q (concat (f.7a5b4.front $q) d))) (= (phi (f.7a5b4.front $r)) (phi (f.7a5b4.front $q)))))) ; last_blocks_cancel
(assert (=> (= (phi $r) (phi $q)) (=> (and (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))) (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q))))) (= (phi (f.7a5b4.front $r)) (phi (f.7a5b4.front $q)))))) ; last_blocks_cancel
(assert (=> (= (phi $q) (phi $r)) (=> (and (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))) (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r))))) (= (phi (f.6b16f.inner $q)) (phi (f.6b16f.inner $r)))))) ; last_blocks_cancel
(assert (or (= (size.Path $q) 0) (= $q (concat (f.7a5b4.front $q) d)) (= $q (concat (f.7a5b4.front $q) (arch (f.6b16f.inner $q)))))) ; equations_of_cutting
(assert (or (= (size.Path $r) 0) (= $r (concat (f.7a5b4.front $r) d)) (= $r (concat (f.7a5b4.front $r) (arch (f.6b16f.inner $r)))))) ; equations_of_cutting
(assert (=> (= (phi $q) (phi $r)) (and (= (+ (size.Path $q) 1) (+ (size.Path $r) 1)) all.1))) ; law
(assert (=> (not (= $q $r)) (< 0 (+ (size.Path $q) (size.Path $r))))) ; law
(check-sat) ; sat
(assert (not (=> (= (phi $q) (phi $r)) (= $q $r))))
(check-sat) ; unsat
(pop 1)
