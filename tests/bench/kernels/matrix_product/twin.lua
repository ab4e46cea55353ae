local function multiply(a, b, c, n)
  for i = 0, n - 1 do
    for j = 0, n - 1 do
      local sum = 0.0
      for k = 0, n - 1 do sum = sum + a[i * n + k] * b[k * n + j] end
      c[i * n + j] = sum
    end
  end
end

local n, rounds = io.read("n", "n")
local a, b, c, trace = {}, {}, {}, 0.0
for round = 0, rounds - 1 do
  for i = 0, n * n - 1 do
    a[i] = ((i + round) % 7) * 0.5
    b[i] = (i % 5) * 0.25
  end
  multiply(a, b, c, n)
  for i = 0, n - 1 do trace = trace + c[i * n + i] end
end
print(math.floor(trace))
