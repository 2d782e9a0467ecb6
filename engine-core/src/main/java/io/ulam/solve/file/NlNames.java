package io.ulam.solve.file;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The names of one kind of thing in an .nl file. They come from a file beside it, else from the
 * comments that AMPL and Pyomo write, else from the positions. All come from one of these, so that
 * no two are the same.
 */
final class NlNames {
  private final String prefix;
  private final int first;
  private final String[] comments;

  /** A thing with no other name has the prefix and its number, which counts from the first. */
  NlNames(String prefix, int first, int count) {
    this.prefix = prefix;
    this.first = first;
    comments = new String[count];
    Arrays.fill(comments, "");
  }

  /** The names in a list, unless it has the wrong length or repeats one. */
  static Optional<List<String>> listed(
      Optional<NlFile.NameList> list, int count, String things, Warnings warnings) {
    if (list.isPresent() && (list.get().names().size() != count || !differ(list.get().names()))) {
      warnings.add(
          "%s does not hold %s different names, for the %s"
              .formatted(list.get().source(), count, things),
          "The names of the %s are not taken from it".formatted(things));
      return Optional.empty();
    }
    return list.map(NlFile.NameList::names);
  }

  void note(int position, String comment) {
    comments[position] = comment;
  }

  /** The names that the .nl file itself gives. */
  List<String> own() {
    List<String> commented = List.of(comments);
    return !commented.contains("") && differ(commented)
        ? commented
        : IntStream.range(first, first + comments.length).mapToObj(k -> prefix + k).toList();
  }

  private static boolean differ(List<String> names) {
    return new HashSet<>(names).size() == names.size();
  }
}
