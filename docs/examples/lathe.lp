Maximize
 profit: 25 chairs + 60 tables - 50 lathe
Subject To
 hours: 2 chairs + 5 tables <= 41
 boards: 3 chairs + 4 tables <= 50
 hired: tables - 6 lathe <= 0
General
 chairs tables
Binary
 lathe
End
