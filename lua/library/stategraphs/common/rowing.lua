local Parts = require("stategraphs/common/parts")

local SPLASH = "turnoftides/common/together/water/splash/small"

--- Adds a player's "row", "row_fail" and "row_idle".
---@param states State[]
---@param is_client? boolean
function CommonStates.AddRowStates(states, is_client)
    local function splash(frame)
        return FrameEvent(frame, function(inst)
            if not is_client then inst.SoundEmitter:PlaySound(SPLASH) end
        end)
    end
    local function perform(inst)
        if not is_client then inst:PerformBufferedAction() end
    end
    local function add_stroke(name, tags, entity_tag, anims, timeline)
        table.insert(states, State({
            name = name,
            tags = tags,
            timeline = timeline,
            onenter = function(inst)
                local action = inst:GetBufferedAction()
                local point = action and action:GetActionPoint()
                if point then inst:ForceFacePoint(point:Get()) end
                inst:AddTag(entity_tag)
                inst.components.locomotor:Stop()
                inst.AnimState:PlayAnimation(anims[1])
                inst.AnimState:PushAnimation(anims[2], false)
                if is_client then inst:PerformPreviewBufferedAction() end
            end,
            onexit = function(inst) inst:RemoveTag(entity_tag) end,
            events = { EventHandler("unequip", Parts.GoTo("idle")), Parts.Then("row_idle", "animqueueover") },
        }))
    end

    add_stroke("row", { "rowing", "doing" }, "is_rowing", { "row_pre", "row_medium" }, {
        splash(5),
        FrameEvent(8, perform),
        FrameEvent(13, function(inst) inst.sg:RemoveStateTag("rowing") end),
    })
    add_stroke("row_fail", { "busy", "row_fail" }, "is_row_failing", { "row_fail_pre", "row_fail" },
        { FrameEvent(0, perform), splash(5), splash(13) })
    table.insert(states, State({
        name = "row_idle",
        onenter = function(inst) inst.sg:SetTimeout(4 * FRAMES) end,
        ontimeout = function(inst)
            inst.AnimState:PlayAnimation("row_idle_pst")
            inst.sg:GoToState("idle", true)
        end,
    }))
end
