package io.ulam.compatible;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class BaselineTest {
  private static final String EARLIER =
      "{\"trials\": 5, \"bound\": null, \"fits\": [{\"aic\": 1.0}]}";

  @Test
  void aKeyMayBeAddedAndANullMayGetAValue() throws IOException {
    assertThat(
            brokenBy("{\"trials\": 7, \"bound\": 2.0, \"fits\": [{\"aic\": 2.5, \"bic\": 1.0}]}"))
        .isEmpty();
  }

  @Test
  void aKeyMayNotGoOrChangeItsType() throws IOException {
    assertThat(brokenBy("{\"trials\": 5.0, \"fits\": [{\"AIC\": 1.0}]}"))
        .containsExactlyInAnyOrder(".trials integer", ".bound null", ".fits[].aic number");
  }

  private static List<String> brokenBy(String later) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    return Baseline.broken(
        JsonKeysTest.keys("", mapper.readTree(EARLIER)),
        JsonKeysTest.keys("", mapper.readTree(later)));
  }
}
