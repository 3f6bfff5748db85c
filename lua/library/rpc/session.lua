-- What a client asks of the server about its screens, settings and skills.
local Host = require("dstlab/host")
local Arguments = require("rpc/arguments")
local handlers, Handle = Arguments.Handlers()

Handle("OpenGift", "", Arguments.Forward("giftreceiver", "OpenNextGift"))
Handle("AddSkillXP", "number", function(player, amount)
    player.components.skilltreeupdater:AddSkillXP(amount, nil, true)
end)

Handle("SetWriteableText", "entity string?", function(player, target, text)
    local writeable = target.components.writeable
    if writeable ~= nil then writeable:Write(player, text) end
end)

Handle("ClosePopup", "uint string?", function(player, code, mod_name, ...)
    local popup = GetPopupFromPopupCode(code, mod_name)
    if popup == nil or not popup.validaterpcfn(...) then return Arguments.Reject("ClosePopup", player) end
    popup:Close(player, ...)
end)

Handle("RecievePopupMessage", "uint string?", function(player, code, mod_name, ...)
    local popup = GetPopupFromPopupCode(code, mod_name)
    if popup ~= nil then popup:SendMessageToServer(player, ...) end
end)

Handle("PostActivateHandshake", "uint", function(player, state) player:OnPostActivateHandshake_Server(state) end)
Handle("SetClientAuthoritativeSetting", "", function(player, ...) player:SetClientAuthoritativeSetting(...) end)

Handle("OnScrapbookDataTaught", "entity", function(player, source, response)
    if source.OnScrapbookDataTaught ~= nil then source:OnScrapbookDataTaught(player, response) end
end)

Handle("WobyCommand", "uint", function(player, command)
    local commands = player.woby_commands_classified
    if commands ~= nil then commands:ExecuteCommand(command) end
end)

for _, name in ipairs({ "GetChatHistory", "SetSkillActivatedState" }) do
    handlers[name] = function() Host.unsupported("RPC", name) end
end

return handlers
