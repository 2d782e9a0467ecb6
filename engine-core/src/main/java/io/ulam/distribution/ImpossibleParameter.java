package io.ulam.distribution;

/** Parameters that no member of a family has. The message says what the family needs. */
public final class ImpossibleParameter extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private ImpossibleParameter(String need) {
    super(need);
  }

  /** Throws unless the condition holds. State it positively, so that NaN fails too. */
  public static void unless(boolean condition, String need) {
    if (!condition) {
      throw new ImpossibleParameter(need);
    }
  }

  /** Uncertain parameters can be impossible in millions of trials, and none needs a trace. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
