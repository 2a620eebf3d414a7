Optimal - objective value               1
      0 x                      1                       0
      1 y                      0                       1
