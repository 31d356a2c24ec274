@echo off
rem Starts Taut. TAUT_JAVA_OPTS adds options for Java, and JAVA_HOME chooses which one.
setlocal DisableDelayedExpansion
set "TAUT_JAVA=java"
if defined JAVA_HOME set "TAUT_JAVA=%JAVA_HOME%\bin\java"

rem The serial collector starts fastest, but Java refuses it beside another that the user chose.
set "TAUT_GC=-XX:+UseSerialGC"
set | findstr /r /i "^TAUT_JAVA_OPTS= ^JAVA_TOOL_OPTIONS= ^JDK_JAVA_OPTIONS= ^_JAVA_OPTIONS=" | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "TAUT_GC="

rem Taut writes UTF-8, so the console gets that code page until the end.
rem Without its own input, chcp would swallow an instance that is piped in.
set "TAUT_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "TAUT_PAGE=%%p"
if defined TAUT_PAGE chcp 65001 <nul >nul

"%TAUT_JAVA%" %TAUT_GC% %TAUT_JAVA_OPTS% -cp "%~dp0..\taut.jar" dev.taut.cli.Main %*
set "TAUT_EXIT=%ERRORLEVEL%"
if defined TAUT_PAGE chcp %TAUT_PAGE% <nul >nul
exit /b %TAUT_EXIT%
