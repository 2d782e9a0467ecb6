# Michalewicz's function, with a term that couples the decisions. It has many local optima.
variables:
  x: {size: 10, lower: 0, upper: 3.1416}
objective: {minimize: "0.7*COS(3*SUM(x)) - SUM(SIN(x)*SIN(SEQUENCE(10)*x^2/PI())^20)"}
