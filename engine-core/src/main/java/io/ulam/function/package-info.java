/**
 * The worksheet functions, each one small entry that lowers a call to the graph's primitives. Start
 * at {@link io.ulam.function.Functions}; an entry gets its arguments from a {@link
 * io.ulam.function.Call}.
 */
package io.ulam.function;
