package io.ulam.solve.file;

import io.ulam.refusal.Heap;
import io.ulam.solve.conic.Cone;
import io.ulam.solve.linear.LinearProgram.Sense;
import io.ulam.solve.linear.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads the Conic Benchmark Format (Friberg, <i>CBLIB 2014</i>). Variable 7 is named x7, and row 7
 * r7. Linear cones become bounds and rows.
 */
final class CbfReader {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_SCALARS = 10_000_000;

  /** A few lines can declare millions, and each gets at least a name or a node. */
  private static final long LEAST_BYTES_PER_SCALAR = 64;

  private static final int NEWEST_VERSION = 4;
  private static final Set<String> CONES = Set.of("F", "L+", "L-", "L=", "Q", "QR");

  private final Lines line;
  private final ProgramDraft draft;
  private final Set<String> seen = new HashSet<>();
  private final Entries matrix = new Entries();
  private List<Block> rowBlocks = List.of();
  private double[] constants = new double[0];

  /** A run of variables or rows that lies in one cone. */
  private record Block(String cone, int start, int size) {
    boolean isLinear() {
      return !cone.startsWith("Q");
    }

    boolean rotated() {
      return cone.equals("QR");
    }

    double lower() {
      return cone.equals("L+") || cone.equals("L=") ? 0 : -INFINITY;
    }

    double upper() {
      return cone.equals("L-") || cone.equals("L=") ? 0 : INFINITY;
    }

    int end() {
      return start + size;
    }

    String name(String prefix) {
      return "cone " + prefix + start + ".." + prefix + (end() - 1);
    }
  }

  private CbfReader(String source, String text) {
    line = new Lines(source, text);
    draft = new ProgramDraft(source, false);
  }

  static ProgramFile read(String source, String text) {
    return new CbfReader(source, text).readAll();
  }

  private ProgramFile readAll() {
    while (advance()) {
      String keyword = line.keyword(0);
      if (seen.isEmpty() && !keyword.equals("VER")) {
        throw line.refusal("a CBF file starts with VER", "Add it, or start a comment with #");
      } else if (!seen.add(keyword)) {
        throw line.refusal(keyword + " comes twice", "Join the two sections");
      }
      readSection(line.count() == 1 ? keyword : line.rest(0));
    }
    if (!seen.contains("OBJSENSE")) {
      throw line.refusal("the file has no OBJSENSE", "Add it, with MIN or MAX on the next line");
    }
    addRows();
    return draft.finish();
  }

  private void readSection(String keyword) {
    switch (keyword) {
      case "VER" -> readVersion();
      case "OBJSENSE" -> readSense();
      case "VAR" -> readBlocks().forEach(this::addVariables);
      case "CON" -> {
        rowBlocks = readBlocks();
        constants = new double[rowBlocks.stream().mapToInt(Block::size).sum()];
      }
      case "INT" -> readList(1, "a variable", () -> draft.integer.set(variable(0)));
      case "OBJACOORD" ->
          readList(
              2,
              "a variable and a number",
              () -> draft.addTerm(ProgramDraft.OBJECTIVE, variable(0), line.finite(1)));
      case "OBJBCOORD" -> {
        expect(1, "a number");
        draft.offset = line.finite(0);
      }
      case "ACOORD" ->
          readList(
              3,
              "a row, a variable and a number",
              () -> matrix.add(row(0), variable(1), line.finite(2)));
      case "BCOORD" -> readList(2, "a row and a number", this::readConstant);
      case "PSDVAR", "PSDCON", "OBJFCOORD", "FCOORD", "HCOORD", "DCOORD" ->
          throw Unsupported.SEMIDEFINITE.by(line::refusal);
      case "POWCONES", "POW*CONES" -> throw Unsupported.POWER.by(line::refusal);
      case "CHANGE" -> throw Unsupported.SCENARIOS.by(line::refusal);
      default ->
          throw line.refusal(
              Lines.quote(keyword) + " is not a section of a CBF file",
              "Check the keyword, and the count at the start of the section before it");
    }
  }

  private void readVersion() {
    expect(1, "the version");
    if (whole(0, Integer.MAX_VALUE, "version") > NEWEST_VERSION) {
      throw line.refusal(
          "version " + line.field(0) + " is not known", "Write version 4 or an earlier one");
    }
  }

  private void readSense() {
    expect(1, "MIN or MAX");
    if (!line.is(0, "MIN") && !line.is(0, "MAX")) {
      throw line.refusal(Lines.quote(line.field(0)) + " is not a direction", "Write MIN or MAX");
    }
    draft.sense = line.is(0, "MIN") ? Sense.MINIMIZE : Sense.MAXIMIZE;
  }

  private void readConstant() {
    int row = row(0);
    if (constants[row] != 0) {
      throw line.refusal("row " + row + " has a second constant", "Give it one");
    }
    constants[row] = line.finite(1);
  }

  private List<Block> readBlocks() {
    expect(2, "the number of members and the number of cones");
    int heading = line.lineNumber();
    int total = whole(0, MOST_SCALARS, "count");
    int count = whole(1, MOST_SCALARS, "count");
    Heap.require(LEAST_BYTES_PER_SCALAR * total);
    List<Block> blocks = new ArrayList<>();
    int start = 0;
    while (blocks.size() < count && start <= total) {
      expect(2, "a cone and its size");
      Block block = new Block(cone(), start, whole(1, MOST_SCALARS, "size"));
      if (!block.isLinear() && block.size() < (block.rotated() ? 2 : 1)) {
        throw line.refusal("the cone has too few members", "Give Q at least 1, and QR at least 2");
      }
      blocks.add(block);
      start = block.end();
    }
    if (start != total) {
      throw line.refusalAt(
          heading,
          "the sizes of the cones do not add up to " + total,
          "Correct the count or a size");
    }
    return blocks;
  }

  private String cone() {
    String cone = line.keyword(0);
    if (cone.startsWith("EXP")) {
      throw Unsupported.EXPONENTIAL.by(line::refusal);
    } else if (cone.contains("POW")) {
      throw Unsupported.POWER.by(line::refusal);
    } else if (cone.contains("PSD")) {
      throw Unsupported.SEMIDEFINITE.by(line::refusal);
    } else if (!CONES.contains(cone)) {
      throw line.refusal(
          "cones of type " + Lines.quote(cone) + " are not supported",
          "Use F, L+, L-, L=, Q or QR");
    }
    return cone;
  }

  private void addVariables(Block block) {
    for (int column = block.start(); column < block.end(); column++) {
      draft.columns.add("x" + column, block.lower(), block.upper());
    }
    if (!block.isLinear()) {
      int[] members = IntStream.range(block.start(), block.end()).toArray();
      draft.addCone(block.name("x"), ProgramDraft.coneOver(members, block.rotated()));
    }
  }

  private void addRows() {
    SparseRows all =
        matrix.toRows(
            constants.length,
            draft.columns.size(),
            (row, column, sum) -> draft.repeated("r" + row, column, sum));
    for (Block block : rowBlocks) {
      if (!block.isLinear()) {
        double[] shifts = Arrays.copyOfRange(constants, block.start(), block.end());
        draft.addCone(block.name("r"), new Cone(slice(all, block), shifts, block.rotated()));
        continue;
      }
      for (int r = block.start(); r < block.end(); r++) {
        int row =
            draft.rows.add("r" + r, block.lower() - constants[r], block.upper() - constants[r]);
        for (int k = all.starts()[r]; k < all.starts()[r + 1]; k++) {
          draft.addTerm(row, all.columns()[k], all.values()[k]);
        }
      }
    }
  }

  private static SparseRows slice(SparseRows all, Block block) {
    int first = all.starts()[block.start()];
    int last = all.starts()[block.end()];
    return new SparseRows(
        Arrays.stream(all.starts(), block.start(), block.end() + 1).map(k -> k - first).toArray(),
        Arrays.copyOfRange(all.columns(), first, last),
        Arrays.copyOfRange(all.values(), first, last));
  }

  private void readList(int fields, String form, Runnable entry) {
    expect(1, "the number of entries");
    for (int left = whole(0, Integer.MAX_VALUE, "count"); left > 0; left--) {
      expect(fields, form);
      entry.run();
    }
  }

  private int variable(int field) {
    return index(field, draft.columns.size(), "variable", "VAR");
  }

  private int row(int field) {
    return index(field, constants.length, "row", "CON");
  }

  private int index(int field, int count, String kind, String section) {
    if (count == 0) {
      throw line.refusal("no " + kind + " has been declared", "Put " + section + " first");
    }
    return whole(field, count - 1, kind);
  }

  private int whole(int field, int most, String kind) {
    double value = line.number(field);
    if (value < 0 || value > most || value != Math.rint(value)) {
      throw line.refusal(
          Lines.quote(line.field(field)) + " cannot be a " + kind,
          "Give a whole number from 0 to " + most);
    }
    return (int) value;
  }

  private void expect(int fields, String form) {
    if (!advance()) {
      throw line.refusal(
          "the file ends where " + form + " should follow", "Check that it is whole");
    }
    line.require(line.count() == fields, form);
  }

  private boolean advance() {
    while (line.advance()) {
      for (int field = 0; field < line.count(); field++) {
        if (line.initial(field) == '#') {
          line.cut(field);
        }
      }
      if (line.count() > 0) {
        return true;
      }
    }
    return false;
  }
}
