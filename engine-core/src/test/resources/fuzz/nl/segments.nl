g3 1 1 0 # problem
 2 2 1 1 0 # sizes
 1 1
 0 0
 2 2 2
 0 0 0 1
 0 0 1 0 0
 3 1
 0 0
 1 0 0 0 0
S0 1 priority
0 2
V2 1 0
0 2
o44
v1
C0 #first
o54
3
o5
v0
n2
o35
o22
v2
n1
v0
o11
2
v1
n3
o64
2
n-1
n0
n1
v0
C1
n0
O0 1
o2
v0
o57
v1
n1
d1
0 1
x1
0 0.5
r
0 1 9
1 4
b
0 0 5
2 1
k1
2
J0 2
0 0
1 1
J1 1
0 3
G0 1
1 2
