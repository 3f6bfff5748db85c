local c = require("support/creatures")
c.fix_dice(0.5)

local NAMES = [[
    aura bloomer burnable childspawner colouradder colourtweener combat commander damagereflect damagetypebonus
    damagetyperesist debuff debuffable drownable eater embarker entitytracker epicscare explosiveresist firefx follower
    forgerepairable freezable grogginess groundpounder grouptargeter hauntable health healthtrigger heater herd
    herdmember homeseeker hunger inspectable knownlocations leader lighttweener lootdropper lunarhailbuildup moisture
    named periodicspawner petleash planardamage planardefense planarentity playerprox propagator rideable rider saddler
    sanity sanityaura scaler shatterfx sleeper spawner talker temperature thief updatelooper waterphysics waxable
]]
local TAGS = [[
    canlight nolight debuffable OMNI_eater freezable HASHEATER herdmember inspectable saddleable rideable sanityaura
    sleeper haunted isdead cannotheal _health _combat _follower _hunger _sanity _moisture _named _rider
]]

local function methods(module)
    local names = {}
    for _, name in ipairs(c.keys(module)) do
        if name:match("^_?%u") and not name:find("WorldState$") then names[#names + 1] = name end
    end
    return table.concat(names, " ")
end

local function fields(component)
    local all, shown = shallowcopy(component), {}
    for name in pairs(all._ or {}) do all[name] = component[name] end
    all._, all.inst = nil, nil
    for _, name in ipairs(c.keys(all)) do
        local value = all[name]
        local plain = type(value) ~= "table" or not getmetatable(value)
        shown[#shown + 1] = name .. "=" .. (plain and not name:find("time$") and c.show(value, 2) or type(value))
    end
    return table.concat(shown, " ")
end

for name in NAMES:gmatch("%S+") do
    local inst, component = c.quiet(name, name)
    c.say(name, c.tags(inst, TAGS))
    c.say("  methods", methods(require("components/" .. name)))
    c.say("  fields", fields(component))
    if inst:HasTag("_" .. name) then c.say("  replica", methods(require("components/" .. name .. "_replica"))) end
    inst:RemoveComponent(name)
    c.say("  removed", c.tags(inst, TAGS))
    inst:Remove()
end
for _, module in ipairs({ "components/spdamageutil", "util/sourcemodifierlist" }) do
    c.say(module, methods(require(module)))
end
