# One server and 100 customers, with exponential gaps and services, by Lindley's recursion.
data: {customers: 100, mean_gap: 1, mean_service: 0.9}
formulas:
  gaps: PsiExponential(SEQUENCE(customers, 1, mean_gap, 0))
  services: PsiExponential(SEQUENCE(customers, 1, mean_service, 0))
  waits: SCAN(0, services - gaps, LAMBDA(wait, change, MAX(wait + change, 0)))
  mean_wait: AVERAGE(waits)
  longest_wait: MAX(waits)
outputs: [mean_wait, longest_wait]
