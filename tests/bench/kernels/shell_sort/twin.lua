local seed = 1

local function next_random()
  seed = (seed * 1103 + 12345) % 1000003
  return seed
end

local function sort(v, n)
  local gap = 1
  while gap < n // 3 do gap = 3 * gap + 1 end
  while gap > 0 do
    for i = gap + 1, n do
      local value, j = v[i], i
      while j > gap and v[j - gap] > value do
        v[j] = v[j - gap]
        j = j - gap
      end
      v[j] = value
    end
    gap = gap // 3
  end
end

local n = io.read("n")
local v, sum = {}, 0
for i = 1, n do v[i] = next_random() end
sort(v, n)
for i = 1, n do sum = (sum * 31 + v[i]) % 1000003 end
io.write(v[1], "\n", v[n], "\n", sum, "\n")
