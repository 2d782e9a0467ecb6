# Michalewicz's function, with a constraint that couples the decisions. It has many local optima.
variables:
  x: {size: 10, lower: 0, upper: 3.1416}
constraints:
  budget: SUMSQ(x) <= 30
objective: {minimize: "-SUM(SIN(x)*SIN(SEQUENCE(10)*x^2/PI())^20)"}
