---Translations from .po files, by the dotted path of each string ("STRINGS.NAMES.FLINT").
---@class Translator
Translator = Class(function(self)
    self.languages, self.use_longest_locs = {}, false
end)

local RAW = { n = "\n", r = "\r", ['"'] = '"', ["\\"] = "\\" }
local ESCAPED = { ["\n"] = "\\n", ["\r"] = "\\r", ['"'] = '\\"', ["\\"] = "\\\\" }

---@type fun(self: Translator, text: string): string
function Translator:ConvertEscapeCharactersToRaw(text) return (text:gsub("\\(.)", RAW)) end
---@type fun(self: Translator, text: string): string
function Translator:ConvertEscapeCharactersToString(text) return (text:gsub('[\n\r"\\]', ESCAPED)) end

---@param filename string
---@param language string becomes the default
function Translator:LoadPOFile(filename, language)
    local file = assert(io.open(resolvefilepath(filename)))
    local strings, id, continues = {}, nil, false
    for line in file:read("*a"):gmatch("[^\r\n]+") do
        local keyword, text = line:match('^%s*(%a*)%s*"(.*)"%s*$')
        id = line:match("^#%.%s*(%S+)") or keyword == "msgctxt" and text or id
        continues = keyword == "msgstr" or keyword == "" and continues
        if id and continues and text ~= "" then strings[id] = (keyword == "" and strings[id] or "") .. text end
    end
    file:close()
    self.languages[language], self.defaultlang = strings, language
end

---@param id string
---@param language? string
---@return string?
function Translator:GetTranslatedString(id, language)
    local strings = self.languages[language or self.defaultlang]
    return strings and strings[id] and self:ConvertEscapeCharactersToRaw(strings[id])
end

LanguageTranslator = Translator()

---Puts the default language's text in place of each string that it has.
---@param strings table STRINGS
function TranslateStringTable(strings)
    for id in pairs(LanguageTranslator.languages[LanguageTranslator.defaultlang] or {}) do
        local steps, parent = id:split("."), strings
        for i = 2, #steps - 1 do
            parent = type(parent) == "table" and parent[tonumber(steps[i]) or steps[i]]
        end
        local key = tonumber(steps[#steps]) or steps[#steps]
        if type(parent) == "table" and type(parent[key]) == "string" then
            parent[key] = LanguageTranslator:GetTranslatedString(id)
        end
    end
end
