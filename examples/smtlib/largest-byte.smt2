; Not every byte has a larger one.
(set-logic BV)
(set-info :status unsat)
(assert (forall ((x (_ BitVec 8))) (exists ((y (_ BitVec 8))) (bvugt y x))))
(check-sat)
