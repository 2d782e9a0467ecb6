package io.ulam.solve.integer;

import io.ulam.solve.conic.Cone;
import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearProgram.Sense;
import io.ulam.solve.linear.SparseRows;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random program that enumeration can solve, and that presolve and cuts seldom can. */
record SmallProgram(ConicProgram program) {
  private static final int INTEGERS = 13;
  private static final int ROWS = 3;

  /** What it has besides linear rows. */
  enum Shape {
    LINEAR,
    MIXED,
    QUADRATIC,
    CONIC
  }

  /**
   * Knapsack rows over integers with two or three values. One integer is tied to another, so that
   * presolve replaces it. A mixed one has a slack, at a price, in each row.
   */
  static SmallProgram random(long seed, Shape shape) {
    Random random = new Random(seed);
    int columns = INTEGERS + (shape == Shape.MIXED ? ROWS : 0);
    Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    boolean[] integer = new boolean[columns];
    for (int column = 0; column < columns; column++) {
      integer[column] = column < INTEGERS;
      lower[column] = integer[column] ? random.nextInt(3) - 1 : 0;
      upper[column] =
          integer[column] ? lower[column] + (column < 4 ? 2 : 1) : Double.POSITIVE_INFINITY;
    }
    double[][] matrix = new double[ROWS + 1][columns];
    double[] limits = new double[ROWS + 1];
    double[] costs = new double[columns];
    double unit =
        List.of(1.0, 0.37, 1e-5)
            .get(random.nextInt(shape == Shape.LINEAR || shape == Shape.MIXED ? 3 : 2));
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < INTEGERS; column++) {
        matrix[row][column] = 100 + random.nextInt(900);
        limits[row] += Math.floor(matrix[row][column] * (lower[column] + upper[column]) / 2);
        costs[column] -= sense.sign() * unit * (matrix[row][column] + random.nextInt(30));
      }
      if (shape == Shape.MIXED) {
        matrix[row][INTEGERS + row] = -1;
        costs[INTEGERS + row] = sense.sign() * unit * 4.5;
      }
    }
    matrix[ROWS][0] = 1;
    matrix[ROWS][1] = 1;
    limits[ROWS] = lower[0] + upper[1];
    double[] least =
        DoubleStream.generate(() -> Double.NEGATIVE_INFINITY).limit(ROWS + 1).toArray();
    least[ROWS] = limits[ROWS];
    // A narrow band may hold no point.
    least[0] =
        shape == Shape.LINEAR && random.nextInt(3) == 0 ? limits[0] - random.nextInt(2) : least[0];
    LinearProgram linear =
        new LinearProgram(
            sense,
            costs,
            unit * random.nextInt(9000),
            lower,
            upper,
            integer,
            least,
            limits,
            sparse(matrix));
    double[][] diagonal = new double[columns][columns];
    IntStream.range(0, columns)
        .forEach(
            column ->
                diagonal[column][column] =
                    shape == Shape.CONIC ? 1 : sense.sign() * (1 + random.nextInt(40)));
    return new SmallProgram(
        switch (shape) {
          case LINEAR, MIXED -> ConicProgram.of(linear);
          case QUADRATIC -> new ConicProgram(linear, sparse(diagonal), List.of());
          case CONIC ->
              new ConicProgram(
                  linear, SparseRows.empty(columns), List.of(ball(diagonal, lower, upper)));
        });
  }

  /** Around the middle of the box, with some corners outside it. */
  private static Cone ball(double[][] identity, double[] lower, double[] upper) {
    double[][] terms =
        Stream.concat(Stream.<double[]>of(new double[lower.length]), Arrays.stream(identity))
            .toArray(double[][]::new);
    return new Cone(
        sparse(terms),
        DoubleStream.concat(
                DoubleStream.of(2.2),
                IntStream.range(0, lower.length)
                    .mapToDouble(column -> -(lower[column] + upper[column]) / 2))
            .toArray(),
        false);
  }

  private static SparseRows sparse(double[][] dense) {
    int[] starts = new int[dense.length + 1];
    for (int row = 0; row < dense.length; row++) {
      starts[row + 1] =
          starts[row] + (int) Arrays.stream(dense[row]).filter(value -> value != 0).count();
    }
    return new SparseRows(
        starts,
        Arrays.stream(dense)
            .flatMapToInt(row -> IntStream.range(0, row.length).filter(column -> row[column] != 0))
            .toArray(),
        Arrays.stream(dense).flatMapToDouble(Arrays::stream).filter(value -> value != 0).toArray());
  }

  /** As a value to minimize. */
  OptionalDouble objective(double[] point) {
    return program.violation(point) > 1e-6
        ? OptionalDouble.empty()
        : OptionalDouble.of(program.linear().sense().sign() * program.objective(point));
  }

  /** By enumeration; infinite if there is no point. */
  double optimum() {
    return least(program.linear().columnLower().clone(), 0);
  }

  private double least(double[] point, int column) {
    LinearProgram linear = program.linear();
    if (column == INTEGERS) {
      for (int slack = INTEGERS; slack < point.length; slack++) {
        point[slack] = 0;
        point[slack] =
            Math.max(
                0,
                linear.matrix().activity(slack - INTEGERS, point)
                    - linear.rowUpper()[slack - INTEGERS]);
      }
      return objective(point).orElse(Double.POSITIVE_INFINITY);
    }
    double least = Double.POSITIVE_INFINITY;
    for (point[column] = linear.columnLower()[column];
        point[column] <= linear.columnUpper()[column];
        point[column]++) {
      least = Math.min(least, least(point, column + 1));
    }
    return least;
  }
}
