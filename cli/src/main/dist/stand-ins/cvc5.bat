@echo off
rem Stands in for the cvc5 executable. CONCORD_SOLVER names another solver to answer in its place.
setlocal
set "SOLVER=cvc5"
if defined CONCORD_SOLVER set "SOLVER=%CONCORD_SOLVER%"
set "CONCORD_SOLVER="
"%~dp0..\bin\concord.bat" solve --dialect cvc5 --solver "%SOLVER%" %*
