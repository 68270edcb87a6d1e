; Bugs of the solver itself, each of which shows through its own parser.
; docs/testing-solvers.md describes the format.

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
;; reason: arcsec of 1 may be other than 0, and even negative.
;; operators: ARCSEC
;; cases: transcendentals/arcsec/literals
;; cases: transcendentals/arcsec/variables
(set-logic ALL)
(set-info :status unsat)
(assert (< (arcsec 1.0) 0.0))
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

;; bug: cvc5-set-fold-in-a-fixed-order
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: set.fold takes elements in the order in which their terms were built, where Concord leaves the order open.
;; operators: SET_FOLD
;; quirk: cvc5-set-fold-over-a-union cvc5-set-fold-in-a-fixed-order
(set-logic HO_ALL)
(set-info :status sat)
(define-fun last ((element Int) (before Int)) Int element)
(define-fun both () (Set Int) (set.union (set.singleton 1) (set.singleton 2)))
(assert (distinct (set.fold last 3 both) (set.fold last 4 both)))
(check-sat)

;; bug: cvc5-aggregate-of-constants
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: table.aggr aborts if the function, the start and the table all become constants.
;; operators: TABLE_AGGREGATE
(set-logic HO_ALL)
(set-info :status unsat)
(define-fun seven ((row (Tuple Int)) (before Int)) Int 7)
(assert (distinct (table.aggr seven 0 (bag (tuple 1) 2)) (bag 7 1)))
(check-sat)

;; bug: cvc5-aggregate-in-a-fixed-order
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: rel.aggr and table.aggr take rows in an order of their own, where Concord leaves it open.
;; operators: REL_AGGREGATE|TABLE_AGGREGATE
;; verdict: none
(set-logic HO_ALL)
(set-info :status sat)
(define-fun last ((row (Tuple Int)) (before Int)) Int ((_ tuple.select 0) row))
(define-fun rows () (Relation Int) (set.union (set.singleton (tuple 1)) (set.singleton (tuple 2))))
(assert (distinct (rel.aggr last 3 rows) (rel.aggr last 4 rows)))
(check-sat)

;; bug: cvc5-conversion-without-spare-bits
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: to_fp crashes or rounds wrongly where it must round, but drops fewer than two bits.
;; operators: FP_FROM_FP|FP_FROM_SBV|FP_FROM_UBV
(set-logic QF_BVFP)
(set-info :status sat)
(declare-const b (_ BitVec 12))
(assert (fp.isNormal ((_ to_fp_unsigned 5 11) RTZ b)))
(check-sat)

;; bug: cvc5-float-to-one-signed-bit
;; solver: cvc5 1.3.2
;; symptom: runaway
;; reason: fp.to_sbv to width 1 builds a bit-vector of width 0, and then crashes or takes all
;; reason: memory.
;; operators: FP_TO_SBV
(set-logic QF_BVFP)
(set-info :status sat)
(declare-const x (_ FloatingPoint 3 5))
(assert (= ((_ fp.to_sbv 1) RNE x) #b0))
(check-sat)

;; bug: cvc5-arithmetic-in-a-tiny-format
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: With two exponent bits or three significand bits, an inner exponent overflows.
;; operators: FP_ADD|FP_SUB|FP_REM|FP_FMA
(set-logic QF_FP)
(set-info :status unsat)
(declare-const x (_ FloatingPoint 2 3))
(declare-const y (_ FloatingPoint 2 3))
(assert (distinct (fp.add RTZ x y) ((_ to_fp 2 3) RTZ (fp.add RTZ ((_ to_fp 5 11) RNE x) ((_ to_fp 5 11) RNE y)))))
(check-sat)

;; bug: cvc5-subnormal-square-root
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A square root that is subnormal, as it can be where the exponent is short, is rounded
;; reason: wrongly.
;; operators: FP_SQRT
(set-logic QF_FP)
(set-info :status unsat)
(declare-const x (_ FloatingPoint 2 3))
(assert (distinct (fp.sqrt RTP x) ((_ to_fp 2 3) RTP (fp.sqrt RTP ((_ to_fp 4 8) RNE x)))))
(check-sat)

;; bug: cvc5-nested-conversions
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: Where to_fp of a real holds fp.to_real, the outer one is refined from a value that is
;; reason: not yet right.
;; operators: FP_FROM_REAL FP_TO_REAL
(set-logic ALL)
(set-info :status sat)
(define-fun open () (_ BitVec 32) ((_ fp.to_ubv 32) RNE (_ NaN 8 24)))
(define-fun finite () Float32 ((_ to_fp 8 24) (bvand #x007fffff open)))
(define-fun zero () Float32 (fp.mul RTZ (_ +zero 8 24) ((_ to_fp 8 24) RTZ (+ 1.0 (fp.to_real finite)))))
(assert (= (_ +zero 8 24) ((_ to_fp 8 24) (bvand #x00000001 ((_ fp.to_ubv 32) RNE zero)))))
(check-sat)

;; bug: cvc5-number-of-floats
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A float format is taken to have two values more than it has, which here is 27.
;; operators: SET_CARDINALITY
(set-logic ALL)
(set-info :status unsat)
(declare-const floats (Set (_ FloatingPoint 2 3)))
(assert (= (set.card floats) 28))
(check-sat)

;; bug: cvc5-join-image-by-a-term
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: The bound of rel.join_image is read as a literal, even where it is none, with any
;; reason: outcome.
;; operators: REL_JOIN_IMAGE
;; cases: relations/rel-join-image/variables
;; verdict: none
(set-logic ALL)
(set-info :status sat)
(declare-const edges (Relation Int Int))
(declare-const n Int)
(assert (<= 1 n 2))
(assert (set.member (tuple 7) (rel.join_image edges n)))
(check-sat)

;; bug: cvc5-set-fold-over-a-union
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: set.fold over a union takes an element twice if both sets hold it.
;; operators: SET_FOLD
(set-logic HO_ALL)
(set-info :status sat)
(declare-const a Int)
(declare-const b Int)
(assert (and (<= 2 a 2) (<= 2 b 2)))
(assert (= 2 (set.fold (lambda ((x Int) (sum Int)) (+ x sum)) 0 (set.union (set.singleton a) (set.singleton b)))))
(check-sat)

;; bug: cvc5-vanishing-coefficients
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: The default projection of polynomials is wrong where all coefficients of one vanish
;; reason: together.
;; operators: MUL
(set-logic QF_NRA)
(set-info :status sat)
(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(declare-const d Real)
(assert (= (* a a a a a) 0.0))
(assert (= (* b b b b b) 0.0))
(assert (= (+ (- 5.0 (* c c c c)) (* b d) (* a d d d)) 0.0))
(check-sat)

;; bug: cvc5-cyclic-substitution
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Solving non-linear equations for their variables can define one by itself, which spoils
;; reason: the model.
;; operators: MUL|REAL_DIV
(set-logic QF_UFNRA)
(set-info :status sat)
(declare-const p Bool)
(declare-const a Real)
(assert (or p (= a 1.0)))
(declare-const c Real)
(declare-fun f (Bool Real Real) Real)
(declare-const b Real)
(declare-const d Real)
(declare-const q Bool)
(assert (or (= c (* a (f false (f false b 0.0) d))) q))
(assert (or (= b (* c c)) (= b 0.0)))
(check-sat)

;; bug: cvc5-model-with-nested-records
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A conflict can drop the fact that a record is made of its fields, and the model then
;; reason: gives it others.
;; operators: SELECTOR
(set-logic ALL)
(set-info :status sat)
(declare-datatypes ((Slot 0) (Item 0) (Mark 0)) (((free) (taken (item Item))) ((makeItem (mark Mark) (ready Bool))) ((only))))
(declare-datatypes ((Place 0)) (((makePlace (row (_ BitVec 1)) (near Bool) (sign Mark)))))
(declare-const p Bool)
(declare-const q Bool)
(declare-const spare Slot)
(declare-const m Mark)
(declare-fun at (Place) Slot)
(assert (or q (= only (mark (item spare)))))
(assert (or p (= free (at (makePlace #b0 false only)))))
(assert (= q (ready (item (at (makePlace #b0 false m))))))
(assert (= q (= (at (makePlace #b0 false m)) (taken (makeItem only false)))))
(check-sat)

;; bug: cvc5-nested-recursion
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A value may contain itself by way of an array or a collection.
;; operators: SELECTOR
;; verdict: auto
(set-logic ALL)
(set-info :status unsat)
(declare-datatypes ((Tree 0)) (((leaf) (node (children (Array Int Tree))))))
(declare-const t Tree)
(assert ((_ is node) t))
(assert (= t (select (children t) 0)))
(check-sat)

;; bug: cvc5-model-of-an-array-over-reals
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A model may put an index that is an integer turned real at another place than it says.
;; operators: TO_REAL SELECT
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-const n Int)
(declare-const a (Array Real Int))
(assert (and (= (select a 1.0) 3) (= (select a 0.0) 4)))
(assert (= (select a 2.0) (select a (to_real n)) 5))
(check-sat)

;; bug: cvc5-model-of-an-array-over-floats
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: In a model, two cells of an array over floats may differ although they are equated.
;; operators: SELECT DISTINCT FP_IS_NORMAL
;; theories: FLOATING_POINT ARRAYS
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-const table (Array Float16 Float16))
(declare-const other (Array Float16 Float16))
(assert (distinct table other))
(assert (= (select table (_ +oo 5 11)) (select table (_ -oo 5 11))))
(assert (fp.isNormal (select table (_ +oo 5 11))))
(check-sat)

;; bug: cvc5-model-with-a-product-as-index
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A model may give a non-linear index the value of another index, whose cell differs.
;; operators: MUL SELECT
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-const cells (Array Int Int))
(declare-const n Int)
(declare-const m Int)
(assert (< n 0))
(assert (= 4 (select cells (+ n (* n n)))))
(assert (= 5 (select cells m)))
(check-sat)

;; bug: cvc5-cycle-through-a-sequence
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: cvc5 aborts where a value would contain itself by way of a sequence. Where a datatype
;; reason: recurs through an array, reading a model may crash.
;; operators: CONSTRUCTOR SEQ_UNIT
;; verdict: auto
(set-logic ALL)
(set-info :status unsat)
(declare-datatypes ((Tree 0)) (((leaf) (node (children (Seq Tree))))))
(declare-const t Tree)
(assert (= t (node (seq.unit t))))
(check-sat)

;; bug: cvc5-sum-as-an-element
;; solver: cvc5 1.3.2
;; symptom: runaway
;; reason: Where two sequences of one number are equal, cvc5 waits for the equation between the
;; reason: numbers, in a loop that cannot be stopped. Its arithmetic may have rearranged that equation.
;; operators: SEQ_UNIT ADD|SUB|MUL|NEG
(set-logic ALL)
(set-info :status sat)
(declare-const n Int)
(assert (= (seq.unit (+ n 1)) (seq.unit 1)))
(check-sat)

;; bug: cvc5-boolean-inside-an-element
;; solver: cvc5 1.3.2
;; symptom: runaway
;; reason: As with a sum, cvc5 waits for ever for an equation between elements. Here it has put a name
;; reason: in place of the Boolean in a constant.
;; operators: SEQ_UNIT CONSTRUCTOR|SET_SINGLETON|STORE|BAG_MAKE
(set-logic ALL)
(set-info :status sat)
(declare-datatype Entry ((entry (key String) (valid Bool))))
(declare-const e Entry)
(assert (= (seq.unit e) (seq.unit (entry "a" false))))
(check-sat)

;; bug: cvc5-early-removal-of-choices
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: An assertion that once defined the name of an ite is skipped in the search, even after
;; reason: that name has been solved for.
;; operators: ITE
;; verdict: auto
(set-option :early-ite-removal true)
(set-logic QF_ABV)
(set-info :status unsat)
(declare-const a (Array (_ BitVec 8) (_ BitVec 4)))
(define-fun byte () (_ BitVec 8) (concat #x0 (select a #x00)))
(define-fun holds ((p Bool)) Bool (= #b1 ((_ extract 0 0) (ite p #b01 #b00))))
(assert (and (holds (= #x00 (bvand #x03 byte))) (not (holds (bvult (bvand #x01 byte) #x01)))))
(check-sat)

;; bug: cvc5-models-of-quantified-functions
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Model-based instantiation accepts a model in which equal functions are told apart.
;; operators: FORALL APPLY
;; verdict: none
(set-option :mbqi true)
(set-logic HO_ALL)
(set-info :status unsat)
(declare-sort U 0)
(declare-fun k (U) U)
(declare-fun second ((-> U U) U) Bool)
(declare-fun h (U) U)
(declare-fun first ((-> U U) U) Bool)
(assert (forall ((x U) (m (-> U U)) (q (-> Bool Bool))) (or (not (q (first m x))) (q (second m x)))))
(assert (forall ((x U)) (= (h x) (k x))))
(assert (exists ((p (-> (-> U Bool) Bool))) (and (p (first h)) (not (p (second k))))))
(check-sat)

;; bug: cvc5-instances-from-sequences
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: Model-based instantiation converts a sequence of one element into itself, until the stack
;; reason: overflows.
;; operators: FORALL|EXISTS SEQ_UNIT
;; verdict: auto
(set-option :mbqi true)
(set-logic ALL)
(set-info :status unsat)
(assert (forall ((s (Seq Int))) (= s (seq.unit 2))))
(check-sat)

;; bug: cvc5-remainder-within-learned-bounds
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: A remainder is replaced by its dividend where the bounds show that the dividend is greater
;; reason: than the divisor, and not where it is smaller.
;; operators: MOD
(set-option :learned-rewrite true)
(set-logic QF_NIA)
(set-info :status sat)
(declare-const n Int)
(declare-const d Int)
(assert (>= n 10))
(assert (<= n 12))
(assert (>= d 2))
(assert (<= d 4))
(assert (distinct (mod n d) n))
(check-sat)

;; bug: cvc5-gaussian-elimination
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: In a system of congruences, a negative constant wraps around at the width of the
;; reason: bit-vectors instead of the modulus.
;; operators: BV_UREM BV_ADD
(set-option :bv-gauss-elim true)
(set-logic QF_BV)
(set-info :status sat)
(declare-const x (_ BitVec 3))
(declare-const y (_ BitVec 3))
(assert (= (bvurem (bvadd ((_ zero_extend 5) x) #x09) #x07) #x03))
(assert (= (bvurem (bvadd ((_ zero_extend 5) y) #x08) #x07) #x01))
(check-sat)

;; bug: cvc5-shared-polynomials
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: All solvers of a process share one table of polynomials. It takes several threads at
;; reason: once on this script to show that.
;; operators: MUL
(set-logic QF_NRA)
(set-info :status sat)
(declare-const x Real)
(declare-const y Real)
(assert (= (+ (* x x) (* y y)) 3.0))
(assert (= (* x y) 0.5))
(check-sat)

;; bug: cvc5-witness
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: cvc5 expects only witness terms of its own making, and aborts on others.
;; operators: WITNESS
(set-logic ALL)
(set-info :status sat)
(declare-const n Int)
(assert (= n (witness ((k Int)) (< n k n))))
(check-sat)

;; bug: cvc5-bag-partition
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: bag.partition aborts on some bags in which three elements fall into one class.
;; operators: BAG_PARTITION
(set-logic HO_ALL)
(set-info :status sat)
(declare-const classes (Bag (Bag Int)))
(assert (= classes (bag.partition (lambda ((x Int) (y Int)) true) (bag.union_disjoint (bag 1 2) (bag 2 1) (bag 3 1)))))
(check-sat)

;; bug: cvc5-real-to-a-tiny-format
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: to_fp of a real is wrong in a format whose significand is short for its exponent.
;; operators: FP_FROM_REAL
(set-logic QF_FPLRA)
(set-info :status sat)
(assert (= ((_ to_fp 4 3) RNE 2.0) (fp #b0 #b1000 #b00)))
(check-sat)

;; bug: cvc5-arccot
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: arccot of 0 may be other than half of pi.
;; operators: ARCCOT
;; quirk: cvc5-arcsec
;; verdict: none
(set-logic ALL)
(set-info :status unsat)
(declare-const x Real)
(assert (= x 0.0))
(assert (< (arccot x) 1.0))
(check-sat)

;; bug: cvc5-model-of-nested-arrays
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Records and sets of arrays over floats or rounding modes that must differ get the same
;; reason: value in the model.
;; operators: DISTINCT|EQUAL
;; theories: FLOATING_POINT ARRAYS
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-datatype Box ((pack (row (Array RoundingMode (_ BitVec 1))))))
(declare-const a Box)
(declare-const b Box)
(declare-const c Box)
(declare-const d Box)
(assert (distinct a b c d))
(check-sat)

;; bug: cvc5-product-of-empty-tuples
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: Products and table joins crash on a relation or table whose tuples have no field.
;; operators: REL_PRODUCT
(set-logic ALL)
(set-info :status sat)
(declare-const r (Set UnitTuple))
(assert (= (rel.product r r) (set.singleton tuple.unit)))
(check-sat)

;; bug: cvc5-equations-of-extensions
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: The rewriting of equations with extended bit-vectors crashes on other equations.
;; operators: EQUAL|DISTINCT
;; verdict: auto
(set-option :bv-rw-extend-eq true)
(set-logic QF_BV)
(set-info :status sat)
(declare-const x (_ BitVec 1))
(assert (= (bvudiv x x) x))
(check-sat)

;; bug: cvc5-proxy-lemmas
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: With lemmas about the proxies of sets, set.filter and rel.iden crash.
;; operators: SET_FILTER|REL_IDENTITY
;; verdict: auto
(set-option :sets-proxy-lemmas true)
(set-logic HO_ALL)
(set-info :status sat)
(declare-const p Bool)
(declare-const q Bool)
(declare-const s (Set Int))
(assert (xor p q))
(assert (or q (= s (set.singleton 0))))
(assert (= (set.filter (lambda ((y Int)) (xor true (set.subset s (set.union (set.singleton (- 1)) (set.singleton 1))))) s) (as set.empty (Set Int))))
(check-sat)

;; bug: cvc5-arccsc
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: arccsc of 1 may be other than half of pi.
;; operators: ARCCSC
;; quirk: cvc5-arcsec
(set-logic ALL)
(set-info :status unsat)
(declare-const x Real)
(assert (= x 1.0))
(assert (< (arccsc x) 0.0))
(check-sat)

;; bug: cvc5-join-image-by-a-large-number
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: The bound of rel.join_image is cut to 32 bits.
;; operators: REL_JOIN_IMAGE
;; quirk: cvc5-join-image-by-a-term
(set-logic ALL)
(set-info :status sat)
(assert (= (rel.join_image (set.singleton (tuple 1 1)) 4294967297) (as set.empty (Set (Tuple Int)))))
(check-sat)

;; bug: cvc5-wand-from-nil
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: A cell on the left of a magic wand is taken to exist, although its address may be nil.
;; operators: SEP_WAND
(set-logic ALL)
(set-info :status sat)
(declare-heap (Int Int))
(assert sep.emp)
(assert (wand (pto 0 0) false))
(check-sat)

;; bug: cvc5-nested-wands
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Two equal formulas with one magic wand inside another may differ in truth.
;; operators: SEP_WAND
;; verdict: none
(set-logic ALL)
(set-info :status unsat)
(declare-heap (Int Int))
(declare-fun either () Bool)
(declare-fun x5 () Bool)
(declare-fun twin_x5 () Bool)
(declare-fun other () Bool)
(declare-fun x2 () Int)
(declare-fun twin_x2 () Int)
(assert (let ((?1 (= x5 twin_x5)) (?2 (not (and either other))) (?3 (= x2 twin_x2)) (?4 (= x5 (or false x5) true)) (?5 (pto x2 (as sep.nil Int))) (?6 (= twin_x5 (or false twin_x5) true)) (?7 (pto twin_x2 (as sep.nil Int))) (?8 (wand sep.emp sep.emp))) (let ((?9 (sep ?8 ?8))) (or (and (and (or either ?1) (or other ?1) ?2) (and (or either ?3) (or other ?3) ?2) (xor (wand true (wand (or ?4 ?4) (wand ?5 ?5))) (wand true (wand (or ?6 ?6) (wand ?7 ?7))))) (xor ?9 ?9)))))
(check-sat)

;; bug: cvc5-universe-under-a-filter
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: A set whose complement is taken inside the predicate of set.filter is put into the
;; reason: universe, although it is no variable.
;; operators: SET_FILTER SET_COMPLEMENT
;; verdict: none
(set-logic HO_ALL)
(set-info :status sat)
(declare-fun x7 () (Set (Tuple Int Int)))
(assert (let ((?1 (rel.project x7))) (= (set.filter (lambda ((y0 UnitTuple)) (= (as set.empty (Set UnitTuple)) (set.complement ?1))) ?1) (set.singleton tuple.unit))))
(assert (= (set.complement (set.complement (rel.project x7))) (as set.empty (Set UnitTuple))))
(check-sat)

;; bug: cvc5-model-of-a-tiny-subnormal
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: With two exponent bits, the model gives a subnormal number another value.
;; operators: EQUAL|DISTINCT|FP_IS_SUBNORMAL
;; theories: FLOATING_POINT
;; verdict: auto
(set-logic QF_FP)
(set-info :status sat)
(declare-fun x1 () (_ FloatingPoint 2 3))
(assert (= x1 (fp #b0 #b00 #b01)))
(check-sat)

;; bug: cvc5-model-of-a-cardinality
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A bound on a declared sort is false, yet the model keeps the sort within it.
;; operators: SORT_CARDINALITY
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-sort U 0)
(declare-fun x6 () Bool)
(assert (distinct (_ fmf.card U 2) x6))
(check-sat)

;; bug: cvc5-central-equality-engine
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: With one equality engine for all theories, equations between bit-vectors do not reach
;; reason: the theory of floats.
;; operators: EQUAL|DISTINCT
;; verdict: auto
(set-option :ee-mode central)
(set-option :theoryof-mode term)
(set-logic QF_BVFP)
(set-info :status unsat)
(declare-fun x1 () (_ BitVec 2))
(assert (let ((?1 ((_ to_fp 3 3) RNE x1))) (or (and (= x1 #b00) (not (= ?1 (_ +zero 3 3)))) (and (= x1 #b01) (not (= ?1 (fp #b0 #b011 #b00)))))))
(check-sat)

;; bug: cvc5-deep-restart
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: After a deep restart, the model breaks the assertions.
;; operators: EQUAL|DISTINCT
;; verdict: auto
(set-option :deep-restart input-and-solvable)
(set-logic ALL)
(set-info :status sat)
(declare-fun x0 () (Bag Int))
(declare-fun v0 () Bool)
(assert (or (and (= x0 (bag 0 1)) (not (= (bag.card x0) 1))) v0))
(check-sat)

;; bug: cvc5-inferences-as-lemmas
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Where inferences on datatypes are sent as lemmas, the model of a relation breaks the
;; reason: assertions.
;; operators: REL_PRODUCT
;; verdict: auto
(set-option :dt-infer-as-lemmas true)
(set-logic ALL)
(set-info :status sat)
(declare-fun x1 () (Set (Tuple Int Int)))
(declare-fun v0 () (Tuple Int Int Int Int))
(assert (not (= (rel.product x1 x1) (set.singleton v0))))
(check-sat)

;; bug: cvc5-functions-without-values
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: Where functions get no values, reading an unspecified result aborts.
;; operators: FP_TO_REAL
;; verdict: auto
(set-option :assign-function-values false)
(set-logic QF_FPLRA)
(set-info :status sat)
(declare-fun x5!second () (_ FloatingPoint 3 5))
(assert (= (fp.to_real x5!second) 0.0))
(check-sat)

;; bug: cvc5-join-image-by-less-than-one
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: With the bound 0, rel.join_image may be any set. A negative bound is rejected.
;; operators: REL_JOIN_IMAGE
;; quirk: cvc5-join-image-by-a-term
;; cases: relations/rel-join-image/literals
(set-logic ALL)
(set-info :status unsat)
(declare-const edges (Relation Int Int))
(assert (set.member (tuple 1 2) edges))
(assert (not (set.member (tuple 1) (rel.join_image edges 0))))
(check-sat)

;; bug: cvc5-large-power-of-two
;; solver: cvc5 1.3.2
;; symptom: error
;; reason: int.pow2 is rejected if its exponent is above 256.
;; operators: POW2
(set-logic ALL)
(set-info :status sat)
(declare-const n Int)
(assert (< n (int.pow2 257)))
(check-sat)

;; bug: cvc5-universe-beside-a-count
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: Once sets are counted, each element that a set variable lacks is put into the universe.
;; operators: SET_CARDINALITY SET_COMPLEMENT|SET_UNIVERSE
;; verdict: none
(set-logic ALL)
(set-info :status sat)
(assert (= (set.complement (as set.empty (Set Int))) (as set.empty (Set Int))))
(declare-fun x2 () (Set Int))
(assert (= (set.card (set.insert 0 x2)) 1))
(check-sat)

;; bug: cvc5-model-of-arrays-beyond-a-sequence
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: The model equates two arrays that must differ, where they are read beyond the end of a
;; reason: sequence.
;; operators: SEQ_NTH CONST_ARRAY
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-sort U 0)
(declare-fun v0 () (Array U (_ BitVec 1)))
(assert (xor (= (seq.nth (seq.unit v0) 1) v0) (= (seq.nth (seq.unit ((as const (Array U (_ BitVec 1))) #b0)) 1) v0)))
(check-sat)

;; bug: cvc5-nested-records-under-lemmas
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Where inferences on datatypes are sent as lemmas, nested records that must differ get
;; reason: one value in the model.
;; operators: DISTINCT|EQUAL
;; theories: DATATYPES
;; quirk: cvc5-inferences-as-lemmas
;; verdict: auto
(set-option :dt-infer-as-lemmas true)
(set-logic QF_DT)
(set-info :status sat)
(declare-datatypes ((R0 0)) (((makeR0 (firstR0 Bool)))))
(declare-datatypes ((R1 0)) (((makeR1 (firstR1 R0)))))
(declare-fun x2 () R1)
(declare-fun v0 () R1)
(assert (distinct x2 v0))
(check-sat)

;; bug: cvc5-simplification-of-choices
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: With the simplification of ite, the model of nested arrays breaks the assertions.
;; operators: STORE
;; verdict: auto
(set-option :ite-simp true)
(set-logic QF_ABV)
(set-info :status sat)
(declare-fun x6 () (Array Bool (Array (_ BitVec 1) (_ BitVec 1))))
(declare-fun x5 () (Array (_ BitVec 1) (_ BitVec 1)))
(declare-fun x2 () (_ BitVec 1))
(declare-fun x4 () (Array (_ BitVec 1) (_ BitVec 1)))
(assert (= (store (store x6 true x5) (bvssubo #b0 x2) x4) x6))
(check-sat)

;; bug: cvc5-proxies-of-a-union
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: With lemmas about the proxies of sets, explaining a conflict over a union crashes.
;; operators: SET_UNION|SET_INSERT
;; quirk: cvc5-proxy-lemmas
;; verdict: auto
(set-option :sets-proxy-lemmas true)
(set-logic ALL)
(set-info :status sat)
(declare-fun v1 () (Set (Set (_ FloatingPoint 3 5))))
(declare-fun v0 () (Set (Set (_ FloatingPoint 3 5))))
(assert (= (set.union v1 v0) (set.union (set.singleton (as set.empty (Set (_ FloatingPoint 3 5)))) (set.singleton (set.singleton (fp #b1 #b101 #b0000))))))
(declare-fun f ((Set (Set (_ FloatingPoint 3 5)))) RoundingMode)
(assert (= RNE (f (set.union (set.singleton (set.singleton (_ +zero 3 5))) v1))))
(check-sat)

;; bug: cvc5-equations-without-variables
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: The rewriting of equations with extended bit-vectors also crashes on an element beyond
;; reason: the end of a sequence, in a query without variables.
;; operators: SEQ_NTH
;; quirk: cvc5-equations-of-extensions
;; verdict: auto
(set-option :bv-rw-extend-eq true)
(set-logic ALL)
(set-info :status sat)
(assert (= (seq.nth (as seq.empty (Seq (_ BitVec 1))) 0) #b0))
(check-sat)

;; bug: cvc5-universe-beside-a-choice
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: A set that an ite chooses is put into the universe, although it is no variable.
;; operators: ITE SET_COMPLEMENT|SET_UNIVERSE
;; verdict: none
(set-logic ALL)
(set-info :status sat)
(declare-fun either () Bool)
(declare-fun x7 () Bool)
(declare-fun other () Bool)
(assert (and (or either x7) (or other x7) (not (and either other))))
(assert (= (set.complement (as set.empty (Set Int))) (set.complement (ite (not x7) (as set.empty (Set Int)) (set.singleton 0)))))
(check-sat)

;; bug: cvc5-model-of-a-quantified-sort
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: A value of a datatype may hold a further element of a declared sort, which breaks a
;; reason: quantifier over that sort.
;; operators: FORALL|EXISTS CONSTRUCTOR
;; theories: DATATYPES
;; verdict: auto
(set-logic ALL)
(set-info :status sat)
(declare-sort U 0)
(declare-fun v1 () (Nullable U))
(declare-fun v0 () (Nullable U))
(assert (not (= v1 v0)))
(assert (forall ((y0 U) (y1 U)) (= y1 y0)))
(declare-fun x11 ((_ BitVec 1)) (Nullable U))
(assert (= (x11 #b0) (as nullable.null (Nullable U))))
(check-sat)

;; bug: cvc5-order-in-a-tiny-format
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: With two exponent bits, the numbers of the model are not in the order that is asserted.
;; operators: FP_GT|FP_LT|FP_GE|FP_LE
;; verdict: auto
(set-logic QF_FP)
(set-info :status sat)
(declare-fun x1 () (_ FloatingPoint 2 3))
(declare-fun x2 () (_ FloatingPoint 2 3))
(assert (and (fp.gt (_ +zero 2 3) x1) (fp.gt x1 x2)))
(check-sat)

;; bug: cvc5-equation-of-heap-formulas
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Under an equation between Booleans, a formula about the heap may have the wrong truth
;; reason: value.
;; operators: SEP_EMP EQUAL|XOR|DISTINCT
;; verdict: none
(set-logic ALL)
(set-info :status unsat)
(declare-heap (Int Int))
(assert (pto 0 0))
(assert (not (= (pto 1 0) sep.emp)))
(check-sat)

;; bug: cvc5-number-of-groups
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: The count of the groups of a relation is not tied to the relation in the model.
;; operators: REL_GROUP SET_CARDINALITY
;; verdict: none
(set-logic ALL)
(set-info :status sat)
(declare-fun x9 () (Set (Tuple Int Int)))
(assert (not (= (set.card ((_ rel.group 1) x9)) 1)))
(check-sat)

;; bug: cvc5-strings-without-function-values
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: Where functions get no values, a model aborts on the functions that stand for
;; reason: replacements in strings.
;; operators: STR_REPLACE_RE_ALL|STR_REPLACE_ALL
;; quirk: cvc5-functions-without-values
;; verdict: none
(set-option :assign-function-values false)
(set-logic QF_S)
(set-info :status sat)
(declare-fun x5 () String)
(assert (xor (str.is_digit (str.replace_re_all x5 (str.to_re "9") "")) (str.is_digit x5)))
(check-sat)

;; bug: cvc5-integers-without-function-values
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: Where functions get no values and bit-vectors are solved as integers, an unspecified
;; reason: conversion of a float aborts.
;; operators: FP_TO_SBV|FP_TO_UBV
;; quirk: cvc5-functions-without-values
;; verdict: auto
(set-option :assign-function-values false)
(set-option :solve-bv-as-int sum)
(set-logic QF_BVFP)
(set-info :status sat)
(declare-fun x1 () (_ FloatingPoint 2 2))
(assert (= ((_ fp.to_sbv 2) RNE x1) #b00))
(check-sat)

;; bug: cvc5-equations-from-a-remainder
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: The rewriting of equations with extended bit-vectors also crashes on the equations that
;; reason: cvc5 makes for a division.
;; operators: BV_UREM|BV_UDIV
;; quirk: cvc5-equations-of-extensions
;; verdict: auto
(set-option :bv-rw-extend-eq true)
(set-logic QF_BV)
(set-info :status sat)
(declare-fun x1 () (_ BitVec 1))
(assert (bvule (bvurem #b0 x1) #b0))
(check-sat)

;; bug: cvc5-identity-under-lemmas
;; solver: cvc5 1.3.2
;; symptom: wrong-sat
;; reason: Where inferences on datatypes are sent as lemmas, the model of rel.iden breaks the
;; reason: assertions.
;; operators: REL_IDENTITY
;; quirk: cvc5-inferences-as-lemmas
;; verdict: auto
(set-option :dt-infer-as-lemmas true)
(set-logic ALL)
(set-info :status sat)
(declare-fun x0 () (Set (Tuple Int)))
(declare-fun v0 () (Tuple Int Int))
(assert (not (= (rel.iden x0) (set.singleton v0))))
(check-sat)

;; bug: cvc5-interval-propagation
;; solver: cvc5 1.3.2
;; symptom: wrong-unsat
;; reason: Interval propagation refutes a true bound on an arc tangent.
;; operators: ARCTAN
;; verdict: none
(set-option :nl-icp true)
(set-logic ALL)
(set-info :status sat)
(assert (< (arctan 1.0) 1.0))
(check-sat)

;; bug: cvc5-propagation-into-a-definition
;; solver: cvc5 1.3.2
;; symptom: crash
;; reason: Boolean propagation copies the definition of a recursive function, and cvc5 aborts on
;; reason: the copy.
;; operators: VARIABLE
;; theories: RECURSIVE_FUNCTIONS
;; verdict: auto
(set-option :simplification-bcp true)
(set-logic ALL)
(set-info :status sat)
(declare-fun x4 () Bool)
(assert (= x4 false))
(define-fun-rec r0 ((y0 Int)) Bool x4)
(assert (not (distinct x4 (r0 0))))
(check-sat)
