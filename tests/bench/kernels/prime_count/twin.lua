local function count_primes(limit)
  local prime = {false}
  for i = 2, limit do prime[i] = true end
  local p = 2
  while p * p <= limit do
    if prime[p] then
      for multiple = p * p, limit, p do prime[multiple] = false end
    end
    p = p + 1
  end
  local count = 0
  for i = 2, limit do
    if prime[i] then count = count + 1 end
  end
  return count
end

local limit, rounds = io.read("n", "n")
local total = 0
for round = 0, rounds - 1 do total = total + count_primes(limit + round) end
print(total)
