package io.ulam.solve.local;

import java.util.Locale;

/** The local methods. */
public enum Method {
  GRG("the generalized reduced gradient method"),
  SQP("sequential quadratic programming"),
  INTERIOR("the interior point method"),
  SLQP("sequential linear-quadratic programming");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** Iterates from where a course stands until it ends, or no step is good. */
  void run(ScaledProblem problem, NewtonSystem system, Course course) {
    switch (this) {
      case GRG -> Grg.run(problem, system, course);
      case SQP -> Sqp.run(problem, system, course);
      case INTERIOR -> InteriorPoint.run(problem, system, course);
      case SLQP -> Slqp.run(problem, system, course);
    }
  }
}
