@echo off
rem Starts kata on the JDK that JAVA_HOME names, or else on the one on PATH.
setlocal DisableDelayedExpansion

set "KATA_JAVA=java.exe"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "KATA_JAVA=%JAVA_HOME%\bin\java.exe"
if "%KATA_JAVA%"=="java.exe" where /q java.exe || goto nojava

rem These would change how code is compiled or run, and make the JVM print a notice.
set "JAVA_TOOL_OPTIONS="
set "_JAVA_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "JDK_JAVAC_OPTIONS="
set "CLASSPATH="

"%KATA_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx512m -Xms24m -Xmn16m -XX:-UsePerfData -Xlog:disable ^
  -Duser.language=en -Duser.country=US -Dfile.encoding=UTF-8 -jar "%~dp0..\lib\kata-cli.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo kata: No Java was found. Install a JDK, version 17 or later ^(https://adoptium.net^), or point JAVA_HOME at one. 1>&2
exit /b 2
