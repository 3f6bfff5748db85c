local Registries = require("modutil/registries")

---Images, sounds, translations and loading tips.
---@param env table
return function(env)
    Registries.plain(env, "postinitfns", "ModShadersInit ModShadersSortAndEnable")
    env.postinitdata.MinimapAtlases = {}

    function env.AddMinimapAtlas(atlas) table.insert(env.postinitdata.MinimapAtlases, atlas) end
    function env.RegisterInventoryItemAtlas(atlas, image) RegisterInventoryItemAtlas(atlas, image) end
    function env.RegisterScrapbookIconAtlas(atlas, image) RegisterScrapbookIconAtlas(atlas, image) end
    function env.RegisterSkilltreeIconsAtlas(atlas, image) RegisterSkilltreeIconsAtlas(atlas, image) end
    function env.RemapSoundEvent(name, new_name) TheSim:RemapSoundEvent(name, new_name) end
    function env.RemoveRemapSoundEvent(name) TheSim:RemapSoundEvent(name) end

    function env.RegisterSkilltreeBGForCharacter(atlas, character)
        RegisterSkilltreeBGAtlas(atlas, character .. "_background.tex")
    end

    function env.ReloadPreloadAssets()
        for _, asset in ipairs(env.PreloadAssets or {}) do
            resolvefilepath(asset.file, true, env.MODROOT)
        end
    end

    function env.LoadPOFile(path, language)
        require("translator")
        LanguageTranslator:LoadPOFile(path, language)
    end

    function env.SetModHUDFocus(focus, has_focus)
        if ThePlayer and ThePlayer.HUD then ThePlayer.HUD:SetModFocus(env.modname, focus, has_focus) end
    end

    function env.ExcludeClothingSymbolForModCharacter(character, symbol)
        local excluded = rawget(env, "clothing_exclude") or {}
        excluded[character] = JoinArrays(excluded[character] or {}, { symbol })
        env.clothing_exclude = excluded
    end

    function env.AddLoadingTip(tips, id, text, control_tip)
        if not (tips and id and text) then return end
        tips[id] = text
        if control_tip then LOADING_SCREEN_CONTROL_TIP_KEYS[id] = control_tip end
    end

    function env.RemoveLoadingTip(tips, id)
        if tips and id then tips[id], LOADING_SCREEN_CONTROL_TIP_KEYS[id] = nil, nil end
    end

    function env.SetLoadingTipCategoryWeights(weights, changes)
        shallowcopy(changes, weights)
    end

    function env.SetLoadingTipCategoryIcon(category, atlas, icon)
        LOADING_SCREEN_TIP_ICONS[category] = { atlas = atlas, icon = icon }
    end
end
