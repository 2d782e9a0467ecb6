/**
 * Files and values as people save and type them: what a file's bytes are, how its text is encoded,
 * and how its dates are written. Start at {@link io.ulam.text.Signature} and {@link
 * io.ulam.text.TextFile}.
 */
package io.ulam.text;
