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
