std = "lua51"
max_line_length = 120
exclude_files = { "node_modules", "dist" }
self = false
-- Functions keep the game's full signatures, used or not.
unused_args = false

-- The game's API is global by design, so a name counts as declared when some file sets it at its top level.
allow_defined_top = true
ignore = { "131" }

-- What the host provides, and the standard tables that the library extends.
globals = { "math", "string", "table", "package", "debug" }
read_globals = { "bit", "Lab" }
for name in io.lines("scripts/host-globals.txt") do
    table.insert(read_globals, name)
end

-- Mods' entry files run in an environment of their own, whose names were recorded from the game.
local mod_names = { "locale", "folder_name" }
for line in io.lines("test/scenarios/entities-and-mods/mod-environment.expected") do
    for name in (line:match("^  .*") or ""):gmatch("[%a_][%w_]*") do
        if name ~= "GLOBAL" and name ~= "TUNING" then table.insert(mod_names, name) end
    end
end
for _, folder in ipairs({ "mods", "test", "scripts" }) do
    files[folder] = { read_globals = mod_names, globals = { "GLOBAL", "TUNING" } }
end

files["**/*_spec.lua"] = { std = "+busted", read_globals = { "match" } }

-- One case a line, and a stand-in for the globals of the engine.
files["test/vm/fixtures/dialect.lua"] = { max_line_length = false }
files["scripts/bench/workloads/baseline.lua"] = { global = false, max_line_length = false }
-- Workloads fill tables for the sake of the work.
files["scripts/bench/workloads"] = { ignore = { "241" } }
