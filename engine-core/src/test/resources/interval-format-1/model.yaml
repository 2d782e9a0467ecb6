# Hock and Schittkowski's problem 71. The checkpoint is of `--engine interval`.
variables:
  x: {size: 4, lower: 1, upper: 5, start: [1, 5, 5, 1]}
constraints:
  product: PRODUCT(x) >= 25
  sphere: SUMSQ(x) = 40
objective: {minimize: "INDEX(x,1)*INDEX(x,4)*SUM(TAKE(x,3)) + INDEX(x,3)"}
