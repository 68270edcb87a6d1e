; Factors of 391; the wider product cannot wrap around.
(set-logic QF_BV)
(set-info :status sat)
(declare-const p (_ BitVec 8))
(declare-const q (_ BitVec 8))
(assert (= (bvmul ((_ zero_extend 8) p) ((_ zero_extend 8) q)) (_ bv391 16)))
(assert (bvult p q))
(check-sat)
(get-value (p q))
