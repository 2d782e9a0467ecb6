package io.ulam.compile;

import io.ulam.formula.Expr;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The names that a part of a formula can see.
 *
 * @param owner the formula whose cell this is
 * @param bindings the names bound by LET and LAMBDA, innermost first
 */
record NamesInScope(Compiler compiler, Slot owner, @Nullable Binding bindings) {
  /** One name that LET or LAMBDA has bound. */
  record Binding(String name, Term value, @Nullable Binding outer) {}

  Term require(Expr.Name name) {
    return lookUp(name).orElseThrow(() -> unknown(name));
  }

  /** A bound name, a model file's name or a defined name, in that order. */
  Optional<Term> lookUp(Expr.Name name) {
    Optional<Term> bound = bound(name);
    if (bound.isPresent()) {
      return bound;
    }
    if (compiler.sites() instanceof FileSites file) {
      return Optional.ofNullable(file.named(name.name())).map(compiler::read);
    }
    Site cell = owner.site;
    return ((WorkbookSites) compiler.sites())
        .definition(name, cell.sheet())
        .map(
            defined ->
                new Scope(compiler, owner, cell.row(), cell.column(), defined.name(), true, null)
                    .evaluate(defined.formula()));
  }

  Optional<Term> bound(Expr.Name name) {
    for (Binding binding = bindings;
        binding != null && name.sheet() == null;
        binding = binding.outer) {
      if (binding.name.equalsIgnoreCase(name.name())) {
        return Optional.of(binding.value);
      }
    }
    return Optional.empty();
  }

  List<String> known() {
    return compiler.sites() instanceof FileSites file
        ? file.names()
        : ((WorkbookSites) compiler.sites()).visibleNames();
  }

  private Mistake unknown(Expr.Name name) {
    return Mistake.of(
        "there is no name '%s'".formatted(name.name()),
        compiler
            .suggestions()
            .cure(name.name(), this::known, "Define it, or put it in double quotes if it is text"));
  }
}
