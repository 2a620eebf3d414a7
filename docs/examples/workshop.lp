\ How many chairs and tables to make.
Maximize
 profit: 25 chairs + 60 tables
Subject To
 hours: 2 chairs + 5 tables <= 41
 boards: 3 chairs + 4 tables <= 50
Bounds
 tables <= 6
General
 chairs tables
End
