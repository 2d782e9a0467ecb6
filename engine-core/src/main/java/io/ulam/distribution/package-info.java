/**
 * Probability distributions, as small values with no random state. All are sampled by inversion, so
 * every sampling design works for all of them. Start at {@link io.ulam.distribution.Distribution}.
 *
 * <p>A family is a {@link io.ulam.distribution.Univariate}: its quantile, tails, density and
 * moments. Where the quantile is a short formula, {@code io.ulam.function} also lowers it to
 * primitives, and a test holds the two equal.
 *
 * <p>Results must be the same on every machine, so nothing here calls the transcendental functions
 * of {@link java.lang.Math}. Hipparchus's special functions are plain Java and keep to that.
 */
package io.ulam.distribution;
