# Where does a circle cross a hyperbola? With --engine interval, solve lists all four points and proves that there are no more.
variables:
  x: {}
  y: {}
constraints:
  circle: x^2 + y^2 = 9
  hyperbola: x*y = 2
