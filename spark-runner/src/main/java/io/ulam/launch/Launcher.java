package io.ulam.launch;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Gives Ulam the user's standard error back, and then runs it.
 *
 * <p>{@code bin/ulam} sends the JVM's standard error through a filter, and passes the real one as
 * the descriptor named by {@code ulam.stderr}. Through the filter, a progress bar could be erased
 * after the result was printed, and a message could arrive after the process had ended.
 */
public final class Launcher {
  private Launcher() {}

  /** Takes a main class and then its arguments. */
  public static void main(String[] args) throws Throwable {
    Integer descriptor = Integer.getInteger("ulam.stderr");
    if (descriptor != null) {
      sendErrorsTo(descriptor);
    }
    try {
      Class.forName(args[0])
          .getMethod("main", String[].class)
          .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private static void sendErrorsTo(int number) {
    if (System.getProperty("os.name").startsWith("Windows")) {
      return;
    }
    try {
      // Opening /dev/fd/3 would not do: it fails for a socket, and loses a file's position.
      Field field = FileDescriptor.class.getDeclaredField("fd");
      field.setAccessible(true);
      FileDescriptor descriptor = new FileDescriptor();
      field.setInt(descriptor, number);
      String encoding = System.getProperty("stderr.encoding", Charset.defaultCharset().name());
      System.setErr(
          new PrintStream(new FileOutputStream(descriptor), true, Charset.forName(encoding)));
    } catch (ReflectiveOperationException | InaccessibleObjectException ignored) {
      // Messages still arrive, through the filter.
    }
  }
}
