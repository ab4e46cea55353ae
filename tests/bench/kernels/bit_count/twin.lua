local state, ones = 1, 0
for _ = 1, io.read("n") do
  state = (state ~ (state << 13)) & 0xFFFFFFFF
  state = state ~ (state >> 17)
  state = (state ~ (state << 5)) & 0xFFFFFFFF
  local rest = state
  while rest ~= 0 do
    ones = ones + (rest & 1)
    rest = rest >> 1
  end
end
io.write(ones, " ", state, "\n")
