-- What the server tells the local player's client.
local host = require("dstlab/host")
local handlers = {}

function handlers.ShowPopup(code, mod_name, show, ...)
    local popup = GetPopupFromPopupCode(code, mod_name)
    if popup ~= nil then popup.fn(ThePlayer, show, ...) end
end

function handlers.RecievePopupMessage(code, mod_name, ...)
    local popup = GetPopupFromPopupCode(code, mod_name)
    if popup ~= nil then popup:SendMessageToClient(ThePlayer, ...) end
end

function handlers.LearnBuilderRecipe(product)
    ThePlayer:PushEvent("LearnBuilderRecipe", { recipe = product })
end

function handlers.AddSkillXP(amount)
    ThePlayer.components.skilltreeupdater:AddSkillXP(amount, nil, true)
end

function handlers.PostActivateHandshake(state)
    ThePlayer:OnPostActivateHandshake_Client(state)
end

-- These write to records in the user's profile, which the built-in library does not keep.
for _, name in ipairs({
    "LearnFertilizerStage", "LearnFoodStats", "LearnPlantStage", "LearnRecipe", "RecieveChatHistory",
    "SetSkillActivatedState", "TakeOversizedPicture", "TryToTeachScrapbookData", "UpdateAccomplishment",
    "UpdateCountAccomplishment",
}) do
    handlers[name] = function() host.unsupported("client RPC", name) end
end

return handlers
