package io.ulam.compile;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs work on a stack that holds {@link Budget#DEEPEST} nested calls, and waits for it. */
final class LargeStack {
  /** Reserved, and used only as far as the calls reach. */
  private static final long BYTES = 128L << 20;

  private LargeStack() {}

  static void run(Runnable work) {
    try {
      CompletableFuture.runAsync(work, task -> new Thread(null, task, "compiler", BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
