/**
 * Reads a YAML model file. Start at {@link io.ulam.model.yaml.ModelFileReader}.
 *
 * <p>The document is walked as nodes, so that each fault has its line, and every entry is tried, so
 * that all faults are listed at once. Whether the names in a formula exist is for the compiler.
 */
package io.ulam.model.yaml;
