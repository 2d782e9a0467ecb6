NAME plan
OBJSENSE
 MAX
ROWS
 N gain
 L hours
 G least
 E mix
LAZYCONS
 L late
COLUMNS
 M 'MARKER' 'INTORG'
 x gain 3 hours 2
 x least 1
 M 'MARKER' 'INTEND'
 y gain 2 mix 1
 z hours 1 late 1
RHS
 RHS hours 8 gain -1
RANGES
 RNG mix -2
BOUNDS
 UP B x 4
 MI B y
 SC B z 5
ENDATA
