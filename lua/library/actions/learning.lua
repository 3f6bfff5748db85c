-- Reading, writing, drawing and being taught.
local Labels, State = require("actions/labels"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

actions.READ = {
    mount_valid = true,
    fn = function(act)
        local book, reader = act.target or act.invobject, act.doer.components.reader
        if reader and part(book, "book") then return reader:Read(book) end
        local simplebook = part(book, "simplebook")
        if simplebook == nil then return end
        simplebook:Read(act.doer)
        return true
    end,
}

local LESSONS = {
    "scrapbook_note", "NOTES", "scrapbook_data", "SCRAPBOOK", "mapspotrevealer", "READ", "recipescanner", "SCAN",
}

actions.TEACH = {
    mount_valid = true,
    strfn = function(act) return act.invobject ~= nil and Labels.first(act.invobject, LESSONS) end,
    fn = function(act)
        if act.invobject == nil then return end
        local doer, pupil, parts = act.doer, act.target or act.doer, act.invobject.components
        if parts.scrapbookable then return parts.scrapbookable:Teach(doer) end
        if parts.teacher then return parts.teacher:Teach(pupil) end
        if parts.maprecorder then
            local taught, reason = parts.maprecorder:TeachMap(pupil)
            if taught then return true end
            return taught, reason
        end
        local revealer = parts.mapspotrevealer
        if revealer then
            local revealed, reason = revealer:RevealMap(doer)
            if revealer.postreveal then revealer.postreveal(act.invobject) end
            return revealed, reason
        end
        if parts.recipescanner then return parts.recipescanner:Scan(pupil, doer) end
    end,
}
actions.GIVE_TACKLESKETCH = {
    fn = function(act)
        local sketch, bench, station = act.invobject, act.target, part(act.target, "craftingstation")
        if not (sketch and station) then return false end
        if bench:HasTag("burnt") or says(bench, "burnable", "IsBurning") then return false end
        if station:KnowsItem(sketch:GetSpecificSketchPrefab()) then return false, "DUPLICATE" end
        sketch.components.tacklesketch:Teach(bench)
        return true
    end,
}
actions.WRITE = {
    fn = function(act)
        local sign = part(act.target, "writeable")
        if sign == nil or sign:IsWritten() then return end
        if sign:IsBeingWritten() then return false, "INUSE" end
        if CanEntitySeeTarget(act.doer, act.target) then sign:BeginWriting(act.doer) end
        return true
    end,
}
actions.DRAW = {
    stroverridefn = function(act)
        local model = FindEntityToDraw(act.target, act.invobject)
        if model == nil then return nil end
        return subfmt(STRINGS.ACTIONS.DRAWITEM, { item = model.drawnameoverride or model:GetBasicDisplayName() })
    end,
    fn = function(act)
        local pencil = part(act.invobject, "drawingtool")
        if not (pencil and act.target and says(act.target, "drawable", "CanDraw")) then return end
        local image, model, atlas, background, background_atlas = pencil:GetImageToDraw(act.target, act.doer)
        if image == nil then return false, "NOIMAGE" end
        pencil:Draw(act.target, image, model, atlas, background, background_atlas)
        return true
    end,
}
actions.ERASE_PAPER = {
    mount_valid = true, rmb = true,
    fn = function(act)
        local eraser = part(act.invobject, "erasablepaper") and part(act.target, "papereraser")
        if eraser and not State.is_ruined(act.target) then return eraser:DoErase(act.invobject, act.doer) end
    end,
}

local function remark_on(subject, doer, line)
    doer.components.talker:Say(line, nil, subject.components.inspectable.noanim)
end

--- An `fn` for studying a plant or a fertilizer; `study` returns the key of what the doer then announces.
local function studying(study)
    return function(act)
        local doer, subject = act.doer, act.target or act.invobject
        if subject == nil then return end
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        local announcement = study(subject, doer)
        if announcement and doer.components.talker then remark_on(subject, doer, GetString(doer, announcement)) end
        return true
    end
end

actions.PLANTREGISTRY_RESEARCH = {
    priority = 10,
    fn = studying(function(subject, doer)
        local plant, fertilizer = subject.components.plantresearchable, subject.components.fertilizerresearchable
        if plant and plant:IsRandomSeed() then return "ANNOUNCE_PLANT_RANDOMSEED" end
        if plant then
            plant:LearnPlant(doer)
            return "ANNOUNCE_PLANT_RESEARCHED"
        elseif fertilizer then
            fertilizer:LearnFertilizer(doer)
            return "ANNOUNCE_FERTILIZER_RESEARCHED"
        end
    end),
}
actions.PLANTREGISTRY_RESEARCH_FAIL = {
    priority = -1,
    fn = function(act)
        local subject = act.target or act.invobject
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        return false, subject and Labels.first(subject, { "fertilizerresearchable", "FERTILIZER" })
    end,
}
actions.ASSESSPLANTHAPPINESS = {
    priority = 1,
    stroverridefn = function(act)
        local plant = act.target or act.invobject
        return plant and subfmt(STRINGS.ACTIONS.ASSESSPLANTHAPPINESS.GENERIC_FMT, { plant = plant:GetDisplayName() })
    end,
    fn = studying(function(plant, doer)
        local stress = plant.components.farmplantstress
        if stress == nil then return "DESCRIBE_PLANTHAPPY" end
        local verdict = stress:GetStressDescription(doer)
        if verdict and doer.components.talker then remark_on(plant, doer, verdict) end
    end),
}

return actions
