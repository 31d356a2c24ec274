@echo off
rem Starts Taut. TAUT_JAVA_OPTS adds options for Java, and JAVA_HOME chooses which one.
setlocal
set "TAUT_JAVA=java"
if defined JAVA_HOME set "TAUT_JAVA=%JAVA_HOME%\bin\java"
"%TAUT_JAVA%" -XX:+UseSerialGC %TAUT_JAVA_OPTS% -cp "%~dp0..\taut.jar" dev.taut.cli.Main %*
exit /b %ERRORLEVEL%
