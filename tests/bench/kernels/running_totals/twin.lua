local n, rounds = io.read("n", "n")
local checksum = 0
for round = 0, rounds - 1 do
  local totals = {round}
  for i = 1, n - 1 do totals[i + 1] = totals[i] + i end
  local large, count = {}, 0
  for i = 1, n do
    if totals[i] > n then
      count = count + 1
      large[count] = totals[i]
    end
  end
  checksum = checksum + count + large[count // 2 + 1]
end
print(checksum)
