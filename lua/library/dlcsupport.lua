-- Don't Starve Together has no DLC. These remain for mods that also run on the single-player game.

MAIN_GAME, REIGN_OF_GIANTS = 0, 1
RegisteredDLC, ActiveDLC = {}, {}

---@type fun(index: integer): boolean
function IsDLCEnabled(index) return ActiveDLC[index] ~= nil end
---@type fun(index: integer): boolean
function IsDLCInstalled(index) return RegisteredDLC[index] ~= nil end

---@return string[]
function GetActiveCharacterList()
    return JoinArrays(DST_CHARACTERLIST, MODCHARACTERLIST)
end

---@return string[]
function GetSelectableCharacterList()
    return ExceptionArrays(GetActiveCharacterList(), JoinArrays(SEAMLESSSWAP_CHARACTERLIST, MODCHARACTEREXCEPTIONS_DST))
end
