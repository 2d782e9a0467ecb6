/**
 * Elementary and normal functions that give the same bits on every machine and in every JIT tier,
 * which {@link java.lang.Math} and the Vector API's own do not.
 *
 * <p>They use only operations that IEEE 754 defines exactly, fused multiply-add among them. The
 * kernel repeats the same steps on vectors, so a change here needs the same change there. {@code
 * tools/fit_approximations.py} makes the coefficients.
 */
package io.ulam.math;
