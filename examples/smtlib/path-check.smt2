; A path can start with /public/ and still climb out of it. A solver without strings refuses this.
(set-logic QF_SLIA)
(set-info :status sat)
(declare-const path String)
(assert (str.prefixof "/public/" path))
(assert (str.contains path "/../"))
(assert (<= (str.len path) 16))
(check-sat)
(get-value (path))
