package io.ulam.solve.bundled;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads the libraries of every platform, as only this one's can be loaded. ELF, Mach-O and PE all
 * hold the name of each library that they need as a string that ends in a zero.
 */
class PlatformsTest {
  static List<NativeFiles> platforms() {
    return Stream.of(
            "linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64")
        .map(NativeFiles::new)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("platforms")
  void jnaKnowsThePlatformByTheSameName(NativeFiles natives) {
    String dispatch =
        natives.choose("libjnidispatch.so", "libjnidispatch.jnilib", "jnidispatch.dll");

    assertThat(Native.class.getResource(natives.platform() + "/" + dispatch)).isNotNull();
  }

  @ParameterizedTest
  @MethodSource("platforms")
  void aSolverComesAfterAllThatItNeedsAndHasItsCInterface(NativeFiles natives) throws IOException {
    for (BundledLibrary solver : BundledLibrary.values()) {
      List<String> files = solver.files(natives);
      assertInOrder(natives, files);
      String call = solver == BundledLibrary.HIGHS ? "Highs_run" : "SCIPsolve";
      assertThat(content(natives, files.get(files.size() - 1)).contains(call + "\0"))
          .as(call)
          .isTrue();
    }
  }

  @Test
  void onWindowsOrToolsComesAfterAllThatItNeeds() throws IOException {
    NativeFiles natives = new NativeFiles("win32-x86-64");
    List<String> files = new ArrayList<>();
    Stream.of(BundledLibrary.values()).forEach(solver -> files.addAll(solver.files(natives)));
    files.addAll(OrToolsLibrary.inLoadingOrder(natives));

    assertThat(files).containsExactlyInAnyOrderElementsOf(natives.beside("jniortools.dll"));
    assertInOrder(natives, files);
    assertThat(needs(natives, "jniortools.dll")).contains("ortools.dll");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64"})
  void elsewhereOrToolsLooksBesideItselfAndNamesTheLoadedSolvers(String platform)
      throws IOException {
    NativeFiles natives = new NativeFiles(platform);
    String entry = OrToolsLibrary.inLoadingOrder(natives).get(0);

    assertThat(content(natives, entry).contains(natives.choose("$ORIGIN", "@loader_path", "")))
        .isTrue();
    assertThat(needs(natives, entry))
        .containsAll(BundledLibrary.HIGHS.files(natives))
        .containsAll(BundledLibrary.SCIP.files(natives));
  }

  private static void assertInOrder(NativeFiles natives, List<String> files) throws IOException {
    for (int k = 0; k < files.size(); k++) {
      assertThat(needs(natives, files.get(k))).as(files.get(k)).isSubsetOf(files.subList(0, k + 1));
    }
  }

  /** The bundled libraries that one names, which may include itself. */
  private static List<String> needs(NativeFiles natives, String file) throws IOException {
    String content = content(natives, file);
    String extension = natives.choose(".so.", ".dylib", ".dll");
    Set<String> named = new HashSet<>();
    for (int at = content.indexOf(extension); at >= 0; at = content.indexOf(extension, at + 1)) {
      String path = content.substring(content.lastIndexOf(0, at) + 1, content.indexOf(0, at));
      named.add(path.replace("@rpath/", ""));
    }
    return natives.beside(file).stream().filter(named::contains).toList();
  }

  private static String content(NativeFiles natives, String file) throws IOException {
    try (InputStream packed = natives.find(file).openStream()) {
      return new String(packed.readAllBytes(), ISO_8859_1);
    }
  }
}
