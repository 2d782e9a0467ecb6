data:
  cap: {file: caps.csv, columns: [cap]}
formulas:
  cost: MIN(cap, PsiLogNormal(10, 3))
outputs: [cost]
