package io.ulam.solve.bundled;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A solver in OR-Tools' jar. It is loaded alone, in a fraction of the time that all of OR-Tools
 * takes.
 */
public enum BundledLibrary {
  HIGHS("libhighs.so.1", "libhighs.1.dylib", "highs.dll"),
  SCIP("libz.so.1 libscip.so.10.0", "libz.1.dylib libscip.10.0.dylib", "zlib1.dll libscip.dll");

  /** Held, since JNA unloads a library that nothing refers to. */
  private static final List<NativeLibrary> LOADED = new ArrayList<>();

  private static final Map<BundledLibrary, NativeLibrary> OPEN =
      new EnumMap<>(BundledLibrary.class);

  private static final Set<Class<?>> BOUND = new HashSet<>();

  private final String onLinux;
  private final String onMac;
  private final String onWindows;

  BundledLibrary(String onLinux, String onMac, String onWindows) {
    this.onLinux = onLinux;
    this.onMac = onMac;
    this.onWindows = onWindows;
  }

  /** Binds a class's native methods to the library, unless that is done. */
  public NativeLibrary bind(Class<?> calls) {
    synchronized (LOADED) {
      try {
        NativeLibrary library = open();
        if (!BOUND.contains(calls)) {
          Native.register(calls, library);
          BOUND.add(calls);
        }
        return library;
      } catch (IOException | LinkageError e) {
        throw NativeFiles.cannotLoad(name(), e);
      }
    }
  }

  /** What it needs, and then itself. */
  List<String> files(NativeFiles natives) {
    return List.of(natives.choose(onLinux, onMac, onWindows).split(" ", -1));
  }

  /** The one copy in this process, which is loaded if need be. */
  NativeLibrary open() throws IOException {
    synchronized (LOADED) {
      NativeLibrary library = OPEN.get(this);
      if (library == null) {
        library = load();
        OPEN.put(this, library);
      }
      return library;
    }
  }

  private NativeLibrary load() throws IOException {
    if (Platform.isLinux()) {
      // Loaded first, or HiGHS's empty run path would seek it in the working folder.
      LOADED.add(NativeLibrary.getInstance("libstdc++.so.6"));
    }
    List<String> files = files(NativeFiles.HERE);
    NativeFiles.HERE.unpackFor(
        files,
        folder -> {
          for (String file : files) {
            LOADED.add(NativeLibrary.getInstance(folder.resolve(file).toString()));
          }
        });
    return LOADED.get(LOADED.size() - 1);
  }
}
