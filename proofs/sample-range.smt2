; The p of section 4.3 is more than three times the paper's degree bound, for every n.
; Every check-sat must answer unsat.

; SL_n: d(n + 1) < p/3.
(set-logic QF_NRA)
(declare-const n Real)
(declare-const d Real)
(declare-const p Real)
(assert (>= n 2.0))
(assert (= (* 2.0 d) (* n (- n 1.0))))
(assert (= p (+ (* 1.5 n (- (* n n) 1.0)) 1.0)))
(assert (not (< (* 3.0 d (+ n 1.0)) p)))
(check-sat)

(reset)

; SO_m, with n = floor(m/2): d(2m + 1) < p/3.
(set-logic QF_NRA)
(declare-const n Real)
(declare-const m Real)
(declare-const d Real)
(declare-const p Real)
(assert (>= n 1.0))
(assert (or (and (= m (+ (* 2.0 n) 1.0)) (= d (* n n))) (and (= m (* 2.0 n)) (= d (* n (- n 1.0))))))
(assert (= p (+ (* 3.0 n n (+ (* 2.0 m) 1.0)) 1.0)))
(assert (not (< (* 3.0 d (+ (* 2.0 m) 1.0)) p)))
(check-sat)
