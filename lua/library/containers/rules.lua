-- What each of the game's containers accepts, and what its button does.
local GameOnly = require("gameonly")

local function tagged(...)
    local tags = { ... }
    return function(_, item) return item:HasAnyTag(tags) end
end

local function untagged(...)
    local tags = { ... }
    return function(_, item) return not item:HasAnyTag(tags) end
end

local function unless_burnt(test)
    return function(container, item, slot) return not container.inst:HasTag("burnt") and test(container, item, slot) end
end

local function is_food(item)
    for _, foodtype in pairs(FOODTYPE) do
        if item:HasTag("edible_" .. foodtype) then return true end
    end
    return false
end

local function spoils(item) return item:HasAnyTag("fresh", "stale", "spoiled") end

local function icebox(_, item)
    return item:HasTag("icebox_valid") or spoils(item) and not item:HasTag("smallcreature") and is_food(item)
end

local function saltbox(_, item)
    return item:HasTag("saltbox_valid")
        or spoils(item) and item:HasTag("cookable") and not item:HasAnyTag("deployable", "smallcreature")
end

local function spicer(_, item, slot)
    local dish, spice = item:HasTag("preparedfood") and not item:HasTag("spicedfood"), item:HasTag("spice")
    return dish and slot ~= 2 or spice and slot ~= 1
end

local pot = unless_burnt(function(_, item) return require("cooking").IsCookingIngredient(item.prefab) end)
local ornament = unless_burnt(tagged("winter_ornament", "hermithouse_ornament"))
local lamp = unless_burnt(tagged("lightbattery", "spore", "lightcontainer"))
local tackle = tagged("oceanfishing_bobber", "oceanfishing_lure")
local beard = tagged("edible_MEAT", "edible_VEGGIE", "edible_INSECT", "edible_SEEDS", "edible_GENERIC",
    "edible_GOODIES")

local ACCEPTS = {
    alterguardianhat = tagged("spore", "lunarseed"), alterguardianhatshard = tagged("spore"),
    antlionhat = tagged("groundtile"), battlesong_container = tagged("battlesong"),
    beard_sack_1 = beard, beard_sack_2 = beard, beard_sack_3 = beard,
    beargerfur_sack = tagged("beargerfur_sack_valid", "preparedfood"), bookstation = tagged("bookcabinet_item"),
    bundle_container = untagged("irreplaceable", "_container", "bundle", "nobundling"),
    cookpot = pot, archive_cookpot = pot, portablecookpot = pot, portablespicer = unless_burnt(spicer),
    dragonflyfurnace = untagged("irreplaceable"), elixir_container = tagged("ghostlyelixir", "ghostflower"),
    fish_box = tagged("smalloceancreature"), hermithouse2 = tagged("hermithouse_ornament"),
    houndstooth_blowpipe = tagged("blowpipeammo"), icebox = icebox, saltbox = saltbox,
    livingtree_halloween = unless_burnt(tagged("halloween_ornament")),
    mushroom_light = unless_burnt(tagged("lightbattery", "lightcontainer")),
    mushroom_light2 = lamp, hermitcrab_lightpost = lamp, yots_lantern_post = lamp,
    ocean_trawler = tagged("cookable", "oceanfish"), pocketwatch = tagged("pocketwatchpart"),
    rabbitkinghorn_container = untagged("irreplaceable"), shadow_container = untagged("irreplaceable"),
    seedpouch = function(_, item) return item:HasTag("treeseed") or item.prefab:find("seeds$") ~= nil end,
    slingshotammo_container = tagged("slingshotammo"), tacklecontainer = tackle, supertacklecontainer = tackle,
    teleportato_base = untagged("nonpotatable"), yotb_sewingmachine = tagged("yotb_pattern_fragment"),
    winter_tree = ornament, winter_twiggytree = ornament, winter_deciduoustree = ornament,
    winter_palmconetree = ornament,
}

-- These have rules that rest on systems which only the game has.
local GAME_ONLY = table.invert({
    "balatro_machine", "candybag", "construction_container", "construction_container_1x1",
    "construction_rebuild_container", "construction_repair_container", "enable_lunar_rift_construction_container",
    "enable_shadow_rift_construction_container", "meatrack", "meatrack_hermit", "meatrack_hermit_multi", "merm_armory",
    "merm_armory_upgraded", "merm_toolshed", "merm_toolshed_upgraded", "oceanfishingrod", "offering_pot",
    "offering_pot_upgraded", "sisturn", "slingshot", "slingshot2", "slingshot2ex", "slingshot999ex", "slingshotex",
    "slingshotmodscontainer", "woby_rack_container", "wortox_souljar",
})

local PREFERRED = { seedpouch = true, candybag = true }

local BUTTONS = {
    cookpot = "COOK", archive_cookpot = "COOK", portablecookpot = "COOK", portablespicer = "COOK",
    bundle_container = "WRAPBUNDLE", dragonflyfurnace = "INCINERATE",
}

local function wire_button(name, button)
    local action = BUTTONS[name]
    button.text = action and STRINGS.ACTIONS[action] or name
    if action == nil then
        button.fn = GameOnly.placeholder("container button", name)
        button.validfn = button.fn
        return
    end
    function button.fn(inst, doer) BufferedAction(doer, inst, ACTIONS[action]):Do() end
    function button.validfn(inst)
        local container = inst.replica.container
        return container ~= nil and (action == "COOK" and container:IsFull()
            or action ~= "COOK" and not container:IsEmpty())
    end
end

return {
    ---Adds the functions of the container `name` to its layout.
    apply = function(name, kind)
        kind.itemtestfn = ACCEPTS[name] or GAME_ONLY[name] and GameOnly.placeholder("container rule", name) or nil
        kind.priorityfn = PREFERRED[name] and kind.itemtestfn or nil
        if kind.widget.buttoninfo then wire_button(name, kind.widget.buttoninfo) end
    end,
}
