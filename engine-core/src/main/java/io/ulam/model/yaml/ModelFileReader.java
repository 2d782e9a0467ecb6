package io.ulam.model.yaml;

import io.ulam.formula.Expr;
import io.ulam.formula.Names;
import io.ulam.model.Constraint;
import io.ulam.model.Definition;
import io.ulam.model.ModelFile;
import io.ulam.model.Objective;
import io.ulam.model.SimulationSettings;
import io.ulam.model.Variable;
import io.ulam.random.Sampling;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import io.ulam.text.TextFile;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads a model file's sections, and refuses it with every fault that they hold. */
public final class ModelFileReader {
  private static final int MOST_MEGABYTES = 64;

  private final Findings findings;
  private final Fields sections;
  private final Storage storage;
  private final Map<Entry, Definition> definitions = new HashMap<>();

  private ModelFileReader(Findings findings, Node root, Storage storage) {
    this.findings = findings;
    this.storage = storage;
    this.sections =
        new Entry(findings, "", "the file", Entry.lineOf(root), root)
            .fields(
                "data",
                "variables",
                "formulas",
                "outputs",
                "constraints",
                "objective",
                "simulation");
  }

  /**
   * Reads the model at {@code location} from its bytes.
   *
   * @param storage where the data files that it names come from
   */
  public static ModelFile read(String location, byte[] content, Storage storage) {
    if (content.length > MOST_MEGABYTES << 20) {
      throw new Refusal(
          location,
          "the model file is larger than %d MB".formatted(MOST_MEGABYTES),
          "Move its data to a CSV or Parquet file, and name that under 'data'");
    }
    return Heap.guard(location, () -> parse(location, content, storage));
  }

  private static ModelFile parse(String location, byte[] content, Storage storage) {
    TextFile file = TextFile.decode(location, content);
    Findings findings = new Findings(location);
    if (file.guessed()) {
      findings.warn(
          location
              + " is not valid UTF-8, so its accented letters were guessed. Save it as UTF-8.");
    }
    Node root =
        YamlDocument.compose(location, file.text())
            .filter(node -> !new Entry(findings, "", "", 1, node).isEmpty())
            .orElseThrow(
                () ->
                    new Refusal(
                        location,
                        "the model file is empty",
                        "Write its formulas under 'formulas:'"));
    return new ModelFileReader(findings, root, storage).model();
  }

  private ModelFile model() {
    List<Entry> data = section("data");
    List<Entry> variableEntries = section("variables");
    List<Entry> formulas = section("formulas");
    List<Entry> all =
        Stream.of(data, variableEntries, formulas)
            .filter(entries -> !entries.isEmpty())
            .sorted(Comparator.comparingInt(entries -> entries.get(0).line()))
            .flatMap(List::stream)
            .toList();
    all.forEach(this::checkName);
    Map<String, Entry> names = distinct(all);

    List<Variable> variables = variables(variableEntries, data(data));
    for (Entry entry : formulas) {
      findings.attempt(entry::formula).ifPresent(f -> define(entry, Definition.Role.FORMULA, f));
    }
    List<String> outputs = outputs(names);
    List<Constraint> constraints = constraints();
    Optional<Objective> objective = sections.read("objective", GoalReader::objective);
    SimulationSettings simulation =
        sections.read("simulation", ModelFileReader::simulation).orElse(SimulationSettings.NONE);
    findings.refuseIfAny();
    return new ModelFile(
        findings.source(),
        all.stream().map(entry -> Objects.requireNonNull(definitions.get(entry))).toList(),
        outputs,
        simulation,
        findings.warnings(),
        variables,
        constraints,
        objective);
  }

  private List<Entry> section(String key) {
    return sections.read(key, Entry::named).orElse(List.of());
  }

  private void checkName(Entry entry) {
    if (!Names.isValid(entry.key())) {
      findings.add(
          entry.refusal(
              "'%s' cannot be a name".formatted(entry.key()),
              entry.key().contains(":")
                  ? "Put a space after the colon"
                  : "Start with a letter or '_', go on with letters, digits, '_' and '.',"
                      + " and avoid TRUE and FALSE"));
    }
  }

  /** The entries by name in any letter case. A second use of a name is a fault. */
  private Map<String, Entry> distinct(List<Entry> entries) {
    Map<String, Entry> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Entry entry : entries) {
      Entry first = byName.putIfAbsent(entry.key(), entry);
      if (first != null) {
        findings.add(
            entry.refusal(
                "'%s' is already defined on line %d".formatted(first.key(), first.line()),
                "Rename or remove one of them; names ignore letter case"));
      }
    }
    return byName;
  }

  private void define(Entry entry, Definition.Role role, Expr formula) {
    definitions.put(entry, new Definition(entry.key(), entry.line(), role, formula));
  }

  private Map<String, Optional<Matrix<Value>>> data(List<Entry> entries) {
    Map<String, Optional<Matrix<Value>>> data = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Entry entry : entries) {
      Optional<Matrix<Value>> values = findings.attempt(() -> DataReader.read(entry, storage));
      values.ifPresent(matrix -> define(entry, Definition.Role.DATA, Matrix.literal(matrix)));
      data.put(entry.key(), values);
    }
    return data;
  }

  private List<Variable> variables(List<Entry> entries, Map<String, Optional<Matrix<Value>>> data) {
    List<Variable> variables = new ArrayList<>();
    for (Entry entry : entries) {
      findings
          .attempt(() -> VariableReader.read(entry, data))
          .ifPresent(
              result -> {
                variables.add(result.variable());
                definitions.put(entry, result.definition());
              });
    }
    return List.copyOf(variables);
  }

  private List<String> outputs(Map<String, Entry> names) {
    return sections.read("outputs", Entry::items).orElse(List.of()).stream()
        .flatMap(item -> findings.attempt(() -> output(item, names)).stream())
        .distinct()
        .toList();
  }

  private static String output(Entry item, Map<String, Entry> names) {
    Entry defined = names.get(item.text().strip());
    if (defined == null) {
      throw item.refusal(
          item.shown() + " is not defined",
          item.findings()
              .amongNames()
              .cure(
                  item.text(), names::keySet, "List names from 'formulas', as in [profit, cost]"));
    }
    return defined.key();
  }

  private List<Constraint> constraints() {
    List<Entry> entries = section("constraints");
    Entry reserved = distinct(entries).get("objective");
    if (reserved != null) {
      findings.add(
          reserved.refusal(
              "a constraint cannot be named 'objective'",
              "Rename it, or move the objective to the left margin"));
    }
    return entries.stream()
        .filter(entry -> !entry.equals(reserved))
        .flatMap(entry -> findings.attempt(() -> GoalReader.constraint(entry)).stream())
        .toList();
  }

  private static SimulationSettings simulation(Entry entry) {
    Fields fields = entry.fields("trials", "seed", "sampling", "simulations");
    List<Sampling> samplings = List.of(Sampling.values());
    return new SimulationSettings(
        count(fields, "trials", 1, Sampling.MOST_TRIALS),
        count(fields, "seed", 0, Long.MAX_VALUE),
        fields.read(
            "sampling", e -> e.choice(samplings.stream().map(Sampling::key).toList(), samplings)),
        count(fields, "simulations", 1, SimulationSettings.MOST_SIMULATIONS));
  }

  private static OptionalLong count(Fields fields, String key, long least, long most) {
    return fields
        .read(key, entry -> entry.count(least, most))
        .map(OptionalLong::of)
        .orElse(OptionalLong.empty());
  }
}
