-- Which line is chosen. The scenario supplies the lines, since the library has none of the game's text.
local show = require("support/show")

local generic = STRINGS.CHARACTERS.GENERIC
generic.GREET, generic.MOOD = "generic greeting", { GENERIC = "so-so", GLAD = "glad", DEEP = { ER = "deeper" } }
generic.DESCRIBE.WIDGET, generic.DESCRIBE_GENERIC = { GENERIC = "a widget", BROKEN = "a broken widget" }, "a thing"
generic.ACTIONFAIL.POKE, generic.ACTIONFAIL_GENERIC = { SHARP = "too sharp" }, "no"
generic.ACTIONFAIL.GENERIC.LATE = "too late"
STRINGS.CHARACTERS.NEWCOMER = { GREET = "own greeting", MOOD = { GLAD = "own glad" }, DESCRIBE = { GADGET = "mine" } }
STRINGS.ACTIONS.POKE = { GENERIC = "Poke", HARD = "Jab" }
STRINGS.NAMES.WIDGET, STRINGS.WET_PREFIX.GENERIC, STRINGS.SMOLDERINGITEM = "Widget", "Damp", "Hot"

local function thing(prefab)
    local inst = CreateEntity()
    inst:AddComponent("inspectable")
    inst:SetPrefabName(prefab)
    return inst
end
local newcomer, widget = thing("newcomer"), thing("widget")

show("lines", GetString("wilson", "greet"), GetString(newcomer, "GREET"), GetString("stranger", "GREET"))
show("modifiers", GetString(newcomer, "MOOD", "glad"), GetString(newcomer, "MOOD", "odd"),
    GetString(newcomer, "MOOD", { "DEEP", "ER" }))
show("missing", GetString(newcomer, "NOPE", "X"), GetString(newcomer, "NOPE", nil, true))
show.try("missing path", GetString, newcomer, "MOOD", { "DEEP", "EST" })
generic.CHOICE = { ONE = { "only" }, TWO = { DEEP = { "only" } } }
show("not a line", GetString(newcomer, "MOOD", "DEEP"), GetString(newcomer, "CHOICE", "ONE"),
    GetString(newcomer, "CHOICE", { "TWO", "DEEP" }))
show("descriptions", GetDescription(newcomer, widget), GetDescription(newcomer, widget, "BROKEN"),
    GetDescription(newcomer, thing("gadget")), GetDescription(newcomer, thing("doodad")))
show("failures", GetActionFailString(newcomer, "POKE", "SHARP"), GetActionFailString(newcomer, "POKE", "LATE"),
    GetActionFailString(newcomer, "POKE"))
show("actions", GetActionString("POKE"), GetActionString("POKE", "HARD"), GetActionString("NOPE"))
newcomer:AddTag("mime")
show("mime", GetString(newcomer, "GREET"))

show("names", widget:GetDisplayName(), newcomer.name)
widget:AddTag("wet")
show("wet", widget:GetDisplayName())
widget:AddTag("smolder")
show("smoldering", widget:GetDisplayName())
show("gender", GetGenderStrings("wilson"), GetGenderStrings("newcomer"))
show("shape", type(STRINGS.NAMES.FLINT), STRINGS.NAMES.NO_SUCH_THING, type(STRINGS.CHARACTERS.WENDY.DESCRIBE.FIREPIT),
    #STRINGS.PIGNAMES, type(STRINGS.UI.OPTIONS.DISABLED), require("speech_wilson") == generic)
