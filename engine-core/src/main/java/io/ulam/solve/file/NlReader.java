package io.ulam.solve.file;

import io.ulam.model.Sense;
import io.ulam.refusal.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the segments of a text .nl file, in any order (Gay, <i>Writing .nl Files</i>, 2005). */
final class NlReader {
  /** A user declares sets by the first, and AMPL by the second for piecewise-linear terms. */
  private static final Set<String> SOS_SUFFIXES = Set.of("sosno", "sos");

  private final NlFile file;
  private final NlLines line;
  private final NlHeader header;
  private final NlExpressions expressions;
  private final NlFunctions objectives;
  private final NlFunctions constraints;
  private final NlLimits bounds;
  private final NlLimits ranges;
  private final NlNames variableNames;
  private final NlNames definedNames;
  private final double[] starts;
  private final BitSet maximized = new BitSet();
  private final Set<Character> seen = new HashSet<>();
  private final Warnings warnings = new Warnings();

  NlReader(NlFile file) {
    this.file = file;
    line = new NlLines(file.source(), file.text());
    header = NlHeader.read(line, file.text().length());
    expressions = new NlExpressions(line, header);
    constraints = new NlFunctions(line, expressions, "constraint", header.constraints(), 0);
    objectives =
        new NlFunctions(line, expressions, "objective", header.objectives(), header.constraints());
    bounds = new NlLimits(header.variables());
    ranges = new NlLimits(header.constraints());
    variableNames = new NlNames("v", 0, header.variables());
    definedNames = new NlNames("v", header.variables(), header.defined());
    starts = new double[header.variables()];
  }

  NlModel readAll() {
    while (line.advance()) {
      readSegment();
    }
    checkWhole();
    List<NlModel.Variable> variables = variables();
    List<String> rowNames = rowNames();
    Optional<NlModel.Objective> objective = objective(rowNames);
    return new NlModel(
        file.source(),
        expressions.builder(),
        variables,
        objective,
        IntStream.range(0, header.constraints())
            .mapToObj(
                k ->
                    new NlModel.Constraint(
                        rowNames.get(k),
                        constraints.value(k),
                        ranges.lower()[k],
                        ranges.upper()[k]))
            .toList(),
        Stream.concat(rowNames.stream(), definedNames.own().stream()).toList(),
        warnings.sentences());
  }

  private void readSegment() {
    switch (line.key()) {
      case 'C' -> {
        line.require(1, "C and the constraint, like C0");
        constraints.readExpression();
      }
      case 'O' -> readObjective();
      case 'V' -> readDefinedVariable();
      case 'J' -> constraints.readLinearPart();
      case 'G' -> objectives.readLinearPart();
      case 'b' -> readBounds();
      case 'r' -> readRanges();
      case 'x' -> readStarts();
      case 'd' -> skipMultipliers();
      case 'k' -> skipColumnCounts();
      case 'S' -> readSuffix();
      case 'F' -> throw Unsupported.IMPORTED.by(line::refusal);
      case 'L' -> throw Unsupported.LOGICAL.by(line::refusal);
      default -> throw noSegment();
    }
  }

  private Refusal noSegment() {
    return line.refusal(
        line.quoted() + " starts no segment",
        "Check the count or the operators of the segment before it");
  }

  private void readObjective() {
    line.require(2, "O, the objective and its sense, like O0 1");
    int position = line.position(0, header.objectives(), "objective");
    if (line.whole(1) > 1) {
      throw line.refusal(
          Lines.quote(line.field(1)) + " is no sense", "Write 0 to minimize, or 1 to maximize");
    }
    maximized.set(position, line.whole(1) == 1);
    objectives.readExpression();
  }

  private void readDefinedVariable() {
    line.require(3, "V, the variable, its count of linear terms and where it is used, like V4 0 0");
    int variable = line.position(0, header.variables() + header.defined(), "variable");
    int position = variable - header.variables();
    if (position >= 0) {
      definedNames.note(position, line.comment());
      expressions.builder().origin(header.constraints() + header.objectives() + position);
    }
    expressions.define(variable, line.whole(1));
  }

  private void readBounds() {
    beginLimits();
    for (int variable = 0; variable < header.variables(); variable++) {
      bounds.read(line, variable);
      variableNames.note(variable, line.comment());
    }
  }

  private void readRanges() {
    beginLimits();
    for (int constraint = 0; constraint < header.constraints(); constraint++) {
      ranges.read(line, constraint);
      if (ranges.lower()[constraint] > ranges.upper()[constraint]) {
        throw line.refusal(
            "the lower limit of constraint %s is above its upper one".formatted(constraint),
            "Swap or correct them, since no point can meet both");
      }
    }
  }

  private void beginLimits() {
    if (line.count() > 1 || line.field(0).length() > 1) {
      throw noSegment();
    } else if (!seen.add(line.key())) {
      throw line.refusal(line.quoted() + " comes twice", "Keep one of the segments");
    }
  }

  private int countOfLines() {
    line.require(1, "the segment's letter and its count of lines, like x3");
    return line.whole(0);
  }

  private void readStarts() {
    for (int left = countOfLines(); left > 0; left--) {
      line.expectNumbers(2, "a variable and its starting value");
      starts[line.position(0, starts.length, "variable")] = line.finite(1);
    }
  }

  private void skipMultipliers() {
    for (int left = countOfLines(); left > 0; left--) {
      line.expectNumbers(2, "a constraint and its starting multiplier");
      line.position(0, header.constraints(), "constraint");
      line.number(1);
    }
  }

  private void skipColumnCounts() {
    for (int left = countOfLines(); left > 0; left--) {
      line.expectNumbers(1, "a running count of terms");
      line.whole(0);
    }
  }

  private void readSuffix() {
    line.require(3, "S, the suffix's kind, its count of values and its name, like S0 2 priority");
    line.whole(0);
    int count = line.whole(1);
    String name = line.field(2);
    if (count > 0 && SOS_SUFFIXES.contains(name)) {
      throw Unsupported.SOS.by(line::refusal);
    } else if (count > 0) {
      warnings.add("The file has the suffix " + Lines.quote(name), "Suffixes have no effect");
    }
    for (int k = 0; k < count; k++) {
      line.expectNumbers(2, "a position and the suffix's value");
      line.whole(0);
      line.number(1);
    }
  }

  private void checkWhole() {
    if (header.variables() > 0 && !seen.contains('b')) {
      throw line.cutShort("the file has no b segment, for the bounds of the variables");
    } else if (header.constraints() > 0 && !seen.contains('r')) {
      throw line.cutShort("the file has no r segment, for the limits of the constraints");
    } else if (header.logicalConstraints() > 0) {
      throw line.cutShort("the file lacks the logical constraints that the header declares");
    }
    constraints.checkWhole(header.rowTerms());
    objectives.checkWhole(header.objectiveTerms());
  }

  private List<NlModel.Variable> variables() {
    List<String> names =
        NlNames.listed(file.columns(), header.variables(), "variables", warnings)
            .orElseGet(variableNames::own);
    List<NlModel.Variable> variables = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      boolean binary = header.binary().get(k);
      variables.add(
          new NlModel.Variable(
              names.get(k),
              binary ? Math.max(0, bounds.lower()[k]) : bounds.lower()[k],
              binary ? Math.min(1, bounds.upper()[k]) : bounds.upper()[k],
              header.integer().get(k),
              starts[k]));
    }
    return variables;
  }

  /** Of the constraints and then the objectives, as a .row file has them. */
  private List<String> rowNames() {
    int count = header.constraints() + header.objectives();
    return NlNames.listed(file.rows(), count, "constraints and objectives", warnings)
        .orElseGet(
            () ->
                Stream.concat(constraints.ownNames().stream(), objectives.ownNames().stream())
                    .toList());
  }

  private Optional<NlModel.Objective> objective(List<String> rowNames) {
    if (header.objectives() == 0) {
      return Optional.empty();
    }
    String name = rowNames.get(header.constraints());
    if (header.objectives() > 1) {
      warnings.add(
          "The file has %s objectives".formatted(header.objectives()),
          "Only the first, %s, counts".formatted(Lines.quote(name)));
    }
    Sense sense = maximized.get(0) ? Sense.MAXIMIZE : Sense.MINIMIZE;
    return Optional.of(new NlModel.Objective(name, sense, objectives.value(0)));
  }
}
