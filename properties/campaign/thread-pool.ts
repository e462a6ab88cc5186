import { childProcess } from "../../adapters/child-process.ts";
import type { Implementation } from "../../adapters/implementation.ts";
import type { Executor, Job, Result } from "./job.ts";
import type { Failure } from "./outcome.ts";
import { Relay } from "./relay.ts";
import { RenewedThreads } from "./renewed-threads.ts";
import { type Alarm, Watchdog } from "./watchdog.ts";

export interface PoolOptions {
  readonly workers: number;
  /** Megabytes that one case may take. */
  readonly memory: number;
  /** The outside implementation, of which each worker gets its own process; empty for our solver. */
  readonly command: readonly string[];
  /** The URL of a module that exports `properties`, in place of the package's list. */
  readonly catalogue?: string;
  /** Seconds after which the threads are replaced. */
  readonly lifetime?: number;
}

/** A new thread spends about a minute on compiling the solver again, which is nothing beside this. */
const LIFETIME = 4 * 3600;

/** A running copy of the outside program, with the time-out that it was started with. */
interface Program {
  readonly implementation: Implementation;
  readonly timeout: number;
}

/** How a thread ended before its job did: on which step, and by the watchdog's alarm or by itself. */
interface Death {
  readonly step: number;
  readonly alarm: Alarm | undefined;
  readonly error: unknown;
}

/** Runs jobs on piscina's threads. A case that ends its thread becomes a failure, and its job goes on. */
export class ThreadPool implements Executor {
  readonly capacity: number;
  readonly isPrompt = true;
  readonly #options: PoolOptions;
  readonly #threads: RenewedThreads;
  readonly #watchdog: Watchdog;
  readonly #programs = new Map<Program, "idle" | "busy">();
  /** Jobs that are suspected of filling the memory run one at a time, so that the guilty one is found. */
  #quarantine: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(options: PoolOptions) {
    const { workers, memory, command } = options;
    // This starts nothing, but throws if there is no such program, before any job is taken.
    if (command.length > 0) childProcess(command);
    this.capacity = workers;
    this.#options = options;
    this.#watchdog = new Watchdog(memory * 2 ** 20);
    this.#threads = new RenewedThreads(workers, memory, options.lifetime ?? LIFETIME);
  }

  async run(job: Job): Promise<Result> {
    const program = this.#options.command.length > 0 ? this.#takeProgram(job.timeout) : undefined;
    try {
      return await this.#runToEnd(job, program?.implementation);
    } finally {
      if (program) this.#programs.set(program, "idle");
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#watchdog.close();
    await this.#threads.destroy();
    await Promise.all([...this.#programs.keys()].map(({ implementation }) => implementation.close()));
  }

  async #runToEnd(job: Job, program: Implementation | undefined): Promise<Result> {
    const fatalSteps = new Map<number, Failure>();
    const attempt = () => this.#attempt(job, fatalSteps, program);
    let isQuarantined = this.capacity === 1;
    for (;;) {
      const running = isQuarantined ? this.#quarantine.then(attempt) : attempt();
      if (isQuarantined) this.#quarantine = running.catch(() => {});
      const ending = await running;
      if ("tally" in ending) return ending;
      if (fatalSteps.has(ending.step)) throw ending.error;
      if (ending.alarm === "suspect" || (ending.alarm === "sole suspect" && !isQuarantined)) isQuarantined = true;
      else fatalSteps.set(ending.step, this.#causeOf(ending, job));
    }
  }

  async #attempt(job: Job, fatalSteps: Map<number, Failure>, program?: Implementation): Promise<Result | Death> {
    if (this.#isClosed) throw new Error("the pool is closed");
    const pulse = new Int32Array(new SharedArrayBuffer(8));
    const relay = program && new Relay(program, () => Atomics.add(pulse, 0, 1));
    const ending = new AbortController();
    const patient = {
      heartbeat: () => (relay?.isWaiting ? undefined : Atomics.load(pulse, 0) || undefined),
      timeout: job.timeout,
      end: (alarm: Alarm) => ending.abort({ alarm, step: Atomics.load(pulse, 1) }),
    };
    const catalogue = this.#options.catalogue ?? new URL("../list.js", import.meta.url).href;
    const assignment = { job, catalogue, pulse, fatalSteps, port: relay?.port };
    const options = { signal: ending.signal, transferList: relay && [relay.port] };
    try {
      return await this.#watchdog.watch(patient, this.#threads.run(assignment, options));
    } catch (error) {
      const [steps, step] = pulse;
      if (this.#isClosed || steps === 0) throw error;
      return { step, error, ...ending.signal.reason };
    } finally {
      relay?.close();
    }
  }

  #causeOf({ alarm, error }: Death, { timeout }: Job): Failure {
    const law = "no answer";
    if (alarm === "hang") return { kind: "timed out", law, message: `no answer within ${timeout} s` };
    const isOutOfMemory = alarm || (error as NodeJS.ErrnoException | undefined)?.code === "ERR_WORKER_OUT_OF_MEMORY";
    if (isOutOfMemory) return { kind: "out of memory", law, message: `no answer within ${this.#options.memory} MB` };
    return { kind: "crashed", law, message: String(error) };
  }

  #takeProgram(timeout: number): Program {
    const idle = [...this.#programs].find(([program, state]) => state === "idle" && program.timeout === timeout);
    const program = idle?.[0] ?? { implementation: childProcess(this.#options.command, { timeout }), timeout };
    this.#programs.set(program, "busy");
    return program;
  }
}
