import type { BufferedAction, Entity, LuaObject, PlannedAction, Position } from "../types/objects.ts";
import { Handle, positionOf } from "./handle.ts";

export class ActionHandle extends Handle implements BufferedAction {
  get id(): string {
    return this.get("action.id");
  }

  get doer(): Entity | undefined {
    return this.get("doer");
  }

  get target(): Entity | undefined {
    return this.get("target");
  }

  get item(): Entity | undefined {
    return this.get("invobject");
  }

  get position(): Position | undefined {
    const point = this.call<LuaObject | undefined>("GetActionPoint");
    return point && positionOf(point);
  }
}

export class PlannedActionHandle extends ActionHandle implements PlannedAction {
  status: PlannedAction["status"] = "pending";

  override get doer(): Entity {
    return this.get("doer");
  }

  get reason(): string | undefined {
    return this.get("reason");
  }

  watch(): this {
    const settle = (status: PlannedAction["status"]) => () => {
      this.status = status;
    };
    this.call("AddSuccessAction", settle("succeeded"));
    this.call("AddFailAction", settle("failed"));
    return this;
  }

  push({ run = false } = {}): this {
    // Lua forgets an action's callbacks once it has ended.
    if (this.status !== "pending") this.watch().status = "pending";
    // A doer drops an action that is invalid from the start without failing it.
    if (this.call("TestForStart")) this.bridge.callModule("api/driver", "push", this, run);
    else this.call("Fail");
    return this;
  }
}
