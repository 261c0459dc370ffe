@echo off
rem Runs Glotta from a checkout, building it first when the source has changed.
setlocal
set "GLOTTA_HOME=%~dp0."
set "APP=%~dp0target\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%APP%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:GLOTTA_HOME; $built = (Get-Item target/app/built).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem -Recurse src/main, resources, docs) | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Glotta; the first time takes a minute or two... 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
call mvn -B -q -Dapp -f "%GLOTTA_HOME%\pom.xml" package 1>&2
if errorlevel 1 exit /b 1
type nul > "%APP%\built"

:run
"%JAVA%" "@%~dp0installer\java.options" %GLOTTA_OPTIONS% "-Dglotta.home=%GLOTTA_HOME%" -jar "%APP%\glotta.jar" %*
