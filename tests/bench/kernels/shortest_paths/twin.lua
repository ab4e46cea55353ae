local function relax(distance, n)
  for k = 0, n - 1 do
    for i = 0, n - 1 do
      for j = 0, n - 1 do
        local through = distance[i * n + k] + distance[k * n + j]
        if through < distance[i * n + j] then distance[i * n + j] = through end
      end
    end
  end
end

local n = io.read("n")
local distance, seed, total = {}, 1, 0
for cell = 0, n * n - 1 do
  seed = (seed * 1103 + 12345) % 1000003
  distance[cell] = seed // 1000 + 1
end
relax(distance, n)
for cell = 0, n * n - 1 do total = total + distance[cell] end
print(total)
