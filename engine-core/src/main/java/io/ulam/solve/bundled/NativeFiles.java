package io.ulam.solve.bundled;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The native libraries that OR-Tools' jar holds for a platform.
 *
 * @param platform as both JNA and OR-Tools name it, such as {@code darwin-aarch64}
 */
record NativeFiles(String platform) {
  static final NativeFiles HERE = new NativeFiles(Platform.RESOURCE_PREFIX);

  <T> T choose(T onLinux, T onMac, T onWindows) {
    return platform.startsWith("win32")
        ? onWindows
        : platform.startsWith("darwin") ? onMac : onLinux;
  }

  /** The names of all that lie beside one, itself among them. */
  List<String> beside(String name) throws IOException {
    if (!(find(name).openConnection() instanceof JarURLConnection connection)) {
      throw new IOException(name + " is not in a jar");
    }
    // A cached jar is shared, and must not be closed.
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      return jar.stream()
          .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folder()))
          .map(JarEntry::getName)
          .map(path -> path.substring(folder().length()))
          .toList();
    }
  }

  /** Puts some in a folder that lasts only until they are loaded from it. */
  void unpackFor(List<String> names, Consumer<Path> loading) throws IOException {
    Path folder = Files.createTempDirectory("ulam-").toAbsolutePath();
    // For a signal in the next moments, and for Windows, which keeps a loaded library's file.
    folder.toFile().deleteOnExit();
    List<Path> files = names.stream().map(folder::resolve).toList();
    try {
      files.forEach(file -> file.toFile().deleteOnExit());
      for (Path file : files) {
        try (InputStream packed = find(file.getFileName().toString()).openStream()) {
          Files.copy(packed, file);
        }
      }
      loading.accept(folder);
    } finally {
      if (!Platform.isWindows()) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
        Files.deleteIfExists(folder);
      }
    }
  }

  static IllegalStateException cannotLoad(String solver, Throwable cause) {
    return new IllegalStateException(
        "Cannot load the %s solver (%s). It needs the C++ runtime, and a java.io.tmpdir that it can write to and run code from"
            .formatted(solver, cause),
        cause);
  }

  private String folder() {
    return "ortools-" + platform + "/";
  }

  URL find(String name) throws IOException {
    URL packed = NativeFiles.class.getResource("/" + folder() + name);
    if (packed == null) {
      throw new IOException("there is no build of it for " + platform);
    }
    return packed;
  }
}
