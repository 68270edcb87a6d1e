; Swapping two cells twice restores the memory, even if the addresses are equal.
(set-logic QF_ABV)
(set-info :status unsat)
(define-sort Word () (_ BitVec 8))
(define-sort Memory () (Array Word Word))
(define-fun swap ((m Memory) (i Word) (j Word)) Memory
  (store (store m i (select m j)) j (select m i)))
(declare-const memory Memory)
(declare-const a Word)
(declare-const b Word)
(assert (distinct memory (swap (swap memory a b) a b)))
(check-sat)
