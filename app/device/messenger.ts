/** Hands one instance's debug messages to the program, at moments when any JavaScript is safe to run. */

import type { Intercept } from "../../ffi/loader.ts";
import {
  DebugUtilsMessageSeverityEXT as Severity,
  DebugUtilsMessageTypeEXT as Type,
  type ObjectType,
} from "../../vk/generated/constants.ts";
import type { DebugUtilsMessengerCreateInfoEXT } from "../../vk/generated/types.ts";
import { type Envelope, MessageThread } from "./message_thread.ts";

/** Something that a layer or the driver has to say. */
export interface DebugMessage {
  /** How grave it is. What a shader prints is `"info"`. */
  severity: "info" | "warning" | "error";
  /** Whether it is about a rule of the specification, about speed, or about neither. */
  kind: "validation" | "performance" | "general";
  /** The name of the rule, such as `"VUID-VkBufferCreateInfo-size-00912"`; empty if there is none. */
  id: string;
  /** The message. */
  text: string;
  /** The objects that it is about, with their debug names. */
  objects: { type: ObjectType; handle: bigint; name?: string }[];
}

const messengers = new Map<number, Messenger>();
let lastAddress = 0;
let isDelivering = false;

export class Messenger {
  /** Validation and performance warnings and errors so far. */
  findings = 0;

  readonly #thread = MessageThread.shared;
  readonly #address: number;
  readonly #handler: ((message: DebugMessage) => void) | undefined;
  #failure: { error: unknown } | undefined;

  /** Whether a handler is running. */
  static get isDelivering(): boolean {
    return isDelivering;
  }

  /** Without a handler, messages are printed to standard error. */
  constructor(handler?: (message: DebugMessage) => void) {
    this.#handler = handler;
    this.#address = handler ? ++lastAddress : -++lastAddress;
    messengers.set(this.#address, this);
  }

  createInfo(withInfo: boolean): DebugUtilsMessengerCreateInfoEXT {
    return {
      messageSeverity: Severity.ERROR | Severity.WARNING | (withInfo ? Severity.INFO : 0),
      messageType: Type.GENERAL | Type.VALIDATION | Type.PERFORMANCE,
      pfnUserCallback: this.#thread.callback,
      userData: BigInt(this.#address),
    };
  }

  /** Delivers after each command, so that the handler runs with the culprit on the stack. */
  readonly intercept: Intercept = (_name, call) => (...parameters) => {
    const result = call(...parameters);
    this.deliver();
    return result;
  };

  /** Delivers what has arrived, for every instance. What a handler provokes waits until that handler has returned. */
  deliver(): void {
    if (isDelivering || !this.#thread.hasMessages) return;
    isDelivering = true;
    try {
      for (const envelope of this.#thread.take()) {
        const messenger = messengers.get(envelope.address);
        if (messenger) messenger.#accept(envelope);
      }
    } finally {
      isDelivering = false;
    }
  }

  /** Throws the first exception that the handler has thrown since the last call. */
  rethrow(): void {
    this.deliver();
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }

  close(): void {
    this.deliver();
    messengers.delete(this.#address);
  }

  #accept({ severity, kind, id, text, objects }: Envelope): void {
    if (severity !== "info" && kind !== "general") this.findings++;
    try {
      const handler = this.#handler;
      handler?.({ severity, kind, id, text, objects: objects.map((one) => ({ ...one, handle: BigInt(one.handle) })) });
    } catch (error) {
      // Thrown from here, it would lose the object that the command has just created.
      this.#failure ??= { error };
    }
  }
}
