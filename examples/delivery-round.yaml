# The order of twelve deliveries. The van pays for each mile, and for each mile that a parcel rides past its limit.
data:
  east: [0, 12, 25, 31, 18, 5, -9, -21, -27, -14, 8, 22]
  north: [14, 27, 19, -3, -17, -26, -22, -8, 11, 24, 3, 6]
  limit: [200, 200, 60, 200, 200, 200, 200, 90, 200, 200, 30, 200]
variables:
  stop: {size: 12, type: alldifferent}
formulas:
  route_east: VSTACK(0, INDEX(east, stop), 0)
  route_north: VSTACK(0, INDEX(north, stop), 0)
  leg: SQRT((DROP(route_east, 1) - DROP(route_east, -1))^2 + (DROP(route_north, 1) - DROP(route_north, -1))^2)
  ridden: SCAN(0, DROP(leg, -1), LAMBDA(sum, next, sum + next))
  late: IF(ridden > INDEX(limit, stop), ridden - INDEX(limit, stop), 0)
  cost: SUM(leg) + 2*SUM(late)
objective: {minimize: cost}
