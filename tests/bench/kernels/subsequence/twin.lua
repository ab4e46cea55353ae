local seed = 1

local function next_symbol()
  seed = (seed * 1103 + 12345) % 1000003
  return seed // 250001
end

local n = io.read("n")
local a, b, above, row = {}, {}, {}, {}
for i = 1, n do
  a[i] = next_symbol()
  b[i] = next_symbol()
end
for j = 1, n + 1 do above[j], row[j] = 0, 0 end
for i = 1, n do
  for j = 1, n do
    if a[i] == b[j] then
      row[j + 1] = above[j] + 1
    elseif above[j + 1] > row[j] then
      row[j + 1] = above[j + 1]
    else
      row[j + 1] = row[j]
    end
  end
  table.move(row, 1, n + 1, 1, above)
end
print(row[n + 1])
