@echo off
rem Builds Highground if its sources changed, and starts it. HIGHGROUND_OPTS is passed to Java.
setlocal
set "ROOT=%~dp0"
set "JAR=%ROOT%app\target\highground.jar"
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"

where java >nul 2>nul || (echo highground: Java is missing. Install a JDK, version 17 or newer.>&2& exit /b 2)
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; exit [int][bool](Get-ChildItem pom.xml, assets, sim-engine, importers, app -Recurse -File | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -notmatch '\\(target|test)\\' })"
if not errorlevel 1 goto start

:build
where javac >nul 2>nul || (echo highground: This Java cannot compile. Install a JDK, version 17 or newer.>&2& exit /b 2)
where mvn >nul 2>nul || (echo highground: Maven is missing. Install it.>&2& exit /b 2)
echo Building Highground. The first time takes a minute or two.>&2
if exist "%JAR%" del "%JAR%"
call mvn -B -q -Dquick -Dmaven.test.skip=true -f "%ROOT%pom.xml" package >&2 || exit /b 1

:start
java -XX:MaxRAMPercentage=60 %HIGHGROUND_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
