-- Builds the tables of STRINGS from their keys. The game's text is not here: each entry is its own key, as words.
-- In the notation, KEY is an entry, KEY{ ... } a table, and #3 three numbered entries.
local Shape = {}

local function as_words(key)
    return key:sub(1, 1) .. key:sub(2):lower():gsub("_", " ")
end

---@param name string a file under strings/keys/
---@param root? table
---@return table
function Shape.build(name, root)
    local node, title, parents, titles = root or {}, name, {}, {}
    root = node
    for word in require("strings/keys/" .. name):gmatch("%S+") do
        local last = word:byte(-1)
        if word == "}" then
            node, title = table.remove(parents), table.remove(titles)
        elseif last == 123 then
            local child = {}
            parents[#parents + 1], titles[#titles + 1] = node, title
            title = word:sub(1, -2)
            node[tonumber(title) or title] = child
            node = child
        elseif word:byte() == 35 then
            for i = 1, tonumber(word:sub(2)) do
                node[i] = as_words(title) .. " " .. i
            end
        else
            node[last < 58 and tonumber(word) or word] = as_words(word)
        end
    end
    return root
end

---Makes `target` fill itself when it is first used.
---@param target table
---@param fill fun(target: table)
---@return table target
function Shape.defer(target, fill)
    local function filled(t)
        fill(setmetatable(t, nil))
        return t
    end
    return setmetatable(target, {
        __index = function(t, key) return filled(t)[key] end,
        __newindex = function(t, key, value) filled(t)[key] = value end,
        __fill = filled,
    })
end

---Fills a deferred table now.
---@param target table
---@return table target
function Shape.force(target)
    local deferred = getmetatable(target)
    return deferred and deferred.__fill and deferred.__fill(target) or target
end

return Shape
