/**
 * The files that users name, on the local disk or behind a Hadoop URI. Start at {@link
 * io.ulam.files.FileStorage}.
 *
 * <p>A local file is reached through {@code java.nio} alone: Hadoop's classes take longer to load
 * than a small model takes to run. Every file is written under a temporary name and appears whole.
 */
package io.ulam.files;
