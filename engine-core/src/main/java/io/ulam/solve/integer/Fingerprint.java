package io.ulam.solve.integer;

import io.ulam.solve.conic.Cone;
import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import io.ulam.storage.NumberDigest;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells one program from any other, for a checkpoint. Changing it would lock users out of theirs.
 */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(ConicProgram program) {
    NumberDigest print = new NumberDigest();
    LinearProgram linear = program.linear();
    print.add(linear.sense().sign(), linear.offset());
    print.add(
        IntStream.range(0, linear.columns())
            .mapToDouble(column -> linear.integer()[column] ? 1 : 0)
            .toArray());
    Stream.of(
            linear.costs(),
            linear.columnLower(),
            linear.columnUpper(),
            linear.rowLower(),
            linear.rowUpper())
        .forEach(print::add);
    add(print, linear.matrix());
    add(print, program.hessian());
    for (Cone cone : program.cones()) {
      print.add(cone.rotated() ? 1 : 0);
      add(print, cone.terms());
      print.add(cone.constants());
    }
    return print.text();
  }

  private static void add(NumberDigest print, SparseRows matrix) {
    print.add(Arrays.stream(matrix.starts()).asDoubleStream().toArray());
    print.add(Arrays.stream(matrix.columns()).asDoubleStream().toArray());
    print.add(matrix.values());
  }
}
