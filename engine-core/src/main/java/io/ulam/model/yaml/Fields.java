package io.ulam.model.yaml;

import io.ulam.refusal.Refusal;
import io.ulam.refusal.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The entries of a mapping with fixed keys. Unknown and repeated keys are noted as faults. */
final class Fields {
  private final Entry owner;
  private final Map<String, Entry> entries;
  private final boolean faulty;

  private Fields(Entry owner, Map<String, Entry> entries, boolean faulty) {
    this.owner = owner;
    this.entries = entries;
    this.faulty = faulty;
  }

  static Fields of(Entry owner, List<Entry> given, List<String> known) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Entry entry : given) {
      String key = entry.key().toLowerCase(Locale.ROOT);
      Entry earlier = entries.get(key);
      if (!known.contains(key)) {
        owner
            .findings()
            .add(entry.refusal("unknown key '" + entry.key() + "'", cure(entry, known)));
      } else if (earlier != null) {
        owner
            .findings()
            .add(
                entry.refusal(
                    "'%s' is already given on line %d".formatted(key, earlier.line()),
                    "Merge the two, or remove one"));
      } else {
        String subject = owner.subject().isEmpty() ? key : owner.subject();
        entries.put(key, new Entry(owner.findings(), subject, key, entry.line(), entry.value()));
      }
    }
    return new Fields(owner, entries, entries.size() < given.size());
  }

  private static String cure(Entry entry, List<String> known) {
    if (entry.key().contains(":")) {
      return "Put a space after the colon";
    }
    if (entry.isEmpty() && entry.key().matches("\\d+")) {
      return "Write decimals with a point, and thousands with no comma";
    }
    return Spelling.cure(entry.key(), known, "The keys here are " + String.join(", ", known));
  }

  Optional<Entry> get(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  /** The key's value as read; empty if the key is absent, or if its fault has been noted. */
  <T> Optional<T> read(String key, Function<Entry, T> reading) {
    return get(key).flatMap(entry -> owner.findings().attempt(() -> reading.apply(entry)));
  }

  /** The entry of a key that must be there. A misspelt key is not reported as missing too. */
  Entry require(String key, String cure) {
    return get(key)
        .orElseThrow(
            () ->
                faulty ? new Refusal(List.of()) : owner.refusal("'" + key + "' is missing", cure));
  }

  /** Notes a fault for each of these keys that is there, as they belong with something else. */
  void forbid(String belongsWith, String... keys) {
    for (String key : keys) {
      get(key)
          .map(
              entry ->
                  entry.refusal(
                      "'%s' has a meaning only with %s".formatted(key, belongsWith),
                      "Remove it, or use " + belongsWith))
          .ifPresent(owner.findings()::add);
    }
  }
}
