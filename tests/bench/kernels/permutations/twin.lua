local n = io.read("n")
local order, pile, most, total = {}, {}, 0, 0
for i = 1, n do order[i] = i end
while true do
  for i = 1, n do pile[i] = order[i] end
  local flips = 0
  while pile[1] ~= 1 do
    local i, j = 1, pile[1]
    while i < j do
      pile[i], pile[j] = pile[j], pile[i]
      i, j = i + 1, j - 1
    end
    flips = flips + 1
  end
  total = total + flips
  if flips > most then most = flips end
  local i, j = n - 1, n
  while i > 1 and order[i] > order[i + 1] do i = i - 1 end
  if order[i] > order[i + 1] then break end
  while order[j] < order[i] do j = j - 1 end
  order[i], order[j] = order[j], order[i]
  i, j = i + 1, n
  while i < j do
    order[i], order[j] = order[j], order[i]
    i, j = i + 1, j - 1
  end
end
print(most)
print(total)
