NAME
ROWS
 N  cost
 L  a row
 L  q
COLUMNS
    x         cost               1.0   a row              1.0
    y         q                  2.0
    t         cost               1.0
BOUNDS
 FR B         y
 BV B         x
QUADOBJ
    x         y                  1.0
QCMATRIX   q
    y         y                  1.0
CSECTION k 0.0 QUAD
    t
    y
ENDATA
