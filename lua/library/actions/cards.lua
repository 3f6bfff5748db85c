local Reach, part = require("actions/reach"), require("actions/state").part

local actions = {}

local function rustle(doer)
    if doer.SoundEmitter then doer.SoundEmitter:PlaySound("balatro/cards/pickup_UI") end
end

local function is_cards(entity)
    return entity.components.playingcard or entity.components.deckcontainer
end

local function slide_into(deck, card, position)
    deck.components.deckcontainer:AddCard(card.components.playingcard:GetID(), position)
    card:Remove()
end

local function take_if_held(inventory, entity)
    return entity.components.inventoryitem:IsHeld() and inventory:RemoveItem(entity)
end

local function start_deck(inventory, top, bottom)
    bottom = take_if_held(inventory, bottom) or bottom
    top = inventory:RemoveItem(top)
    local deck = SpawnPrefab("deck_of_cards")
    deck.Transform:SetPosition(bottom.Transform:GetWorldPosition())
    deck.components.deckcontainer:AddCard(bottom.components.playingcard:GetID())
    if bottom._faceup then deck:FlipDeck() end
    slide_into(deck, top)
    bottom:Remove()
    inventory:GiveActiveItem(deck)
end

actions.ADD_CARD_TO_DECK = {
    canforce = true, mount_valid = true,
    rangecheckfn = Reach.default,
    fn = function(act)
        local inventory, item, target = act.doer.components.inventory, act.invobject, act.target
        if not (inventory and item and target) then return end
        rustle(act.doer)
        if not (is_cards(item) and is_cards(target)) then return end
        local onto_deck = target.components.deckcontainer
        if item.components.playingcard and onto_deck then
            slide_into(target, inventory:RemoveItem(item))
        elseif item.components.playingcard then
            start_deck(inventory, item, target)
        elseif not onto_deck then
            slide_into(item, take_if_held(inventory, target) or target, 1)
        elseif target.components.inventoryitem:IsHeld() then
            local taken = inventory:RemoveItem(target)
            item.components.deckcontainer:MergeDecks(taken.components.deckcontainer)
        else
            inventory:RemoveItem(item)
            onto_deck:MergeDecks(item.components.deckcontainer)
        end
        return true
    end,
}

local function make_card(id)
    local manager = TheWorld.components.playingcardsmanager
    if manager then return manager:MakePlayingCard(id) end
    local card = SpawnPrefab("playing_card")
    card.components.playingcard:SetID(id)
    return card
end

actions.DRAW_FROM_DECK = {
    priority = 2, distance = 1.8, mount_valid = true,
    fn = function(act)
        local deck = part(act.target, "deckcontainer")
        if deck == nil then return end
        local place, inventory = act.target:GetPosition(), act.doer.components.inventory
        local id = deck:RemoveCard()
        if not id then return false end
        local card = make_card(id)
        card.Transform:SetPosition(place:Get())
        if not inventory:GiveItem(card, nil, place) then
            local held = inventory:GetActiveItem()
            if held then
                inventory:DropItem(held, true, true, place)
                inventory:GiveActiveItem(card)
            else
                card.components.inventoryitem:DoDropPhysics(place.x, place.y, place.z, true)
            end
        end
        rustle(act.doer)
        return true
    end,
}
actions.FLIP_DECK = {
    mount_valid = true,
    fn = function(act)
        if not (act.invobject and is_cards(act.invobject)) then return end
        rustle(act.doer)
        act.invobject:PushEvent("flipdeck")
        return true
    end,
}

return actions
