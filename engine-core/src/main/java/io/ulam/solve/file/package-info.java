/**
 * Standard problem files: MPS, QPS, LP and CBF. Each is read into a {@link
 * io.ulam.solve.file.ProgramFile}. An .nl file, whose functions may be nonlinear, is read by {@link
 * io.ulam.solve.file.NlFile} into a graph.
 */
@NullMarked
package io.ulam.solve.file;

import org.jspecify.annotations.NullMarked;
