package io.ulam.solve.file;

import static io.ulam.solve.file.Programs.describe;
import static io.ulam.solve.file.Programs.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramFilesTest {
  private static final String MPS =
      """
      NAME all
      OBJSENSE
          MAX
      OBJNAME gain
      ROWS
       N other
       N gain
       L l
       G g
       E up
       E down
      COLUMNS
       x gain 1 l 2
       x other 7
       M 'MARKER' 'INTORG'
       y gain -1.5D1 g 1 $ a comment
       b up 1
       M 'MARKER' 'INTEND'
       z down 1
       s l 1
      RHS
       RHS gain 4 l 10
       g 1 up 2
       RHS down 2
      RANGES
       R l 3 g 3
       R up 3 down -3
      BOUNDS
       UP B x -1
       UI B y 1e30
       FR B z
       LO B s 2
       SC B s 9
      QUADOBJ
       x x 2
       x y 3
      QCMATRIX l
       x y 1
       y x 1
       z z 4
      QSECTION g
       y x 5
       z z 4
      CSECTION k 0.0 RQUAD
       z
       s
       x
      ENDATA
      """;

  private static final String LP =
      """
      \\* a comment *\\
      MAXIMIZE
       gain: 3x + 2 y[a,-1] - x + 4 - [ 2 x ^2 + 6 x * y[a,-1] ]/2
      s.t.
       -2 <= x - gen + 1 <= 8
       bounds: 2e1 x
         + [ x^2 - 2 b * x ] =< +5
       none: >= -1
       5 >= s
      Bounds
       gen free
       -inf <= x <= 1e30
       2 <= s <= 9
      Generals
       gen
      Binary
       b
      Semi-Continuous
       s
      SOS
      End
      """;

  private static final String CBF =
      """
      # a comment
      VER
      3
      OBJSENSE
      MAX
      VAR
      4 3
      QR 2
      L- 1
      F 1
      INT
      1
      3
      CON
      4 3
      L+ 1
      Q 2
      L= 1
      OBJACOORD
      1
      2 -3
      OBJBCOORD
      5
      ACOORD
      3
      0 0 2
      2 1 3
      3 3 4
      BCOORD
      3
      0 1
      1 6
      3 -8
      """;

  private static final Map<String, String> SAMPLES = Map.of("mps", MPS, "lp", LP, "cbf", CBF);

  @Test
  void readsEverySectionOfMps() {
    ProgramFile file = read("a.mps", MPS);
    assertThat(describe(file))
        .isEqualTo(
            """
        max -4 1x -15y Hx(2x 3y) Hy(3x)
        other: 7x [,]
        l: 2x 1s 2x*y 4z*z [7,10]
        g: 1y 5x*y 2z*z [1,4]
        up: 1b [2,5]
        down: 1z [-1,2]
        k rotated: (0 1z) (0 1s) (0 1x)
        x [,-1]
        y [0,] int
        b [0,1] int
        z [,]
        s [2,9] semi
        """);
    assertThat(file.warnings())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("'x' has a negative upper bound"),
            second -> assertThat(second).startsWith("'b' is an integer without bounds"));
  }

  @Test
  void readsFixedMpsWithSpacesInNames() {
    String text =
        """
        NAME          TWO WORDS
        ROWS
         N  COST
         G  ROW 1
        COLUMNS
            COL 1     COST                1.
                      ROW 1               2.
        RHS
                      ROW 1               3.
        BOUNDS
         UP BND 1     COL 1               4.
        ENDATA
        """;
    assertThat(describe(read("a.mps", text)))
        .isEqualTo("min 0 1COL 1\nROW 1: 2COL 1 [3,]\nCOL 1 [0,4]\n");
    Refusal refusal =
        catchThrowableOfType(Refusal.class, () -> read("a.mps", text.replace("4.", "4x")));
    assertThat(refusal.faults().get(0).where()).isEqualTo("a.mps: line 11");
  }

  @Test
  void readsEverySectionOfLp() {
    ProgramFile file = read("a.lp", LP);
    assertThat(describe(file))
        .isEqualTo(
            """
        max 4 2x 2y[a,-1] Hx(-2x -3y[a,-1]) Hy[a,-1](-3x)
        R1: 1x -1gen [-3,7]
        bounds: 20x 1x*x -2x*b [,5]
        none: [-1,]
        R4: 1s [,5]
        x [,]
        y[a,-1] [0,]
        gen [,] int
        b [0,1] int
        s [2,9] semi
        """);
    assertThat(file.warnings()).isEqualTo(List.of());
  }

  @Test
  void readsEverySectionOfCbf() {
    assertThat(describe(read("a.cbf", CBF)))
        .isEqualTo(
            """
        max 5 -3x2
        r0: 2x0 [-1,]
        r3: 4x3 [8,8]
        cone x0..x1 rotated: (0 1x0) (0 1x1)
        cone r1..r2: (6) (0 3x1)
        x0 [,]
        x1 [,]
        x2 [,0]
        x3 [,] int
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          mps | z down 1    | z dwon 1              | 19 | there is no row 'dwon'
          mps | z down 1    | z down 1,5            | 19 | '1,5' is not a number
          mps | FR B z      | UP B z                | 31 | has 3 fields
          mps | FR B z      | LO B z 1e30           | 31 | would have to be infinite
          mps | RANGES      | RANGE                 | 25 | not a section
          mps | ENDATA      | SOS~ S1 set           | 49 | special ordered sets
          mps | ENDATA      | INDICATORS~ IF l b 1  | 49 | indicator constraints
          mps | ENDATA      | * cut short           | 48 | without ENDATA
          mps | RQUAD       | PEXP                  | 44 | exponential cones
          lp  | 5 >= s      | x >= 2 s              | 9  | the end of the row
          lp  | 5 >= s      | 2 (x + s) >= 1        | 9  | '(x' is not a name
          lp  | 5 >= s      | 1,5 x >= 1            | 9  | expected a number
          lp  | 5 >= s      | x * s >= 1            | 9  | outside square brackets
          lp  | 5 >= s      | b = 1 -> x <= 2       | 9  | indicator constraints
          lp  | End         | s1: S1:: x:1 s:2      | 21 | special ordered sets
          lp  | SOS         | General Constraints~r | 21 | general constraints
          lp  | MAXIMIZE    | max: 3x;              | 2  | lp_solve
          cbf | QR 2        | EXP 2                 | 8  | exponential cones
          cbf | INT         | PSDVAR                | 11 | semidefinite cones
          cbf | 3 3 4       | 3 4 4                 | 28 | '4' cannot be a variable
          cbf | QR 2        | QR 3                  | 7  | do not add up to 4
          """)
  void refusesWithLineAndCause(String format, String good, String bad, int line, String cause) {
    String text = SAMPLES.get(format).replace(good, bad.replace('~', '\n'));
    Fault fault =
        catchThrowableOfType(Refusal.class, () -> read("a." + format, text)).faults().get(0);
    assertThat(fault.cause().contains(cause)).as(fault.message()).isTrue();
    assertThat(fault.where()).isEqualTo("a." + format + ": line " + line);
  }

  @Test
  void followsPulpsCommentOnTheDirection() {
    ProgramFile file = read("a.mps", "*SENSE:Maximize\nROWS\n N c\nCOLUMNS\n x c 1\nENDATA");
    assertThat(describe(file)).isEqualTo("max 0 1x\nx [0,]\n");
    assertThat(file.warnings().size()).isEqualTo(1);
  }

  @Test
  void knowsFormatsByExtensionAndGzipByContent() throws IOException {
    assertThat(ProgramFiles.isProgram("dir/A.QPS.Gz")).isTrue();
    assertThat(ProgramFiles.isProgram("a.lp.xlsx")).isFalse();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(LP.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    }
    byte[] packed = bytes.toByteArray();
    assertThat(describe(ProgramFiles.read("a.lp", packed))).isEqualTo(describe(read("a.lp", LP)));
    assertThatThrownBy(() -> ProgramFiles.read("a.lp", Arrays.copyOf(packed, 50)))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> ProgramFiles.text("a.lp", packed, 100)).isInstanceOf(Refusal.class);
  }

  @Property(tries = 1500, seed = "1")
  void aDamagedFileIsReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    String format = List.of("mps", "lp", "cbf").get(random.nextInt(3));
    StringBuilder text = new StringBuilder(SAMPLES.get(format));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(6), "" + text.charAt(random.nextInt(text.length())));
    }
    try {
      assertThat(read("a." + format, text.toString()).linear().columns() > 0).isTrue();
    } catch (Refusal refusal) {
      assertThat(refusal.faults().get(0).where().startsWith("a." + format)).isTrue();
    }
  }

  @Test
  void aLineWithNothingInTheFixedColumnsIsRefused() {
    byte[] file = ("NAME\nROWS\n" + " ".repeat(70) + "N\nENDATA\n").getBytes(UTF_8);
    assertThatThrownBy(() -> ProgramFiles.read("a.mps", file))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("a.mps: line 3");
  }
}
