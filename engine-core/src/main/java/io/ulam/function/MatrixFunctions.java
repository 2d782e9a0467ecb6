package io.ulam.function;

import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Kind;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/** Matrix algebra. */
final class MatrixFunctions {
  /** The most multiplications in one product. */
  private static final long LARGEST_PRODUCT = 200_000_000;

  /** The most rows of a matrix to be factored, which takes about a second. */
  private static final int LARGEST_SQUARE = 1000;

  private MatrixFunctions() {}

  static void addTo(Catalog catalog) {
    catalog.term("MMULT", "aa", call -> product(call, call.matrix(0), call.matrix(1)));
    catalog.term("MINVERSE", "a", MatrixFunctions::inverse);
    catalog.number(
        "MDETERM",
        "a",
        call -> NumberFunction.smooth(entries -> factor(entries).getDeterminant(), square(call)));
    catalog.term("MUNIT", "v", MatrixFunctions::identity);
    catalog.number("QUADPRODUCT", "aaa", MatrixFunctions::quadraticForm);
  }

  private static Term identity(Call call) {
    int size = call.fixed(0, 0);
    call.require(size > 0, ExcelError.VALUE);
    return Grid.of(size, size, (row, column) -> call.terms().number(row == column ? 1 : 0));
  }

  /** Matrix functions take numbers only: even a blank is an error. */
  private static List<Node> numbers(Matrix matrix) {
    return matrix.elements().stream()
        .map(
            value ->
                value.isAlways(Kind.NUMBER)
                    ? value.payload()
                    : value.cases(
                        one ->
                            one.isAlways(Kind.NUMBER)
                                ? one.payload()
                                : one.payload().error(ExcelError.VALUE)))
        .toList();
  }

  private static Grid product(Call call, Matrix left, Matrix right) {
    int inner = left.columns();
    if (inner != right.rows()) {
      throw Mistake.of(
          "arrays of unlike shape meet in %s, %s and %s (rows x columns)"
              .formatted(call.name(), left.shape(), right.shape()),
          "Give the first as many columns as the second has rows, perhaps with TRANSPOSE");
    }
    if (left.size() * right.columns() > LARGEST_PRODUCT) {
      throw Mistake.of(
          "this product takes more than %d multiplications".formatted(LARGEST_PRODUCT),
          "Use smaller matrices");
    }
    List<Node> a = numbers(left);
    List<Node> b = numbers(right);
    return Grid.of(
        left.rows(),
        right.columns(),
        (row, column) -> {
          Node sum = call.constant(0);
          for (int k = 0; k < inner; k++) {
            sum = sum.plus(a.get(row * inner + k).times(b.get(k * right.columns() + column)));
          }
          return Scalar.number(sum);
        });
  }

  /** x'Qx + c'x, as Analytic Solver has it. */
  private static Node quadraticForm(Call call) {
    Grid x = column(call.matrix(0));
    Grid c = column(call.matrix(1));
    Matrix q = call.matrix(2);
    Matrix row = ArrayFunctions.transpose(x);
    Grid filled = Grid.of(q.rows(), q.columns(), (i, j) -> Scalar.number(q.at(i, j).asNumber()));
    return product(call, row, product(call, filled, x))
        .at(0, 0)
        .payload()
        .plus(product(call, row, c).at(0, 0).payload());
  }

  private static Grid column(Matrix vector) {
    List<Scalar> numbers =
        vector.elements().stream().map(value -> Scalar.number(value.asNumber())).toList();
    return new Grid(numbers.size(), 1, numbers);
  }

  private static List<Node> square(Call call) {
    Matrix matrix = call.matrix(0);
    if (matrix.rows() != matrix.columns()) {
      throw Mistake.of(
          "%s needs a square matrix, and this is %s".formatted(call.name(), matrix.shape()),
          "Give it as many rows as columns");
    }
    if (matrix.rows() > LARGEST_SQUARE) {
      throw Mistake.of(
          "%s takes a matrix of up to %d rows, and this is %s"
              .formatted(call.name(), LARGEST_SQUARE, matrix.shape()),
          "Use a smaller matrix");
    }
    return numbers(matrix);
  }

  private static Term inverse(Call call) {
    List<Node> entries = square(call);
    int size = call.matrix(0).rows();
    if (entries.stream().allMatch(entry -> entry.isConstant() && !entry.isConstantError())) {
      DecompositionSolver solver =
          factor(entries.stream().mapToDouble(Node::value).toArray()).getSolver();
      call.require(solver.isNonSingular(), ExcelError.NUM);
      double[][] inverse = solver.getInverse().getData();
      return Grid.of(size, size, (row, column) -> call.terms().number(inverse[row][column]));
    }
    return Grid.of(
        size,
        size,
        (row, column) ->
            Scalar.number(
                NumberFunction.smooth(numbers -> inverseEntry(numbers, row, column), entries)));
  }

  private static double inverseEntry(double[] entries, int row, int column) {
    DecompositionSolver solver = factor(entries).getSolver();
    return solver.isNonSingular()
        ? solver.getInverse().getEntry(row, column)
        : ExcelError.NUM.encode();
  }

  private static LUDecomposition factor(double[] entries) {
    int size = (int) Math.sqrt(entries.length);
    double[][] rows = new double[size][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(entries, row * size, (row + 1) * size));
    return new LUDecomposition(new Array2DRowRealMatrix(rows, false), Double.MIN_NORMAL);
  }
}
