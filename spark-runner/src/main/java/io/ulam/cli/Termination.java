package io.ulam.cli;

import io.ulam.report.Plain;

/**
 * While this is open, a signal that ends the process gets one line of explanation. Unfinished files
 * are removed by the hooks of those who write them.
 */
final class Termination implements AutoCloseable {
  private final Thread hook;
  private volatile String advice = "";

  Termination(Console console) {
    this.hook =
        new Thread(
            () -> {
              console
                  .err()
                  .println(
                      (console.terminal() ? "\n" : "")
                          + "ulam: stopped by a signal. Unfinished output is not kept."
                          + advice);
              console.err().flush();
            },
            "ulam-termination");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  void checkpointIn(String folder) {
    advice =
        " Run the same command again to go on from the checkpoint in %s."
            .formatted(Plain.text(folder));
  }

  /** Whether the process is ending. What fails then does so because of that, and is not news. */
  static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // The hook is running.
    }
  }
}
