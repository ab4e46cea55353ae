local n, rounds = io.read("n", "n")
local solutions, column, rising, falling = 0, {}, {}, {}
for i = 1, 40 do column[i], rising[i], falling[i] = false, false, false end

local function place(row)
  if row == n then
    solutions = solutions + 1
    return
  end
  for c = 1, n do
    if not column[c] and not rising[row + c] and not falling[row - c + n + 1] then
      column[c], rising[row + c], falling[row - c + n + 1] = true, true, true
      place(row + 1)
      column[c], rising[row + c], falling[row - c + n + 1] = false, false, false
    end
  end
end

for _ = 1, rounds do place(0) end
print(solutions)
