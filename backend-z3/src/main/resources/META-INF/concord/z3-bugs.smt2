; Bugs of the solver itself, each of which shows through its own parser.
; docs/testing-solvers.md describes the format.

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
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: The model of a union over a small element sort holds elements that are in neither
;; reason: operand. Z3's parser spells these operators union and subset.
;; operators: SET_UNION|SET_INSERT
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-fun p () Bool)
(declare-fun y0_0 () (Set (_ BitVec 4)))
(declare-fun y0_1 () (Set (_ BitVec 4)))
(declare-fun q () Bool)
(assert (let ((?1 (set.singleton #x1))) (let ((?2 (and (= y0_0 (set.union (set.singleton #x0) ?1)) (= y0_1 (set.union ?1 (set.singleton #xf)))))) (and (or p ?2) (or q ?2) (or (not p) (not q))))))
(assert (= (set.subset y0_0 y0_1) false))
(check-sat)

;; bug: z3-special-orders
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: The models of linear, tree and piecewise linear orders break the assertions. After a
;; reason: pop, tree orders also give a wrong unsat or crash. Partial orders are sound.
;; operators: LINEAR_ORDER|TREE_ORDER|PIECEWISE_LINEAR_ORDER
(set-logic ALL)
(set-info :status sat)
(declare-sort Node 0)
(declare-const a Node)
(declare-const b Node)
(declare-const c Node)
(declare-const d Node)
(assert (distinct a b))
(assert (not ((_ linear-order 0) a b)))
(assert (and ((_ linear-order 0) c d) ((_ linear-order 0) a d)))
(assert (and ((_ linear-order 0) b a) ((_ linear-order 0) b c)))
(check-sat)

;; bug: z3-subnormal-to-real
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: fp.to_real of a variable is wrong for subnormal numbers. Under a quantifier and after a
;; reason: push, it can be wrong for normal ones too.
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
;; quirk: z3-subnormal-to-integral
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

;; bug: z3-constant-arrays-over-a-declared-sort
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: A declared sort is taken to be too large for stores to make two constant arrays equal.
;; reason: So are the five rounding modes.
;; operators: CONST_ARRAY STORE
(set-logic ALL)
(set-info :status sat)
(declare-sort Key 0)
(declare-const left Key)
(declare-const right Key)
(assert (= (store ((as const (Array Key Int)) 0) left 1) (store ((as const (Array Key Int)) 1) right 0)))
(check-sat)

;; bug: z3-float-from-a-real
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: to_fp of a term does not round: it demands a float of just that value, and gets that
;; reason: value wrong.
;; operators: FP_FROM_REAL
(set-logic ALL)
(set-info :status sat)
(declare-const r Real)
(assert (< 70000.0 r))
(assert (fp.isInfinite ((_ to_fp 5 11) RNA r)))
(check-sat)

;; bug: z3-float-from-a-long-bitvector
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: The position of the leading bit overflows the exponent, so a huge number becomes a tiny
;; reason: one.
;; operators: FP_FROM_UBV|FP_FROM_SBV
(set-logic QF_BVFP)
(set-info :status sat)
(declare-const b (_ BitVec 24))
(assert (= ((_ extract 23 23) b) #b1))
(assert (fp.isInfinite ((_ to_fp_unsigned 3 4) RNE b)))
(check-sat)

;; bug: z3-remainder-by-a-subnormal
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: fp.rem of a large number by a subnormal one is wrong.
;; operators: FP_REM
(set-logic QF_FP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 3 4))
(declare-const y (_ FloatingPoint 3 4))
(assert (fp.eq x (fp #b0 #b110 #b000)))
(assert (fp.eq y (fp #b0 #b000 #b011)))
(assert (= (fp.rem x y) (fp #b0 #b000 #b001)))
(check-sat)

;; bug: z3-narrowing-to-a-subnormal
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-unsat
;; reason: In a format with a long significand and a very short exponent, to_fp rounds tiny numbers
;; reason: wrongly.
;; operators: FP_FROM_FP
;; verdict: auto
(set-logic QF_FP)
(set-info :status sat)
(declare-const x Float16)
(assert (fp.lt (_ +zero 5 11) x (fp #b0 #b00100 #b0000000000)))
(assert (fp.isZero ((_ to_fp 2 7) RTZ x)))
(check-sat)

;; bug: z3-fma-sticky-bit
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: When the sum carries, fp.fma overlooks a bit, and takes an inexact result for a tie.
;; operators: FP_FMA
;; quirk: z3-fma-of-constants
(set-logic QF_FP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 3 4))
(declare-const y (_ FloatingPoint 3 4))
(assert (fp.eq x (fp #b1 #b110 #b111)))
(assert (fp.eq y (fp #b1 #b001 #b111)))
(assert (= (fp.fma RNE x y (fp #b0 #b100 #b110)) (fp #b0 #b110 #b011)))
(check-sat)

;; bug: z3-nonlinear-single-point
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: The procedure for polynomials misses a solution that is one isolated point, here at 3, 3
;; reason: and 3.
;; operators: REAL_DIV
;; verdict: none
(set-logic QF_NRA)
(set-info :status sat)
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(define-fun gain ((t Real)) Real (- (/ (* 16.0 t) (+ t 9.0)) t))
(assert (and (> x 0.0) (> y 0.0) (> z 0.0)))
(assert (= (+ (gain x) (gain y) (gain z)) 3.0))
(check-sat)

;; bug: z3-several-nans
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: As arguments, indices or fields, NaNs with different bits count as different values.
;; operators: FP_IS_NAN
;; theories: FLOATING_POINT
;; verdict: auto
(set-logic ALL)
(set-info :status unsat)
(declare-fun f (Float32) Int)
(declare-const x Float32)
(declare-const y Float32)
(assert (and (fp.isNaN x) (fp.isNaN y)))
(assert (distinct (f x) (f y)))
(check-sat)

;; bug: z3-length-of-a-substring
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: The length of a substring from position 0 is not tied to that of the string.
;; operators: STR_SUBSTRING|SEQ_EXTRACT
;; verdict: auto
(set-logic QF_SLIA)
(set-info :status unsat)
(declare-const s String)
(declare-const t String)
(assert (> (str.len s) 20))
(assert (= "abc" (str.++ (str.substr s 0 20) (str.substr t 0 20))))
(check-sat)

;; bug: z3-lambda-with-two-equations
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: In a model, a function whose body equates its parameter with two numbers holds of one of
;; reason: them.
;; operators: LAMBDA
;; verdict: auto
(set-logic HO_ALL)
(set-info :status sat)
(declare-const f (-> Int Bool))
(assert (= f (lambda ((x Int)) (and (= x 1) (= x 2)))))
(assert (not (or (f 1) (f 2))))
(check-sat)

;; bug: z3-element-after-a-choice
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: To find the element at a constant position, the simplifier miscounts each ite whose
;; reason: branches have the same length.
;; operators: ITE SEQ_CONCAT|STR_CONCAT SEQ_NTH|SEQ_AT|SEQ_EXTRACT|STR_AT|STR_SUBSTRING
(set-logic ALL)
(set-info :status sat)
(declare-const p Bool)
(declare-const q Bool)
(define-fun bit ((set Bool)) (Seq Int) (seq.unit (ite set 0 1)))
(define-fun front () (Seq Int) (seq.++ (seq.++ (bit p) (bit q)) (seq.unit 9)))
(assert (= 1 (seq.nth (seq.++ (seq.++ front (ite p (seq.unit 0) (seq.unit 1))) (seq.unit 2)) 3)))
(check-sat)

;; bug: z3-prefix-of-a-long-suffix
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: A slice whose count adds further lengths to that of the rest is taken to have just that
;; reason: many elements, so cutting off its last one does nothing.
;; operators: STR_SUBSTRING|SEQ_EXTRACT STR_LENGTH|SEQ_LENGTH
(set-logic QF_SLIA)
(set-info :status sat)
(declare-const s String)
(declare-const t String)
(define-fun rest () String (str.substr s 1 (- (str.len (str.++ s t)) 1)))
(assert (and (= (str.len s) 3) (> (str.len t) 0)))
(assert (= 1 (str.len (str.substr rest 0 (- (str.len rest) 1)))))
(check-sat)

;; bug: z3-sequences-of-sequences
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-unsat
;; reason: Where the elements of a sequence are strings or sequences, an equation between
;; reason: concatenations may be refuted although it has a solution.
;; operators: SEQ_UNIT
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-const x (Seq String))
(declare-const y (Seq String))
(declare-const z (Seq String))
(define-fun start () (Seq String) (seq.++ (seq.unit "b") (seq.unit "c")))
(assert (= (seq.++ x y start z) (seq.++ start (seq.unit "a") (seq.unit "a"))))
(check-sat)

;; bug: z3-cycle-through-a-sequence
;; solver: z3 4.14.1
;; symptom: crash
;; reason: A value may contain itself by way of a sequence, and building its model then crashes.
;; reason: Where a datatype recurs through an array, building a model may never end.
;; operators: SELECTOR|CONSTRUCTOR SEQ_NTH|SEQ_UNIT
;; verdict: none
(set-logic ALL)
(set-info :status unsat)
(declare-datatypes ((Tree 0)) (((leaf) (node (children (Seq Tree))))))
(declare-const t Tree)
(assert ((_ is node) t))
(assert (> (seq.len (children t)) 0))
(assert (= t (seq.nth (children t) 0)))
(check-sat)

;; bug: z3-stored-rounding-modes
;; solver: z3 4.14.1
;; symptom: runaway
;; reason: An equation between rounding modes from an array, a record or a sequence is translated to
;; reason: bit-vectors, which makes another such equation. After a push, that cannot be stopped.
;; operators: STORE|CONSTRUCTOR|SEQ_UNIT
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-const modes (Array Int RoundingMode))
(declare-const i Int)
(declare-const j Int)
(declare-const m RoundingMode)
(assert (= (select modes j) RTZ))
(assert (= (select (store modes 0 m) i) RTZ))
(check-sat)

;; bug: z3-whole-part-with-a-long-exponent
;; solver: z3 4.14.1
;; symptom: runaway
;; reason: To round a tiny float to a bit-vector, it is halved once for each step of the exponent,
;; reason: in a loop that cannot be stopped.
;; operators: FP_TO_UBV|FP_TO_SBV
;; verdict: auto
(set-logic QF_BVFP)
(set-info :status sat)
(assert (= #x1 ((_ fp.to_ubv 4) RTP (fp #b0 (_ bv3 32) (_ bv0 39)))))
(check-sat)

;; bug: z3-division-with-a-short-exponent
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-unsat
;; reason: fp.div and fp.sqrt of a subnormal number are wrong in a format whose exponent is short
;; reason: for its significand.
;; operators: FP_DIV|FP_SQRT|FP_MUL
(set-logic QF_FP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 2 7))
(assert (fp.eq x (fp #b0 #b00 #b000001)))
(assert (= (fp.sqrt RTZ x) (fp #b0 #b00 #b001000)))
(check-sat)

;; bug: z3-model-of-nested-sequences
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: Sequences of arrays or of rounding modes that must differ get the same value in the
;; reason: model.
;; operators: DISTINCT|EQUAL
;; theories: SEQUENCES
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-fun f ((Seq RoundingMode)) Bool)
(declare-const x (Seq RoundingMode))
(declare-const y (Seq RoundingMode))
(assert (distinct (f x) (f y)))
(check-sat)

;; bug: z3-bitvectors-as-integers
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: Where bit-vectors are solved as integers, models break the assertions. With constant
;; reason: arrays, a term may also be freed twice.
;; operators: SELECT|STORE|EQUAL
(set-option :smt.bv.solver 2)
(set-logic ALL)
(set-info :status sat)
(declare-const a (Array (_ BitVec 2) (_ BitVec 2)))
(declare-const b (Array (_ BitVec 2) (_ BitVec 2)))
(assert (= #b01 (select a #b01)))
(assert (= ((as const (Array (_ BitVec 2) (_ BitVec 2))) #b01) b))
(push 1)
(check-sat)

;; bug: z3-equations-of-bitvectors-as-integers
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: Where bit-vectors are solved as integers, two equal ones are taken to be the same integer,
;; reason: although they need only agree up to a multiple of their range.
;; operators: EQUAL
(set-option :smt.bv.solver 2)
(set-logic ALL)
(set-info :status sat)
(declare-const d (_ BitVec 4))
(declare-const n Int)
(assert (= (bvsmod #xa d) #x0))
(assert (or (= d #x3) (< n 0)))
(assert (or (= d #x3) (> n 0)))
(check-sat)

;; bug: z3-tester-in-the-new-core
;; solver: z3 4.14.1
;; symptom: crash
;; reason: The new core crashes as it eliminates an unconstrained datatype under a tester, and
;; reason: also on some bit-vectors and constant arrays.
;; operators: TESTER|EQUAL
;; verdict: auto
(set-option :sat.smt true)
(set-logic ALL)
(set-info :status sat)
(declare-datatype D ((one (a (_ BitVec 3))) (two (b (_ BitVec 64))) (three (c (_ BitVec 64)) (d (_ BitVec 64)))))
(declare-const x (_ BitVec 2))
(declare-const y D)
(assert (and (bvslt x #b00) ((_ is three) y)))
(push 1)
(check-sat)

;; bug: z3-transcendental-model
;; solver: z3 5.3.3
;; symptom: wrong-sat
;; reason: The tangents of two equal numbers may differ.
;; operators: TAN
;; cases: transcendentals/tan/unspecified
;; verdict: auto
(set-logic ALL)
(set-info :status unsat)
(declare-const p Bool)
(declare-const q Bool)
(declare-const x Real)
(declare-const y Real)
(assert (let ((ones (and (= x 1.0) (= y 1.0)))) (and (or p ones) (or q ones) (or (not p) (not q)))))
(assert (not (= (tan x) (tan y))))
(check-sat)

;; bug: z3-set-of-arrays
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: A union of two sets that each hold an array is taken to be empty.
;; operators: SET_UNION SET_SINGLETON
;; verdict: auto
(set-logic ALL)
(set-info :status unsat)
(declare-sort U 0)
(declare-fun x4 () (Array U (_ BitVec 1)))
(declare-fun v0 () (Array U (_ BitVec 1)))
(assert (not (distinct (set.union (set.singleton x4) (set.singleton v0)) (as set.empty (Set (Array U (_ BitVec 1)))))))
(check-sat)

;; bug: z3-model-of-floats-in-records
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: Records that hold floats and must differ get one value in the model.
;; operators: DISTINCT
;; theories: FLOATING_POINT DATATYPES
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-datatypes ((R0 0)) (((makeR0 (firstR0 (_ FloatingPoint 5 11)) (secondR0 Bool)))))
(declare-datatypes ((R1 0)) (((makeR1 (firstR1 R0)))))
(declare-fun x6 () R1)
(declare-fun x7 () R1)
(declare-fun x8 () R1)
(declare-fun x9 () R1)
(declare-fun x10 () R1)
(assert (distinct x6 x7 x8 x9 x10))
(check-sat)

;; bug: z3-model-of-records-in-sequences
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: Sequences of records that must differ get one value in the model.
;; operators: DISTINCT
;; theories: SEQUENCES DATATYPES
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-datatypes ((R0 0)) (((makeR0 (firstR0 Bool)))))
(declare-fun x4 () (Seq R0))
(declare-fun x5 () (Seq R0))
(assert (distinct x4 x5))
(check-sat)

;; bug: z3-answers-of-the-new-core
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: The new core ignores strings, and its models miss assumptions.
;; operators: EQUAL|DISTINCT|VARIABLE
;; verdict: auto
(set-option :sat.smt true)
(set-logic QF_SLIA)
(set-info :status unsat)
(declare-fun x3 () String)
(assert (str.is_digit x3))
(assert (= (str.indexof x3 "b" 0) 0))
(check-sat)

;; bug: z3-products-beside-a-quantifier
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: Where a query has a quantifier and no real number, Z3 picks its older arithmetic, which
;; reason: can refute a polynomial that has a root. Under the quantifier, that makes a wrong sat.
;; reason: It takes a long search, whose way the least change to this script alters.
;; operators: MUL FORALL|EXISTS
(set-logic ALL)
(set-info :status sat)
(declare-fun f (Int) Int)
(assert (forall ((x Int)) (> (f x) 0)))
(declare-const x Int)
(declare-const y Int)
(assert (= (+ (* 15 x) (* (- 539) y) (* 112 x y) (* (- 3) y y) (* (- 5) y y y) (* 1 x y y)) (- 3939)))
(check-sat)

;; bug: z3-count-beyond-reach
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: The SAT solver takes the bound of a count from the number of operands, without a sign.
;; reason: That shows under a tactic that does not simplify first.
;; operators: AT_MOST|AT_LEAST|PB_LE|PB_GE|PB_EQ
(set-option :tactic.default_tactic sat)
(set-logic ALL)
(set-info :status sat)
(declare-const p Bool)
(declare-const q Bool)
(declare-const r Bool)
(assert ((_ at-most 4) p q r))
(check-sat)

;; bug: z3-fma-of-constants
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-unsat
;; reason: In a small format, fp.fma of constants is rounded wrongly.
;; operators: FP_FMA
(set-logic QF_FP)
(set-info :status sat)
(assert (= (fp.fma RNE (fp #b1 #b0001 #b10) (fp #b0 #b1100 #b11) (_ +zero 4 3)) (fp #b1 #b0111 #b01)))
(check-sat)

;; bug: z3-subnormal-to-integral
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: With two exponent bits, the model rounds a subnormal number to zero where the search
;; reason: has not.
;; operators: FP_ROUND_TO_INTEGRAL
(set-logic QF_FP)
(set-info :status sat)
(declare-fun x1 () (_ FloatingPoint 2 7))
(declare-fun x0 () RoundingMode)
(assert (and (= x1 (fp #b0 #b00 #b000011)) (not (= (fp.roundToIntegral x0 x1) (_ +zero 2 7)))))
(check-sat)

;; bug: z3-reflexive-orders
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: An element need not be ordered with itself in a linear, tree or piecewise linear
;; reason: order, and such orders can crash.
;; operators: LINEAR_ORDER|TREE_ORDER|PIECEWISE_LINEAR_ORDER
;; quirk: z3-special-orders
(set-logic ALL)
(set-info :status unsat)
(declare-fun v0 () Bool)
(assert (xor ((_ tree-order 3) v0 v0) ((_ tree-order 3) false false)))
(check-sat)

;; bug: z3-model-of-rounding-modes-in-records
;; solver: z3 5.3.3
;; symptom: wrong-sat
;; reason: Records that hold rounding modes and must differ get one value in the model.
;; operators: EQUAL|DISTINCT
;; theories: FLOATING_POINT DATATYPES
(set-logic ALL)
(set-info :status sat)
(declare-datatypes ((R0 0)) (((makeR0 (firstR0 Bool) (secondR0 RoundingMode)))))
(declare-fun x5 () R0)
(declare-fun x6 () R0)
(assert (distinct x5 x6))
(check-sat)

;; bug: z3-model-of-wrapped-sequences
;; solver: z3 5.3.3
;; symptom: wrong-sat
;; reason: The model gives a wrong value to a sequence inside a record or another sequence.
;; operators: SEQ_UNIT
;; theories: SEQUENCES
(set-logic ALL)
(set-info :status sat)
(declare-fun v0 () Bool)
(assert v0)
(declare-datatypes ((R0 0)) (((makeR0 (firstR0 (Seq Bool))))))
(declare-fun x1 () R0)
(assert (not (= x1 (makeR0 (as seq.empty (Seq Bool))))))
(declare-fun f (R0) Int)
(assert (= 0 (f (makeR0 (seq.unit false)))))
(assert (= false false))
(check-sat)

;; bug: z3-elimination-over-reals
;; solver: z3 4.14.1
;; symptom: wrong-unsat
;; reason: The tactic qe refutes a universal formula that equates a real with its variable.
;; operators: FORALL|EXISTS
(set-logic ALL)
(set-info :status sat)
(declare-const limit Real)
(assert (forall ((r Real)) (and (=> (= limit r) (= r 2.5)) (=> (= r 2.5) (= limit r)))))
(check-sat-using (then qe smt))

;; bug: z3-elimination-of-a-negative-divisor
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-unsat
;; reason: The tactic qe takes a remainder by a negative number to be below that number.
;; operators: FORALL|EXISTS MOD
;; quirk: z3-elimination-over-reals
(set-logic ALL)
(set-info :status sat)
(declare-const rest Int)
(assert (> rest 0))
(assert (exists ((n Int)) (= (mod n (- 3)) rest)))
(check-sat-using (then qe smt))

;; bug: z3-model-of-a-narrowed-subnormal
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: In a format with a long significand and a very short exponent, the search and the model
;; reason: round a tiny number differently.
;; operators: FP_FROM_FP
;; verdict: auto
(set-logic QF_FP)
(set-info :status sat)
(declare-fun x1 () (_ FloatingPoint 8 24))
(declare-fun x0 () RoundingMode)
(assert (and (= x1 (fp #b1 #b00001000 #b11011110101001000011100)) (not (= ((_ to_fp 2 7) x0 x1) (_ -zero 2 7)))))
(check-sat)

;; bug: z3-unconstrained-booleans-in-the-new-core
;; solver: z3 4.14.1
;; symptom: crash
;; reason: The new core crashes as it eliminates unconstrained Booleans.
;; operators: XOR|AND|OR
;; quirk: z3-tester-in-the-new-core
;; verdict: auto
(set-option :sat.smt true)
(set-logic QF_UF)
(set-info :status sat)
(declare-fun either () Bool)
(declare-fun other () Bool)
(assert (not (and either (xor other either))))
(check-sat)

;; bug: z3-conversions-of-bitvectors-as-integers
;; solver: z3 4.14.1
;; symptom: crash
;; reason: Where bit-vectors are solved as integers, conversions between the two can free a term
;; reason: twice.
;; operators: INT_TO_BV|UBV_TO_INT|SBV_TO_INT
;; quirk: z3-bitvectors-as-integers
;; verdict: auto
(set-option :smt.bv.solver 2)
(set-logic ALL)
(set-info :status sat)
(declare-fun x7 () (_ BitVec 5))
(assert (= (ubv_to_int x7) 15))
(declare-fun x2 () Int)
(assert (= (- (sbv_to_int x7) x2) 14))
(declare-fun x4 () (_ BitVec 4))
(assert (= ((_ int_to_bv 1) (sbv_to_int (bvror x4 x4))) #b0))
(declare-fun x1 () (_ BitVec 65))
(declare-fun x3 () (_ BitVec 65))
(assert (= ((_ int_to_bv 64) (ubv_to_int (bvcomp x1 x3))) #x0000000000000000))
(check-sat)

;; bug: z3-model-of-arrays-in-datatypes
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: Values of a datatype that hold arrays and must differ get one value in the model.
;; operators: EQUAL|DISTINCT
;; theories: ARRAYS DATATYPES
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-sort U 0)
(declare-datatypes ((R0 0)) (((makeR0 (firstR0 (Array U (_ BitVec 1)))))))
(declare-fun x1 () R0)
(declare-fun x2 () (Array U (_ BitVec 1)))
(assert (not (= x1 (makeR0 x2))))
(check-sat)

;; bug: z3-subset-over-a-finite-datatype
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: Over a datatype with few values, a set is taken to be a subset of one that lacks its
;; reason: element.
;; operators: SET_SUBSET CONSTRUCTOR
;; verdict: auto
(set-logic ALL)
(set-info :status unsat)
(declare-datatypes ((R0 0)) (((makeR0 (firstR0 (_ BitVec 1))) (noR0))))
(assert (set.subset (set.singleton (makeR0 #b0)) (set.singleton noR0)))
(check-sat)

;; bug: z3-model-of-a-proper-subset
;; solver: z3 4.14.1
;; symptom: wrong-sat
;; reason: Over a small element sort, the model breaks a subset relation. Z3's parser spells it
;; reason: subset.
;; operators: SET_SUBSET
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-fun x0 () (Set Bool))
(declare-fun x1 () (Set Bool))
(assert (= false (= x0 x1)))
(assert (not (= false (set.subset x0 x1))))
(check-sat)

;; bug: z3-elimination-of-unconstrained-terms
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: crash
;; reason: The tactic elim-uncnstr2 crashes as the new core does, on an unconstrained variable.
;; reason: Z3 5.3.3 has not been seen to crash there, and only gives no answer.
;; operators: VARIABLE
;; verdict: auto
(set-option :tactic.default_tactic elim-uncnstr2)
(set-logic QF_BV)
(set-info :status sat)
(declare-fun x0 () (_ BitVec 1))
(assert (or false (= x0 #b0)))
(check-sat)

;; bug: z3-arrays-over-finite-domains
;; solver: z3 4.14.1, z3 5.3.3
;; symptom: wrong-sat
;; reason: The model that the tactic smtfd gives for arrays over a declared sort breaks the
;; reason: assertions.
;; operators: STORE|SELECT
;; verdict: auto
(set-option :tactic.default_tactic smtfd)
(set-logic QF_AX)
(set-info :status sat)
(declare-sort U 0)
(declare-fun x3 () (Array U U))
(declare-fun x1 () U)
(declare-fun x2 () U)
(assert (= (select (store x3 x1 x1) x2) x2))
(assert (= x3 (store x3 x1 x1)))
(check-sat)
