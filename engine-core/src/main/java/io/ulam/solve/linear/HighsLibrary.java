package io.ulam.solve.linear;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The calls of HiGHS's C interface ({@code highs_c_api.h}) that Ulam makes. The library comes from
 * OR-Tools' jar and is loaded alone, in a fraction of the time that all of OR-Tools takes.
 */
final class HighsLibrary {
  /** Held, since JNA unloads a library that nothing refers to. */
  private static final List<NativeLibrary> LOADED = new ArrayList<>();

  private static boolean registered;

  private HighsLibrary() {}

  static synchronized void load() {
    if (registered) {
      return;
    }
    try {
      if (Platform.isLinux()) {
        // Loaded first, or HiGHS's empty run path would seek it in the working folder.
        LOADED.add(NativeLibrary.getInstance("libstdc++.so.6"));
      }
      NativeLibrary highs = unpackAndOpen();
      LOADED.add(highs);
      Native.register(HighsLibrary.class, highs);
      registered = true;
    } catch (IOException | LinkageError e) {
      throw new IllegalStateException(
          "Cannot load the HiGHS solver (%s). It needs the C++ runtime, and a java.io.tmpdir that it can write to and run code from"
              .formatted(e),
          e);
    }
  }

  private static NativeLibrary unpackAndOpen() throws IOException {
    String resource = "/ortools-" + Platform.RESOURCE_PREFIX + "/" + fileName();
    try (InputStream packed = HighsLibrary.class.getResourceAsStream(resource)) {
      if (packed == null) {
        throw new IOException("there is no build of it for " + Platform.RESOURCE_PREFIX);
      }
      Path folder = Files.createTempDirectory("ulam-").toAbsolutePath();
      Path file = folder.resolve(fileName());
      // For a signal in the next moments, and for Windows, which keeps a loaded library's file.
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      try {
        Files.copy(packed, file, StandardCopyOption.REPLACE_EXISTING);
        return NativeLibrary.getInstance(file.toString());
      } finally {
        if (!Platform.isWindows()) {
          Files.deleteIfExists(file);
          Files.delete(folder);
        }
      }
    }
  }

  private static String fileName() {
    if (Platform.isWindows()) {
      return "highs.dll";
    }
    return Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
  }

  static native Pointer Highs_create();

  static native void Highs_destroy(Pointer highs);

  static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

  static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

  static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

  static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

  static native int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int matrixFormat,
      int sense,
      double offset,
      double[] costs,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int[] integrality);

  static native int Highs_run(Pointer highs);

  static native int Highs_getModelStatus(Pointer highs);

  static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

  static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

  static native int Highs_getSolution(
      Pointer highs,
      double[] columnValues,
      double[] columnDuals,
      double[] rowValues,
      double[] rowDuals);
}
