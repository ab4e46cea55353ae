local n, steps = io.read("n", "n")
local now, next = {}, {}
for i = 1, n do now[i], next[i] = 20.0, 20.0 end
now[1], next[1] = 100.0, 100.0
for _ = 1, steps do
  for i = 2, n - 1 do
    next[i] = now[i] + 0.25 * (now[i - 1] - 2.0 * now[i] + now[i + 1])
  end
  table.move(next, 1, n, 1, now)
end
local sum = 0.0
for i = 1, n do sum = sum + now[i] end
print(string.format("%.9f", sum / n))
