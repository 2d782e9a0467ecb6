/**
 * Runs a model's trials and sums them up. Start at {@link io.ulam.simulate.Simulation}; {@link
 * io.ulam.simulate.Calculation} computes a model once, or replays one trial.
 *
 * <p>Nothing in a result depends on the workers, their number, or how the trials were split.
 */
package io.ulam.simulate;
