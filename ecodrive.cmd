@echo off
rem Runs ecodrive on Windows. In a checkout, build it first with: mvn -DskipTests package
setlocal

set "jar=%~dp0ecodrive.jar"
if exist "%~dp0pom.xml" set "jar=%~dp0cli\target\ecodrive.jar"
if not exist "%jar%" goto not_built

rem Where to look for Java, from the last place to the first.
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if defined ECODRIVE_JAVA set "java=%ECODRIVE_JAVA%"
if exist "%java%\bin\java.exe" set "java=%java%\bin\java.exe"

rem Java 16 and older refuse this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto no_java

"%java%" -XX:+UseSerialGC -XX:-UsePerfData -jar "%jar%" %*
exit /b %errorlevel%

:not_built
echo ecodrive: not built yet; run mvn -DskipTests package 1>&2
exit /b 1

:no_java
echo ecodrive: no Java 17 or later in ECODRIVE_JAVA, JAVA_HOME or the PATH 1>&2
exit /b 1
