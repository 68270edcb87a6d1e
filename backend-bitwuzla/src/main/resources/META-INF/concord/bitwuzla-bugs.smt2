; Bugs of the solver itself, each of which shows through its own parser.
; docs/testing-solvers.md describes the format.

;; bug: bitwuzla-round-to-integral-overflow
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-unsat
;; reason: In a format whose greatest number is not whole, fp.roundToIntegral of a variable does
;; reason: not overflow to infinity.
;; operators: FP_ROUND_TO_INTEGRAL
(set-logic QF_FP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 3 5))
(assert (fp.lt (fp #b0 #b110 #b1110) x (_ +oo 3 5)))
(assert (fp.isInfinite (fp.roundToIntegral RNE x)))
(check-sat)

;; bug: bitwuzla-float-to-one-signed-bit
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: error
;; reason: fp.to_sbv to width 1 fails with std::bad_alloc.
;; operators: FP_TO_SBV
(set-logic QF_BVFP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 3 5))
(assert (= ((_ fp.to_sbv 1) RNE x) #b0))
(check-sat)

;; bug: bitwuzla-sum-of-shifts
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-unsat
;; reason: A zero sum of a shifted constant and of that term shifted again is refuted, though it has models.
;; operators: BV_SHL BV_ADD
(set-logic QF_BV)
(set-info :status sat)
(declare-fun x () (_ BitVec 3))
(assert (let ((shifted (bvshl #b011 x))) (= #b000 (bvadd (bvshl shifted x) shifted))))
(check-sat)

;; bug: bitwuzla-choice-between-zeros
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-unsat
;; reason: fp.min and fp.max of opposite zeros cannot both give the negative one in both orders.
;; operators: FP_MIN|FP_MAX
(set-logic QF_FP)
(set-info :status sat)
(assert (fp.isNegative (fp.max (_ -zero 8 24) (_ +zero 8 24))))
(assert (fp.isNegative (fp.max (_ +zero 8 24) (_ -zero 8 24))))
(assert (fp.isNegative (fp.min (_ -zero 8 24) (_ +zero 8 24))))
(assert (fp.isNegative (fp.min (_ +zero 8 24) (_ -zero 8 24))))
(check-sat)

;; bug: bitwuzla-distinct-arrays
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-unsat
;; reason: An array sort is taken to have as many values as there are pairs of an index and an
;; reason: element.
;; operators: DISTINCT
(set-logic QF_ABV)
(set-info :status sat)
(define-sort Row () (Array (_ BitVec 1) (_ BitVec 2)))
(declare-fun row ((_ BitVec 4)) Row)
(assert (distinct (row #x0) (row #x1) (row #x2) (row #x3) (row #x4) (row #x5) (row #x6) (row #x7) (row #x8)))
(check-sat)

;; bug: bitwuzla-conversion-without-spare-bits
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-sat
;; reason: to_fp rounds wrongly, or takes gigabytes, where it must round and has too few bits to
;; reason: spare.
;; operators: FP_FROM_FP|FP_FROM_SBV|FP_FROM_UBV
(set-logic QF_BVFP)
(set-info :status unsat)
(declare-const b (_ BitVec 4))
(declare-const m RoundingMode)
(assert (distinct ((_ to_fp 5 3) m b) ((_ to_fp 5 3) m ((_ to_fp 8 24) m b))))
(check-sat)

;; bug: bitwuzla-arithmetic-in-a-tiny-format
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-sat
;; reason: With two exponent bits or three significand bits, an inner exponent overflows.
;; operators: FP_ADD|FP_SUB|FP_REM|FP_FMA
(set-logic QF_FP)
(set-info :status unsat)
(declare-const x (_ FloatingPoint 2 3))
(declare-const y (_ FloatingPoint 2 3))
(assert (distinct (fp.add RTZ x y) ((_ to_fp 2 3) RTZ (fp.add RTZ ((_ to_fp 5 11) RNE x) ((_ to_fp 5 11) RNE y)))))
(check-sat)

;; bug: bitwuzla-subnormal-square-root
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-sat
;; reason: A square root that is subnormal, as it can be where the exponent is short, is rounded
;; reason: wrongly.
;; operators: FP_SQRT
(set-logic QF_FP)
(set-info :status unsat)
(declare-const x (_ FloatingPoint 2 3))
(assert (distinct (fp.sqrt RTP x) ((_ to_fp 2 3) RTP (fp.sqrt RTP ((_ to_fp 4 8) RNE x)))))
(check-sat)

;; bug: bitwuzla-one-result-for-two-conversions
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-unsat
;; reason: Where both are unspecified, fp.to_sbv and fp.to_ubv must agree.
;; operators: FP_TO_SBV FP_TO_UBV
(set-logic QF_BVFP)
(set-info :status sat)
(declare-const x Float16)
(assert (fp.isNaN x))
(assert (distinct ((_ fp.to_sbv 8) RNE x) ((_ fp.to_ubv 8) RNE x)))
(check-sat)

;; bug: bitwuzla-array-as-an-argument
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-sat
;; reason: A function may tell a constant array from another array with the same cells.
;; operators: APPLY CONST_ARRAY
;; verdict: auto
(set-logic QF_AUFBV)
(set-info :status unsat)
(define-sort Pair () (Array (_ BitVec 1) (_ BitVec 2)))
(declare-fun hash (Pair) (_ BitVec 4))
(declare-const a Pair)
(assert (= #b11 (select a #b0) (select a #b1)))
(assert (distinct (hash a) (hash ((as const Pair) #b11))))
(check-sat)

;; bug: bitwuzla-model-of-a-tiny-subnormal
;; solver: bitwuzla 0.8.2-dev-HEAD@86432ccd
;; symptom: wrong-sat
;; reason: With two exponent bits, the model gives a subnormal number another value.
;; operators: EQUAL|DISTINCT|FP_IS_SUBNORMAL
;; theories: FLOATING_POINT
;; verdict: auto
(set-logic QF_FP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 2 3))
(assert (fp.isSubnormal x))
(assert (fp.isPositive x))
(assert (fp.lt x (fp #b0 #b00 #b10)))
(check-sat)
