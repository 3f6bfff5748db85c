import { defineService } from "../surface/engine-class.ts";
import { answers, fixed, recorded, unrecorded, unsupported } from "../surface/method.ts";

/** There is a keyboard and a mouse, with no control bound to them, and no controller. */
export const INPUT_PROXY = defineService("TheInputProxy", "InputProxy", {
  GetLocalizedControl: answers([0, 0], "nn"),
  ...fixed({
    GetInputDeviceCount: 0,
    GetInputDeviceName: "",
    GetInputDeviceType: 0,
    GetLastActiveControllerIndex: 0,
    GetOSCursorPos: undefined,
    HasMappingChanged: false,
    IsAnyControllerActive: false,
    IsAnyControllerConnected: false,
    IsAnyInputDeviceConnected: false,
    IsControllerLoggedIn: false,
    IsInputDeviceConnected: false,
    IsInputDeviceEnabled: false,
    IsMainUserChanged: false,
    OpenVirtualKeyboard: false,
  }),
  ...recorded({
    AddVibration: "*",
    EnableVibration: "b",
    RemoveVibration: "a",
    SetCursorVisible: "b",
    SetOSCursorPos: "nn",
    StopVibration: "",
  }),
  ...unrecorded({
    ApplyControlMapping: "",
    CloseVirtualKeyboard: "",
    EnableInputDevice: "nb",
    FlushInput: "",
    LoadControls: "*",
    LoadCurrentControlMapping: "",
    LoadDefaultControlMapping: "",
    StartMappingControls: "",
    StopMappingControls: "",
  }),
  ...unsupported(
    "CancelMapping CopyControlMapping LogSecondaryUserAsync LogUserAsync MapControl SaveControls UnMapControl",
  ),
});
