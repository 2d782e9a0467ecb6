package io.ulam.work;

import java.io.Serializable;

/**
 * A small description of some work. It is deterministic and safe to run twice, and should last a
 * second or so, since Spark spends tens of milliseconds on each.
 */
public interface Task<S extends Serializable, R extends Serializable> extends Serializable {
  /** Does the work. A long task stops early by throwing when its thread is interrupted. */
  R run(S shared);
}
