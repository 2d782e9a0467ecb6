/**
 * How Ulam says no. A {@link io.ulam.refusal.Refusal} lists {@link io.ulam.refusal.Fault}s in the
 * user's input, each with its place, cause and cure. Any other exception is a fault in Ulam or in
 * the machine.
 */
package io.ulam.refusal;
