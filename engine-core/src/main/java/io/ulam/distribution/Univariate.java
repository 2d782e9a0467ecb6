package io.ulam.distribution;

/** A distribution of one number, with all that is known of it in theory. */
public interface Univariate extends Distribution {
  /** The smallest value that has these tails, neither of which is 0. */
  double quantile(Tails tails);

  @Override
  default double quantile(double p) {
    return quantile(Tails.ofBelow(p));
  }

  /** The distribution function and the survival function. */
  Tails tails(double x);

  /** The density, or for a discrete family the probability of exactly this value. */
  double density(double x);

  Support support();

  Moments moments();

  /** The distribution given that min &lt;= X &lt;= max. Either bound may be infinite. */
  Univariate truncated(double min, double max);
}
