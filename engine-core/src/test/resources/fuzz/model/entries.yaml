data:
  sales: {file: sales.csv, columns: [north]}
  grid: &grid [[1, 2.5], [7%, 1_000]]
  again: *grid
  mixed: [2024-01-31, true, "text"]
variables:
  x: {size: [2, 2], lower: 0, upper: grid, start: 1, type: integer}
  order: {size: 3, type: alldifferent}
formulas:
  total: SUM(x * again) + SUM(sales)
outputs: [total]
constraints:
  cap: total <= 50
objective: {maximize: total}
simulation: {trials: 1e3, seed: 2, sampling: sobol, simulations: 2}
