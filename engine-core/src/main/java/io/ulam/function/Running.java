package io.ulam.function;

import io.ulam.formula.Area;
import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum, product or extreme so far, taken from left to right as Excel does.
 *
 * @param earlier the result without the latest number, if there were two or more
 * @param latest the latest number, if there was one
 * @param sure how many numbers always count
 * @param unsure how many of the others do
 */
record Running(Op op, @Nullable Node earlier, @Nullable Node latest, int sure, Node unsure) {
  /** Stands in for a value that an extreme is to pass over. No real value is beyond it. */
  static final double FAR = Double.MAX_VALUE;

  private record Key(Op op, int sheet, int top, int left, int right) {}

  private record Prefix(int bottom, Running result) {}

  static Running start(Op op, Call call) {
    return new Running(op, null, null, 0, call.constant(0));
  }

  /** Over all of a call's arguments. */
  static Running over(Op op, Call call) {
    Running running = start(op, call);
    for (int position = 0; position < call.size(); position++) {
      Term argument = call.term(position);
      running =
          position == 0 && argument instanceof Range range
              ? running.down(range)
              : running.with(Addends.of(argument));
    }
    return running;
  }

  /** Goes on from a shorter range with the same top, so that SUM($B$2:B2) filled down is linear. */
  private Running down(Range range) {
    Area area = range.area();
    Key key = new Key(op, range.sheet(), area.top(), area.left(), area.right());
    Prefix known = range.cells().recall(key, Prefix.class);
    Prefix start =
        known != null && known.bottom <= area.bottom() ? known : new Prefix(area.top() - 1, this);
    int done = start.bottom - area.top() + 1;
    Running result =
        done == range.rows()
            ? start.result
            : start.result.with(
                Addends.of(range.part(done, 0, range.rows() - done, range.columns())));
    range.cells().remember(key, new Prefix(area.bottom(), result));
    return result;
  }

  Running with(List<Addend> addends) {
    Running running = this;
    for (Addend addend : addends) {
      running = running.with(addend);
    }
    return running;
  }

  Running with(Addend addend) {
    if (addend.isNothing()) {
      return this;
    }
    Node number =
        switch (op) {
          case MIN -> addend.or(FAR);
          case MAX -> addend.or(-FAR);
          case MULTIPLY -> addend.or(1);
          default -> addend.number();
        };
    boolean always = addend.counts().is(1);
    return new Running(
        op,
        soFar(op),
        number,
        always ? sure + 1 : sure,
        always ? unsure : unsure.plus(addend.counts()));
  }

  Node count() {
    return unsure.plus(sure);
  }

  /** The result, or 0 if no number counted. A sum's last addition is like a formula's. */
  Node result() {
    Node result = soFar(op == Op.ADD ? Op.LAST_ADD : op);
    if (result == null) {
      return unsure.constant(0);
    }
    return sure > 0 || op == Op.ADD ? result : unsure.select(result, result.times(0));
  }

  Node mean() {
    return result().over(count());
  }

  private @Nullable Node soFar(Op last) {
    return earlier == null || latest == null ? latest : earlier.apply(last, latest);
  }
}
