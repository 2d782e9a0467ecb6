/**
 * Solves integer linear programs with OR-Tools' CP-SAT, which learns clauses from conflicts and
 * counts in whole numbers. {@link io.ulam.solve.cpsat.CpSatSolver} takes only the programs that can
 * be restated exactly in them.
 */
@NullMarked
package io.ulam.solve.cpsat;

import org.jspecify.annotations.NullMarked;
