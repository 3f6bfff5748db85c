-- mods: test/fixtures/mods/tinkerer test/fixtures/mods/keepsakes test/fixtures/mods/surveyor
-- flags: --config volume=3
local show = require("support/show")

local log = require("tinkerer/log")
show("start-up", log)
show("order", ModManager:GetEnabledModNames())
cleartable(log)
local keepsake = Lab.spawn("keepsake")
show("spawn", log, keepsake.sg.currentstate.name, keepsake.sg.sg.states.polished ~= nil)
show("shadowing", require("easing").linear ~= nil, require("giantutils"), require("util/collections"))

local index = KnownModIndex
show("index", index:IsModEnabled("tinkerer"), index:IsModEnabled("absent"), index:GetModActualName("Keepsakes"),
    index:GetModFancyName("absent"), ModInfoname("keepsakes"), index:GetModInfo("absent"),
    index:DoesModExistAnyVersion("surveyor"), GetModConfigData("volume", "tinkerer"))
show.try("config without a mod", GetModConfigData, "volume")
show("files", resolvefilepath("images/cog.xml"), softresolvefilepath("../mods/tinkerer/images/none.xml"),
    GetInventoryItemAtlas("cog.tex"))

local env = ModManager:GetMod("tinkerer")
local action = env.AddAction("POLISH", "Polish", function() return true end)
show("action", action.code, action.mod_name, ACTIONS.POLISH == action, STRINGS.ACTIONS.POLISH, ACTION_MOD_IDS.tinkerer)
show.try("action without text", env.AddAction, "BUFF")
env.AddModCharacter("wobble", "robot")
show("character", MODCHARACTERLIST, GetGenderStrings("wobble"), table.contains(GetActiveCharacterList(), "wobble"))
show.try("missing import", env.modimport, "nothing")
show.try("hook on what is no class", env.AddClassPostConstruct, "util", print)
show("releases", env.CurrentRelease.GreaterOrEqualTo(env.ReleaseID.R22_PIRATEMONKEYS),
    env.CurrentRelease.GreaterOrEqualTo("X"))
show("tile", WORLD_TILES.BRASS, GROUND_FLOORING[WORLD_TILES.BRASS], GetTileInfo(WORLD_TILES.BRASS).runsound,
    IsLandTile(WORLD_TILES.BRASS))
show("worldgen", require("map/rooms").GetRoomByName("Workshop").value,
    require("map/tasks").GetTaskByName("Tinker").locks, require("map/rooms").GetRoomByName("No such room"))
local layout = require("map/layouts").Layouts.Bench
show("layout", layout.ground, layout.layout, layout.type)
show("translation", STRINGS.NAMES.KEEPSAKE, LanguageTranslator.defaultlang)
