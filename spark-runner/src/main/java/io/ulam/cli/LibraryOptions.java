package io.ulam.cli;

import io.ulam.compile.Shelf;
import io.ulam.library.Shelves;
import io.ulam.storage.Storage;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that says where stored trials and certified distributions are. */
final class LibraryOptions {
  @Option(
      names = "--library",
      paramLabel = "PATH",
      order = 23,
      description =
          "Where PsiCertified looks: a library, a folder of them, or a model. Repeatable.")
  List<String> paths = new ArrayList<>();

  Shelf shelf(Storage inputs) {
    return paths.isEmpty() ? Shelf.EMPTY : Shelves.of(paths, inputs);
  }
}
