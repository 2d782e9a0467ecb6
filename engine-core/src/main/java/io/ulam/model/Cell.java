package io.ulam.model;

import io.ulam.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is not empty.
 *
 * @param saved the constant, or the value that Excel last saved for the formula; blank if none
 */
public record Cell(int row, int column, Value saved, @Nullable Formula formula) {}
