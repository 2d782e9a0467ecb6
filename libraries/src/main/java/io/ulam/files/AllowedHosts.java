package io.ulam.files;

import io.ulam.refusal.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * The servers whose files a model may name. A model may come from anyone, so only the user decides
 * where Ulam connects. Names are compared as text: even looking one up would reach the network.
 */
final class AllowedHosts {
  private static final String PROPERTY = "ulam.allow";
  private static final String VARIABLE = "ULAM_ALLOW";

  /** As Hadoop's paths have it, the authority runs to the next slash. */
  private static final Pattern ROOT = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+):/(?:/([^/]*))?");

  /** How Windows names a share, as in {@code \\server\share}. */
  private static final Pattern SHARE = Pattern.compile("[/\\\\]{2,}([^/\\\\]+)");

  /** No configuration gives these a host: Java takes a missing one for this machine. */
  private static final Set<String> WEB = Set.of("http", "https");

  private static final String USUAL_HDFS_PORT = ":8020";

  private final List<String> named;
  private final boolean hasShares;

  /**
   * Takes the user's own words, of which those that are locations count.
   *
   * @param hasShares whether a plain path can name a server, as on Windows
   */
  AllowedHosts(List<String> arguments, boolean hasShares) {
    this.named = arguments.stream().map(word -> word.replaceFirst("^--[a-z-]+=", "")).toList();
    this.hasShares = hasShares;
  }

  /** Refuses a path that the file at {@code base} may not name. */
  void check(String base, String path) {
    Optional<String> server = serverOf(path);
    if (server.isPresent()
        && Stream.of(List.of(base), named, listed())
            .flatMap(List::stream)
            .noneMatch(allowed -> serverOf(allowed).equals(server))
        && !serverOf(defaultFileSystem()).equals(server)) {
      throw new Refusal(
          path,
          "a model may not make Ulam connect to %s by itself".formatted(server.get()),
          "If you trust it, allow that with %s=%s or the Java option -D%s=%s"
              .formatted(VARIABLE, server.get(), PROPERTY, server.get()));
    }
  }

  /**
   * The scheme and the authority. None if this machine or the user's configuration settles them.
   */
  private Optional<String> serverOf(String location) {
    Matcher root = ROOT.matcher(location);
    if (!root.lookingAt()) {
      Matcher share = SHARE.matcher(location);
      return hasShares && share.lookingAt()
          ? Optional.of("//" + share.group(1).toLowerCase(Locale.ROOT))
          : Optional.empty();
    }
    String scheme = root.group(1).toLowerCase(Locale.ROOT);
    String authority = Objects.toString(root.group(2), "").toLowerCase(Locale.ROOT);
    if (scheme.equals("file")) {
      String path =
          location.substring(root.end(1) + 1).replaceFirst("(?i)^//(localhost)?(?=/)", "");
      return serverOf(Location.unescape(path));
    }
    if (authority.isEmpty() && !WEB.contains(scheme)) {
      return Optional.empty();
    }
    boolean lacksPort = scheme.equals("hdfs") && !authority.matches(".*:\\d+");
    return Optional.of(scheme + "://" + authority + (lacksPort ? USUAL_HDFS_PORT : ""));
  }

  private static List<String> listed() {
    return Stream.of(
            System.getProperty(PROPERTY, ""), Objects.toString(System.getenv(VARIABLE), ""))
        .flatMap(Pattern.compile(",")::splitAsStream)
        .map(String::strip)
        .toList();
  }

  private static String defaultFileSystem() {
    Configuration configuration = new Configuration();
    HadoopFileSystems.settings().forEach(configuration::set);
    return configuration.getTrimmed("fs.defaultFS", "");
  }
}
