# An Asian call: it pays what the average of 52 weekly prices exceeds the strike by.
data:
  spot: 100
  strike: 100
  rate: 0.05
  volatility: 0.2
  weeks: 52
formulas:
  drift: SEQUENCE(weeks, 1, (rate - volatility^2/2)/weeks, 0)
  moves: PsiNormal(drift, volatility/SQRT(weeks))
  path: SCAN(spot, moves, LAMBDA(price, move, price*EXP(move)))
  payoff: EXP(-rate)*MAX(AVERAGE(path) - strike, 0)
outputs: [payoff]
simulation: {trials: 100_000}
