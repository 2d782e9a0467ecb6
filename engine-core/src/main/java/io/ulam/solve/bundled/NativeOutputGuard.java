package io.ulam.solve.bundled;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.FileDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Discards what native code prints to standard output. HiGHS prints debugging lines there on some
 * models, even with its output off, and one would spoil {@code --json}.
 *
 * <p>Descriptor 1 points at {@code /dev/null} while any thread is in a guarded call. Java's own
 * output goes on through a copy of it, provided that {@code java.io} is opened, as {@code bin/ulam}
 * and Spark open it. Windows has no guard.
 */
public final class NativeOutputGuard {
  private static final int STANDARD_OUTPUT = 1;
  private static final int WRITE_ONLY = 1;

  private static int callers;
  private static int copy = -1;
  private static int nowhere = -1;

  private NativeOutputGuard() {}

  public static <T> T around(Supplier<T> nativeCall) {
    if (Platform.isWindows()) {
      return nativeCall.get();
    }
    divert();
    try {
      return nativeCall.get();
    } finally {
      restore();
    }
  }

  private static synchronized void divert() {
    if (callers++ > 0) {
      return;
    }
    // Both stay open, since another thread may be about to write to the copy.
    if (copy < 0) {
      nowhere = Libc.open("/dev/null", WRITE_ONLY);
      copy = Libc.dup(STANDARD_OUTPUT);
    }
    if (copy >= 0 && nowhere >= 0) {
      System.out.flush();
      Libc.fflush(null);
      pointJavaAt(copy);
      Libc.dup2(nowhere, STANDARD_OUTPUT);
    }
  }

  private static synchronized void restore() {
    if (--callers == 0 && copy >= 0) {
      // C buffers its output, and would otherwise print it at exit.
      Libc.fflush(null);
      Libc.dup2(copy, STANDARD_OUTPUT);
      pointJavaAt(STANDARD_OUTPUT);
    }
  }

  private static void pointJavaAt(int descriptor) {
    try {
      Field number = FileDescriptor.class.getDeclaredField("fd");
      number.setAccessible(true);
      number.setInt(FileDescriptor.out, descriptor);
    } catch (ReflectiveOperationException | InaccessibleObjectException ignored) {
      // Then only what another thread prints during the call is lost.
    }
  }

  private static final class Libc {
    static {
      Native.register(Libc.class, NativeLibrary.getProcess());
    }

    private Libc() {}

    static native int open(String path, int flags);

    static native int dup(int descriptor);

    static native int dup2(int descriptor, int replaced);

    static native int fflush(@Nullable Pointer stream);
  }
}
