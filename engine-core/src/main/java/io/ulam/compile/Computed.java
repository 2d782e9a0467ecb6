package io.ulam.compile;

import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Reader;
import io.ulam.symbolic.Reading;
import io.ulam.symbolic.Values;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The value that a cell or name came to.
 *
 * @param value null if it could not be computed
 */
public record Computed(String key, Site site, @Nullable Values value) {
  /** The nodes that {@link #of} will ask about. */
  public static IntStream nodes(Compiled compiled) {
    if (!compiled.isSound()) {
      return IntStream.empty();
    }
    Reader reader = new Reader();
    compiled.value().elements().forEach(reader::of);
    return reader.operands().stream().mapToInt(Node::id);
  }

  /** Reads something compiled, given the values of nodes. */
  public static Computed of(Compiled compiled, Sites sites, IntToDoubleFunction nodes) {
    String key = sites.key(compiled.site());
    if (!compiled.isSound()) {
      return new Computed(key, compiled.site(), null);
    }
    Matrix matrix = compiled.value();
    Reader reader = new Reader();
    List<Reading> readings = matrix.elements().stream().map(reader::of).toList();
    double[] operands =
        reader.operands().stream().mapToDouble(node -> nodes.applyAsDouble(node.id())).toArray();
    return new Computed(
        key,
        compiled.site(),
        new Values(
            matrix.rows(),
            matrix.columns(),
            readings.stream().map(reading -> reading.read(operands)).toList()));
  }
}
