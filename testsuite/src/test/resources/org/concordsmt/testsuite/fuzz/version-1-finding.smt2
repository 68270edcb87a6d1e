; invalid-model; likely wrong: z3
; seed 1, case 19, logic sets
; z3 4.14.1: sat, model invalid: check 1: the model is invalid
; cvc5 1.3.2: sat, model valid
(set-option :produce-models true)
(set-logic ALL)
(declare-fun v0 () (Set Bool))
(assert (= (set.union (set.singleton false) v0) v0))
(check-sat)
(get-model)
