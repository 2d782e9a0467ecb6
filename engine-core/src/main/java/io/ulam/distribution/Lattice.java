package io.ulam.distribution;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A distribution on consecutive whole numbers, from a least one up. */
interface Lattice extends Univariate {
  /** Less than the smallest draw, so that a table may leave out a tail of this size. */
  double NEGLIGIBLE = 1e-19;

  int LONGEST_TABLE = 1 << 19;

  /** The tails at a whole number of the support, other than the greatest. */
  Tails tailsAt(double k);

  /** The probability of a whole number of a support that has more than one. */
  double massAt(double k);

  @Override
  default Tails tails(double x) {
    Support support = support();
    if (x < support.min()) {
      return Tails.ALL_ABOVE;
    }
    return x >= support.max() ? Tails.ALL_BELOW : tailsAt(Math.floor(x));
  }

  @Override
  default double density(double x) {
    Support support = support();
    if (x != Math.rint(x) || x < support.min() || x > support.max()) {
      return 0;
    }
    return support.min() == support.max() ? 1 : massAt(x);
  }

  /** Brackets the answer by doubling steps from the least value, then bisects. */
  @Override
  default double quantile(Tails target) {
    double high = support().min();
    double low = high - 1;
    for (double step = 1; !tails(high).reach(target); step *= 2) {
      low = high;
      high = support().clamp(high + step);
    }
    for (double middle = Math.floor((low + high) / 2);
        low < middle && middle < high;
        middle = Math.floor((low + high) / 2)) {
      if (tails(middle).reach(target)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Every value that a draw can reach, unless they are too many. */
  default Optional<Discrete> listed() {
    double first = quantile(Tails.ofBelow(NEGLIGIBLE));
    double count = quantile(Tails.ofAbove(NEGLIGIBLE)) - first + 1;
    if (count > LONGEST_TABLE) {
      return Optional.empty();
    }
    double[] values = IntStream.range(0, (int) count).mapToDouble(k -> first + k).toArray();
    return Optional.of(Discrete.of(values, Arrays.stream(values).map(this::density).toArray()));
  }

  @Override
  default Distribution forManyDraws() {
    return listed().map(Discrete::forManyDraws).orElse(this);
  }

  @Override
  default Moments moments() {
    return listed().map(Discrete::moments).orElseGet(() -> Moments.integrated(this));
  }

  @Override
  default Univariate truncated(double min, double max) {
    Support kept = support().within(Math.ceil(min), Math.floor(max));
    return kept.equals(support())
        ? this
        : new TruncatedLattice(this, kept, tails(kept.min() - 1), tails(kept.max()));
  }
}
