/**
 * The command line. {@link io.ulam.cli.Main} starts it, each command is a class of its own, and a
 * {@link io.ulam.cli.Session} gives a command its files, its workers and its way to answer.
 */
package io.ulam.cli;
