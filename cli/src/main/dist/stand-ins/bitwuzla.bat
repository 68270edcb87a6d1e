@echo off
rem Stands in for the bitwuzla executable. CONCORD_SOLVER names another solver to answer in its place.
setlocal
set "SOLVER=bitwuzla"
if defined CONCORD_SOLVER set "SOLVER=%CONCORD_SOLVER%"
set "CONCORD_SOLVER="
"%~dp0..\bin\concord.bat" solve --dialect bitwuzla --solver "%SOLVER%" %*
