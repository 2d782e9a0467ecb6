/**
 * Summaries of more trials than fit in memory, which come out the same however the trials were
 * split. {@link io.ulam.statistics.MomentTree} has the moments, and {@link
 * io.ulam.statistics.Selection} the exact percentiles.
 */
package io.ulam.statistics;
