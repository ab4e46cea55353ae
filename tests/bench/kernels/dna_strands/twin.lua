local strands, length = io.read("n", "n")
local bases = { "A", "C", "G", "T" }
local seed, last = 1, ""
for _ = 1, strands do
  local letters = {}
  for i = 1, length do
    seed = seed * 48271 % 2147483647
    letters[i] = bases[seed // 536870912 + 1]
  end
  local strand = table.concat(letters)
  if strand > last then last = strand end
end
print(last)
