package io.ulam.compile;

import io.ulam.model.Definition;
import io.ulam.model.Formula;
import io.ulam.model.ModelFile;
import io.ulam.refusal.Refusal;
import io.ulam.refusal.Spelling;
import io.ulam.statistics.Selection;
import io.ulam.value.TextOrder;
import io.ulam.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of a model file. */
final class FileSites implements Sites {
  private static final Pattern ELEMENT =
      Pattern.compile("(.+)\\[\\s*(\\d{1,9})\\s*(?:,\\s*(\\d{1,9})\\s*)?]");

  private final ModelFile file;
  private final Map<String, Site> byName = new HashMap<>();

  FileSites(ModelFile file) {
    this.file = file;
    for (int position = 0; position < file.definitions().size(); position++) {
      byName.put(
          TextOrder.key(file.definitions().get(position).name()), Site.ofDefinition(position));
    }
  }

  @Nullable Site named(String name) {
    return byName.get(TextOrder.key(name));
  }

  List<String> names() {
    return file.definitions().stream().map(Definition::name).toList();
  }

  @Override
  public List<Site> formulas() {
    return IntStream.range(0, file.definitions().size())
        .mapToObj(Site::ofDefinition)
        .filter(site -> definition(site).role() == Definition.Role.FORMULA)
        .toList();
  }

  @Override
  public Formula formula(Site site) {
    return new Formula(definition(site).formula(), 0, 0, null);
  }

  @Override
  public Value saved(Site site) {
    return Value.BLANK;
  }

  @Override
  public String key(Site site) {
    return definition(site).name();
  }

  @Override
  public String where(Site site) {
    return file.source() + ":" + definition(site).line() + ": " + key(site);
  }

  @Override
  public Optional<String> label(Site site) {
    return Optional.empty();
  }

  @Override
  public Selection find(String text, String option) {
    Matcher element = ELEMENT.matcher(text.strip());
    String name = element.matches() ? element.group(1).strip() : text.strip();
    Site site = named(name);
    if (site == null) {
      throw new Refusal(
          option,
          "%s has no name '%s'".formatted(file.source(), name),
          Spelling.cure(name, names(), "Use a name from its data, variables or formulas"));
    }
    List<Integer> indexes =
        element.matches()
            ? Stream.of(element.group(2), element.group(3))
                .filter(Objects::nonNull)
                .map(Integer::valueOf)
                .toList()
            : List.of();
    return new Selection(List.of(site), indexes);
  }

  private Definition definition(Site site) {
    return file.definitions().get(site.row());
  }
}
