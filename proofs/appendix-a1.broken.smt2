; BROKEN TWIN of appendix-a1.smt2: v is 1342, not 1423.
; Every check-sat must answer sat.

; Purbhoo's criterion for --type A3 3,2,1,4 1,3,4,2 --target 4,3,1,2
; unsat: det M is identically zero, and so is the coefficient. sat: it is not.
(set-option :produce-models true)
(set-logic QF_NRA)
; Factor 1: the parameters of rho, and m_row_column, the entries of its columns rho E rho^-1.
(declare-const a_0 Real)
(declare-const a_1 Real)
(declare-const a_2 Real)
(declare-const a_3 Real)
(declare-const a_4 Real)
(declare-const a_5 Real)
(define-fun t1 () Real (- (- (- (* a_0 (- (- (* a_3 (- a_5))) a_4))) (* a_1 (- a_5))) a_2))
(define-fun m_2_1 () Real (- a_3))
(define-fun m_3_1 () Real (- (- (* a_3 (- a_5))) a_4))
(define-fun m_3_2 () Real (- a_5))
(define-fun m_3_3 () Real (* a_0 (- a_5)))
(define-fun m_5_3 () Real (- a_5))
; Factor 2: the parameters of rho, and m_row_column, the entries of its columns rho E rho^-1.
(declare-const b_0 Real)
(declare-const b_1 Real)
(declare-const b_2 Real)
(declare-const b_3 Real)
(declare-const b_4 Real)
(declare-const b_5 Real)
(define-fun t2 () Real (- (- (- (* b_0 (- (- (* b_3 (- b_5))) b_4))) (* b_1 (- b_5))) b_2))
; Factor 3: the parameters of rho, and m_row_column, the entries of its columns rho E rho^-1.
(declare-const c_0 Real)
(declare-const c_1 Real)
(declare-const c_2 Real)
(declare-const c_3 Real)
(declare-const c_4 Real)
(declare-const c_5 Real)
(define-fun t3 () Real (- (- (- (* c_0 (- (- (* c_3 (- c_5))) c_4))) (* c_1 (- c_5))) c_2))
; Laplace expansion, with each minor written once. Minors that the zero entries kill are left out.
(assert (not (= (- (+ (* c_1 (- 1.0)) (* b_0 (- c_3 b_3))) (* b_1 (- 1.0))) 0.0)))
(check-sat)
