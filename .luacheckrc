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
