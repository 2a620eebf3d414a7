\ The two rows contradict each other, by a hundred-millionth.
Minimize
 cost: x + 2 y
Subject To
 need: x + y >= 1.00000001
 room: x + y <= 1
End
