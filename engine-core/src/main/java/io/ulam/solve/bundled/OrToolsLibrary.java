package io.ulam.solve.bundled;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The native code behind OR-Tools' Java classes, which CP-SAT needs. OR-Tools' own loader would
 * bring second copies of HiGHS and SCIP, and leaves its files behind when a process is killed.
 */
public final class OrToolsLibrary {
  /** Windows does not look beside a library for those that it needs, so they go first. */
  private static final List<String> ON_WINDOWS =
      List.of(
          "abseil_dll.dll",
          "bz2.dll",
          "re2.dll",
          "libutf8_validity.dll",
          "libprotobuf.dll",
          "ortools.dll",
          "jniortools.dll");

  private static boolean loaded;

  private OrToolsLibrary() {}

  /**
   * Loads it, unless that is done.
   *
   * @throws IllegalStateException if it cannot be loaded
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      List<String> inOrder = inLoadingOrder(NativeFiles.HERE);
      List<String> files = new ArrayList<>(NativeFiles.HERE.beside(inOrder.get(0)));
      // It links to both, and the system finds them by name among the libraries already loaded.
      for (BundledLibrary solver : BundledLibrary.values()) {
        solver.open();
        files.removeAll(solver.files(NativeFiles.HERE));
      }
      NativeFiles.HERE.unpackFor(
          files, folder -> inOrder.forEach(file -> System.load(folder.resolve(file).toString())));
      loaded = true;
    } catch (IOException | LinkageError e) {
      throw NativeFiles.cannotLoad("CP-SAT", e);
    }
  }

  /** Those that are loaded by name, after the solvers. The system finds the rest beside them. */
  static List<String> inLoadingOrder(NativeFiles natives) {
    return natives.choose(List.of("libjniortools.so"), List.of("libjniortools.dylib"), ON_WINDOWS);
  }
}
