-- For each state that performs an action: its tags, and the ticks at which it acts, frees the player and ends.
local Props = require("support/player_props")

local STATES = [[doshortaction dosilentshortaction dostandingaction doequippedaction dojostleaction doswipeaction
    dolongaction domediumaction dolongestaction dohungrybuild give catchonfire spray_wax unsaddle use_fan
    usewardrobe heavylifting_drop throw_deploy throw_line makeballoon graveurn_in graveurn_out chop_start mine_start
    hammer_start dig_start gnaw till_start terraform pour scythe bugnet_start fertilize fertilize_short form_log
    castspell castspellmind cointosscastspell quickcastspell veryquickcastspell quicktele book book_peruse
    play_bell play_flute play_horn play_strum play_whistle fingerwhistle eat quickeat bundle startchanneling]]

local player = Lab.spawn("wilson", 0, 0)
player.components.health:SetInvincible(true)
local target, item = Props.thing("target", 1, 0), Props.item("item", 0, 0)
player.components.inventory:GiveItem(item)

for state in STATES:gmatch("%S+") do
    local action, acted, freed = Props.action("TIMED", state), nil, nil
    player.sg:GoToState("idle")
    player:PushBufferedAction(BufferedAction(player, target, action, item))
    local tags = Props.sorted_keys(player.sg.tags)
    local _, ended = Lab.wait(function()
        local ticks = math.floor(GetTime() * 30 + 0.5)
        player.started = player.started or ticks
        acted = acted or action.count > 0 and ticks - player.started or nil
        freed = freed or not player.sg:HasStateTag("busy") and ticks - player.started or nil
        return player.sg.currentstate.name == "idle"
    end, 10, state)
    player.started = nil
    Props.say(state, "[" .. tags .. "]", "acts", acted, "free", freed, "ends", ended)
end
