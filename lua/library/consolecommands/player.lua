local function chosen(player)
    if type(player) == "string" or type(player) == "number" then return UserToPlayer(player) end
    return player or ConsoleCommandPlayer()
end

local function set(player, name, method, value)
    local component = player and not player:HasTag("playerghost") and player.components[name]
    if component then component[method](component, value) end
end

local function percent_setter(name)
    return function(fraction) set(chosen(), name, "SetPercent", math.min(fraction, 1)) end
end

c_sethealth = percent_setter("health")
c_setsanity = percent_setter("sanity")
c_sethunger = percent_setter("hunger")
c_setmoisture = percent_setter("moisture")

---@param degrees number
function c_settemperature(degrees) set(chosen(), "temperature", "SetTemperature", degrees) end

---Revives a ghost; makes a living player invincible, or no longer.
---@param player? EntityScript|string|integer
function c_godmode(player)
    player = chosen(player)
    if not player then return end
    if player:HasTag("playerghost") then
        player:PushEvent("respawnfromghost")
    else
        player.components.health:SetInvincible(not player.components.health.invincible)
    end
end

---Like c_godmode, and restores every meter.
---@param player? EntityScript|string|integer
function c_supergodmode(player)
    player = chosen(player)
    for name, fraction in orderedPairs({ health = 1, sanity = 1, hunger = 1, moisture = 0 }) do
        set(player, name, "SetPercent", fraction)
    end
    set(player, "temperature", "SetTemperature", 25)
    c_godmode(player)
end

---@param multiplier number
function c_speedmult(multiplier)
    local player = chosen()
    if player then player.components.locomotor:SetExternalSpeedMultiplier(player, "c_speedmult", multiplier) end
end

---@param player? EntityScript|string|integer
function c_freecrafting(player)
    player = chosen(player)
    player.components.builder:GiveAllRecipes()
    player:PushEvent("techlevelchange")
end
