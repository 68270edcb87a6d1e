@echo off
rem Starts Concord from the distribution that holds this script.
rem
rem   JAVA_HOME                  the Java to use, 17 or newer (default: java on the PATH)
rem   JAVA_OPTS, CONCORD_OPTS    options for the JVM; those in CONCORD_OPTS come last and win
setlocal

set "CONCORD_JAVA=java"
if defined JAVA_HOME set "CONCORD_JAVA=%JAVA_HOME:"=%\bin\java.exe"

if exist "%CONCORD_JAVA%" goto run
where /q java
if not errorlevel 1 if not defined JAVA_HOME goto run
echo concord: cannot find "%CONCORD_JAVA%"; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2

:run
"%CONCORD_JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% %CONCORD_OPTS% -cp "%~dp0..\lib\*" org.concordsmt.cli.Main %*
exit /b %ERRORLEVEL%
