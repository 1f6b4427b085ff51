@echo off
rem Runs Sarig from the lib folder beside this script's own. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=50 -XX:FreqInlineSize=100 -XX:InlineSmallCode=700 -XX:MaxInlineLevel=6 %JAVA_OPTS% -jar "%~dp0..\lib\sarig-cli.jar" %*
exit /b %ERRORLEVEL%
