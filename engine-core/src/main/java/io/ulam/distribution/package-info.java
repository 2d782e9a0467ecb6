/**
 * Probability distributions, as small values with no random state. All are sampled by inversion, so
 * every sampling design works for all of them. Start at {@link io.ulam.distribution.Distribution}.
 *
 * <p>A family whose quantile is a short formula, such as the normal or the triangular, needs no
 * class here: {@code io.ulam.function.DistributionFunctions} lowers it to primitives.
 *
 * <p>Results must be the same on every machine, so nothing here calls the transcendental functions
 * of {@link java.lang.Math}. Hipparchus's special functions are plain Java and keep to that.
 */
package io.ulam.distribution;
