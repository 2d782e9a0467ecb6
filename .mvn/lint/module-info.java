/**
 * Stands in for the JDK's own descriptor while linting, and is never compiled into Ulam. The real
 * one is marked as incubating, for which javac 17 gives a warning that cannot be turned off and that
 * -Werror would fail on.
 */
module jdk.incubator.vector {
  exports jdk.incubator.vector;
}
