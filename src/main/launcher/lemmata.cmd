@echo off
rem Runs the jars in ..\lib. It needs only a Java runtime, 17 or later.
setlocal DisableDelayedExpansion

set "JAVA="
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA (
  echo lemmata: Java 17 or later is needed, on the PATH or in JAVA_HOME 1>&2
  exit /b 3
)

rem The reasons for these options are in the Unix launcher, beside this file.
set "OPTIONS=-Xmx640m -Xms400m -Xmn256m -XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto -Xlog:disable"
set "OPTIONS=%OPTIONS% -XX:+DisplayVMOutputToStderr"
set "OPTIONS=%OPTIONS% -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow"
if not defined NUMBER_OF_PROCESSORS set "NUMBER_OF_PROCESSORS=1"
if %NUMBER_OF_PROCESSORS% LEQ 4 set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"

"%JAVA%" %OPTIONS% %LEMMATA_JAVA_OPTS% -cp "%~dp0..\lib\*" org.lemmata.cli.Main %*
exit /b %ERRORLEVEL%
