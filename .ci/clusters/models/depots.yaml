# Capacity is built at 8 depots, and serves the uncertain demand of 12 towns. What is not served has a penalty.
variables:
  capacity: {size: 8, lower: 0}
  shipped: {size: [8, 12], lower: 0, recourse: true}
  short: {size: [1, 12], lower: 0, recourse: true}
formulas:
  freight: 2 + MOD(SEQUENCE(8, 12)^2*7, 29)
  demand: PsiUniform(SEQUENCE(1, 12, 30, 3), SEQUENCE(1, 12, 100, 7))
  cost: SUM(SEQUENCE(8, 1, 8)*capacity) + SUM(freight*shipped) + 100*SUM(short)
constraints:
  supply: MMULT(shipped, SEQUENCE(12, 1, 1, 0)) <= capacity*PsiUniform(SEQUENCE(8, 1, 0.6, 0), 1)
  served: MMULT(SEQUENCE(1, 8, 1, 0), shipped) + short >= demand
objective: {minimize: cost}
