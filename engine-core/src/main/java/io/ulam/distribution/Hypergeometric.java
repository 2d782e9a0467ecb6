package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;

import java.util.stream.DoubleStream;

/** The marked items among those drawn from a population without replacement. */
public record Hypergeometric(double drawn, double marked, double population) implements Lattice {
  public Hypergeometric {
    unless(
        DoubleStream.of(drawn, marked, population)
            .allMatch(n -> n >= 0 && n <= 1e9 && n == Math.rint(n)),
        "whole numbers from 0 to 1E+9");
    unless(
        drawn <= population && marked <= population, "no more drawn or marked than the population");
  }

  /** Sums the tail that lies away from the mean, whose masses fall. */
  @Override
  public Tails tailsAt(double k) {
    boolean lower = k < drawn * marked / population;
    double at = lower ? k : k + 1;
    double sum = 0;
    double mass = massAt(at);
    while (mass > sum * NEGLIGIBLE) {
      sum += mass;
      mass *= lower ? 1 / ratio(at - 1) : ratio(at);
      at += lower ? -1 : 1;
    }
    return lower ? Tails.ofBelow(sum) : Tails.ofAbove(sum);
  }

  /** P(X = k + 1) / P(X = k). */
  private double ratio(double k) {
    return (marked - k) * (drawn - k) / ((k + 1) * (population - marked - drawn + k + 1));
  }

  @Override
  public double massAt(double k) {
    return exp(
        Binomial.logChoose(marked, k)
            + Binomial.logChoose(population - marked, drawn - k)
            - Binomial.logChoose(population, drawn));
  }

  @Override
  public Support support() {
    return new Support(
        /* min= */ Math.max(0, drawn + marked - population), /* max= */ Math.min(drawn, marked));
  }
}
