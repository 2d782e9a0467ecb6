package io.ulam.compile;

import io.ulam.formula.Expr;
import io.ulam.function.Call;
import io.ulam.function.Certified;
import io.ulam.function.Entry;
import io.ulam.function.Functions;
import io.ulam.graph.Dependence;
import io.ulam.model.Workbook;
import io.ulam.symbolic.Branches;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Lambda;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compiles a call: finds the function, prepares its arguments, and applies it over any arrays. */
record Caller(Scope scope) {
  Term call(Expr.Call call) {
    Entry entry = Functions.find(call.name());
    Slot current = scope.compiler().current();
    if (entry != null) {
      current.touchesStatistics |= entry.role() == Entry.Role.STATISTIC;
      current.touchesUncertainty |= entry.role() == Entry.Role.DISTRIBUTION;
      return apply(entry, call);
    }
    Optional<Term> named = scope.names().lookUp(new Expr.Name(null, call.name()));
    if (named.isPresent() && (named.get() instanceof Lambda || !current.isSound())) {
      return invoke(named.get(), call.arguments());
    }
    current.touchesUncertainty |= Functions.isAddInName(call.name());
    Scalar standIn =
        scope
            .compiler()
            .report(scope.compiler().unknownFunctions().why(call.name(), scope.names()::known));
    call.arguments().forEach(this::visit);
    return standIn;
  }

  Term invoke(Term callee, List<Expr> arguments) {
    if (!(callee instanceof Lambda lambda)) {
      throw Mistake.of(
          "something that is not a LAMBDA is called",
          "Put an operator before the bracket, or call a LAMBDA");
    }
    return lambda
        .body()
        .apply(
            arguments.stream()
                .map(
                    each ->
                        each instanceof Expr.Omitted
                            ? scope.terms().omitted()
                            : scope.asArray().evaluate(each))
                .toList());
  }

  /** Looks at an argument of an unknown function, for the faults and the uncertainty behind it. */
  private void visit(Expr argument) {
    boolean isProperty = isProperty(argument);
    if (!isProperty && scope.evaluate(argument) instanceof Range range && !isOwn(range)) {
      List<Scalar> unused = range.occupied();
    }
  }

  /** A function such as CELL may name its own cell without being circular. */
  private boolean isOwn(Range range) {
    Site own = scope.owner().site;
    return range.sheet() == own.sheet() && range.area().contains(own.row(), own.column());
  }

  private Term apply(Entry entry, Expr.Call written) {
    List<Expr> parameters = new ArrayList<>();
    List<Expr.Call> properties = new ArrayList<>();
    for (Expr argument : written.arguments()) {
      if (takesProperties(entry) && isProperty(argument)) {
        Expr.Call property = (Expr.Call) argument;
        checkCount(Objects.requireNonNull(Functions.find(property.name())), property.arguments());
        properties.add(property);
      } else {
        parameters.add(argument);
      }
    }
    checkCount(entry, parameters);
    List<@Nullable Term> arguments = new ArrayList<>();
    for (int position = 0; position < parameters.size(); position++) {
      arguments.add(prepare(entry.parameter(position), parameters.get(position)));
    }
    Expr.Call syntax = new Expr.Call(written.name(), parameters, written.site(), written.linked());
    long cases = 1;
    for (Term argument : arguments) {
      cases *= argument == null ? 1 : Branches.count(argument);
      Branches.requireFew(cases);
    }
    Workbook workbook = scope.compiler().model() instanceof Workbook saved ? saved : null;
    List<Expr.Call> certificates = properties.stream().filter(Certified::isProperty).toList();
    properties.removeAll(certificates);
    Call call = new Call(entry, scope, syntax, arguments, properties, workbook);
    Term result = certificates.isEmpty() ? overBranches(call) : certify(call, certificates);
    if (entry.role() == Entry.Role.DISTRIBUTION
        && result instanceof Matrix drawn
        && drawn.elements().stream()
            .anyMatch(
                each ->
                    each.dependsOn(Dependence.DECISIONS) || each.dependsOn(Dependence.RECOURSE))) {
      scope
          .compiler()
          .marks()
          .noteDecisionDependent(scope.compiler().current().where(scope.compiler().sites()));
    }
    return result;
  }

  /** PsiCertify describes the call's whole value, which may be an array. */
  private Term certify(Call call, List<Expr.Call> certificates) {
    if (certificates.size() > 1
        || !(call.entry().role() == Entry.Role.DISTRIBUTION
            || call.name().equals("RiskMakeInput"))) {
      throw Mistake.of(
          "%s cannot take %s"
              .formatted(call.name(), certificates.size() > 1 ? "PsiCertify twice" : "PsiCertify"),
          "Put it once on a distribution, or on RiskMakeInput around a formula");
    }
    Certified certified =
        Certified.of(call, certificates.get(0), Call.matrixOf(overBranches(call)));
    scope.certify(certified);
    return Certified.shown(certified.certificate(), certified.value(), scope);
  }

  /** Applies the function once for each range or array that an argument may turn out to be. */
  private Term overBranches(Call call) {
    for (int position = 0; position < call.size(); position++) {
      if (call.arguments().get(position) instanceof Branches branches) {
        int chosen = position;
        return branches.map(
            side -> {
              List<@Nullable Term> arguments = new ArrayList<>(call.arguments());
              arguments.set(chosen, side);
              return overBranches(call.withArguments(arguments));
            });
      }
    }
    try {
      return overArrays(call);
    } catch (Call.Failed failed) {
      return call.error(failed.error());
    }
  }

  private static boolean takesProperties(Entry entry) {
    return entry.role() == Entry.Role.DISTRIBUTION
        || entry.role() == Entry.Role.OUTPUT
        || entry.role() == Entry.Role.STATISTIC
        || Set.of("RiskMakeInput", "RiskSimtable", "PsiSimParam", "PsiSenParam", "PsiOptParam")
            .contains(entry.name());
  }

  private static boolean isProperty(Expr argument) {
    Entry entry = argument instanceof Expr.Call call ? Functions.find(call.name()) : null;
    return entry != null && entry.role() == Entry.Role.PROPERTY;
  }

  private void checkCount(Entry entry, List<Expr> arguments) {
    if (arguments.size() < entry.leastArguments() || arguments.size() > entry.mostArguments()) {
      // One too many may be a property that Ulam does not know, which is then the thing to report.
      arguments.forEach(this::visit);

      throw Mistake.of(
          "%s is given %d argument%s"
              .formatted(entry.name(), arguments.size(), arguments.size() == 1 ? "" : "s"),
          "Give it " + entry.argumentCount() + ", separated by commas");
    }
  }

  private @Nullable Term prepare(char parameter, Expr argument) {
    if (argument instanceof Expr.Omitted) {
      return null;
    }
    return switch (parameter) {
      case 'v' -> scope.values(scope.evaluate(argument));
      case 'r' -> scope.evaluate(argument);
      case 'a' -> scope.asArray().evaluate(argument);
      default -> null;
    };
  }

  /** Applies the function once for each element of the arrays that stand for single values. */
  private Term overArrays(Call call) {
    int[] lifted =
        IntStream.range(0, call.size())
            .filter(
                position ->
                    call.entry().parameter(position) == 'v'
                        && call.has(position)
                        && call.matrix(position).size() > 1)
            .toArray();
    if (lifted.length == 0) {
      return call.entry().body().apply(call);
    }
    return Grid.broadcast(
        Arrays.stream(lifted).mapToObj(call::matrix).toList(),
        elements -> {
          List<@Nullable Term> arguments = new ArrayList<>(call.arguments());
          for (int k = 0; k < lifted.length; k++) {
            arguments.set(lifted[k], elements.get(k));
          }
          try {
            return Call.matrixOf(call.entry().body().apply(call.withArguments(arguments))).at(0, 0);
          } catch (Call.Failed failed) {
            return call.error(failed.error());
          }
        });
  }
}
