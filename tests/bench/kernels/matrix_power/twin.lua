local n, steps = io.read("n", "n")
local edges, walks, longer = {}, {}, {}
for i = 1, n * n do
  edges[i] = (i - 1) * 7 % 11 % 3
  walks[i] = edges[i]
end
for _ = 1, steps do
  for i = 0, n - 1 do
    for j = 1, n do
      local sum = 0
      for k = 0, n - 1 do sum = sum + walks[i * n + k + 1] * edges[k * n + j] end
      longer[i * n + j] = sum % 1000
    end
  end
  for i = 1, n * n do walks[i] = longer[i] end
end
local sum = 0
for i = 1, n * n do sum = sum + walks[i] end
print(sum)
