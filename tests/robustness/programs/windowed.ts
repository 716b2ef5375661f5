/** The faults that need a window. Each function gives what a test can compare. */

import hello from "../../../app/samples/hello.ts";
import { type Intercept, run } from "../../../mod.ts";
import { losing, silence } from "../../support/faults/drivers.ts";
import { ledger } from "../../support/faults/ledger.ts";
import { type Subject, sweep } from "../../support/faults/sweep.ts";
import { strictly } from "../../support/gpu.ts";
import { serve } from "../../support/puppet.ts";

const OPTIONS = { width: 64, height: 64, vsync: false };
const TIMEOUT = 50;

const api = {
  sweep: (subject: Subject, covered: string[]) => sweep(subject, { covered: new Set(covered) }),

  async loseAt(command: string) {
    const [objects, loss, messages] = [ledger(), losing(), [] as string[]];
    loss.loseAt(command);
    const context = strictly(messages, { intercept: [objects, loss] });
    const error = await run(hello, { ...OPTIONS, context }).catch(String);
    return { error, problems: [...messages, ...objects.unbalanced()] };
  },

  /** The GPU falls silent at the first call of a command. */
  async stallAt(command: string) {
    const stall = silence();
    const trigger: Intercept = (name, call) => (...parameters) => {
      stall.isSilent ||= name === command;
      return call(...parameters);
    };
    const context = { timeout: TIMEOUT, intercept: [stall, trigger] };
    const error = await run(hello, { ...OPTIONS, framesInFlight: 1, context }).catch(String);
    return { error, hangs: stall.hangs, fullWaits: stall.waits.filter((wait) => wait === TIMEOUT).length };
  },
};

export type Api = typeof api;
await serve(api);
