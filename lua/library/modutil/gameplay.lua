local Registries = require("modutil/registries")

local function number_for_mod(item, modname, ids_by_mod, items_by_mod)
    ids_by_mod[modname], items_by_mod[modname] = ids_by_mod[modname] or {}, items_by_mod[modname] or {}
    table.insert(ids_by_mod[modname], item.id)
    item.mod_name, item.code = modname, #ids_by_mod[modname]
    items_by_mod[modname][item.code] = item
    return item
end

local function as_action(id, str, fn)
    if type(id) == "table" and id.is_a and id:is_a(Action) then return id end
    assert(type(str) == "string", "AddAction needs the text of the action as its second argument")
    assert(type(fn) == "function", "AddAction needs the function of the action as its third argument")
    local action = Action()
    action.id, action.str, action.fn = id, str, fn
    return action
end

---Prefabs, components, stategraphs, actions and characters.
---@param env table
return function(env)
    env.Prefab, env.Asset = Prefab, Asset

    Registries.plain(env, "postinitfns", "PrefabPostInitAny")
    Registries.keyed(env, "postinitfns", "PrefabPostInit ComponentPostInit StategraphPostInit")
    Registries.keyed(env, "postinitdata", "StategraphState StategraphEvent StategraphActionHandler")

    function env.AddPlayerPostInit(fn)
        env.AddPrefabPostInitAny(function(inst)
            if inst and inst:HasTag("player") then fn(inst) end
        end)
    end

    function env.AddReplicableComponent(name)
        AddReplicableComponent(name)
    end

    function env.AddAction(id, str, fn)
        local action = as_action(id, str, fn)
        ACTIONS[action.id], STRINGS.ACTIONS[action.id] = action, action.str
        return number_for_mod(action, env.modname, ACTION_MOD_IDS, MOD_ACTIONS_BY_ACTION_CODE)
    end

    function env.AddComponentAction(actiontype, component, fn)
        AddComponentAction(actiontype, component, fn, env.modname)
    end

    function env.AddPopup(id)
        local popup = id
        if type(id) ~= "table" then
            popup = PopupManagerWidget()
            popup.id = id
        end
        POPUPS[popup.id] = popup
        return number_for_mod(popup, env.modname, MOD_POPUP_IDS, MOD_POPUPS_BY_POPUP_CODE)
    end

    function env.AddModCharacter(name, gender, modes)
        gender = (gender or "NEUTRAL"):upper()
        CHARACTER_GENDERS[gender] = CHARACTER_GENDERS[gender] or {}
        table.insert(CHARACTER_GENDERS[gender], name)
        table.insert(MODCHARACTERLIST, name)
        MODCHARACTERMODES[name] = modes
    end

    function env.RemoveDefaultCharacter(name)
        if table.contains(DST_CHARACTERLIST, name) and not table.contains(MODCHARACTEREXCEPTIONS_DST, name) then
            table.insert(MODCHARACTEREXCEPTIONS_DST, name)
        end
    end

    function env.AddGameMode()
        print("AddGameMode is no longer supported: list game_modes in modinfo.lua.")
    end
end
