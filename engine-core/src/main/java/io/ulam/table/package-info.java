/**
 * Tables of data as people save them, in CSV files and workbooks. Start at {@link
 * io.ulam.table.Tables}. What can be read in two ways is refused, never guessed.
 */
package io.ulam.table;
