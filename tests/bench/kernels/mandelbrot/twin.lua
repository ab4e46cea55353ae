local size = io.read("n")
local inside = 0
for row = 0, size - 1 do
  for column = 0, size - 1 do
    local cx, cy = 2.5 * column / size - 2.0, 2.5 * row / size - 1.25
    local x, y, escaped = 0.0, 0.0, false
    for _ = 1, 200 do
      if x * x + y * y > 4.0 then
        escaped = true
        break
      end
      x, y = x * x - y * y + cx, 2.0 * x * y + cy
    end
    if not escaped then inside = inside + 1 end
  end
end
print(inside * 1000 // (size * size))
