local Host = require("dstlab/host")

--- A screen that the server can open on a player's client.
---@class PopupManagerWidget
PopupManagerWidget = Class(function(self, data)
    data = data or {}
    self.id = data.id
    self.fn = data.fn or function() end
    self.validaterpcfn = data.validaterpcfn or function() return true end
end)

local function deliver(popup, inst, event, rpc, ...)
    if TheWorld.ismastersim then
        inst:PushEvent(event, { popup = popup, args = { ... } })
    else
        SendRPCToServer(rpc, popup.code, popup.mod_name, ...)
    end
end

function PopupManagerWidget:Close(inst, ...)
    deliver(self, inst, "ms_closepopup", RPC.ClosePopup, ...)
end

function PopupManagerWidget:SendMessageToServer(inst, ...)
    deliver(self, inst, "ms_popupmessage", RPC.RecievePopupMessage, ...)
end

function PopupManagerWidget:SendMessageToClient(inst, ...)
    if inst == ThePlayer then
        inst:PushEvent("client_popupmessage", { popup = self, args = { ... } })
    else
        SendRPCToClient(CLIENT_RPC.RecievePopupMessage, inst.userid, self.code, self.mod_name, ...)
    end
end

function PopupManagerWidget:__tostring()
    return ("popup %s, with code %d"):format(self.id, self.code)
end

POPUPS, POPUPS_BY_POPUP_CODE, POPUP_IDS, MOD_POPUPS_BY_POPUP_CODE, MOD_POPUP_IDS = {}, {}, {}, {}, {}

for code, id in ipairs({
    "BALATRO", "COOKBOOK", "GIFTITEM", "GROOMER", "HERMITCRABWARDROBE", "INSPECTACLES", "PLANTREGISTRY", "PLAYERINFO",
    "PUMPKINCARVING", "PUMPKINHATCARVING", "SCRAPBOOK", "SKILLTREE", "SNOWMANDECORATING", "WARDROBE",
}) do
    local popup = PopupManagerWidget({ id = id })
    popup.code = code
    popup.fn = function(_, show)
        if show then Host.unsupported("popup", id) end
    end
    POPUPS[id], POPUPS_BY_POPUP_CODE[code], POPUP_IDS[code] = popup, popup, id
end

function GetPopupFromPopupCode(popupcode, mod_name)
    local popups = mod_name == nil and POPUPS_BY_POPUP_CODE or MOD_POPUPS_BY_POPUP_CODE[mod_name]
    return popups and popups[popupcode]
end

function GetPopupIDFromPopupCode(popupcode, mod_name)
    local ids = mod_name == nil and POPUP_IDS or MOD_POPUP_IDS[mod_name]
    return ids and ids[popupcode]
end
