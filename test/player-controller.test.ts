import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const SCENARIOS = join(import.meta.dirname, "scenarios", "player");

const DOCUMENTED = `
  Activate AttachClassified CanLockTargets CanLocomote CancelAOETargeting CancelDeployPlacement CancelPlacement
  ClearActionHold ClearControlMods ControllerTargetLock ControllerTargetLockToggle CooldownHeldAction
  CooldownRemoteController CycleControllerAttackTargetBack CycleControllerAttackTargetForward Deactivate
  DecodeControlMods DetachClassified DoAction DoActionAutoEquip DoActionButton DoBoatSteering DoCameraControl
  DoCharacterCommandWheelButton DoControllerActionButton DoControllerAltActionButton DoControllerAttackButton
  DoControllerDropItemFromInvTile DoControllerInspectItemFromInvTile DoControllerUseItemOnSceneFromInvTile
  DoControllerUseItemOnSelfFromInvTile DoDirectWalking DoDoubleTapDir DoDragWalking DoInspectButton DoPredictWalking
  DoResurrectButton EchoReticuleAt Enable EnableMapControls EncodeControlMods GetAOETargetingPos
  GetActionButtonAction GetActiveSpellBook GetAttackTarget GetCombatRetarget GetCombatTarget
  GetControllerAttackTarget GetControllerTarget GetCursorInventoryObject GetCursorInventorySlotAndContainer
  GetGroundUseAction GetGroundUseSpecialAction GetHoverTextOverride GetInspectButtonAction GetItemSelfAction
  GetItemUseAction GetMapActions GetMapTarget GetPlacerPosition GetPlatformRelativePosition GetRemoteDirectVector
  GetRemoteDragPosition GetRemoteInteraction GetRemotePredictPosition GetRemotePredictPositionExternal
  GetRemotePredictStopXZ GetResurrectButtonAction GetSceneItemControllerAction HasAOETargeting
  HasItemSlots HasGroundUseSpecialAction IsAOETargeting IsAnyOfControlsPressed IsAxisAlignedPlacement IsBusy IsControlPressed
  IsControllerTargetLockEnabled IsControllerTargetLocked IsDoingOrWorking IsEnabled IsMapControlsEnabled
  IsTwinStickAiming OnControl OnLeftClick OnLeftUp OnLocomotorBufferedAction OnRemoteAOECharging OnRemoteAttackButton
  OnRemoteBufferedAction OnRemoteControllerActionButton OnRemoteControllerActionButtonDeploy
  OnRemoteControllerActionButtonPoint OnRemoteControllerAltActionButton OnRemoteControllerAltActionButtonPoint
  OnRemoteControllerAttackButton OnRemoteDirectWalking OnRemoteDoubleTapAction OnRemoteDragWalking
  OnRemoteInteractionTarget OnRemoteLeftClick OnRemotePredictWalking OnRemoteRightClick OnRemoteStopAllControls
  OnRemoteStopControl OnRemoteStopWalking OnRemoteToggleMovementPrediction OnRemoveFromEntity OnRightClick OnUpdate
  OnWallUpdate PullUpMap RefreshReticule RemapMapAction RemoteAOEChargingDir RemoteAttackButton RemoteBufferedAction
  RemoteCastSpellBookFromInv RemoteControllerUseItemOnItemFromInvTile RemoteControllerUseItemOnSceneFromInvTile
  RemoteControllerUseItemOnSelfFromInvTile RemoteDirectWalking RemoteDragWalking RemoteDropItemFromInvTile
  RemoteInspectItemFromInvTile RemoteInteractionTarget RemoteMakeRecipeAtPoint RemoteMakeRecipeFromMenu
  RemotePausePrediction RemotePredictWalking RemoteStopAllControls RemoteStopControl RemoteStopWalking
  RemoteUseItemFromInvTile RepeatHeldAction ResetRemoteController RotLeft RotRight SetCanUseMap
  ShouldPlayerHUDControlBeIgnored StartAOETargetingUsing StartBuildPlacementMode ToggleController TryAOECharging
  TryAOETargeting UpdateActionsToMapActions UpdateControllerTargets UsingMouse
`;

/** A scenario that names a method in its `ran` list fails unless that method has run. */
function methodsThatScenariosRun(): Set<string> {
  const sources = readdirSync(SCENARIOS)
    .filter((file) => file.endsWith(".lua"))
    .map((file) => readFileSync(join(SCENARIOS, file), "utf8"));
  const lists = sources.map((source) => /^ran\(([^)]*)\)/m.exec(source)?.[1] ?? "");
  return new Set(lists.join(" ").match(/\w+/g));
}

test("every documented method of the player controller is run by a scenario", () => {
  const run = methodsThatScenariosRun();
  expect(DOCUMENTED.match(/\w+/g)?.filter((method) => !run.has(method))).toEqual([]);
});

test("no recording excuses a method that did not run", () => {
  const recordings = readdirSync(SCENARIOS).filter((file) => file.endsWith(".expected"));
  expect(recordings.filter((file) => readFileSync(join(SCENARIOS, file), "utf8").includes("never ran"))).toEqual([]);
});
