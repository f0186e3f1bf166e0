@echo off
rem Starts the editor in OSGi, or a command on a plain class path. Needs Java 17 or newer.
setlocal
set "home=%~dp0"
set "settings=%APPDATA%\Loopwright"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
"%bin%java" -version >nul 2>&1 || (
  echo Loopwright needs Java 17 or newer. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)

rem No command has a file ending, and every model file has.
if "%~1"=="" goto window
if not "%~x1"=="" goto window
"%bin%java" -XX:+UseSerialGC -Djava.awt.headless=true -cp "%home%commands.jar;%home%dropins\*;%settings%\dropins\*" org.loopwright.cli.Main %*
exit /b %errorlevel%

:window
set /p build=<"%home%build-id"
for %%j in ("%home%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
start "" "%bin%javaw" -XX:+UseSerialGC -Djava.awt.headless=true "-Dloopwright.dropins=%home%dropins;%settings%\dropins" ^
  "-Dosgi.sharedConfiguration.area=%home%configuration" -Dosgi.configuration.cascaded=true ^
  -jar "%launcher%" -configuration "%LOCALAPPDATA%\Loopwright\%build%" -data "%settings%" %*
