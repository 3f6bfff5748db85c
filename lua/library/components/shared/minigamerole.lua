--- Builds the class of a component that ties its entity to a minigame, and removes itself when that ends.
---@param name string the component's name
---@return table class
return function(name)
    local Role = Class(function(self, inst)
        self.inst = inst
        self.onminigameover = function() inst:RemoveComponent(name) end
    end)

    function Role:GetMinigame()
        return self.minigame
    end

    function Role:GetDebugString()
        return "Minigame: " .. tostring(self.minigame)
    end

    local function follow(role, minigame)
        local listen = minigame and role.inst.ListenForEvent or role.inst.RemoveEventCallback
        local source = minigame or role.minigame
        role.minigame = minigame
        if source == nil then return end
        listen(role.inst, "onremove", role.onminigameover, source)
        listen(role.inst, "ms_minigamedeactivated", role.onminigameover, source)
    end

    return Role, follow
end
