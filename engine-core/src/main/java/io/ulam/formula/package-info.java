/**
 * Excel's formula language as syntax: text in, an {@link io.ulam.formula.Expr} out. Start at {@link
 * io.ulam.formula.FormulaParser}. Nothing here knows what a function means or what a cell holds.
 */
package io.ulam.formula;
