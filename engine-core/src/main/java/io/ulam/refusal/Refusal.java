package io.ulam.refusal;

import java.util.List;
import java.util.stream.Collectors;

/** Bad usage or bad input, with every fault that was found. The command line exits with 2. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final List<Fault> faults;

  public Refusal(List<Fault> faults) {
    super(faults.stream().map(Fault::message).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public Refusal(String where, String cause, String cure) {
    this(List.of(new Fault(where, cause, cure)));
  }

  public List<Fault> faults() {
    return faults;
  }
}
