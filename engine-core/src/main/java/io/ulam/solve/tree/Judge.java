package io.ulam.solve.tree;

import java.util.OptionalDouble;

/** The check of a point on the user's own model. It runs on the driver. */
public interface Judge {
  /** The objective to minimize, or nothing if the point is not feasible. */
  OptionalDouble objective(double[] point);
}
