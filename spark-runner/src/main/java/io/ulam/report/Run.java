package io.ulam.report;

/**
 * How a command ran: all that depends on the machine or the clock.
 *
 * @param backend {@code threads} or {@code spark}
 */
public record Run(String backend, double seconds, long tasks) {}
