package io.ulam.model;

import io.ulam.formula.Expr;

/**
 * A name in a workbook. Its relative references are written as seen from A1.
 *
 * @param sheet the position of the sheet that it belongs to, or {@link #WHOLE_WORKBOOK}
 */
public record DefinedName(String name, int sheet, Expr formula, boolean hidden) {
  public static final int WHOLE_WORKBOOK = -1;
}
