package io.ulam.work;

import java.io.Serializable;

/** A read-only value that every worker holds. Closing it frees their copies. */
public interface Shared<S extends Serializable> extends AutoCloseable {
  /** The value, on the driver. */
  S value();

  @Override
  void close();
}
