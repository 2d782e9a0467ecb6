# Haverly's pooling problem. Two crudes mix in one pool, which blends with a third into two products.
# The pool's sulphur times its flow is a product of decisions, so there are several local optima.
data:
  price: [9, 15]
  demand: [100, 200]
  sulphur_limit: [2.5, 1.5]
variables:
  sour: {lower: 0}
  sweet: {lower: 0}
  pool_sulphur: {lower: 1, upper: 3}
  pooled: {size: 2, lower: 0}
  direct: {size: 2, lower: 0}
formulas:
  sold: pooled + direct
  profit: SUMPRODUCT(price, sold) - 6*sour - 16*sweet - 10*SUM(direct)
constraints:
  mass: sour + sweet = SUM(pooled)
  mixing: pool_sulphur*SUM(pooled) = 3*sour + sweet
  market: sold <= demand
  grade: pool_sulphur*pooled + 2*direct <= sulphur_limit*sold
objective: {maximize: profit}
