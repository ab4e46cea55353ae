local function max(a, b)
  if a > b then return a end
  return b
end

local items, capacity = io.read("n", "n")
local best, seed = {}, 1
for room = 0, capacity do best[room] = 0 end
for _ = 1, items do
  seed = (seed * 1103 + 12345) % 1000003
  local weight, value = seed % 200 + 1, seed % 997
  for room = capacity, weight, -1 do
    best[room] = max(best[room], best[room - weight] + value)
  end
end
print(best[capacity])
