# Which of 80 projects to fund, under a budget in each of six years.
data:
  spend: {file: projects.csv, columns: [year1, year2, year3, year4, year5, year6]}
  worth: {file: projects.csv, columns: [worth]}
variables:
  fund: {size: 80, type: binary}
formulas:
  budget: BYCOL(spend, LAMBDA(year, INT(SUM(year)/2)))
  used: MMULT(TRANSPOSE(fund), spend)
  value: SUMPRODUCT(worth, fund)
constraints:
  yearly: used <= budget
objective: {maximize: value}
