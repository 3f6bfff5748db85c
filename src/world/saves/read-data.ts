import { Table, type Value } from "../../vm/index.ts";
import { DataScanner } from "./data-scanner.ts";

const DEEPEST_NESTING = 200;
const CONSTANTS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["nil", undefined],
]);

/**
 * Reads the Lua that the game stores, without running it: constants, tables, assignments, and functions that only wrap
 * those. Fields named `omitted` are dropped as they are read. Throws a DataError.
 */
export function readData(source: string, omitted?: string): Value {
  const reader = new DataReader(new DataScanner(source), omitted);
  const value = reader.block();
  reader.finish();
  return value;
}

class DataReader {
  private readonly variables = new Table();
  private depth = 0;

  constructor(
    private readonly scanner: DataScanner,
    private readonly omitted: string | undefined,
  ) {}

  /** Statements, up to the `return` that gives the block its value. */
  block(): Value {
    const { scanner } = this;
    for (let name = this.name(); ; name = this.name()) {
      if (name === "return") break;
      const [table, key] = this.field(name === "local" ? this.name() : name);
      scanner.expect("=");
      this.store(table, key, this.value());
      scanner.accept(";");
    }
    const value = this.value();
    scanner.accept(";");
    return value;
  }

  finish(): void {
    if (!this.scanner.isAtEnd()) throw this.scanner.fault("more follows the data");
  }

  private value(): Value {
    if (++this.depth > DEEPEST_NESTING) throw this.scanner.fault("its tables are nested too deeply");
    const value = this.scanner.accept("{") ? this.table() : (this.scanner.literal() ?? this.expression());
    this.depth--;
    return value;
  }

  private expression(): Value {
    const { scanner } = this;
    const value = scanner.accept("(") ? this.bracketed(")") : this.named(this.name());
    // A function has become its result already, so calling it changes nothing.
    if (scanner.accept("(")) scanner.expect(")");
    return value;
  }

  private named(name: string): Value {
    const { scanner } = this;
    if (CONSTANTS.has(name)) return CONSTANTS.get(name);
    if (name === "function") {
      scanner.expect("(");
      scanner.expect(")");
      const result = this.block();
      if (this.name() !== "end") throw scanner.fault("a function holds more than data");
      return result;
    }
    if (name === "loadstring") {
      // The game stores a function that was saved by mistake as bytecode.
      scanner.expect("(");
      this.bracketed(")");
      return undefined;
    }
    const [table, key] = this.field(name);
    return table.get(key);
  }

  private table(): Table {
    const { scanner } = this;
    const table = new Table();
    const items: Value[] = [];
    while (!scanner.accept("}")) {
      const name = scanner.fieldName();
      if (name !== undefined) {
        const value = this.value();
        if (name !== this.omitted) table.setField(name, value);
      } else if (scanner.acceptIndex()) {
        const key = this.bracketed("]");
        scanner.expect("=");
        this.store(table, key, this.value());
      } else {
        items.push(this.value());
      }
      if (scanner.accept(",") || scanner.accept(";")) continue;
      scanner.expect("}");
      break;
    }
    if (items.length > 0) table.setList(1, items.slice());
    return table;
  }

  /** Follows `name.a["b"]` to the last table and its key. */
  private field(name: string): [Table, Value] {
    const { scanner } = this;
    let [table, key]: [Table, Value] = [this.variables, name];
    for (;;) {
      const isDotted = scanner.accept(".");
      if (!isDotted && !scanner.acceptIndex()) return [table, key];
      const inner: Value = key === this.omitted ? new Table() : table.get(key);
      if (!(inner instanceof Table)) throw scanner.fault("it refers to a table that is not there");
      [table, key] = [inner, isDotted ? this.name() : this.bracketed("]")];
    }
  }

  private bracketed(close: string): Value {
    const value = this.value();
    this.scanner.expect(close);
    return value;
  }

  private store(table: Table, key: Value, value: Value): void {
    if (key === undefined) throw this.scanner.fault("a key is nil");
    if (key !== this.omitted) table.set(key, value);
  }

  private name(): string {
    const name = this.scanner.name();
    if (name === undefined) throw this.scanner.fault("it holds something other than data");
    return name;
  }
}
