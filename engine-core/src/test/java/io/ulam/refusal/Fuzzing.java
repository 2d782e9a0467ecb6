package io.ulam.refusal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where {@code .ci/fuzz} enters. It hands each input to one of several targets. */
public final class Fuzzing {
  private static final List<Method> TARGETS = new ArrayList<>();

  private Fuzzing() {}

  /** Takes the names of classes that have a {@code fuzzerTestOneInput(byte[])}. */
  public static void fuzzerInitialize(String[] classes) throws ReflectiveOperationException {
    for (String name : classes) {
      TARGETS.add(Class.forName(name).getMethod("fuzzerTestOneInput", byte[].class));
    }
  }

  /** The first byte picks the target, which gets the rest. */
  public static void fuzzerTestOneInput(byte[] bytes) throws Throwable {
    if (bytes.length == 0) {
      return;
    }
    try {
      TARGETS
          .get(Byte.toUnsignedInt(bytes[0]) % TARGETS.size())
          .invoke(null, (Object) Arrays.copyOfRange(bytes, 1, bytes.length));
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** Lets anything but a refusal escape, and a refusal too if it does not say enough. */
  public static void mayRefuse(Runnable reading) {
    try {
      reading.run();
    } catch (Refusal refusal) {
      if (refusal.faults().isEmpty()
          || refusal.faults().stream()
              .anyMatch(
                  fault ->
                      fault.where().isBlank()
                          || fault.cause().isBlank()
                          || fault.cure().isBlank())) {
        throw new AssertionError("A refusal lacks its place, cause or cure", refusal);
      }
    }
  }
}
