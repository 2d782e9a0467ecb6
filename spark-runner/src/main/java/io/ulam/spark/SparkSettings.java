package io.ulam.spark;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.util.Utils;

/**
 * The settings that Ulam gives Spark, so that it needs no properties file. Whatever the user has
 * set is kept. {@code conf/spark-defaults.conf} gives the reasons for the general ones.
 */
final class SparkSettings {
  static final Map<String, String> GENERAL =
      Map.of(
          "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
          "spark.kryo.registrationRequired", "true",
          "spark.kryoserializer.buffer.max", "1g",
          "spark.driver.maxResultSize", "0",
          "spark.task.maxDirectResultSize", "32m",
          "spark.ui.showConsoleProgress", "false");

  private static final String LOOPBACK = "127.0.0.1";
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
  private static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private SparkSettings() {}

  static SparkConf of(Master master, String name) {
    if (master.isLocal()) {
      // Before Spark's settings load, since they look this machine's name up.
      Utils.setCustomHostname(LOOPBACK);
    }
    SparkConf conf = new SparkConf().setMaster(master.url());
    // Unless it is told a name, spark-submit gives that of the class or the jar.
    if (conf.get("spark.app.name", "ulam.jar").matches("io\\.ulam\\..*|.*\\.jar")) {
      conf.setAppName(name);
    }
    if (!Object.class.getModule().isOpen("java.nio", SparkConf.class.getModule())) {
      // Kryo cannot start then, as in a driver that a standalone worker has started.
      conf.setIfMissing("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    }
    GENERAL.forEach(conf::setIfMissing);
    if (System.getProperty("log4j2.configurationFile") == null) {
      conf.setIfMissing("spark.log.level", "ERROR");
    }
    if (master.isLocal()) {
      keepToThisMachine(conf);
    }
    if (master.isInProcess()) {
      // Or a task that runs out of memory ends the JVM, with no word of why.
      conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
    } else {
      equipExecutors(conf, master);
      waitOnlyForExecutors(conf);
    }
    return conf;
  }

  private static void keepToThisMachine(SparkConf conf) {
    conf.setIfMissing("spark.driver.host", LOOPBACK)
        .setIfMissing("spark.driver.bindAddress", LOOPBACK)
        .setIfMissing("spark.ui.enabled", "false")
        // Nothing reads these without a UI, and they slow the start and every task.
        .setIfMissing("spark.metrics.staticSources.enabled", "false")
        .setIfMissing("spark.metrics.executorMetricsSource.enabled", "false")
        .setIfMissing("spark.metrics.appStatusSource.enabled", "false")
        .setIfMissing("spark.ui.retainedTasks", "1000")
        // Compressing would load a native library, to save a copy within one machine.
        .setIfMissing("spark.broadcast.compress", "false");
  }

  private static void equipExecutors(SparkConf conf, Master master) {
    // A Java that was built without the module would not start with this option.
    if (conf.getBoolean("spark.ulam.addVectorModule", true)
        && !conf.get(EXECUTOR_OPTIONS, "").contains(VECTOR_MODULE)) {
      addExecutorOption(conf, VECTOR_MODULE);
    }
    master
        .localCluster()
        .ifPresent(
            local -> conf.setIfMissing("spark.executor.memory", local.mebibytesEach() + "m"));
    if (SparkSubmission.detected()) {
      return;
    }
    if (master.isLocal()) {
      conf.setIfMissing("spark.executor.extraClassPath", ownClassPath());
      // On the same class path, they can start from the driver's archive of classes too.
      ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
          .filter(option -> option.startsWith("-XX:SharedArchiveFile=") && !option.contains("'"))
          .findFirst()
          .ifPresent(option -> addExecutorOption(conf, "'" + option + "'"));
    } else if (Files.isRegularFile(ownJar())) {
      // The setting is a list, split at commas.
      conf.setIfMissing("spark.jars", ownJar().toUri().toString().replace(",", "%2C"));
    }
  }

  /** A lane whose executor is lost gains nothing by waiting for the same host or rack. */
  private static void waitOnlyForExecutors(SparkConf conf) {
    if (!conf.contains("spark.locality.wait")) {
      conf.setIfMissing("spark.locality.wait.node", "0")
          .setIfMissing("spark.locality.wait.rack", "0");
    }
  }

  private static void addExecutorOption(SparkConf conf, String option) {
    conf.set(EXECUTOR_OPTIONS, (option + " " + conf.get(EXECUTOR_OPTIONS, "")).strip());
  }

  /** Executors on this machine read the driver's classes where they are, and need no copy. */
  private static String ownClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Path ownJar() {
    try {
      return Path.of(
          SparkSettings.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot find Ulam's jar to send to the executors", e);
    }
  }
}
