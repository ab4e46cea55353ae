local limit, rounds = io.read("n", "n")
local total = 0
for round = 0, rounds - 1 do
  for start = 1, limit - round - 1 do
    local n = start
    while n ~= 1 do
      if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
      total = total + 1
    end
  end
end
print(total)
