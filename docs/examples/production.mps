NAME production
OBJSENSE
    MAX
ROWS
 N obj
 L labour
 L storage
 L energy
COLUMNS
 x1 obj 4 labour 1
 x1 energy 3
 x2 obj 3 labour 1
 x2 storage 1 energy 1
RHS
 rhs labour 16 storage 12
 rhs energy 36
ENDATA
