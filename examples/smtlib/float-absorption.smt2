; A finite float that does not change when 1 is added to it.
(set-logic QF_FP)
(set-info :status sat)
(declare-const x Float32)
(assert (fp.isNormal x))
(assert (fp.eq (fp.add RNE x ((_ to_fp 8 24) RNE 1.0)) x))
(check-sat)
(get-model)
