@echo off
rem Runs SinrLab. SINR_JAVA_OPTS holds extra options for the JVM, such as -Xmx8g.
setlocal
set "SINR_JAVA=java"
if defined JAVA_HOME set "SINR_JAVA=%JAVA_HOME%\bin\java"
"%SINR_JAVA%" -XX:FreqInlineSize=80 --add-exports=java.base/jdk.internal.vm=ALL-UNNAMED -Dguice_bytecode_gen_option=DISABLED "-Dsinr.home=%~dp0.." %SINR_JAVA_OPTS% -cp "%~dp0..\lib\*" org.sinrlab.cli.Main %*
exit /b %ERRORLEVEL%
