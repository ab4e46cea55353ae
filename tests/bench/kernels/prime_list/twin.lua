local function is_prime(n, primes)
  local i = 1
  while primes[i] * primes[i] <= n do
    if n % primes[i] == 0 then return false end
    i = i + 1
  end
  return true
end

local limit = io.read("n")
local primes, count = { 2 }, 1
for n = 3, limit - 1, 2 do
  if is_prime(n, primes) then
    count = count + 1
    primes[count] = n
  end
end
io.write(count, " ", primes[count], "\n")
