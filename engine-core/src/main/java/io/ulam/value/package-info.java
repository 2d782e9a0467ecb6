/**
 * What a cell can hold, and Excel's rules for rounding, comparing and converting it. Start at
 * {@link io.ulam.value.Value}.
 */
package io.ulam.value;
