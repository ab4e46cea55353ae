local function search(v, n, key)
  local low, high = 1, n
  while low <= high do
    local middle = (low + high) // 2
    if v[middle] == key then return middle end
    if v[middle] < key then low = middle + 1 else high = middle - 1 end
  end
  return -1
end

local n, queries = io.read("n", "n")
local v, found, seed = {}, 0, 1
for i = 0, n - 1 do v[i + 1] = 10 * i + i % 7 end
for _ = 1, queries do
  seed = (seed * 1103 + 12345) % 1000003
  if search(v, n, seed) >= 0 then found = found + 1 end
end
print(found)
