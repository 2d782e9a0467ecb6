package io.ulam.solve.cpsat;

import io.ulam.solve.linear.Exchange;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps all that a solver reports. */
final class Listener implements Exchange {
  final List<double[]> points = new CopyOnWriteArrayList<>();
  final List<Double> bounds = new CopyOnWriteArrayList<>();
  private final OptionalDouble cutoff;

  Listener(OptionalDouble cutoff) {
    this.cutoff = cutoff;
  }

  @Override
  public OptionalDouble cutoff() {
    return cutoff;
  }

  @Override
  public void found(double[] point) {
    points.add(point);
  }

  @Override
  public void proved(double bound, long nodes) {
    bounds.add(bound);
  }
}
