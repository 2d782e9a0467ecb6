package io.ulam.solve.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.LinearConstraintProto;

/** Writes a program as the message that CP-SAT reads. */
final class CpSatModel {
  private CpSatModel() {}

  /** With no point allowed to cost more than a ceiling, which is not under the least cost. */
  static CpModelProto of(WholeProgram program, long ceiling) {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    Domains domains = program.domains();
    for (int column = 0; column < domains.columns(); column++) {
      model.addVariablesBuilder().addDomain(domains.lower(column)).addDomain(domains.upper(column));
    }
    for (WholeRow row : program.rows()) {
      model.addConstraintsBuilder().setLinear(constraint(row));
    }
    WholeSum cost = program.cost();
    if (cost.size() > 0) {
      CpObjectiveProto.Builder objective = model.getObjectiveBuilder();
      for (int k = 0; k < cost.size(); k++) {
        objective.addVars(cost.columns()[k]).addCoeffs(cost.coefficients()[k]);
      }
      if (ceiling < -domains.least(cost.negated())) {
        objective.addDomain(domains.least(cost)).addDomain(ceiling);
      }
    }
    return model.build();
  }

  private static LinearConstraintProto constraint(WholeRow row) {
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    for (int k = 0; k < row.sum().size(); k++) {
      linear.addVars(row.sum().columns()[k]).addCoeffs(row.sum().coefficients()[k]);
    }
    return linear
        .addDomain(WholeProgram.clamped(row.lower()))
        .addDomain(WholeProgram.clamped(row.upper()))
        .build();
  }
}
