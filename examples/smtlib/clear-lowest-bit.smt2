; x & (x - 1) and x - (x & -x) both clear the lowest set bit.
(set-logic QF_BV)
(set-info :status unsat)
(declare-const x (_ BitVec 16))
(assert (distinct (bvand x (bvsub x #x0001)) (bvsub x (bvand x (bvneg x)))))
(check-sat)
