\ Chairs and tables share the hours of a workshop and a stock of wood.
Maximize
 profit: 45 chairs + 80 tables
Subject To
 wood: 5 chairs + 20 tables <= 400
 hours: 10 chairs + 15 tables <= 450
End
