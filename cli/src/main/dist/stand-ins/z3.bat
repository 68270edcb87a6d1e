@echo off
rem Stands in for the z3 executable. CONCORD_SOLVER names another solver to answer in its place.
setlocal
set "SOLVER=z3"
if defined CONCORD_SOLVER set "SOLVER=%CONCORD_SOLVER%"
set "CONCORD_SOLVER="
"%~dp0..\bin\concord.bat" solve --dialect z3 --solver "%SOLVER%" %*
