import { expect, it } from "vitest";
import { dstlab } from "./support/dstlab.ts";
import { folderWith, modFiles } from "./support/files.ts";

const BURN =
  "local function Burn() local x = 0 for i = 1, 400000 do x = x + math.sin(i) end return x < 0 and false end";

it("names a mod's busy function, component and brain", async () => {
  const cwd = folderWith({
    ...modFiles("slow", {
      "modmain.lua": "",
      "scripts/components/ponderer.lua": `${BURN}
        local Ponderer = Class(function(self, inst) inst:StartUpdatingComponent(self) end)
        function Ponderer:OnUpdate() Burn() end
        return Ponderer`,
      "scripts/brains/slowbrain.lua": `${BURN}
        local SlowBrain = Class(Brain, function(self, inst) Brain._ctor(self, inst) end)
        function SlowBrain:OnStart() self.bt = BT(self.inst, PriorityNode({ ConditionNode(Burn) }, 0)) end
        return SlowBrain`,
    }),
    "run.lua": `local inst = Lab.spawn("flint") inst:AddComponent("ponderer") inst:SetBrain(require("brains/slowbrain"))`,
  });
  const { stdout, stderr } = await dstlab(["run", "slow", "--scenario", "run.lua", "--seconds", "1", "--profile"], {
    cwd,
  });
  expect(stdout, stderr).toMatch(/^Profile: \d+ ms over 30 ticks/);
  expect(stdout).toMatch(/% +\d+ ms {2}slow.scripts.components.ponderer.lua:1 Burn\n/);
  expect(stdout).toMatch(/\nComponents\n(.+\n)*.* ms {2}ponderer\n/);
  expect(stdout).toMatch(/\nBrains\n.* ms {2}slowbrain\n/);
});
