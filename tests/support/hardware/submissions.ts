/**
 * Runs several queues on one. A submission whose signal has not been submitted yet is held back until it is, since on
 * the one real queue it would wait for something behind it.
 */

import * as arena from "../../../ffi/arena.ts";
import type { Native } from "../../../ffi/loader.ts";
import { Result, SemaphoreType, SemaphoreWait } from "../../../vk/generated/constants.ts";
import { packer } from "../../../vk/raw/structs.ts";
import type { Hooks, Machine } from "./machine.ts";
import { Ordering, type Point } from "./ordering.ts";
import type { Ownership } from "./ownership.ts";
import { checkStages } from "./restrictions.ts";
import { read, read64, readHandles, readList } from "./structs.ts";

interface Submission {
  queue: bigint;
  waits: Point[];
  commands: bigint[];
  signals: Point[];
  send(): Result;
}

const pointsOf = (semaphores: readonly bigint[] = [], values: readonly bigint[] = []) =>
  semaphores.map((semaphore, index) => ({ semaphore, value: values[index] ?? 0n }));

export function submissions(machine: Machine, ownership: Ownership): Hooks {
  const ordering = new Ordering(machine);
  const held: Submission[] = [];

  const isComing = ({ semaphore }: Point, before: readonly Submission[]) =>
    before.some(({ signals }) => signals.some((signal) => signal.semaphore === semaphore));
  const isReady = (submission: Submission, before: readonly Submission[]) =>
    before.every(({ queue }) => queue !== submission.queue) &&
    submission.waits.every((wait) =>
      ordering.isTimeline(wait.semaphore) ? ordering.isSignalled(wait) : !isComing(wait, before)
    );

  const run = ({ queue, waits, commands, signals, send }: Submission) => {
    const result = send();
    if (result !== Result.SUCCESS) return result;
    const batch = ordering.begin(machine.queues.get(queue)!, waits);
    for (const { family, steps } of commands.map((handle) => machine.recordings.get(handle)!)) {
      if (family !== batch.queue.family) {
        machine.problem(`A command buffer of family ${family} was submitted to family ${batch.queue.family}.`);
      }
      for (const step of steps) step(batch);
    }
    for (const signal of signals) ordering.signal(signal, batch);
    return result;
  };

  const runHeld = () => {
    for (let index; (index = held.findIndex((one, at) => isReady(one, held.slice(0, at)))) >= 0;) {
      if (run(held.splice(index, 1)[0]) !== Result.SUCCESS) machine.problem("A submission that was held back failed.");
    }
  };

  /** Sends each batch by itself, packed anew from its copy, and the fence with the last. */
  const submit = <Info>(
    name: "SubmitInfo" | "SubmitInfo2",
    [call, queue, fence]: [Native, bigint, bigint],
    infos: Info[],
    describe: (info: Info) => Omit<Submission, "queue" | "send">,
  ) => {
    for (const [index, info] of (infos.length > 0 ? infos : [{} as Info]).entries()) {
      const ownFence = index >= infos.length - 1 ? fence : 0n;
      const send = () => {
        const top = arena.mark();
        const result = call(queue, 1, arena.addressOf(packer.pack(name, info)), ownFence);
        arena.release(top);
        return result;
      };
      const submission = { ...describe(info), queue, send };
      if (ownFence) submission.signals = [...submission.signals, ...pointsOf([ownFence])];
      const result = isReady(submission, held) ? run(submission) : (held.push(submission), Result.SUCCESS);
      if (result !== Result.SUCCESS) return result;
      runHeld();
    }
    return Result.SUCCESS;
  };

  const waitIdle = (command: string, queues: bigint[], result: Result) => {
    if (held.some(({ queue }) => queues.includes(queue))) {
      machine.problem(`${command} would hang: a submission waits for a signal that nothing has submitted.`);
    }
    if (result === Result.SUCCESS) ordering.hostSawIdle(queues.map((queue) => machine.queues.get(queue)!));
    return result;
  };
  const saw = (result: Result, points: () => Point[]) => {
    if (result === Result.SUCCESS) points().forEach((point) => ordering.hostSaw(point));
    return result;
  };

  return {
    vkQueueSubmit2: (call, queue, count, infos, fence) =>
      submit("SubmitInfo2", [call, queue, fence], readList("SubmitInfo2", count, infos), (info) => {
        const { waitSemaphoreInfos: waits = [], signalSemaphoreInfos: signals = [], commandBufferInfos = [] } = info;
        for (const { stageMask } of [...waits, ...signals]) {
          checkStages(machine, machine.queues.get(queue)!.family, stageMask, "vkQueueSubmit2");
        }
        return { waits, signals, commands: commandBufferInfos.map(({ commandBuffer }) => commandBuffer) };
      }),

    vkQueueSubmit: (call, queue, count, infos, fence) =>
      submit("SubmitInfo", [call, queue, fence], readList("SubmitInfo", count, infos), (info) => ({
        waits: pointsOf(info.waitSemaphores, info.next?.TimelineSemaphoreSubmitInfo?.waitSemaphoreValues),
        signals: pointsOf(info.signalSemaphores, info.next?.TimelineSemaphoreSubmitInfo?.signalSemaphoreValues),
        commands: info.commandBuffers ?? [],
      })),

    vkQueuePresentKHR(call, handle, info) {
      const { waitSemaphores, swapchains, imageIndices } = read("PresentInfoKHR", info);
      const [queue, waits] = [machine.queues.get(handle)!, pointsOf(waitSemaphores)];
      if (!machine.hardware.families[queue.family].presents) machine.problem(`Family ${queue.family} cannot present.`);
      if (waits.some((wait) => isComing(wait, held))) {
        machine.problem("A present depends on a signal that nothing has submitted.");
        return Result.ERROR_OUT_OF_DATE_KHR;
      }
      const batch = ordering.begin(queue, waits);
      swapchains.forEach((swapchain, index) => {
        const image = machine.resources.get(machine.swapchainImages.get(swapchain)![imageIndices[index]])!;
        ownership.use(batch, image, [[0, 1]], "vkQueuePresentKHR");
      });
      return call(handle, info);
    },

    vkCreateSemaphore(call, device, info, allocator, out) {
      const type = read("SemaphoreCreateInfo", info).next?.SemaphoreTypeCreateInfo;
      const result = call(device, info, allocator, out);
      if (result !== Result.SUCCESS) return result;
      ordering.addSemaphore(
        read64(out),
        type?.semaphoreType === SemaphoreType.TIMELINE ? type.initialValue : undefined,
      );
      return result;
    },

    vkSignalSemaphore(call, device, info) {
      const result = call(device, info);
      if (result === Result.SUCCESS) ordering.signal(read("SemaphoreSignalInfo", info));
      runHeld();
      return result;
    },

    vkWaitSemaphores: (call, device, info, timeout) =>
      saw(call(device, info, timeout), () => {
        const { flags, semaphores, values } = read("SemaphoreWaitInfo", info);
        return flags & SemaphoreWait.ANY && semaphores.length > 1 ? [] : pointsOf(semaphores, values);
      }),
    vkGetSemaphoreCounterValue: (call, device, semaphore, out) =>
      saw(call(device, semaphore, out), () => [{ semaphore, value: read64(out) }]),
    vkWaitForFences: (call, device, count, fences, all, timeout) =>
      saw(
        call(device, count, fences, all, timeout),
        () => all || count === 1 ? pointsOf(readHandles(count, fences)) : [],
      ),
    vkGetFenceStatus: (call, device, fence) => saw(call(device, fence), () => pointsOf([fence])),
    vkQueueWaitIdle: (call, queue) => waitIdle("vkQueueWaitIdle", [queue], call(queue)),
    vkDeviceWaitIdle: (call, device) => waitIdle("vkDeviceWaitIdle", [...machine.queues.keys()], call(device)),

    vkBeginCommandBuffer(call, commands, info) {
      machine.recordings.get(commands)!.steps = [];
      return call(commands, info);
    },
    vkCmdExecuteCommands(call, commands, count, list) {
      const steps = readHandles(count, list).flatMap((secondary) => machine.recordings.get(secondary)!.steps);
      machine.recordings.get(commands)!.steps.push(...steps);
      call(commands, count, list);
    },
  };
}
