package io.ulam.symbolic;

import io.ulam.value.Value;
import java.io.Serializable;
import java.util.List;

/** A pure function on Excel's own values, for what has no lowering to primitives. */
@FunctionalInterface
public interface ValueFunction extends Serializable {
  Value apply(List<Values> arguments);
}
