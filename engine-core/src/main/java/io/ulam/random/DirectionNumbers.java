package io.ulam.random;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol direction numbers from Joe and Kuo, "Constructing Sobol sequences with better
 * two-dimensional projections" (2008), read from the copy of their table that Hipparchus carries.
 */
final class DirectionNumbers {
  static final int DIMENSIONS = 21_201;

  /** Enough for the most trials in a run. */
  private static final int BITS = 41;

  private static final String TABLE = "/assets/org/hipparchus/random/new-joe-kuo-6.21201";

  private DirectionNumbers() {}

  /** A dimension's numbers as fractions of 2^64. Dimensions count from 0. */
  static long[] of(int dimension) {
    long[] directions = new long[BITS];
    if (dimension == 0) {
      Arrays.setAll(directions, k -> 1L << (63 - k));
      return directions;
    }
    // A line holds its dimension, the polynomial's degree, its inner coefficients, and the seeds.
    long[] line =
        Arrays.stream(Table.LINES.get(dimension).strip().split("\\s+"))
            .mapToLong(Long::parseLong)
            .toArray();
    int degree = (int) line[1];
    for (int k = 0; k < degree; k++) {
      directions[k] = line[3 + k] << (63 - k);
    }
    for (int k = degree; k < BITS; k++) {
      directions[k] = directions[k - degree] ^ directions[k - degree] >>> degree;
      for (int back = 1; back < degree; back++) {
        directions[k] ^= (line[2] >> (degree - 1 - back) & 1) * directions[k - back];
      }
    }
    return directions;
  }

  /** Read on first use. The header stands where the first dimension would. */
  private static final class Table {
    static final List<String> LINES = read();

    private static List<String> read() {
      try (InputStream table =
          Objects.requireNonNull(SobolSequenceGenerator.class.getResourceAsStream(TABLE), TABLE)) {
        return new String(table.readAllBytes(), StandardCharsets.US_ASCII).lines().toList();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
