# How many tables, chairs and desks to make from this week's wood and hours.
data:
  margin: [90, 35, 120]
  needs:              # a row for each resource, a column for each product
    - [12, 3, 15]     # wood
    - [4, 2, 7]       # carpentry
    - [2, 1, 2]       # finishing
  available: [1500, 660, 280]
variables:
  make: {size: 3, lower: 0}
constraints:
  resources: MMULT(needs, make) <= available
objective: {maximize: "SUMPRODUCT(margin, make)"}
