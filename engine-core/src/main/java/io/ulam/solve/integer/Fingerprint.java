package io.ulam.solve.integer;

import io.ulam.solve.conic.Cone;
import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells one program from any other, for a checkpoint. Changing it would lock users out of theirs.
 */
public final class Fingerprint {
  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  public static String of(ConicProgram program) {
    Fingerprint print = new Fingerprint();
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
    print.add(linear.matrix());
    print.add(program.hessian());
    for (Cone cone : program.cones()) {
      print.add(cone.rotated() ? 1 : 0);
      print.add(cone.terms());
      print.add(cone.constants());
    }
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void add(SparseRows matrix) {
    add(Arrays.stream(matrix.starts()).asDoubleStream().toArray());
    add(Arrays.stream(matrix.columns()).asDoubleStream().toArray());
    add(matrix.values());
  }

  private void add(double... numbers) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * (numbers.length + 1)).putLong(numbers.length);
    Arrays.stream(numbers).forEach(number -> bytes.putDouble(number + 0.0));
    digest.update(bytes.array());
  }
}
