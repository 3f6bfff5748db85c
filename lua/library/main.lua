-- Loads the built-in library and then the mods. gamelogic.lua makes the world.

-- Until the module loader is in place, require cannot find these.
for _, module in ipairs({ "gameonly", "gameonly/members", "moduleloader" }) do
    package.loaded[module] = kleiloadlua("scripts/" .. module .. ".lua")() or true
end

require("class")
require("strict")
require("platform")
require("debugprint")

TheWorld, ThePlayer, TheCamera, TheFrontEnd, TheFocalPoint, TheGlobalInstance = nil, nil, nil, nil, nil, nil
AllPlayers, PhysicsCollisionCallbacks = {}, {}
POPULATING = false

for module in ([[
    vector3 mathutil vecutil vec3util util json dumper constants tuning strings stringutil dlcsupport_strings
    dlcsupport gamemodes languages/loc events mainfunctions scheduler netvars prefabs simutil tilegroups worldtiledefs
    ocean_util entityscript update modindex mods fonts stategraph brain behaviourtree bufferedaction actions
    componentactions physics standardcomponents componentutil networkclientrpc popupmanager input recipe recipes
    recipes_filter networking documented/init
]]):gmatch("%S+") do
    require(module)
end
Profile = require("playerprofile")()

require("gameonly/upvalues")
require("gameonly").stage = "mods"
KnownModIndex:Load(function() ModManager:LoadMods() end)
if package.loaded.translator then TranslateStringTable(STRINGS) end

TheGlobalInstance = CreateEntity("TheGlobalInstance")
TheGlobalInstance.entity:AddTransform()
TheGlobalInstance.entity:SetCanSleep(false)
TheGlobalInstance.persists = false
TheGlobalInstance:AddTag("CLASSIFIED")
ShadowManager = TheGlobalInstance.entity:AddShadowManager()
RoadManager = TheGlobalInstance.entity:AddRoadManager()
EnvelopeManager = TheGlobalInstance.entity:AddEnvelopeManager()
PostProcessor = TheGlobalInstance.entity:AddPostProcessor()
FontManager = TheGlobalInstance.entity:AddFontManager()
MapLayerManager = TheGlobalInstance.entity:AddMapLayerManager()
TheCamera = require("cameras/followcamera")()
