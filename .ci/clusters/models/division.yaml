# Reads a table and a library, and has statistics of statistics, so it takes two passes.
data:
  volumes: {file: volumes.csv, columns: [barrels]}
formulas:
  path: PsiLogNormal(SEQUENCE(40, 1, 1, 0), 0.3)
  profit: SUM(path)*AVERAGE(volumes)*(PsiCertified("Market", "oil") - 45)
  spread: PsiAbsDev(profit)
outputs: [profit]
