/**
 * What kind of function of the decisions each node of a graph is ({@link
 * io.ulam.diagnose.Structure}), and the coefficients of those that are linear ({@link
 * io.ulam.diagnose.Expansions}). Nothing here knows of cells or names.
 */
package io.ulam.diagnose;
