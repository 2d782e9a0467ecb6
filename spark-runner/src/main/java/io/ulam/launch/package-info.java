/** The Java half of {@code bin/ulam}: what that script cannot do from outside the JVM. */
package io.ulam.launch;
