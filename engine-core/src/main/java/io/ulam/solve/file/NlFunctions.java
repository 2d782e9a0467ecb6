package io.ulam.solve.file;

import io.ulam.graph.GraphBuilder;
import io.ulam.symbolic.Node;
import java.util.Arrays;
import java.util.List;

/** The constraints or the objectives of an .nl file. Each is an expression plus a linear part. */
final class NlFunctions {
  private static final int MISSING = -1;

  private final NlLines line;
  private final NlExpressions expressions;
  private final GraphBuilder builder;
  private final String thing;
  private final int firstOrigin;
  private final int[] trees;
  private final int[] linearParts;
  private final NlNames names;
  private long terms;

  NlFunctions(NlLines line, NlExpressions expressions, String thing, int count, int firstOrigin) {
    this.line = line;
    this.expressions = expressions;
    this.builder = expressions.builder();
    this.thing = thing;
    this.firstOrigin = firstOrigin;
    trees = new int[count];
    Arrays.fill(trees, MISSING);
    linearParts = trees.clone();
    names = new NlNames(thing.substring(0, 1), 0, count);
  }

  /** Reads the C or O segment that starts on this line. */
  void readExpression() {
    int position = begin(trees);
    names.note(position, line.comment());
    trees[position] = expressions.read().id();
  }

  /** Reads the J or G segment that starts on this line. */
  void readLinearPart() {
    line.require(2, "the %s and its count of terms".formatted(thing));
    int position = begin(linearParts);
    int count = line.whole(1);
    terms += count;
    linearParts[position] = expressions.readLinear(count).id();
  }

  /** The format has no last line, so only the header's counts show that a file was cut short. */
  void checkWhole(int declaredTerms) {
    for (int position = 0; position < trees.length; position++) {
      if (trees[position] == MISSING) {
        throw line.cutShort("the file has no expression for %s %s".formatted(thing, position));
      }
    }
    if (terms < declaredTerms) {
      throw line.cutShort(
          "the %ss have %s of the %s terms that the header declares"
              .formatted(thing, terms, declaredTerms));
    }
  }

  Node value(int position) {
    builder.origin(firstOrigin + position);
    Node tree = new Node(builder, trees[position]);
    return linearParts[position] == MISSING
        ? tree
        : tree.plus(new Node(builder, linearParts[position]));
  }

  List<String> ownNames() {
    return names.own();
  }

  private int begin(int[] parts) {
    int position = line.position(0, parts.length, thing);
    if (parts[position] != MISSING) {
      throw line.refusal(Lines.quote(line.field(0)) + " comes twice", "Keep one of the segments");
    }
    builder.origin(firstOrigin + position);
    return position;
  }
}
