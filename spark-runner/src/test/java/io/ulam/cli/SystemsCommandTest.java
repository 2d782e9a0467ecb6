package io.ulam.cli;

import static io.ulam.cli.Outcome.ulam;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What programs and people read of a system's roots and inner box. */
class SystemsCommandTest {
  private static final String ROOTS = "../examples/roots.yaml";

  @TempDir Path folder;

  /** There x + y is the root of 13 and x - y that of 5, with either sign. */
  @Test
  void listsTheRootsInOrder() throws IOException {
    JsonNode result = ulam("solve", ROOTS, "--engine", "interval", "--json").json();
    assertThat(result.at("/solutions").size()).isEqualTo(4);
    assertThat(result.at("/solutions/3/x").asDouble())
        .isCloseTo((Math.sqrt(13) + Math.sqrt(5)) / 2, within(1e-12));
    assertThat(result.at("/enclosures/3/proved").asBoolean()).isTrue();
    assertThat(result.at("/allRoots").asBoolean()).isTrue();
  }

  @Test
  void givesARangeForEachElementOfAnArray() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.yaml"),
            "variables: {x: {size: 2, lower: 0}}\nconstraints: {c: \"x^2 <= {4; 9}\"}");
    JsonNode result = ulam("solve", model.toString(), "--engine", "interval", "--json").json();
    assertThat(result.at("/innerBox/x/1/0").asDouble()).isZero();
    assertThat(result.at("/innerBox/x/1/1").asDouble()).isBetween(2.999, 3.0);
  }
}
