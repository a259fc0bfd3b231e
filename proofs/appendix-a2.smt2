; Example A.2: det M is not zero at the paper's point, so the coefficient is positive.
; Every check-sat must answer unsat.

; Purbhoo's criterion for --type A3 3,2,1,4 1,3,4,2 --target 4,3,1,2
(set-option :produce-models true)
(set-logic QF_NRA)
; Factor 1: the parameters of rho, and m_row_column, the entries of its columns rho E rho^-1.
(define-fun a_0 () Real 1.0)
(define-fun a_1 () Real 2.0)
(define-fun a_2 () Real 3.0)
(define-fun a_3 () Real 4.0)
(define-fun a_4 () Real 5.0)
(define-fun a_5 () Real 6.0)
(define-fun t1 () Real (- (- (- (* a_0 (- (- (* a_3 (- a_5))) a_4))) (* a_1 (- a_5))) a_2))
(define-fun m_2_1 () Real (- a_3))
(define-fun m_3_1 () Real (- (- (* a_3 (- a_5))) a_4))
(define-fun m_3_2 () Real (- a_5))
(define-fun m_3_3 () Real (* a_0 (- a_5)))
(define-fun m_5_3 () Real (- a_5))
; Factor 2: the parameters of rho, and m_row_column, the entries of its columns rho E rho^-1.
(define-fun b_0 () Real 7.0)
(define-fun b_1 () Real 8.0)
(define-fun b_2 () Real 9.0)
(define-fun b_3 () Real 10.0)
(define-fun b_4 () Real 11.0)
(define-fun b_5 () Real 12.0)
(define-fun t2 () Real (- (- (- (* b_0 (- (- (* b_3 (- b_5))) b_4))) (* b_1 (- b_5))) b_2))
; Factor 3: the parameters of rho, and m_row_column, the entries of its columns rho E rho^-1.
(define-fun c_0 () Real 13.0)
(define-fun c_1 () Real 14.0)
(define-fun c_2 () Real 15.0)
(define-fun c_3 () Real 16.0)
(define-fun c_4 () Real 17.0)
(define-fun c_5 () Real 18.0)
(define-fun t3 () Real (- (- (- (* c_0 (- (- (* c_3 (- c_5))) c_4))) (* c_1 (- c_5))) c_2))
; Laplace expansion, with each minor written once. Minors that the zero entries kill are left out.
(assert (not (not (= (- (+ (* c_1 (- 1.0)) (* b_0 (- c_3 b_3))) (* b_1 (- 1.0))) 0.0))))
(check-sat)
