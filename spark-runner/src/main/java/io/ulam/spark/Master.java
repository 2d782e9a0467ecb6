package io.ulam.spark;

import io.ulam.refusal.Refusal;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where Spark is asked to run, as in {@code --master}. */
record Master(String url) {
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLIS = 10_000;
  private static final Pattern LOCAL_CLUSTER =
      Pattern.compile(
          "local-cluster\\[\\s*([1-9]\\d{0,3})\\s*,\\s*([1-9]\\d{0,3})\\s*,\\s*([1-9]\\d{0,6})\\s*]");

  /** A cluster of JVMs on this machine. */
  record LocalCluster(int executors, int coresEach, int mebibytesEach) {}

  /** If none is named, the one given to spark-submit, or else {@code local[*]}. */
  static Master chosen(Optional<String> named) {
    return new Master(named.orElse(System.getProperty("spark.master", "local[*]")));
  }

  /** Whether the driver and all executors are on this machine. */
  boolean isLocal() {
    return url.startsWith("local");
  }

  /** Whether tasks run in the driver's own JVM. */
  boolean isInProcess() {
    return isLocal() && localCluster().isEmpty();
  }

  boolean isStandalone() {
    return url.startsWith(STANDALONE);
  }

  Optional<LocalCluster> localCluster() {
    Matcher parts = LOCAL_CLUSTER.matcher(url);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new LocalCluster(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3))));
  }

  /** Refuses at once what Spark would find out only after starting, or after a minute of tries. */
  void check() {
    if (isStandalone()) {
      String[] addresses = url.substring(STANDALONE.length()).split(",", -1);
      if (Arrays.stream(addresses).noneMatch(this::answers)) {
        throw refusal(
            "no Spark master can be reached there",
            "Check the host and the port (usually 7077), and that the master is running");
      }
    } else if (isLocal()) {
      if (!url.matches("local(\\[(\\*|[1-9]\\d{0,4})(\\s*,\\s*\\d{1,4})?])?")
          && localCluster().isEmpty()) {
        throw malformed();
      }
    } else if (!SparkSubmission.detected()) {
      throw (url.equals("yarn") || url.startsWith("k8s://"))
          ? refusal(
              "this cluster manager needs its platform's own Spark",
              "Run ulam.jar with that platform's spark-submit")
          : malformed();
    }
  }

  private boolean answers(String hostAndPort) {
    try (Socket socket = new Socket()) {
      URI address = URI.create(STANDALONE + hostAndPort);
      socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
      return true;
    } catch (IllegalArgumentException noHostOrPort) {
      throw malformed();
    } catch (IOException e) {
      return false;
    }
  }

  private Refusal malformed() {
    return refusal(
        "this is not a Spark master",
        "Use local[N], local-cluster[EXECUTORS,CORES,MIB] or spark://HOST:PORT");
  }

  Refusal refusal(String cause, String cure) {
    return new Refusal("--master " + url, cause, cure);
  }
}
