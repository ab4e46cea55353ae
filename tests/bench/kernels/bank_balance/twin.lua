local read, write, format = io.read, io.write, string.format
local balance = 0
for _ = 1, read("n") do
  local amount = read("n")
  balance = balance + amount
  write(format("%6d %10d\n", amount, balance))
end
