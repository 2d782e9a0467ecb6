/**
 * A model as its author wrote it, before anything is computed. Start at {@link
 * io.ulam.model.Model}. The readers are in the packages below this one.
 */
package io.ulam.model;
