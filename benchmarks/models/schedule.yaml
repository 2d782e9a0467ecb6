# A project: design, then building beside permits, then perhaps rework.
formulas:
  design: PsiPert(10, 15, 30)
  build: PsiPert(20, 25, 45)
  permits: PsiLogNormal(24, 10)
  rework: PsiBernoulli(0.2)*PsiUniform(5, 15)
  days: design + MAX(build, permits) + rework
outputs: [days]
