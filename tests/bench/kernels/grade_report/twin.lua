local read = io.read
local passed, best_student, best_grade, sum = 0, 0, -1.0, 0.0
for _ = 1, read("n") do
  local student, grade = read("n", "n")
  sum = sum + grade
  if grade >= 7.0 then passed = passed + 1 end
  if grade > best_grade then best_grade, best_student = grade, student end
end
io.write(passed, "\n", best_student, "\n", math.floor(sum), "\n")
