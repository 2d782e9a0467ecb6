package io.ulam.math;

/**
 * The fitted polynomials and the split constants, lowest power first. Never write to the arrays.
 */
@SuppressWarnings("MutablePublicArray") // The vector kernel needs them unboxed.
public final class Coefficients {
  /** ln 2 in two parts; the first has enough trailing zeros to be multiplied by an exponent. */
  public static final double LN2_HIGH = 0x1.62e42feep-1;

  public static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  public static final double LOG2_E = 0x1.71547652b82fep0;

  /** Adding this rounds a small number to an integer, which then stands in the low bits. */
  public static final double ROUNDER = 0x1.8p52;

  /** The bits of the square root of a half, where the logarithm's range of mantissas begins. */
  public static final long ROOT_HALF_BITS = 0x3fe6_a09e_667f_3bcdL;

  public static final long ONE_BITS = 0x3ff0_0000_0000_0000L;
  public static final long MANTISSA_BITS = 0x000f_ffff_ffff_ffffL;

  /** (exp(r) - 1 - r) / r^2 for |r| up to ln(2) / 2. */
  public static final double[] EXP = {
    0.5000000000000001,
    0.1666666666666664,
    0.04166666666662436,
    0.0083333333333601,
    0.00138888889171171,
    0.0001984126977295141,
    2.480152142559067e-05,
    2.755736853212439e-06,
    2.762003409894307e-07,
    2.5063343273272566e-08
  };

  /** (2 atanh(s) / s - 2) / s^2, as a polynomial in s^2. */
  public static final double[] LOG = {
    0.666666666666667,
    0.39999999999899616,
    0.28571428625934703,
    0.2222221114024645,
    0.18182888798456492,
    0.1533173054791074,
    0.14616358835939017
  };

  /** The normal quantile over (p - 1/2) is this over the next, both in sqrt(p (1 - p)). */
  public static final double[] CENTRE_TOP = {
    10.930793412487002,
    15813.19427581856,
    4802017.457416832,
    505046260.7897497,
    22320984379.626396,
    452447894066.6245,
    4337589242156.983,
    19382917214267.363,
    37637808414202.93,
    26872930808880.496,
    5070790524039.345,
    29534703034.737625
  };

  public static final double[] CENTRE_BOTTOM = {
    1.0,
    1713.9637459959945,
    590889.8130016966,
    70094622.31726246,
    3522463085.596825,
    82908130281.28114,
    959409736417.0471,
    5543765203827.139,
    15778776055410.035,
    20924934808958.773,
    11098145861387.164,
    1601736562656.102
  };

  /** The size of the normal quantile in a tail is this over the next, both in sqrt(-log p). */
  static final double[] TAIL_TOP = {
    -3.184451346050109,
    -12.150825269843457,
    1.4728177651897387,
    10.772548648433117,
    7.4651690415804675,
    4.75300414731265,
    1.5514346765090914,
    0.2030233212703244,
    0.010470706259795147,
    0.00019633096003895143,
    9.962377927883818e-07
  };

  static final double[] TAIL_BOTTOM = {
    1.0,
    7.967840533281539,
    11.52557982169172,
    6.887234892231167,
    3.6323208296716896,
    1.1144869163036653,
    0.1439627258059645,
    0.007406531596998002,
    0.0001388278494930264,
    7.044456138804193e-07
  };

  /** The normal tail beyond x, times exp(x^2 / 2), is this over the next. */
  public static final double[] MILLS_TOP = {
    0.5,
    0.7769914280722908,
    0.5971412422225193,
    0.2915606327963791,
    0.09870725122072996,
    0.023932921767869722,
    0.004155862922125242,
    0.0005001401235894716,
    3.814785302697902e-05,
    1.4261082377189047e-06
  };

  public static final double[] MILLS_BOTTOM = {
    1.0,
    2.351867416947434,
    2.570801185483124,
    1.7243516521722826,
    0.7883537040750646,
    0.2576483347845164,
    0.0612374547046372,
    0.01051282598330724,
    0.0012572400984700927,
    9.562248701207811e-05,
    3.574723231359044e-06
  };

  private Coefficients() {}

  /**
   * A polynomial by Horner's rule in the square of x, on its even and its odd powers apart. That
   * halves the chain of steps that wait for each other, which is what limits the vector loops.
   */
  static double polynomial(double[] coefficients, double x, double square) {
    return Math.fma(everyOther(coefficients, 1, square), x, everyOther(coefficients, 0, square));
  }

  static double polynomial(double[] coefficients, double x) {
    return polynomial(coefficients, x, x * x);
  }

  private static double everyOther(double[] coefficients, int first, double square) {
    int last = coefficients.length - 1 - (coefficients.length - 1 - first) % 2;
    double sum = coefficients[last];
    for (int power = last - 2; power >= 0; power -= 2) {
      sum = Math.fma(sum, square, coefficients[power]);
    }
    return sum;
  }
}
