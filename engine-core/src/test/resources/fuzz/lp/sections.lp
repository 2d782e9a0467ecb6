\ A comment
Maximize
 profit: 3 x + 2 y + 10 - [ 2 x ^ 2 + x * y ] / 2
Subject To
 mix:  2 <= x + y <= 8
 risk: [ x ^ 2 + y ^ 2 ] <= 30
 -z + 1e3 b >= -inf
Bounds
 x <= 4
 y free
 1 <= z <= 5
Generals
 x
Binaries
 b
Semi-continuous
 z
End
