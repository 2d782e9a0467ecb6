package io.ulam.files;

import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;

/** Hadoop's file systems, each opened once, with one configuration: both are slow to make. */
final class HadoopFileSystems {
  /** How {@code spark-submit --conf} passes a Hadoop setting, such as a connector's class. */
  private static final String SETTING_PREFIX = "spark.hadoop.";

  private static final String TRIES_SETTING = "ipc.client.connect.max.retries.on.timeouts";

  private static final Configuration CONFIGURATION = configure();
  private static final Map<String, FileSystem> OPENED = new HashMap<>();

  private HadoopFileSystems() {}

  static synchronized FileSystem of(URI uri) throws IOException {
    String key = uri.getScheme() + "://" + uri.getAuthority();
    FileSystem files = OPENED.get(key);
    if (files == null) {
      // An instance of our own, since Spark's cached one closes as the JVM begins to exit.
      files = FileSystem.newInstance(uri, CONFIGURATION);
      if (files instanceof ChecksumFileSystem leavesCrcFiles) {
        files = leavesCrcFiles.getRawFileSystem();
      }
      OPENED.put(key, files);
    }
    return files;
  }

  private static Configuration configure() {
    Configuration configuration = new Configuration();
    // Unfinished files are removed in a shutdown hook, which needs the file system still open.
    configuration.setBoolean("fs.automatic.close", false);
    // Hadoop's own 45 tries of 20 s would keep a mistyped host waiting for a quarter of an hour.
    if (Arrays.equals(
        configuration.getPropertySources(TRIES_SETTING), new String[] {"core-default.xml"})) {
      configuration.setInt(TRIES_SETTING, 2);
    }
    settings().forEach(configuration::set);
    return configuration;
  }

  /** The settings that this process was started with. */
  static Map<String, String> settings() {
    return System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith(SETTING_PREFIX))
        .collect(
            Collectors.toUnmodifiableMap(
                name -> name.substring(SETTING_PREFIX.length()), System::getProperty));
  }

  /** Takes on a driver's settings, for the file systems that are opened from now on. */
  static synchronized void adopt(Map<String, String> settings) {
    settings.forEach(CONFIGURATION::set);
  }
}
