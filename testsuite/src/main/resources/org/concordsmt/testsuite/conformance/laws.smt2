; Laws of each theory. The part of a name before the slash is its line of the matrix.

;; law: core/law/de-morgan
;; status: unsat
(declare-const p Bool)
(declare-const q Bool)
(assert (not (= (not (and p q)) (or (not p) (not q)))))

;; law: core/law/implication-groups-to-the-right
;; status: unsat
(declare-const p Bool)
(declare-const q Bool)
(declare-const r Bool)
(assert (not (= (=> p q r) (=> p (=> q r)))))

;; law: core/law/three-booleans-are-not-distinct
;; status: unsat
(declare-const p Bool)
(declare-const q Bool)
(declare-const r Bool)
(assert (distinct p q r))

;; law: core/law/equality-chains
;; status: unsat
(declare-const p Bool)
(declare-const q Bool)
(declare-const r Bool)
(assert (not (= (= p q r) (and (= p q) (= q r)))))

;; law: pseudo-booleans/law/at-most-and-at-least
;; status: unsat
(declare-const p Bool)
(declare-const q Bool)
(declare-const r Bool)
(assert (not (= ((_ at-most 1) p q r) (not ((_ at-least 2) p q r)))))

;; law: arithmetic/law/euclidean-division
;; status: unsat
(declare-const n Int)
(assert (not (and (= n (+ (* (- 3) (div n (- 3))) (mod n (- 3)))) (<= 0 (mod n (- 3)) 2))))

;; law: arithmetic/law/no-integer-between
;; status: unsat
(declare-const m Int)
(declare-const n Int)
(assert (< n m (+ n 1)))

;; law: arithmetic/law/reals-are-dense
;; status: sat
(declare-const x Real)
(declare-const y Real)
(assert (< x y (+ x 0.001)))

;; law: arithmetic/law/floor
;; status: unsat
(declare-const x Real)
(assert (not (and (<= (to_real (to_int x)) x) (< x (+ (to_real (to_int x)) 1.0)))))

;; law: arithmetic/law/squares-are-not-negative
;; status: unsat
(declare-const x Real)
(assert (not (>= (* x x) 0.0)))

;; law: arithmetic/law/irrational-model
;; status: sat
(declare-const x Real)
(assert (= (* x x) 2.0))

;; law: arithmetic/law/division-by-zero-is-open
;; status: sat
(declare-const n Int)
(assert (= n 0))
(assert (= (div 5 n) 17))
(assert (= (mod 5 n) 3))

;; law: arithmetic/law/division-by-zero-is-a-function
;; status: unsat
(declare-const m Int)
(declare-const n Int)
(assert (= m n 5))
(assert (= (div m 0) 1))
(assert (= (div n 0) 2))

;; law: transcendentals/law/pi
;; status: unsat
(assert (not (< 3.14 real.pi 3.15)))

;; law: transcendentals/law/exp-is-positive
;; status: unsat
(declare-const x Real)
(assert (not (> (exp x) 0.0)))

;; law: transcendentals/law/sine-and-cosine-are-bounded
;; status: unsat
(declare-const x Real)
(assert (not (and (<= (sin x) 1.0) (>= (cos x) (- 1.0)))))

;; law: transcendentals/law/arctan-of-one
;; status: unsat
(assert (not (> (arctan 1.0) 0.0)))

;; law: bitvectors/law/negation
;; status: unsat
(declare-const a (_ BitVec 6))
(assert (not (= (bvneg a) (bvadd (bvnot a) #b000001))))

;; law: bitvectors/law/division-and-remainder
;; status: unsat
(declare-const a (_ BitVec 6))
(declare-const b (_ BitVec 6))
(assert (not (= a (bvadd (bvmul (bvudiv a b) b) (bvurem a b)))))

;; law: bitvectors/law/signed-order
;; status: unsat
(declare-const a (_ BitVec 6))
(declare-const b (_ BitVec 6))
(assert (not (= (bvslt a b) (bvult (bvxor a #b100000) (bvxor b #b100000)))))

;; law: bitvectors/law/halves
;; status: unsat
(declare-const a (_ BitVec 6))
(assert (not (= a (concat ((_ extract 5 3) a) ((_ extract 2 0) a)))))

;; law: bitvectors/law/carry
;; status: unsat
(declare-const a (_ BitVec 6))
(declare-const b (_ BitVec 6))
(assert (not (= (bvuaddo a b) (bvult (bvadd a b) a))))

;; law: bitvectors/law/addition-wraps
;; status: sat
(declare-const a (_ BitVec 6))
(assert (bvult (bvadd a #b000001) a))

;; law: integer-bits/law/round-trip
;; status: unsat
(declare-const a (_ BitVec 6))
(assert (not (= a ((_ int_to_bv 6) (ubv_to_int a)))))

;; law: integer-bits/law/signed-range
;; status: unsat
(declare-const a (_ BitVec 6))
(assert (not (<= (- 32) (sbv_to_int a) 31)))

;; law: arrays/law/read-over-write
;; status: unsat
(declare-const a (_ BitVec 6))
(declare-const b (_ BitVec 6))
(declare-const c (_ BitVec 6))
(declare-const A (Array (_ BitVec 6) (_ BitVec 6)))
(assert (not (= (select (store A a c) b) (ite (= a b) c (select A b)))))

;; law: arrays/law/extensionality
;; status: unsat
(declare-const a (_ BitVec 6))
(declare-const A (Array (_ BitVec 6) (_ BitVec 6)))
(assert (not (= A (store A a (select A a)))))

;; law: arrays/law/different-arrays
;; status: sat
(declare-const a (_ BitVec 6))
(declare-const A (Array (_ BitVec 6) (_ BitVec 6)))
(declare-const B (Array (_ BitVec 6) (_ BitVec 6)))
(assert (distinct A B))
(assert (= (select A a) (select B a)))

;; law: arrays/law/nested
;; status: sat
(declare-const grid (Array Int (Array Int Int)))
(assert (< (select (select grid 1) 2) (select (select grid 2) 1)))

;; law: functions/law/congruence
;; status: unsat
(declare-const p Bool)
(declare-const a (_ BitVec 6))
(declare-const b (_ BitVec 6))
(declare-fun h ((_ BitVec 6) Bool) (_ BitVec 6))
(assert (bvule a b))
(assert (bvule b a))
(assert (distinct (h a p) (h b p)))

;; law: functions/law/model
;; status: sat
(declare-const a (_ BitVec 6))
(declare-const b (_ BitVec 6))
(declare-fun h ((_ BitVec 6) Bool) (_ BitVec 6))
(assert (distinct (h a true) (h a false) (h b true)))

;; law: functions/law/declared-sort
;; status: sat
(declare-sort Thing 0)
(declare-fun next (Thing) Thing)
(declare-const one Thing)
(assert (distinct one (next one) (next (next one))))

;; law: functions/law/definition
;; status: unsat
(declare-const a (_ BitVec 6))
(define-fun twice ((z (_ BitVec 6))) (_ BitVec 6) (bvadd z z))
(assert (= (twice a) #b000001))

;; law: recursive-functions/law/sum
;; status: unsat
(define-fun-rec sum ((z Int)) Int (ite (<= z 0) 0 (+ z (sum (- z 1)))))
(assert (distinct (sum 4) 10))

;; law: recursive-functions/law/mutual
;; status: unsat
(define-funs-rec ((even ((z Int)) Bool) (odd ((z Int)) Bool)) ((ite (<= z 0) true (odd (- z 1))) (ite (<= z 0) false (even (- z 1)))))
(assert (even 3))

;; law: higher-order/law/equal-functions
;; status: unsat
(declare-fun h (Int) Int)
(assert (= h (lambda ((z Int)) (+ z 1))))
(assert (distinct (h 2) 3))

;; law: higher-order/law/array-of-a-function
;; status: unsat
(declare-const n Int)
(declare-fun h (Int) Int)
(assert (distinct (select (_ as-array h) n) (h n)))

;; law: quantifiers/law/successor
;; status: unsat
(assert (not (forall ((z (_ BitVec 4))) (exists ((u (_ BitVec 4))) (= z (bvadd u #x1))))))

;; law: quantifiers/law/greatest
;; status: sat
(declare-const a (_ BitVec 6))
(assert (forall ((z (_ BitVec 6))) (bvule z a)))

;; law: quantifiers/law/no-greatest-integer
;; status: unsat
(declare-const n Int)
(assert (forall ((z Int)) (<= z n)))

;; law: quantifiers/law/shadowing
;; status: unsat
(assert (exists ((z Bool)) (and z (forall ((z Bool)) z))))

;; law: quantifiers/law/pattern
;; status: unsat
(declare-const n Int)
(declare-fun h (Int) Int)
(assert (forall ((z Int)) (! (> (h z) z) :pattern ((h z)))))
(assert (< (h n) n))

;; law: quantifiers/law/hints-change-no-meaning
;; status: unsat
(declare-const n Int)
(declare-fun h (Int) Int)
(assert (forall ((z Int)) (! (> (h z) z) :no-pattern (h (h z)) :weight 2 :qid grows :skolemid k)))
(assert (< (h n) n))

;; law: quantifiers/law/partial-order
;; status: unsat
(declare-const a Int)
(declare-const b Int)
(declare-const c Int)
(assert (and ((_ partial-order 0) a b) ((_ partial-order 0) b c) ((_ partial-order 0) c a)))
(assert (distinct a b))

;; law: quantifiers/law/linear-order
;; status: unsat
(declare-const a Int)
(declare-const b Int)
(assert (not (or ((_ linear-order 0) a b) ((_ linear-order 0) b a))))

;; law: quantifiers/law/tree-order
;; status: unsat
(declare-const a Int)
(declare-const b Int)
(assert (and ((_ tree-order 0) a b) ((_ tree-order 0) b a) (distinct a b)))

;; law: quantifiers/law/piecewise-linear-order
;; status: unsat
(declare-const a Int)
(declare-const b Int)
(assert (and ((_ piecewise-linear-order 0) a b) ((_ piecewise-linear-order 0) b a) (distinct a b)))

;; law: quantifiers/law/pool
;; status: unsat
(declare-const n Int)
(declare-fun h (Int) Int)
(declare-pool candidates Int (n))
(assert (forall ((z Int)) (! (> (h z) z) :pool (candidates))))
(assert (< (h n) n))

;; law: quantifiers/law/witness
;; status: unsat
(declare-const n Int)
(assert (not (> (witness ((z Int)) (> z n)) n)))

;; law: cardinality/law/too-few-elements
;; status: unsat
(declare-sort Thing 0)
(declare-const one Thing)
(declare-const two Thing)
(assert (_ fmf.card Thing 1))
(assert (distinct one two))

;; law: floating-point/law/addition-commutes
;; status: unsat
(declare-const f (_ FloatingPoint 5 11))
(declare-const mode RoundingMode)
(assert (not (= (fp.add mode f (_ +zero 5 11)) (fp.add mode (_ +zero 5 11) f))))

;; law: floating-point/law/only-nan-differs-from-itself
;; status: unsat
(declare-const f (_ FloatingPoint 5 11))
(assert (not (= (fp.isNaN f) (not (fp.eq f f)))))

;; law: floating-point/law/two-zeros
;; status: sat
(declare-const f (_ FloatingPoint 5 11))
(declare-const g (_ FloatingPoint 5 11))
(assert (fp.eq f g))
(assert (distinct f g))

;; law: floating-point/law/widening-is-exact
;; status: unsat
(declare-const f (_ FloatingPoint 5 11))
(declare-const mode RoundingMode)
(assert (not (= f ((_ to_fp 5 11) mode ((_ to_fp 8 24) mode f)))))

;; law: floating-point/law/parts
;; status: sat
(declare-const sign (_ BitVec 1))
(declare-const exponent (_ BitVec 5))
(declare-const fraction (_ BitVec 10))
(assert (= (fp sign exponent fraction) (_ -oo 5 11)))

;; law: floating-point/law/minimum-of-zeros-may-be-positive
;; status: sat
(declare-const f (_ FloatingPoint 5 11))
(assert (= f (_ +zero 5 11)))
(assert (= (fp.min f (fp.neg f)) f))

;; law: floating-point/law/minimum-of-zeros-may-be-negative
;; status: sat
(declare-const f (_ FloatingPoint 5 11))
(assert (= f (_ +zero 5 11)))
(assert (= (fp.min f (fp.neg f)) (fp.neg f)))

;; law: strings/law/length-of-a-concatenation
;; status: unsat
(declare-const s String)
(declare-const t String)
(assert (not (= (str.len (str.++ s t)) (+ (str.len s) (str.len t)))))

;; law: strings/law/prefix
;; status: unsat
(declare-const s String)
(declare-const t String)
(assert (not (str.prefixof s (str.++ s t))))

;; law: strings/law/word-equation
;; status: sat
(declare-const s String)
(assert (= (str.++ s "ab") (str.++ "ab" s)))
(assert (= (str.len s) 4))

;; law: strings/law/disjoint-languages
;; status: unsat
(declare-const s String)
(assert (str.in_re s (re.+ (str.to_re "a"))))
(assert (str.in_re s (re.* (re.range "b" "z"))))

;; law: datatypes/law/no-cycles
;; status: unsat
(declare-datatype Chain ((end) (link (tail Chain))))
(declare-const chain Chain)
(assert (= chain (link (link chain))))

;; law: datatypes/law/enumerations-are-exhaustive
;; status: unsat
(declare-datatype Way ((left) (middle) (right)))
(declare-const way Way)
(assert (distinct way left middle right))

;; law: datatypes/law/parametric
;; status: sat
(declare-datatype Box (par (X) ((box (content X)))))
(declare-const nested (Box (Box Int)))
(assert (> (content (content nested)) 7))

;; law: datatypes/law/wrong-selector-is-open
;; status: sat
(declare-datatype Maybe ((nothing) (just (value Int))))
(assert (= (value nothing) 42))

;; law: sequences/law/length-of-a-concatenation
;; status: unsat
(declare-const v (Seq Int))
(declare-const w (Seq Int))
(assert (not (= (seq.len (seq.++ v w)) (+ (seq.len v) (seq.len w)))))

;; law: sequences/law/model
;; status: sat
(declare-const v (Seq Int))
(assert (= (seq.len v) 2))
(assert (< (seq.nth v 0) (seq.nth v 1)))

;; law: sets/law/distribution
;; status: unsat
(declare-const S (Set Int))
(declare-const T (Set Int))
(declare-const U (Set Int))
(assert (not (= (set.inter S (set.union T U)) (set.union (set.inter S T) (set.inter S U)))))

;; law: sets/law/model
;; status: sat
(declare-const S (Set Int))
(declare-const T (Set Int))
(assert (set.member 1 (set.minus S T)))
(assert (set.member 2 (set.inter S T)))

;; law: sets/law/complement-within-the-universe
;; status: unsat
(declare-const S (Set Int))
(assert (not (= (set.union S (set.complement S)) (as set.universe (Set Int)))))

;; law: relations/law/transposition
;; status: unsat
(declare-const m Int)
(declare-const n Int)
(declare-const R (Set (Tuple Int Int)))
(assert (not (= (set.member (tuple m n) R) (set.member (tuple n m) (rel.transpose R)))))

;; law: relations/law/join
;; status: unsat
(declare-const m Int)
(declare-const n Int)
(declare-const k Int)
(declare-const R (Set (Tuple Int Int)))
(declare-const Q (Set (Tuple Int Int)))
(assert (not (=> (and (set.member (tuple m n) R) (set.member (tuple n k) Q)) (set.member (tuple m k) (rel.join R Q)))))

;; law: bags/law/counts-add-up
;; status: unsat
(declare-const n Int)
(declare-const M (Bag Int))
(declare-const N (Bag Int))
(assert (not (= (bag.count n (bag.union_disjoint M N)) (+ (bag.count n M) (bag.count n N)))))

;; law: finite-fields/law/no-zero-divisors
;; status: unsat
(declare-const d (_ FiniteField 7))
(declare-const e (_ FiniteField 7))
(assert (not (=> (= (ff.mul d e) #f0m7) (or (= d #f0m7) (= e #f0m7)))))

;; law: separation-logic/law/cells-are-apart
;; status: unsat
(declare-const m Int)
(declare-const n Int)
(declare-heap (Int Int))
(assert (sep (pto m 1) (pto n 2)))
(assert (= m n))

;; law: separation-logic/law/nil-holds-nothing
;; status: unsat
(declare-heap (Int Int))
(assert (pto (as sep.nil Int) 1))

;; law: separation-logic/law/model
;; status: sat
(declare-const m Int)
(declare-const n Int)
(declare-heap (Int Int))
(assert (sep (pto m n) (pto n 2) sep.emp))

;; law: separation-logic/law/wand
;; status: unsat
(declare-const m Int)
(declare-const n Int)
(declare-heap (Int Int))
(assert sep.emp)
(assert (not (wand (pto m n) (pto m n))))
