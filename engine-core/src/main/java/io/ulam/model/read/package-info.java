/** The way in for any model: {@link io.ulam.model.read.ModelReader} picks the reader for a file. */
package io.ulam.model.read;
