/**
 * Reads .xlsx, .xlsm and .xls files into a {@link io.ulam.model.Workbook}. Start at {@link
 * io.ulam.model.workbook.WorkbookReader}.
 *
 * <p>Both formats are streamed, and both turn each formula into text for the one parser. A formula
 * that cannot be read stops only a run that needs it, and its saved value never stands in for it.
 */
package io.ulam.model.workbook;
