local write = io.write
for units = 1, io.read("n") do
  write(units, " units cost ", units * 1.25 + 0.125, "\n")
end
