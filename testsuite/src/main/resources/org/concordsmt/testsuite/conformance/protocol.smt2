; Scripts that an executable gets as they stand. A line that starts with ";=" holds a regular
; expression for the next reply, in which one blank separates two words and none touches a
; parenthesis. No other reply may come. ";?" starts the replies that a solver gives only if it goes
; on after an error.

;; case: stack/pop-drops-assertions
;; needs: push
(set-logic QF_UF)
(declare-fun p () Bool)
(assert p)
(push 1)
(assert (not p))
(check-sat)
;= unsat
(pop 1)
(check-sat)
;= sat

;; case: stack/several-levels-at-once
;; needs: push
(set-logic QF_UF)
(declare-fun p () Bool)
(declare-fun q () Bool)
(push 1)
(assert p)
(push 2)
(assert q)
(push 0)
(pop 0)
(pop 2)
(assert (not q))
(check-sat)
;= sat
(assert (not p))
(check-sat)
;= unsat

;; case: stack/pop-drops-definitions
;; needs: push
(set-logic QF_UF)
(push 1)
(define-fun p () Bool true)
(pop 1)
(define-fun p () Bool false)
(assert p)
(check-sat)
;= unsat

;; case: assumptions/last-for-one-check
;; needs: push check-sat-assuming
(set-logic QF_UF)
(declare-fun p () Bool)
(declare-fun q () Bool)
(assert (=> p q))
(check-sat-assuming (p (not q)))
;= unsat
(check-sat-assuming (p))
;= sat
(check-sat-assuming ((not q)))
;= sat

;; case: cores/failed-assumptions
;; needs: check-sat-assuming get-unsat-assumptions
(set-option :produce-unsat-assumptions true)
(set-logic QF_UF)
(declare-fun p () Bool)
(declare-fun q () Bool)
(assert (=> p q))
(check-sat-assuming (p (not q)))
;= unsat
(get-unsat-assumptions)
;= \(p ?\(not q\)\)|\(\(not q\)p\)

;; case: cores/names
;; needs: get-unsat-core
(set-option :produce-unsat-cores true)
(set-logic QF_UF)
(declare-fun p () Bool)
(declare-fun q () Bool)
(assert (! p :named first))
(assert (=> p q))
(assert (! (not q) :named second))
(check-sat)
;= unsat
(get-unsat-core)
;= \(first second\)|\(second first\)

;; case: cores/no-name-that-was-popped
;; needs: push get-unsat-core
(set-option :produce-unsat-cores true)
(set-logic QF_UF)
(declare-fun p () Bool)
(assert (! p :named kept))
(push 1)
(assert (! (not p) :named old))
(check-sat)
;= unsat
(pop 1)
(assert (! (not p) :named new))
(check-sat)
;= unsat
(get-unsat-core)
;= \(kept new\)|\(new kept\)

;; case: values/of-terms-in-order
;; needs: get-value
(set-option :produce-models true)
(set-logic QF_UF)
(declare-fun p () Bool)
(declare-fun q () Bool)
(assert (and p (not q)))
(check-sat)
;= sat
(get-value (q (and p q) p))
;= \(\(q false\)\(\(and p q\)false\)\(p true\)\)

;; case: values/follow-the-last-check
;; needs: push get-value
(set-option :produce-models true)
(set-logic QF_UF)
(declare-fun p () Bool)
(push 1)
(assert p)
(check-sat)
;= sat
(get-value (p))
;= \(\(p true\)\)
(pop 1)
(assert (not p))
(check-sat)
;= sat
(get-value (p))
;= \(\(p false\)\)

;; case: values/model
;; needs: get-model
(set-option :produce-models true)
(set-logic QF_UF)
(declare-fun p () Bool)
(assert p)
(check-sat)
;= sat
(get-model)
;= \((model)?\(define-fun p\(\)Bool true\)\)

;; case: assignments/of-named-terms
;; needs: get-assignment
(set-option :produce-assignments true)
(set-logic QF_UF)
(declare-fun p () Bool)
(declare-fun q () Bool)
(assert (or (! (and p q) :named both) (! (not q) :named free)))
(assert (not q))
(check-sat)
;= sat
(get-assignment)
;= \(\(both false\)\(free true\)\)|\(\(free true\)\(both false\)\)

;; case: assertions/are-those-of-the-stack
;; needs: push get-assertions
(set-option :produce-assertions true)
(set-logic QF_UF)
(declare-fun p () Bool)
(declare-fun q () Bool)
(assert p)
(push 1)
(assert q)
(pop 1)
(get-assertions)
;= \(p\)

;; case: proofs/after-unsat
;; needs: get-proof
(set-option :produce-proofs true)
(set-logic QF_UF)
(declare-fun p () Bool)
(assert p)
(assert (not p))
(check-sat)
;= unsat
(get-proof)
;= \((?!error).*

;; case: reset/forgets-everything
;; needs: reset
(set-logic QF_UF)
(define-fun p () Bool false)
(assert p)
(reset)
(set-logic QF_UF)
(declare-fun p () Bool)
(assert p)
(check-sat)
;= sat

;; case: reset-assertions/drops-assertions
;; needs: reset-assertions
(set-logic QF_UF)
(assert false)
(reset-assertions)
(check-sat)
;= sat

;; case: reset-assertions/drops-assertions-of-every-level
;; needs: push reset-assertions
(set-logic QF_UF)
(assert false)
(push 1)
(assert false)
(reset-assertions)
(check-sat)
;= sat

;; case: reset-assertions/keeps-options
;; needs: reset-assertions get-value
(set-option :produce-models true)
(set-logic QF_UF)
(reset-assertions)
(declare-fun p () Bool)
(assert p)
(check-sat)
;= sat
(get-value (p))
;= \(\(p true\)\)

;; case: print-success/acknowledges-each-command
;; needs: print-success
(set-option :print-success true)
;= success
(set-info :source |a test|)
;= success
(set-logic QF_UF)
;= success
(declare-const p Bool)
;= success
(define-sort B () Bool)
;= success
(define-fun q () B (not p))
;= success
(assert q)
;= success
(check-sat)
;= sat

;; case: info/name-and-options
;; needs: get-info get-option
(get-info :name)
;= \(:name ".+"\)
(set-option :produce-models true)
(get-option :produce-models)
;= true

;; case: exit/ends-the-script
;; needs: exit
(set-logic QF_UF)
(check-sat)
;= sat
(exit)
(check-sat)

;; case: errors/an-undeclared-symbol-asserts-nothing
(set-logic QF_UF)
(assert (and false nowhere))
;= \(error.*
(check-sat)
;? sat|unknown

;; case: errors/an-assertion-is-boolean
(set-logic QF_UF)
(declare-sort U 0)
(declare-fun u () U)
(assert u)
;= \(error.*
(check-sat)
;? sat|unknown

;; case: errors/no-value-after-unsat
;; needs: get-value
(set-option :produce-models true)
(set-logic QF_UF)
(declare-fun p () Bool)
(assert (and p (not p)))
(check-sat)
;= unsat
(get-value (p))
;= \(error.*

;; case: errors/no-pop-below-the-first-level
;; needs: push
(set-logic QF_UF)
(assert false)
(pop 1)
;= \(error.*
(check-sat)
;? unsat

;; case: quoting/bars-do-not-change-a-symbol
(set-logic QF_UF)
(declare-fun |p| () Bool)
(assert p)
(assert (not |p|))
(check-sat)
;= unsat

;; case: quoting/a-symbol-holds-any-text
(set-logic QF_UF)
(declare-fun |a b) ; "c| () Bool)
(declare-fun |a  b) ; "c| () Bool)
(assert (and |a b) ; "c| (not |a  b) ; "c|))) ; (assert false)
(check-sat)
;= sat

;; case: quoting/a-reply-keeps-the-bars
;; needs: get-value
(set-option :produce-models true)
(set-logic QF_UF)
(declare-fun |two words| () Bool)
(assert |two words|)
(check-sat)
;= sat
(get-value (|two words|))
;= \(\(\|two words\| true\)\)

;; case: quoting/a-string-holds-quotes
(set-info :source "a "") (assert false) ; b")
(set-logic QF_UF)
(check-sat)
;= sat

;; case: echo/repeats-its-string
;; needs: echo
(echo "word")
;= "word"|word

;; case: global-declarations/outlive-a-pop
;; needs: push global-declarations
(set-option :global-declarations true)
(set-logic QF_UF)
(push 1)
(declare-fun p () Bool)
(define-fun q () Bool (not p))
(assert p)
(pop 1)
(assert q)
(check-sat)
;= sat
(assert p)
(check-sat)
;= unsat

;; case: global-declarations/outlive-reset-assertions
;; needs: reset-assertions global-declarations
(set-option :global-declarations true)
(set-logic QF_UF)
(declare-fun p () Bool)
(assert p)
(reset-assertions)
(assert (not p))
(check-sat)
;= sat
