-- What a character says. Lines that a character lacks come from STRINGS.CHARACTERS.GENERIC.

local function any_line(entry)
    if type(entry) ~= "table" then return entry end
    return entry.GENERIC or entry[1] and entry[math.random(#entry)]
end

local function line_in(section, key, modifier)
    local entry = section and section[key]
    if type(entry) ~= "table" or modifier == nil then return any_line(entry) end
    if type(modifier) ~= "table" then
        local chosen = entry[string.upper(modifier)]
        return type(chosen) == "table" and chosen[1] and chosen[math.random(#chosen)] or chosen or any_line(entry)
    end
    for _, step in ipairs(modifier) do
        entry = type(entry) == "table" and entry[string.upper(step)] or nil
    end
    return entry
end

local WORDLESS = { mime = "", wes = "", ghost = "Oooh", wonkey = "Ook", wilton = "Ehh" }

---What a speaker who has no words says in place of any line.
---@param character? string
---@return string?
function GetSpecialCharacterString(character)
    return character and WORDLESS[character:lower()]
end

---@type fun(character: string, text: string): string
function GetSpecialCharacterPostProcess(character, text)
    return text
end

local function voice_of(speaker)
    if type(speaker) == "string" then return speaker:upper(), GetSpecialCharacterString(speaker) end
    local talker = speaker.components.talker
    local character = talker and talker.speechproxy or speaker.prefab
    local special = speaker:HasTag("mime") and "mime" or speaker:HasTag("playerghost") and "ghost" or character
    return character and character:upper(), GetSpecialCharacterString(special)
end

local function line_of(character, section, key, modifier)
    local own, generic = STRINGS.CHARACTERS[character], STRINGS.CHARACTERS.GENERIC
    if section then own, generic = own and own[section], generic[section] end
    return line_in(own, key, modifier) or line_in(generic, key, modifier)
end

---@param speaker EntityScript|string
---@param stringtype string
---@param modifier? string|string[]
---@param nil_missing? boolean
---@return string?
function GetString(speaker, stringtype, modifier, nil_missing)
    local character, wordless = voice_of(speaker)
    stringtype = stringtype and stringtype:upper()
    local line = wordless or line_of(character, nil, stringtype, modifier)
    if line or nil_missing then return line end
    if type(modifier) == "table" then
        error(("there is no line at %s.%s"):format(tostring(stringtype), table.concat(modifier, ".")))
    end
    return ("UNKNOWN STRING: %s %s %s"):format(character or "", stringtype or "", string.upper(modifier or ""))
end

---@param speaker EntityScript|string
---@param line? string
---@param modifier? string|string[] changes nothing, but must be text
---@return string? line in upper case
function GetLine(speaker, line, modifier)
    for _, word in ipairs(type(modifier) == "table" and modifier or { modifier or nil }) do
        assert(type(word) == "string" or type(word) == "number", "a line's modifier must be text")
    end
    return select(2, voice_of(speaker)) or line and string.upper(line)
end

---@param speaker EntityScript|string
---@param item EntityScript
---@param modifier? string|string[]
---@return string
function GetDescription(speaker, item, modifier)
    local character, wordless = voice_of(speaker)
    local name = item.nameoverride or item.components.inspectable.nameoverride or item.prefab
    local line = wordless or line_of(character, "DESCRIBE", name and name:upper(), modifier)
    return line or line_of(character, nil, "DESCRIBE_GENERIC")
end

---@param speaker EntityScript|string
---@param action string
---@param reason? string
---@return string
function GetActionFailString(speaker, action, reason)
    local character, wordless = voice_of(speaker)
    return wordless
        or line_of(character, "ACTIONFAIL", action, reason)
        or reason and line_of(character, "ACTIONFAIL", "GENERIC", reason)
        or line_of(character, nil, "ACTIONFAIL_GENERIC")
end
