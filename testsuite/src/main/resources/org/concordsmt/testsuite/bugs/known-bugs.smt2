; Bugs of the solvers themselves. Each reproducer shows its bug through the solver's own parser.
;
; An entry is a block of lines ";; field: text" and then a script with one check and a :status.
;   bug        a name; the reproducer runs as the conformance case known-bugs/NAME
;   solver     the name and version that "concord solvers" prints
;   symptom    wrong-sat (an invalid model too), wrong-unsat, error or crash
;   reason     what goes wrong
;   operators  constants of Op that a shrunk finding of the fuzzer must all have; A|B is either
;   cases      the conformance cases that fail because of it, if any
; A field that is given twice goes on.

;; bug: z3-constant-array-stores
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: Stores into two different constant arrays are taken to be equal over a small index
;; reason: sort, although some index is written by neither.
;; operators: CONST_ARRAY STORE
(set-logic ALL)
(set-info :status unsat)
(declare-const i (_ BitVec 2))
(declare-const j (_ BitVec 2))
(declare-const u Bool)
(declare-const v Bool)
(assert (= (store ((as const (Array (_ BitVec 2) Bool)) true) i u) (store ((as const (Array (_ BitVec 2) Bool)) false) j v)))
(check-sat)

;; bug: z3-model-of-a-set-of-bitvectors
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: The model of a union over a small element sort holds elements that are in neither
;; reason: operand. Z3's parser spells these operators union and subset.
;; operators: SET_UNION|SET_INSERT SET_SUBSET|SET_MINUS
(set-logic ALL)
(set-info :status sat)
(declare-fun p () Bool)
(declare-fun y0_0 () (Set (_ BitVec 4)))
(declare-fun y0_1 () (Set (_ BitVec 4)))
(declare-fun q () Bool)
(assert (let ((?1 (set.singleton #x1))) (let ((?2 (and (= y0_0 (set.union (set.singleton #x0) ?1)) (= y0_1 (set.union ?1 (set.singleton #xf)))))) (and (or p ?2) (or q ?2) (or (not p) (not q))))))
(assert (= (set.subset y0_0 y0_1) false))
(check-sat)

;; bug: z3-subnormal-to-real
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: fp.to_real of a variable is wrong for subnormal numbers.
;; operators: FP_TO_REAL
;; cases: floating-point/fp-to-real/variables
(set-logic ALL)
(set-info :status sat)
(declare-const x (_ FloatingPoint 3 5))
(assert (fp.lt (_ +zero 3 5) x (fp #b0 #b000 #b0010)))
(assert (= (fp.to_real x) (/ 1.0 64.0)))
(check-sat)

;; bug: z3-round-to-integral-below-one-half
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: In a format with two exponent bits, a number below one half is rounded to one as the
;; reason: nearest whole number.
;; operators: FP_ROUND_TO_INTEGRAL
(set-logic QF_FP)
(set-info :status unsat)
(declare-const x (_ FloatingPoint 2 4))
(assert (fp.lt (fp #b1 #b00 #b100) x (fp #b1 #b00 #b010)))
(assert (not (fp.isZero (fp.roundToIntegral RNE x))))
(check-sat)

;; bug: z3-float-from-one-signed-bit
;; solver: z3 4.14.1
;; symptom: error
;; reason: to_fp of a signed bit-vector of width 1 answers unknown (invalid extract application).
;; operators: FP_FROM_SBV
;; cases: floating-point/fp-from-sbv/variables
(set-logic QF_BVFP)
(set-info :status sat)
(declare-const b (_ BitVec 1))
(assert (fp.isNegative ((_ to_fp 3 5) RNE b)))
(check-sat)

;; bug: cvc5-round-to-integral-overflow
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: In a format whose greatest number is not whole, fp.roundToIntegral does not overflow
;; reason: to infinity.
;; operators: FP_ROUND_TO_INTEGRAL
(set-logic QF_FP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 3 5))
(assert (fp.lt (fp #b0 #b110 #b1110) x (_ +oo 3 5)))
(assert (fp.isInfinite (fp.roundToIntegral RNE x)))
(check-sat)

;; bug: cvc5-arcsec
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: arcsec of 1 may be other than 0.
;; operators: ARCSEC
;; cases: transcendentals/arcsec/literals
;; cases: transcendentals/arcsec/variables
(set-logic ALL)
(set-info :status unsat)
(assert (distinct (arcsec 1.0) 0.0))
(check-sat)

;; bug: cvc5-set-fold
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: set.fold over a variable that holds one element may have a wrong result.
;; operators: SET_FOLD
;; cases: sets/set-fold/variables
(set-logic HO_ALL)
(set-info :status unsat)
(declare-fun p () Bool)
(declare-fun x1 () Int)
(declare-fun x2 () (Set Int))
(declare-fun q () Bool)
(assert (let ((?1 (and (and (= x1 0) (= x2 (set.singleton 1))) (not (= (set.fold (lambda ((x0 Int) (z Int)) (+ x0 z)) x1 x2) 1))))) (and (or p ?1) (or q ?1) (or (not p) (not q)))))
(check-sat)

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

;; bug: cvc5-set-fold-in-a-fixed-order
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: set.fold takes elements in the order in which their terms were built, where Concord leaves the order open.
;; operators: SET_FOLD
(set-logic HO_ALL)
(set-info :status sat)
(define-fun last ((element Int) (before Int)) Int element)
(define-fun both () (Set Int) (set.union (set.singleton 1) (set.singleton 2)))
(assert (distinct (set.fold last 3 both) (set.fold last 4 both)))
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
