/**
 * What a formula's parts are while it is being compiled: values whose numbers are nodes of the
 * graph. Start at {@link io.ulam.symbolic.Term} and {@link io.ulam.symbolic.Scalar}.
 *
 * <p>Excel's kinds of value, its coercions and its arrays all end here. The graph sees only
 * numbers.
 */
package io.ulam.symbolic;
