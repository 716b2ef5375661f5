/**
 * Frame pacing. Each submit signals the next number on the graphics queue's timeline, and each slot waits for the number
 * that it last signalled before its command pool is used again. Nothing advances unless a frame was submitted.
 */

import { UsageError } from "../../ffi/errors.ts";
import { checkInstance, checkWhole } from "../../vk/checks.ts";
import { checkSynchronous, type CommandBuffer, commandBufferOn, jobOf } from "../../vk/commands/command_buffer.ts";
import { Recording } from "../../vk/commands/recording.ts";
import { callback, checkArgument, checked, fieldsOf, later, number, rule } from "../../vk/options.ts";
import { laneOf } from "../../vk/queue.ts";
import { lateError, poll, type Token } from "../../vk/timeline.ts";
import { BLOCK_NS, giveTurn, isTurnDue, pollingPause, WORK_MS } from "../../vk/turns.ts";
import { Context } from "../context.ts";
import { Input } from "../window/input.ts";
import { beginFrame, disposeAttachments, Frame, submitOptionsOf } from "./frame.ts";
import { FrameTimes } from "./frame_times.ts";
import { GpuTimer } from "./gpu_timer.ts";
import { type Acquired, type Presenter, PRESENTERS, type Target } from "./target.ts";

/** How to create a {@linkcode FrameLoop}. */
export interface FrameLoopOptions {
  /** How many frames the host may be ahead of the GPU, from 1 to 16. Default: 3. */
  framesInFlight?: number;
  /** Seconds by which time advances each frame, so that pictures repeat. Default: as the clock goes. */
  timeStep?: number;
}

export const MOST_FRAMES_IN_FLIGHT = 16;
/** A frame that is due this soon is drawn now, since a sleep would overshoot by as much. */
const EARLY_MS = 0.1;
/** How long to sleep when there is nothing to draw into, as when the window is minimized. */
const IDLE_MS = 20;

const OPTIONS = fieldsOf<FrameLoopOptions>({ framesInFlight: later, timeStep: number });
const TARGET = rule("a Swapchain or an OffscreenTarget", (value) => PRESENTERS.has(value as Target));

interface Slot {
  readonly recording: Recording;
  submitted: Token | undefined;
  isTimed: boolean;
}

/** Calls `turn` after a pause. Frames that are quicker than a whole turn have only timers and promises between them. */
function resume(turn: () => void, pause: number): void {
  if (pause > 0 || isTurnDue()) giveTurn(pause).then(turn);
  else setImmediate(turn);
}

/** Draws the latest frame once more into another target of the same format, with time standing still. */
export let redraw: (loop: FrameLoop, draw: (frame: Frame) => void, target: Target) => void;

/** Draws frames into a target, without keeping timers, I/O or signals waiting. */
export class FrameLoop implements Disposable {
  /** What it draws into. */
  readonly target: Target;
  /** The window's input. Offscreen it is an input that only the program feeds. */
  readonly input: Input;
  /** How many frames the host may be ahead of the GPU. */
  readonly framesInFlight: number;
  /** The host's time to record and submit each frame, without its waits. */
  readonly cpuTimes: FrameTimes = new FrameTimes();
  /** The GPU's time for each frame, while {@linkcode measureGpu} is set. */
  readonly gpuTimes: FrameTimes = new FrameTimes();
  /** The time from each frame's start to the next one's. */
  readonly intervals: FrameTimes = new FrameTimes();
  /** Whether to fill {@linkcode gpuTimes}, where the queue has timestamps. */
  measureGpu: boolean = false;

  readonly #gpu: Context;
  readonly #frame: Frame;
  readonly #slots: Slot[] = [];
  readonly #timeStep: number | undefined;
  #timer: GpuTimer | undefined;
  #frames = 0;
  #firstStart = 0;
  #lastStart = 0;
  /** When the next frame is due, with vsync. */
  #due = 0;
  #waitingSince = 0;
  #state: "idle" | "running" | "stopping" | "disposed" = "idle";

  static {
    redraw = (loop, draw, target) => loop.#redraw(draw, target);
  }

  /** The target stays the caller's, to dispose after the loop. */
  constructor(gpu: Context, target: Target, options: FrameLoopOptions = {}) {
    checkInstance("The first argument of FrameLoop", gpu, Context);
    checkArgument("The second argument of FrameLoop", TARGET, target);
    const { framesInFlight = 3, timeStep } = checked("FrameLoop", OPTIONS, options);
    checkWhole("The number of frames in flight", framesInFlight, 1, MOST_FRAMES_IN_FLIGHT);
    this.#gpu = gpu;
    this.#timeStep = timeStep;
    this.target = target;
    this.framesInFlight = framesInFlight;
    this.input = target.window?.input ?? new Input();
    this.#frame = new Frame(gpu, this.input);
  }

  /** The number of frames submitted. */
  get frames(): number {
    return this.#frames;
  }

  /**
   * Calls `draw` for each frame until {@linkcode stop} is called, the window is asked to close, or `count` more frames
   * have been submitted. If `draw` throws, its frame is dropped, the promise rejects, and the loop can run again.
   */
  run(draw: (frame: Frame) => void, count: number = Infinity): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#state !== "idle") {
        throw new UsageError(
          `The frame loop cannot run, as it is ${this.#state === "disposed" ? "disposed" : "running already"}.`,
        );
      }
      checkArgument("The first argument of run()", callback, draw);
      if (count !== Infinity) checkWhole("The number of frames", count, 0, Number.MAX_SAFE_INTEGER);
      const end = this.#frames + count;
      const finish = (settle: () => void) => {
        if (this.#state !== "disposed") this.#state = "idle";
        settle();
      };
      let hasBegun = false;
      const turn = () => {
        try {
          if (!hasBegun && this.#state === "disposed" && count > 0) {
            throw new UsageError("The frame loop was disposed before its first frame. Put `await` before loop.run().");
          }
          hasBegun = true;
          const pause = this.#drawSome(draw, end);
          if (pause === undefined) finish(resolve);
          else resume(turn, pause);
        } catch (error) {
          finish(() => reject(error));
        }
      };
      this.#state = "running";
      this.#waitingSince = 0;
      resume(turn, 0);
    });
  }

  /** Ends {@linkcode run} after the frame that is being drawn, if any. */
  stop(): void {
    if (this.#state === "running") this.#state = "stopping";
  }

  #redraw(draw: (frame: Frame) => void, target: Target): void {
    const frame = this.#frame, slot = this.#slot(), presenter = PRESENTERS.get(target)!;
    slot.submitted?.wait();
    frame.slot = this.#frames % this.framesInFlight;
    frame.deltaTime = 0;
    this.input.beginFrame(); // Or the UI would take the last frame's clicks and text twice.
    this.#submit(draw, presenter, presenter.acquire(frame.slot)!, slot);
  }

  /** Stops, and disposes the command pools and the attachments. */
  [Symbol.dispose](): void {
    this.#state = "disposed";
    disposeAttachments(this.#frame);
    this.#timer?.[Symbol.dispose]();
    for (const { recording } of this.#slots) recording[Symbol.dispose]();
  }

  /** Draws until the event loop should have a turn. Gives the milliseconds to pause for, or nothing at the end. */
  #drawSome(draw: (frame: Frame) => void, end: number): number | undefined {
    const { target } = this, { window } = target, presenter = PRESENTERS.get(target)!;
    const turnStart = performance.now();
    for (let now = turnStart; now - turnStart < WORK_MS;) {
      if (this.#state !== "running" || window?.shouldClose) return undefined;
      const index = this.#frames % this.framesInFlight, obstacle = presenter.catchUp(index);
      if (this.#frames >= end && !presenter.isBehind()) return undefined;
      // Sleeping here rather than in the driver keeps frames from queueing up, so each shows the newest input.
      if (window && target.vsync && this.#due - now > EARLY_MS) return this.#due - now;
      const slot = this.#slot();
      const isFree = this.#await(obstacle ?? slot.submitted, now);
      window?.poll();
      if (!isFree) return pollingPause(performance.now() - this.#waitingSince);
      if (window?.shouldClose || (obstacle && obstacle !== slot.submitted) || presenter.isBehind()) return 0;
      const acquired = presenter.acquire(index);
      if (!acquired) return IDLE_MS;

      const start = performance.now();
      this.#advance(start);
      this.#submit(draw, presenter, acquired, slot);
      this.#frames++;
      this.cpuTimes.push((now = performance.now()) - start);
      presenter.present(slot.submitted!, index);
      if (window) return 0;
    }
    return 0;
  }

  #slot(): Slot {
    const index = this.#frames % this.framesInFlight;
    return this.#slots[index] ??= {
      recording: new Recording(laneOf(this.#gpu.queues.graphics), `frame slot ${index}`),
      submitted: undefined,
      isTimed: false,
    };
  }

  /** Whether the work is done. It blocks only the first time that it is asked, and only briefly. */
  #await(submitted: Token | undefined, now: number): boolean {
    if (submitted === undefined || poll(submitted, this.#waitingSince === 0 ? BLOCK_NS : 0n)) {
      this.#waitingSince = 0;
      return true;
    }
    if (now - (this.#waitingSince ||= now) > this.#gpu.timeout) throw lateError(submitted);
    return false;
  }

  #advance(now: number): void {
    const frame = this.#frame, index = this.#frames, { window } = this.target;
    if (index === 0) this.#firstStart = now;
    else this.intervals.push(now - this.#lastStart);
    const time = this.#timeStep === undefined ? (now - this.#firstStart) / 1000 : index * this.#timeStep;
    frame.deltaTime = this.#timeStep ?? time - frame.time;
    frame.time = time;
    frame.index = index;
    frame.slot = index % this.framesInFlight;
    this.#lastStart = now;
    // Deadlines follow each other, so a late timer does not lower the rate; but lost time is not made up.
    if (window) this.#due = Math.max((this.target.vsync ? this.#due : 0) + 1000 / window.refreshRate, now);
    this.input.beginFrame();
  }

  #submit(draw: (frame: Frame) => void, presenter: Presenter, acquired: Acquired, slot: Slot): void {
    const gpu = this.#gpu, frame = this.#frame, queue = gpu.queues.graphics, lane = laneOf(queue);
    let cmd: CommandBuffer | undefined;
    try {
      const measured = slot.isTimed ? this.#timer!.read(frame.slot) : undefined;
      if (measured !== undefined) this.gpuTimes.push(measured);
      slot.isTimed = false;
      const timer = this.measureGpu && queue.timestampValidBits > 0
        ? this.#timer ??= new GpuTimer(gpu, this.framesInFlight)
        : undefined;
      gpu.lifetimes.collect();
      beginFrame(frame, cmd = commandBufferOn(lane.beginFrame(slot.recording)), acquired);
      timer?.begin(cmd, frame.slot);
      checkSynchronous(cmd, draw(frame));
      if (jobOf(cmd).token) throw new UsageError("A frame's `cmd` is submitted by its loop. Leave that submit() out.");
      presenter.finish(cmd);
      timer?.end(cmd, frame.slot);
      slot.submitted = queue.submit(cmd, submitOptionsOf(frame));
      slot.isTimed = timer !== undefined;
    } catch (error) {
      cmd?.[Symbol.dispose]();
      if (!gpu.disposed) presenter.abandon();
      throw error;
    }
  }
}
