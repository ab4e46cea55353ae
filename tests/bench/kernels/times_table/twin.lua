local write = io.write
local n = io.read("n")
for i = 1, n do
  for j = 1, n do write(i, " x ", j, " = ", i * j, "\n") end
end
