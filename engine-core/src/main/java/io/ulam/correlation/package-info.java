/**
 * Correlation matrices: checking, repairing, estimating and factoring them. Start at {@link
 * io.ulam.correlation.CorrelationMatrix}. {@code io.ulam.function.Correlations} ties draws to them.
 */
package io.ulam.correlation;
