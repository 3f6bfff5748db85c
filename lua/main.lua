-- Loads the built-in library and then the mods. gamelogic.lua makes the world.

-- The module loader is not in place yet, and needs this one itself.
package.loaded.gameonly = kleiloadlua("scripts/gameonly.lua")()
package.loaded.moduleloader = kleiloadlua("scripts/moduleloader.lua")() or true
local optional = require("optional")

require("class")
require("strict")
require("platform")
require("debugprint")

global("TheInput", "Ingredient")
TheWorld, ThePlayer, TheCamera, TheFrontEnd, TheFocalPoint, TheGlobalInstance = nil, nil, nil, nil, nil, nil
AllPlayers, PhysicsCollisionCallbacks = {}, {}
POPULATING = false

for module in ([[
    vector3 mathutil vecutil vec3util util json dumper constants tuning strings stringutil dlcsupport_strings
    dlcsupport gamemodes events mainfunctions scheduler netvars prefabs simutil tilegroups worldtiledefs ocean_util
    entityscript update modindex mods
]]):gmatch("%S+") do
    require(module)
end
for module in ([[
    fonts stategraph brain behaviourtree bufferedaction actions componentactions physics standardcomponents
    componentutil networkclientrpc popupmanager input recipe recipes recipes_filter documented/init
]]):gmatch("%S+") do
    optional(module)
end
Profile = optional("playerprofile") and require("playerprofile")()
if not EntityScript.RegisterComponentActions then
    EntityScript.RegisterComponentActions, EntityScript.UnregisterComponentActions = tostring, tostring
end

require("gameonly").stage = "mods"
KnownModIndex:Load(function() ModManager:LoadMods() end)

TheGlobalInstance = CreateEntity("TheGlobalInstance")
TheGlobalInstance.entity:AddTransform()
TheGlobalInstance.entity:SetCanSleep(false)
TheGlobalInstance.persists = false
TheGlobalInstance:AddTag("CLASSIFIED")
TheCamera = optional("cameras/followcamera") and require("cameras/followcamera")()
