-- What the engine and every client know of a player: shape, look, tags and net variables.
require("util/sourcemodifierlist")

local Body = {}

local MASS, RADIUS = 75, 0.5

local PARTS = "Transform AnimState SoundEmitter DynamicShadow MiniMapEntity Light LightWatcher Network"
local TAGS = [[player scarytoprey character lightningtarget waterplant_upgradeuser mast_upgradeuser chest_upgradeuser
    usesvegetarianequipment ghostlyelixirable trader debuffable stageactor singingshelltrigger]]

local function add_net_vars(inst)
    for _, name in ipairs({
        "_winters_feast_music", "_hermit_music", "_lunarportalmax", "_shadowportalmax", "_skilltreeactivatedany",
    }) do
        inst[name] = net_event(inst.GUID, "localplayer." .. name)
    end
    for name in ("parasiteoverlay underleafcanopy blackout piratemusicstate wormdigestionsound"):gmatch("%S+") do
        inst["_" .. name] = net_bool(inst.GUID, "localplayer._" .. name, name .. "dirty")
    end
    inst._sharksoundparam = net_float(inst.GUID, "localplayer._sharksoundparam", "sharksounddirty")
    inst._buffsymbol = net_hash(inst.GUID, "healthbarbuff._buffsymbol", "healthbarbuffsymboldirty")
end

---@param inst table
---@param name string the character
function Body.Build(inst, name)
    for part in PARTS:gmatch("%S+") do
        inst.entity["Add" .. part](inst.entity)
    end
    inst.Transform:SetFourFaced()
    inst.AnimState:SetBank("wilson")
    inst.AnimState:SetBuild(name)
    inst.AnimState:PlayAnimation("idle")
    inst.DynamicShadow:SetSize(1.3, 0.6)
    inst.MiniMapEntity:SetIcon(name .. ".png")
    inst.Light:Enable(false)
    inst.LightWatcher:SetLightThresh(0.075)
    inst.LightWatcher:SetDarkThresh(0.05)
    MakeCharacterPhysics(inst, MASS, RADIUS)

    for tag in TAGS:gmatch("%S+") do inst:AddTag(tag) end
    add_net_vars(inst)
    inst.isplayer, inst.userid, inst._isrezattuned = true, "", false
    inst.playercolour = { 1, 1, 1, 1 }
    inst.ghostenabled = GetGhostEnabled()
    inst.cameradistancebonuses = SourceModifierList(inst, 0, SourceModifierList.additive)
    for _, action in ipairs({ ACTIONS.PICK, ACTIONS.SLEEPIN, ACTIONS.CHANGEIN }) do inst:AddInherentAction(action) end
end

return Body
