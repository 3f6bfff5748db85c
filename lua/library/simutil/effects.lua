---@param filter fun(player: EntityScript): any
---@param ... any the arguments of ShakeCamera
function ShakeAllCamerasWithFilter(filter, ...)
    for _, player in ipairs(AllPlayers) do
        if filter(player) then player:ShakeCamera(...) end
    end
end

function ShakeAllCameras(mode, duration, speed, scale, source, max_distance)
    ShakeAllCamerasWithFilter(function() return true end, mode, duration, speed, scale, source, max_distance)
end

function ShakeAllCamerasOnPlatform(mode, duration, speed, scale, platform)
    local function is_aboard(player) return platform ~= nil and player:GetCurrentPlatform() == platform end
    ShakeAllCamerasWithFilter(is_aboard, mode, duration, speed, scale)
end

---@param inst EntityScript
---@param time number seconds without collisions
function TemporarilyRemovePhysics(inst, time)
    local mask = inst.Physics:GetCollisionMask()
    inst.Physics:SetCollisionMask(COLLISION.WORLD)
    inst:DoTaskInTime(time, function() inst.Physics:SetCollisionMask(mask) end)
end

---Dissolves an entity's image, then calls back.
---@param inst EntityScript
---@param erode_time? number
---@param callback? fun(inst: EntityScript)
---@param restore? boolean show the image again afterwards
function ErodeCB(inst, erode_time, callback, restore)
    local duration = erode_time or 1
    if inst.DynamicShadow then inst.DynamicShadow:Enable(false) end
    if inst.components.floater then inst.components.floater:Erode(duration) end
    inst:StartThread(function()
        for tick = 0, math.ceil(duration / GetTickTime()) - 1 do
            inst.AnimState:SetErosionParams(tick * GetTickTime() / duration, 0.1, 1)
            Yield()
        end
        if restore then
            inst.AnimState:SetErosionParams(0, 0, 0)
            if inst.DynamicShadow then inst.DynamicShadow:Enable(true) end
        end
        if callback then callback(inst) end
    end)
end

---Dissolves an entity and removes it.
---@param inst EntityScript
---@param erode_time? number
function ErodeAway(inst, erode_time)
    ErodeCB(inst, erode_time, function() inst:Remove() end)
end
