-- What the server tells the local player's client.
local Host = require("dstlab/host")
local Handlers = {}

function Handlers.ShowPopup(code, mod_name, show, ...)
    local popup = GetPopupFromPopupCode(code, mod_name)
    if popup ~= nil then popup.fn(ThePlayer, show, ...) end
end

function Handlers.RecievePopupMessage(code, mod_name, ...)
    local popup = GetPopupFromPopupCode(code, mod_name)
    if popup ~= nil then popup:SendMessageToClient(ThePlayer, ...) end
end

function Handlers.LearnBuilderRecipe(product)
    ThePlayer:PushEvent("LearnBuilderRecipe", { recipe = product })
end

function Handlers.AddSkillXP(amount)
    ThePlayer.components.skilltreeupdater:AddSkillXP(amount, nil, true)
end

function Handlers.PostActivateHandshake(state)
    ThePlayer:OnPostActivateHandshake_Client(state)
end

-- These write to records in the user's profile, which the built-in library does not keep.
for _, name in ipairs({
    "LearnFertilizerStage", "LearnFoodStats", "LearnPlantStage", "LearnRecipe", "RecieveChatHistory",
    "SetSkillActivatedState", "TakeOversizedPicture", "TryToTeachScrapbookData", "UpdateAccomplishment",
    "UpdateCountAccomplishment",
}) do
    Handlers[name] = function() Host.unsupported("client RPC", name) end
end

return Handlers
