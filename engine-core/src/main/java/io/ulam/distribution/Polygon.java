package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static java.lang.Math.sqrt;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A density made of straight pieces, which need not meet: the custom continuous distributions. */
public final class Polygon implements Continuous {
  private static final long serialVersionUID = 1;

  /**
   * Gauss and Legendre's rule of three points on [0, 1], exact for the fourth moment of a piece.
   */
  private static final double[] NODES = {0.5 - sqrt(0.15), 0.5, 0.5 + sqrt(0.15)};

  private static final double[] WEIGHTS = {5, 8, 5};
  private final Piece[] pieces;

  /** The mass before each piece, and from each piece on. Both end with an entry for no piece. */
  private final double[] before;

  private final double[] onward;
  private final double total;

  /**
   * A mass spread over an interval.
   *
   * @param tilt from -1, for a density that rises from 0, to 1, for one that falls to 0
   */
  record Piece(double from, double to, double mass, double tilt) implements Serializable {
    double width() {
      return to - from;
    }

    double height(double place) {
      return 1 + tilt * (1 - 2 * place);
    }

    /** The share of the mass up to a place, both from 0 to 1. */
    static double share(double place, double tilt) {
      return place * (1 + tilt - tilt * place);
    }

    static double place(double share, double tilt) {
      double root = sqrt(Math.max(0, (1 + tilt) * (1 + tilt) - 4 * tilt * share));
      return share <= 0 ? 0 : Math.min(1, 2 * share / (1 + tilt + root));
    }
  }

  Polygon(List<Piece> given) {
    unless(
        given.stream().allMatch(piece -> piece.width() >= 0),
        "values in rising order, from min to max");
    unless(given.stream().allMatch(piece -> piece.mass() >= 0), "no negative weight");
    pieces = given.stream().filter(piece -> piece.mass() > 0).toArray(Piece[]::new);
    unless(
        Arrays.stream(pieces).allMatch(piece -> piece.width() > 0),
        "values that differ wherever there is probability between them");
    before = new double[pieces.length + 1];
    onward = new double[pieces.length + 1];
    for (int k = 0; k < pieces.length; k++) {
      int last = pieces.length - 1 - k;
      before[k + 1] = before[k] + pieces[k].mass();
      onward[last] = onward[last + 1] + pieces[last].mass();
    }
    total = before[pieces.length];
    unless(total > 0 && Double.isFinite(total), "min < max and a weight above 0");
  }

  /** The distribution function that runs straight through (min, 0), each point and (max, 1). */
  public static Polygon cumulative(
      double min, double max, double[] values, double[] probabilities) {
    double[] x = framed(min, values, max);
    double[] p = framed(0, probabilities, 1);
    List<Piece> pieces =
        IntStream.range(1, x.length)
            .mapToObj(k -> new Piece(x[k - 1], x[k], p[k] - p[k - 1], 0))
            .toList();
    unless(
        pieces.stream().allMatch(piece -> piece.mass() >= 0),
        "probabilities from 0 to 1, in order");
    return new Polygon(pieces);
  }

  /** The density that runs straight through (min, 0), each point and (max, 0). */
  public static Polygon general(double min, double max, double[] values, double[] weights) {
    unless(Arrays.stream(weights).allMatch(weight -> weight >= 0), "no negative weight");
    double[] x = framed(min, values, max);
    double[] w = framed(0, weights, 0);
    return new Polygon(
        IntStream.range(1, x.length)
            .mapToObj(
                k ->
                    new Piece(
                        x[k - 1],
                        x[k],
                        (x[k] - x[k - 1]) * (w[k - 1] + w[k]),
                        (w[k - 1] - w[k]) / (w[k - 1] + w[k])))
            .toList());
  }

  /** Bins of equal width. */
  public static Polygon histogram(double min, double max, double[] weights) {
    unless(min < max, "min < max");
    IntToDoubleFunction edge =
        k -> k == weights.length ? max : min + (max - min) * k / weights.length;
    return new Polygon(
        IntStream.range(0, weights.length)
            .mapToObj(
                k -> new Piece(edge.applyAsDouble(k), edge.applyAsDouble(k + 1), weights[k], 0))
            .toList());
  }

  private static double[] framed(double first, double[] inner, double last) {
    double[] all = new double[inner.length + 2];
    all[0] = first;
    System.arraycopy(inner, 0, all, 1, inner.length);
    all[all.length - 1] = last;
    return all;
  }

  @Override
  public double quantile(Tails tails) {
    double below = tails.below() * total;
    double above = tails.above() * total;
    int k =
        Roots.first(
            pieces.length, i -> tails.isLower() ? before[i + 1] >= below : onward[i + 1] <= above);
    Piece piece = pieces[k];
    return tails.isLower()
        ? piece.from()
            + piece.width() * Piece.place((below - before[k]) / piece.mass(), piece.tilt())
        : piece.to()
            - piece.width() * Piece.place((above - onward[k + 1]) / piece.mass(), -piece.tilt());
  }

  @Override
  public Tails tailsInside(double x) {
    int k = Roots.first(pieces.length, i -> pieces[i].to() >= x);
    Piece piece = pieces[k];
    double inside = Math.max(x, piece.from());
    double lower = Piece.share((inside - piece.from()) / piece.width(), piece.tilt());
    double upper = Piece.share((piece.to() - inside) / piece.width(), -piece.tilt());
    return new Tails(
        (before[k] + piece.mass() * lower) / total, (onward[k + 1] + piece.mass() * upper) / total);
  }

  @Override
  public double densityInside(double x) {
    Piece piece = pieces[Roots.first(pieces.length, i -> pieces[i].to() >= x)];
    return x < piece.from()
        ? 0
        : piece.mass() * piece.height((x - piece.from()) / piece.width()) / (total * piece.width());
  }

  @Override
  public Support support() {
    return new Support(pieces[0].from(), pieces[pieces.length - 1].to());
  }

  @Override
  public Moments moments() {
    double[] values = new double[NODES.length * pieces.length];
    double[] weights = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      Piece piece = pieces[k / NODES.length];
      int node = k % NODES.length;
      values[k] = piece.from() + piece.width() * NODES[node];
      weights[k] = piece.mass() * WEIGHTS[node] * piece.height(NODES[node]);
    }
    return Moments.weighted(values, weights);
  }

  @Override
  public boolean isSmooth() {
    return false;
  }
}
