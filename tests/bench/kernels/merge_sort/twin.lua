local function merge(a, na, b, nb)
  local merged, i, j = {}, 1, 1
  for k = 1, na + nb do
    if j > nb or i <= na and a[i] <= b[j] then
      merged[k] = a[i]
      i = i + 1
    else
      merged[k] = b[j]
      j = j + 1
    end
  end
  return merged
end

local function sort(v, start, n)
  if n == 1 then return { v[start] } end
  local half = n // 2
  return merge(sort(v, start, half), half, sort(v, start + half, n - half), n - half)
end

local n = io.read("n")
local v, seed, sum = {}, 1, 0
for i = 1, n do
  seed = seed * 48271 % 2147483647
  v[i] = seed
end
v = sort(v, 1, n)
for i = 1, n do sum = sum + v[i] // i end
print(sum)
