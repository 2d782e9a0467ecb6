package io.ulam.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.formula.Printed;
import io.ulam.refusal.Refusal;
import io.ulam.value.Value;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  /** In these tests a tilde stands for a line break. */
  private static String read(String text, String columns) {
    List<String> wanted = columns == null ? List.of() : List.of(columns.split(" "));
    return printed(Tables.read("t.csv", text.replace("~", "\r\n").getBytes(UTF_8), wanted));
  }

  private static String printed(List<List<Value>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(Printed::of).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("~"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '`',
      textBlock =
          """
          a,b~1,2~~,~3,4~ → b a → 2 1~4 3
          Sales, 2024~~ North , SOUTH~1,2 → south → 2
          Sales;;~;;~a;b;c~1,5;2;x → → 1.5 2 "x"
          Exported,2024-01-31~a,b,c~1,2,3~4,5,6 → → 1 2 3~4 5 6
          sep=|~a|b~1|2,5 → → 1 2.5
          a\tb~1.234\t2 → a → 1.234
          a;b~1.234;2,5 → a → 1234
          a;b~1.234,5;1 234~2;3 → → 1234.5 1234~2 3
          a,b~"1,234",2~"12,34,567.5",3 → a → 1234~1234567.5
          a,b~"1,234",2~"1,5",3 → a → 1.234~1.5
          a,b,c,d~$5,(2.5),7%,−1e3 → → 5 -2.5 0.07 -1000
          hours~hours~17,5~3 → hours → 17.5~3
          Title~hours~17.5~3 → → 17.5~3
          hours~n/a~17.5 → → #N/A~17.5
          d,x~31-Jan-24,1~"February 1, 2024",2 → d → 45322~45323
          a,b~(kg),[m]~1,2 → → 1 2
          1,0~0,1 → → 1 0~0 1
          name,2020,2021~x,1,2 → 2021 → 2
          ,2020,2021~x,1,2 → → "x" 1 2
          a,b~1,~NA,true~3 → → 1 _~#N/A TRUE~3 _
          d,x~01/02/2024,1~31/01/2024,2 → d → 45323~45322
          d,x~2024-01-31 18:00,1 → d → 45322.75
          k,x~p,1~q,2~Total,3~~Source: us → x → 1~2
          k,x~"two~lines",1 → x → 1
          """)
  void readsTablesAsPeopleSaveThem(String text, String columns, String expected) {
    assertThat(read(text, columns)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '`',
      textBlock =
          """
          a;b~1;2~1.234;3 → a → t.csv:3: '1.234' in column 'a' could have a decimal mark
          a\tb~1,234\t3 → a → could have a decimal mark
          a;b~1.5;2~1,5;3 → a → t.csv:3: '1,5' in column 'a' is among
          a,b~"x~y",2~z,1,234 → b → t.csv:4: the row has 3 values
          a,b~1,2~1O,3~4,5 → a → t.csv:3: '1O' in column 'a' is not a number
          d,x~01/02/2024,1 → d → day or the month first
          north,south~1,2 → nroth → Use 'north'
          hours~about 5~1~2 → → t.csv:2: 'about 5'
          a,a~1,2 → a → 2 columns are named 'a'
          a,b~1,2~"3,4~5,6 → a → t.csv:3: a quoted value is not closed
          ~~ → → holds no table
          """)
  void refusesWhatCannotBeReadOneWayOnly(String text, String columns, String expected) {
    assertThatThrownBy(() -> read(text, columns))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAnyCommonEncoding(String charset) {
    byte[] content = "Größe\tOrt\n1\tKöln\n".getBytes(Charset.forName(charset));
    assertThat(printed(Tables.read("t.txt", content, List.of("größe", "ort"))))
        .isEqualTo("1 \"Köln\"");
  }

  @Test
  void aStrayByteDoesNotGarbleTheRest() {
    byte[] content = "Größe,x\n1,?\n".getBytes(UTF_8);
    content[content.length - 2] = (byte) 0xb6;
    assertThat(printed(Tables.read("t.csv", content, List.of("größe")))).isEqualTo("1");
  }

  @Test
  void refusesTextThatAGuessedEncodingGarbles() {
    byte[] content = "city,x\nМосква,1\n".getBytes(Charset.forName("windows-1251"));
    assertThat(printed(Tables.read("t.csv", content, List.of("x")))).isEqualTo("1");
    assertThatThrownBy(() -> Tables.read("t.csv", content, List.of()))
        .hasMessageContaining("unknown encoding");
  }

  @Property(seed = "1", tries = 300)
  void aNumberIsTheSameInEveryLocale(
      @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long cents,
      @ForAll @IntRange(min = 0, max = 3) int locale) {
    Locale where = Locale.forLanguageTag(List.of("en-US", "de-DE", "fr-FR", "de-CH").get(locale));
    BigDecimal number = BigDecimal.valueOf(cents, 2);
    byte[] content = String.format(where, "k;v\nx;%,.2f\n", number).getBytes(UTF_8);
    assertThat(Tables.read("t.csv", content, List.of("v")))
        .containsExactly(List.of(Value.of(number.doubleValue())));
  }

  @Property(seed = "2", tries = 3000)
  void anyTextGivesEqualRowsOrAFault(@ForAll("scraps") String text) {
    try {
      List<List<Value>> rows = Tables.read("t.csv", text.getBytes(UTF_8), List.of());
      assertThat(rows.stream().map(List::size).distinct().count()).isLessThan(2);
    } catch (Refusal refusal) {
      assertThat(refusal.faults()).isNotEmpty();
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "a", "1", "234", ".", ",", ";", "\t", "\n", "\"", " ", "-", "%", "e", "(", ")", "sep=")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }
}
