; Bugs of the solver itself, each of which shows through its own parser.
; docs/testing-solvers.md describes the format.

;; bug: yices-model-of-small-arrays
;; solver: yices 2.6.4
;; symptom: crash
;; reason: Building a model crashes where an array needs a new default or index, and that small sort has no value left.
;; operators: DISTINCT|EQUAL
;; theories: ARRAYS
;; verdict: auto
(set-logic QF_ABV)
(set-info :status sat)
(declare-const a (Array (_ BitVec 2) (_ BitVec 2)))
(declare-const b (Array (_ BitVec 2) (_ BitVec 2)))
(declare-const c (Array (_ BitVec 2) (_ BitVec 2)))
(declare-const d (Array (_ BitVec 2) (_ BitVec 2)))
(assert (distinct (store (store a #b00 #b00) #b01 #b00) b c d))
(check-sat)

;; bug: yices-model-with-an-array-as-argument
;; solver: yices 2.6.4
;; symptom: crash
;; reason: Building a model crashes where a function takes an array with few indices.
;; operators: APPLY STORE
;; quirk: yices-model-of-small-arrays
;; verdict: auto
(set-logic QF_AUFBV)
(set-info :status sat)
(declare-sort U 0)
(declare-fun f ((Array (_ BitVec 1) U)) (_ BitVec 1))
(declare-fun g ((Array (_ BitVec 1) U)) (_ BitVec 1))
(declare-const a (Array (_ BitVec 1) U))
(declare-const u U)
(assert (= (f a) (g (store a (f a) u))))
(check-sat)

;; bug: yices-value-of-an-equation-of-arrays
;; solver: yices 2.6.4
;; symptom: error
;; reason: A variable that was eliminated has no value if its definition compares arrays over a finite index sort.
;; operators: EQUAL STORE
(set-logic QF_ABV)
(set-info :status sat)
(declare-const a (Array (_ BitVec 1) (_ BitVec 1)))
(declare-const p Bool)
(assert (= p (= (store a #b0 #b1) (store a #b1 #b1))))
(check-sat)

;; bug: yices-endless-bit-blasting
;; solver: yices 2.6.4
;; symptom: runaway
;; reason: The circuits of products and quotients are built in one step, which cannot be stopped and may take all memory.
;; operators: BV_MUL|BV_UDIV|BV_UREM|BV_SDIV|BV_SREM|BV_SMOD
;; verdict: none
(set-logic QF_BV)
(set-info :status sat)
(declare-const x (_ BitVec 8000))
(declare-const y (_ BitVec 8000))
(assert (bvult (bvurem x y) (bvudiv y x)))
(check-sat)
