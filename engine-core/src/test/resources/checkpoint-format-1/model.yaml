data:
  price: [1044, 1711, 1740, 1313, 1466, 1633, 1763, 1394, 1457, 1344, 1383, 1163, 1498, 903, 1880, 932]
  size: [543, 906, 857, 433, 678, 918, 785, 940, 894, 367, 920, 313, 780, 565, 864, 539]
  hours: [496, 781, 853, 862, 787, 706, 954, 454, 537, 950, 455, 835, 699, 315, 987, 365]
variables:
  amount: {size: 16, type: integer, lower: 0, upper: 3}
formulas:
  used: IF(amount > 0, 1, 0)
constraints:
  room: SUMPRODUCT(size, used) <= 5651
  time: SUMPRODUCT(hours, used) <= 5518
objective: {maximize: "SUMPRODUCT(price, amount) - 20*SUM(used)"}
