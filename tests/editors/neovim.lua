-- Prints the open program's error, presses each of the manual's keys there, and saves the result.
local function wait_for(what, has_come)
  assert(vim.wait(tonumber(vim.env.PATIENCE), has_come, 20), "waited in vain for " .. what)
end

local function press(keys, mode)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mx" .. (mode or ""), false)
end

local function popup_text()
  local window = vim.b.lsp_floating_preview
  return window and table.concat(vim.fn.getbufline(vim.fn.winbufnr(window), 1, "$")) or ""
end

local passed, problem = pcall(function()
  wait_for("the error", function() return #vim.diagnostic.get(0) == 1 end)
  local found = vim.diagnostic.get(0)[1]
  local marked = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  io.stdout:write((found.code or found.user_data.lsp.code) .. " at " .. marked .. "\n")

  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  vim.ui.select = function(choices, _, choose) choose(choices[1]) end
  press("gra")
  wait_for("the repair", function() return #vim.diagnostic.get(0) == 0 end)

  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  press("K")
  wait_for("the description", function() return popup_text():find("int") ~= nil end)
  press("gd")
  wait_for("the declaration", function() return vim.fn.line(".") == 3 end)
  vim.ui.input = function(_, answer) answer("soma") end
  press("grn")
  wait_for("the new name", function() return vim.fn.getline(3):find("soma") ~= nil end)
  vim.cmd("write")

  -- The choices come only while insert mode lasts, so a timer reads them and ends it.
  local function is_completed() return vim.fn.getline(4):find("soma") ~= nil end
  local give_up = vim.loop.now() + tonumber(vim.env.PATIENCE)
  local timer = vim.fn.timer_start(50, function()
    if is_completed() or vim.loop.now() > give_up then vim.api.nvim_input("<Esc>") end
  end, { ["repeat"] = -1 })
  press("osom<C-x><C-o>", "!")
  vim.fn.timer_stop(timer)
  assert(is_completed() and vim.fn.line("$") == 7, "nothing was completed")
end)
if not passed then io.stderr:write(problem) end
vim.cmd(passed and "qall!" or "cquit")
