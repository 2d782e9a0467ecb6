/**
 * The seam between the engine and files. The engine sees only {@link io.ulam.storage.Storage}; the
 * {@code libraries} module implements it for local paths and Hadoop URIs.
 */
package io.ulam.storage;
