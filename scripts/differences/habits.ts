/**
 * How each component is usually set up and used. In these lines `$` is the component, `@` its entity, `<kind>` a value
 * of values.ts, and `[a|b]` a choice.
 */
export interface Habit {
  /** Components that are always added first. "body" is a character's physics. */
  needs?: string;
  /** What may carry it in place of a bare entity. */
  hosts?: string[];
  /** Lines that follow its adding, whoever's sequence it is. */
  setUp?: string[];
  /** What happens to it in a game. */
  stirs?: string[];
}

const PLAYER = { hosts: ['player("hero")'] };
export const PLAYERS_ONLY = `age attuner birdattractor builder carefulwalker catcher foodmemory frostybreather grue
  playeractionpicker playercontroller playerspeedmult playervision rider sheltered skilltreeupdater skinner
  wisecracker`.split(/\s+/);

export const HABITS: Record<string, Habit> = {
  ...Object.fromEntries(PLAYERS_ONLY.map((name) => [name, PLAYER])),
  builder: { ...PLAYER, stirs: ['Lab.give(@, "[twigs|flint|log|cutgrass]", 4)', "$:GiveAllRecipes()"] },
  armor: {
    setUp: ["$:[InitCondition(50, .7)|InitCondition(300, 1)|InitCondition(8, .25)|InitIndestructible(.5)]"],
    stirs: ["$:AddWeakness(<tag>, <amount>)", "$:SetTags(<tags>)"],
  },
  burnable: {
    stirs: ["$:Ignite()", "$:Ignite(true, <entity>, <entity>)", "$:StartWildfire()", "$:SetBurnTime(<time>)"],
  },
  childspawner: {
    setUp: [
      '$.childname = "[lab_child|lab_child|flint]" $:SetMaxChildren([1|3|3])',
      "$:SetRegenPeriod([10|1], [0|2]) $:SetSpawnPeriod([50|.5], 0)",
    ],
    stirs: [
      "$:StartSpawning()",
      "kid = $:SpawnChild() say(kid)",
      "kid = $:SpawnChild() say(kid and $:GoHome(kid))",
      "kid = $:SpawnChild() if kid then kid:Remove() end",
      '$.emergencychildname = "lab_child" $:SetMaxEmergencyChildren(2)',
    ],
  },
  combat: {
    needs: "health",
    setUp: ["$:SetDefaultDamage([10|34|0]) $:SetAttackPeriod([2|.2])"],
    stirs: [
      "$:SetTarget(<fighter>)",
      "say($:GetAttacked(<fighter>, <amount>))",
      "$:DoAttack(<fighter>)",
      "$:StartAttack()",
    ],
  },
  complexprojectile: { needs: "body" },
  constructionsite: { stirs: ['CONSTRUCTION_PLANS[@.prefab] = { Ingredient("log", 3), Ingredient("flint", 1) }'] },
  container: {
    setUp: ["$:SetNumSlots([1|2|4|4])", "say($:GiveItem(<item>))", "say($:GiveItem(<item>))"],
    stirs: [
      "say($:GiveItem(<item>))",
      "say($:GiveItem(<item>, <slot>))",
      "$:Open(<holder>)",
      "$:EnableInfiniteStackSize(true)",
    ],
  },
  cookable: { setUp: ['$.product = "cookedmeat"'] },
  debuffable: { stirs: ['say($:AddDebuff(<key>, "lab_buff"))'] },
  dryable: { setUp: ['$:SetProduct("meat_dried") $:SetDryTime([.5|100])'] },
  dryer: { stirs: ['say($:StartDrying(item("meat")))'] },
  eater: { stirs: ["$:SetDiet(<diet>, <diet>)", "say($:Eat(<food>))"] },
  edible: {
    hosts: ["", 'item("[meat|berries|carrot|monstermeat]")'],
    stirs: ["$.healthvalue, $.hungervalue, $.sanityvalue = <amount>, <amount>, <amount>", "$.foodtype = <foodtype>"],
  },
  equippable: {
    needs: "inventoryitem",
    stirs: ["say(<holder>.components.inventory:Equip(@))", "$.equipslot = <eslot>"],
  },
  finiteuses: { setUp: ["$:SetMaxUses(20) $:SetUses([20|20|3|1])"], stirs: ["$:SetConsumption(<action>, <count>)"] },
  follower: { stirs: ["$:SetLeader(<leader>)", "$.maxfollowtime = 100 $:AddLoyaltyTime(<time>)"] },
  forgerepairable: { needs: "finiteuses" },
  freezable: { stirs: ["$:Freeze()", "$:AddColdness(<count>)"] },
  fuel: { setUp: ["$.fuelvalue = [5|45]"] },
  fueled: {
    setUp: ["$:InitializeFuelLevel([10|100|1.5])"],
    stirs: ["$:StartConsuming()", "$:SetSections([2|4])", "$.accepting = true"],
  },
  growable: {
    setUp: ["$.stages = stages(3)"],
    stirs: ["$:StartGrowing()", "$:SetStage(<slot>)", "$:StartGrowing(<time>)"],
  },
  harvestable: { setUp: ['$:SetUp("berries", 3, [.5|100])'], stirs: ["$:Grow()"] },
  health: { stirs: ["$:Kill()", "$:SetInvincible(true)", "say($:DoDelta(-30))", "say($:DoDelta(-30))"] },
  heavyobstaclephysics: { needs: "body inventoryitem", setUp: ["$:SetRadius(.5)"] },
  herd: { stirs: ["$:AddMember(<herdmember>)"] },
  hunger: { needs: "health", stirs: ["$:SetPercent([0|.3])"] },
  inventory: {
    setUp: ["say($:GiveItem(<item>))", "say($:[GiveItem(<item>)|Equip(<gear>)|Equip(<gear>)])"],
    stirs: [
      "say($:GiveItem(<item>))",
      "say($:Equip(<gear>))",
      "$:GiveActiveItem(<item>)",
      "$.maxslots = [1|2|3]",
      'pack = item("backpack") $:Equip(pack) pack.components.container:GiveItem(<item>)',
      "<box>.components.container:Open(@)",
    ],
  },
  inventoryitem: {
    hosts: ["", 'item("[log|axe|berries]")'],
    stirs: ["say(<holder>.components.inventory:GiveItem(@))", "say(<box>.components.container:GiveItem(@))"],
  },
  inventoryitemmoisture: { hosts: ['item("[log|axe]")'] },
  knownlocations: { stirs: ["$:RememberLocation(<key>, <point>)"] },
  leader: { stirs: ["$:AddFollower(<follower>)"] },
  locomotor: { needs: "body", stirs: ["$:GoToPoint(<point>)", "$:RunForward()"] },
  lootdropper: {
    stirs: [
      "$:SetLoot(<prefabs>)",
      "$:AddChanceLoot(<prefab>, <fraction>)",
      "$:AddRandomLoot(<prefab>, <count>) $.numrandomloot = 2",
    ],
  },
  moisture: { stirs: ["$:DoDelta([20|60])"] },
  periodicspawner: { setUp: ['$:SetPrefab("flint") $:SetRandomTimes([.3|20], 1)'], stirs: ["$:Start()"] },
  perishable: {
    hosts: ["", 'item("[meat|berries]")'],
    setUp: ["$:SetPerishTime([100|1000|3])"],
    stirs: ["$:StartPerishing()", "$:SetPercent([.1|.4])", '$.onperishreplacement = "spoiled_food"'],
  },
  pickable: {
    setUp: ['$:SetUp("berries", [100|100|.5], [3|1|nil])'],
    stirs: [
      "say($:Pick(<holder>))",
      "$.max_cycles, $.cycles_left = 3, [1|3] $:OnTransplant()",
      "$.transplanted, $.max_cycles, $.cycles_left = true, 3, [1|2]",
    ],
  },
  projectile: { needs: "body", setUp: ["$:SetSpeed(10)"], stirs: ["$:Throw(<fighter>, <fighter>)"] },
  rechargeable: { stirs: ["$:Discharge([40|.5])"] },
  sanity: {
    needs: "health inventory rider",
    hosts: [...Array(9).fill(""), 'player("hero")'],
    stirs: ["$:SetPercent([.1|.5|.9])"],
  },
  sleeper: { stirs: ["$:GoToSleep(<time>)", "$:AddSleepiness(<count>, <time>)"] },
  spawner: { setUp: ['$:Configure("lab_child", [.5|100])'], stirs: ["say($:ReleaseChild())"] },
  stackable: { hosts: ['item("[log|log|berries|flint]", [1|5|18|20])'] },
  stewer: {
    needs: "container",
    stirs: [
      '@.prefab = "cookpot" for _ = 1, 4 do @.components.container:GiveItem(item("[meat|berries]")) end $:StartCooking()',
    ],
  },
  temperature: { needs: "health", stirs: ["$:SetTemperature([-10|30|80])"] },
  timer: { stirs: ["$:StartTimer(<key>, <time>)", "$:StartTimer(<key>, <time>, <flag>)"] },
  tool: { stirs: ["$:SetAction(<action>, <count>)"] },
  weapon: { setUp: ["$:SetDamage([34|10|0])"], stirs: ["$:SetRange(<distance>, <distance>)"] },
  workable: { setUp: ["$:SetWorkAction(ACTIONS.[CHOP|MINE|DIG]) $:SetWorkLeft([1|3|10])"] },
};
