/**
 * Turns a seed, a variable and a trial into a uniform draw. Start at {@link io.ulam.random.Design}.
 *
 * <p>A draw depends on those three alone (and on the trial count in a Latin hypercube), never on
 * the thread, the partition or the order of evaluation. Changing any draw changes every user's
 * results.
 */
package io.ulam.random;
