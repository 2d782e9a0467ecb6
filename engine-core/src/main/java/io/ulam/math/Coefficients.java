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
    10.638233153793852,
    10025.572922261941,
    1959550.4299314981,
    130166045.29915474,
    3536498444.3520327,
    42358222791.79991,
    225650832610.79593,
    504680661410.6448,
    401817184967.6509,
    82836084148.11476,
    525097193.98807746
  };

  public static final double[] CENTRE_BOTTOM = {
    1.0,
    1129.808485253005,
    253922.2739928583,
    19341596.389757924,
    611897702.8003081,
    8834195878.5451,
    60545478140.11272,
    197029698609.6296,
    290768200266.6013,
    168823560772.35385,
    26378107104.05625
  };

  /** The size of the normal quantile in a tail is this over the next, both in sqrt(-log p). */
  static final double[] TAIL_TOP = {
    -3.197562690486969,
    -12.716898246870523,
    0.3715333690072182,
    10.616730314630852,
    8.787656316216628,
    6.084440006992617,
    2.0072024788786216,
    0.26473635034498927,
    0.013812354605633249,
    0.0002625731706943093,
    1.3519570620427521e-06
  };

  static final double[] TAIL_BOTTOM = {
    1.0,
    8.190736940171336,
    12.467716561362677,
    8.291459436173223,
    4.6554124305620475,
    1.4422719229622067,
    0.187735257483854,
    0.009770363765444686,
    0.00018566850386084088,
    9.559767699956272e-07
  };

  /** The normal tail beyond x, times exp(x^2 / 2), is this over the next. */
  static final double[] MILLS_TOP = {
    0.49999999999999994,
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

  static final double[] MILLS_BOTTOM = {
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

  /** A polynomial by Horner's rule. */
  static double polynomial(double[] coefficients, double x) {
    double sum = coefficients[coefficients.length - 1];
    for (int power = coefficients.length - 2; power >= 0; power--) {
      sum = Math.fma(sum, x, coefficients[power]);
    }
    return sum;
  }
}
