import type { Value } from "../../vm/index.ts";

/** The globals that describe the program: a release build for Linux. */
export function buildConstants(build: string, dedicated: boolean): Record<string, Value> {
  return {
    APP_ARCHITECTURE: "x64",
    APP_BUILD_DATE: "0",
    APP_BUILD_TIME: "0",
    APP_OS_ARCHITECTURE: "x64",
    APP_REGION: "NONE",
    APP_VERSION: build,
    BRANCH: "release",
    CONFIGURATION: "PRODUCTION",
    CONSOLE_ENABLED: true,
    CWD: "",
    DIST_PLATFORM: "Steam",
    IS_STEAM_DECK: false,
    MODS_ENABLED: true,
    MODS_ROOT: "../mods/",
    PLATFORM: "LINUX_STEAM",
    PRINT_TEXTURE_INFO: false,
    RUN_GLOBAL_INIT: false,
    TRUE_DEDICATED_SERVER: dedicated,
    USE_SESSION_METADATA: true,
    json_settings: "",
  };
}
