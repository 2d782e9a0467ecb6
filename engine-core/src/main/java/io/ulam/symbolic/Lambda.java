package io.ulam.symbolic;

import java.util.List;
import java.util.function.Function;

/** A LAMBDA, which is expanded wherever it is called. */
public record Lambda(Function<List<Term>, Term> body) implements Term {
  public Term call(Term... arguments) {
    return body.apply(List.of(arguments));
  }
}
