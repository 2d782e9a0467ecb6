@echo off
rem Runs Ulam on Windows, from the archive or from a checkout after "mvn package".
rem NOT RUN: this has never been tried on Windows. Its variables are those of bin/ulam.
setlocal

set "root=%~dp0.."
set "lib=%root%\lib"
if not exist "%lib%\ulam.jar" set "lib=%root%\spark-runner\target"
if not exist "%lib%\ulam.jar" (
  echo ulam: The jar is missing. In a checkout, run "mvn -Dquick -DskipTests package" first. 1>&2
  exit /b 1
)

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jars=%lib%\ulam.jar;%lib%\spark\jars\*"
if defined HADOOP_CONF_DIR set "jars=%jars%;%HADOOP_CONF_DIR%"
if defined ULAM_CLASSPATH set "jars=%jars%;%ULAM_CLASSPATH%"
set "SPARK_HOME=%lib%\spark"
set "SPARK_SCALA_VERSION=2.13"

"%java%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow ^
  -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,io.ulam.kernel.Vector*::*,0.05" ^
  -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr ^
  --add-opens=java.base/java.io=ALL-UNNAMED ^
  --add-opens=java.base/java.lang=ALL-UNNAMED ^
  --add-opens=java.base/java.lang.invoke=ALL-UNNAMED ^
  --add-opens=java.base/java.net=ALL-UNNAMED ^
  --add-opens=java.base/java.nio=ALL-UNNAMED ^
  --add-opens=java.base/java.util=ALL-UNNAMED ^
  --add-opens=java.base/java.util.concurrent=ALL-UNNAMED ^
  --add-opens=java.base/sun.nio.ch=ALL-UNNAMED ^
  "-Dlog4j2.configurationFile=%root%\conf\log4j2.properties" ^
  %ULAM_JAVA_OPTS% -cp "%jars%" io.ulam.cli.Main %*
exit /b %ERRORLEVEL%
