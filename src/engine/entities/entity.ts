import type { Userdata, Value } from "../../vm/index.ts";
import type { Animator } from "../animation/animator.ts";
import type { Site } from "../fault.ts";
import type { Name } from "../hash.ts";
import type { LightSource } from "../light/light-source.ts";
import type { LightWatcher } from "../light/lighting.ts";
import type { NetVariable } from "../net/net-variable.ts";
import type { Body } from "../physics/body.ts";
import type { Prediction } from "../replication/prediction.ts";
import type { Networked } from "../replication/replication.ts";
import type { Simulation, Subject } from "../simulation.ts";
import { TagSet } from "./tags.ts";

export const RADIANS_PER_DEGREE = Math.PI / 180;

export type Point = [x: number, y: number, z: number];

/** An entity and its transform. */
export class Entity implements Subject {
  settings: Map<string, Value[]> | undefined = undefined;
  readonly tags = new TagSet();
  /** The Lua objects that `AddTransform` and its kin have made. */
  readonly parts: Userdata<Subject>[] = [];
  name = "";
  prefab: string | undefined = undefined;
  valid = true;
  shown = true;
  inLimbo = false;

  awake = true;
  canSleep = true;
  /** Whether Lua has been told its first sleep state. */
  settled = false;
  /** Set while the host holds the entity awake (true) or asleep (false). */
  heldAwake: boolean | undefined = undefined;

  /** Its slot in the spatial grid; 0 without a Transform. */
  slot = 0;
  /** Position, rotation and scale are relative to the parent. */
  x = 0;
  y = 0;
  z = 0;
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  scaleZ = 1;
  /** How many ways the art can face. */
  faces = 0;
  worldX = 0;
  worldY = 0;
  worldZ = 0;

  parent: Entity | undefined = undefined;
  children: Set<Entity> | undefined = undefined;
  platform: Entity | undefined = undefined;
  /** What it is pinned to, by a Follower or a physics constraint. */
  anchor: Entity | undefined = undefined;
  /** Those that have this entity as their platform or anchor, and so move when it does. */
  riders: Set<Entity> | undefined = undefined;
  private carrying = false;

  body: Body | undefined = undefined;
  animator: Animator | undefined = undefined;
  light: LightSource | undefined = undefined;
  lightWatcher: LightWatcher | undefined = undefined;
  creepRadius = 0;
  dirtyEvents: string[] | undefined = undefined;
  /** By the hashes of their names. */
  netVariables: Map<number, NetVariable> | undefined = undefined;
  /** Goes up whenever one of them is dirty. */
  netRevision = 0;
  networked: Networked | undefined = undefined;
  /** On a client, the server's entity of which this is a copy. */
  serverGuid: number | undefined = undefined;
  prediction: Prediction | undefined = undefined;
  /** Where mods added its tags, once it has many. */
  tagSites: Map<number, Site> | undefined = undefined;

  constructor(
    readonly sim: Simulation,
    readonly guid: number,
  ) {}

  get visible(): boolean {
    return this.shown && (this.parent === undefined || this.parent.visible);
  }

  addTag(tag: Name): void {
    const id = this.sim.ids.of(tag);
    if (this.tags.has(id)) return;
    this.tags.add(id, tag);
    this.sim.tagLimit.gained(this, id);
  }

  addTransform(): void {
    if (this.slot === 0 && this.valid) this.slot = this.sim.entities.grid.insert(this, this.worldX, this.worldZ);
  }

  /** Moves it from outside the physics step, which must then look at it again. */
  teleport(x: number, y: number, z: number): void {
    this.place(x, y, z);
    this.body?.disturb();
  }

  place(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.refresh();
  }

  setRotation(degrees: number): void {
    this.rotation = degrees;
    this.refreshChildren();
  }

  setScale(x: number, y: number, z: number): void {
    this.scaleX = x;
    this.scaleY = y;
    this.scaleZ = z;
    this.refreshChildren();
  }

  descendsFrom(other: Entity): boolean {
    return this === other || (this.parent?.descendsFrom(other) ?? false);
  }

  setParent(parent: Entity | undefined): void {
    if (parent === this.parent) return;
    this.parent?.children?.delete(this);
    this.parent = parent;
    if (parent) {
      parent.children ??= new Set();
      parent.children.add(this);
    }
    this.refresh();
    this.body?.disturb();
    this.sim.sleep.review(this);
  }

  ride(platform: Entity | undefined, anchor: Entity | undefined): void {
    (this.anchor ?? this.platform)?.riders?.delete(this);
    this.platform = platform;
    this.anchor = anchor;
    const carrier = anchor ?? platform;
    if (!carrier) return;
    carrier.riders ??= new Set();
    carrier.riders.add(this);
  }

  pinTo(anchor: Entity | undefined): void {
    this.ride(this.platform, anchor);
    if (anchor && !this.parent) this.teleport(anchor.worldX, anchor.worldY, anchor.worldZ);
  }

  localToWorld(x: number, y: number, z: number): Point {
    const angle = this.rotation * RADIANS_PER_DEGREE;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const forward = x * this.scaleX;
    const side = z * this.scaleZ;
    const point: Point = [
      this.x + forward * cos + side * sin,
      this.y + y * this.scaleY,
      this.z - forward * sin + side * cos,
    ];
    return this.parent ? this.parent.localToWorld(...point) : point;
  }

  worldToLocal(x: number, y: number, z: number): Point {
    const [outerX, outerY, outerZ] = this.parent ? this.parent.worldToLocal(x, y, z) : [x, y, z];
    const angle = this.rotation * RADIANS_PER_DEGREE;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const dx = outerX - this.x;
    const dz = outerZ - this.z;
    return [(dx * cos - dz * sin) / this.scaleX, (outerY - this.y) / this.scaleY, (dx * sin + dz * cos) / this.scaleZ];
  }

  private refresh(): void {
    const { parent, worldX: fromX, worldZ: fromZ } = this;
    if (!parent) this.setWorld(this.x, this.y, this.z);
    else if (this.x === 0 && this.y === 0 && this.z === 0) this.setWorld(parent.worldX, parent.worldY, parent.worldZ);
    else this.setWorld(...parent.localToWorld(this.x, this.y, this.z));
    this.refreshChildren();
    if (this.riders) this.carryRiders(this.riders, this.worldX - fromX, this.worldZ - fromZ);
  }

  private setWorld(x: number, y: number, z: number): void {
    this.worldX = x;
    this.worldY = y;
    this.worldZ = z;
    if (this.slot !== 0) this.sim.entities.grid.move(this.slot, x, z);
    if (this.body && this.body.slot !== 0) this.sim.physics.grid.move(this.body.slot, x, z);
  }

  private refreshChildren(): void {
    if (this.children) for (const child of this.children) child.refresh();
  }

  private carryRiders(riders: Set<Entity>, dx: number, dz: number): void {
    // Two entities may be pinned to each other.
    if (this.carrying || (dx === 0 && dz === 0)) return;
    this.carrying = true;
    for (const rider of riders) {
      if (!rider.parent && !rider.carrying) rider.teleport(rider.x + dx, rider.y, rider.z + dz);
    }
    this.carrying = false;
  }
}
