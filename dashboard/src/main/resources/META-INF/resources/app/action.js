import { nothing } from 'lit';
import { failure } from '../ui/parts.js';

/** Something that the user has asked an element to do: whether it is under way, and why it last failed. */
export class Action {
  busy = false;
  #message = '';
  #host;

  /** @param {import('lit').ReactiveControllerHost} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {() => unknown} work ignored while earlier work is under way */
  async run(work) {
    if (this.busy) return;
    this.busy = true;
    this.#message = '';
    this.#host.requestUpdate();
    try {
      await work();
    } catch (error) {
      this.#message = error.message;
    }
    this.busy = false;
    this.#host.requestUpdate();
  }

  /**
   * A form's submit listener.
   * @param {(fields: Record<string, string>, form: HTMLFormElement) => unknown} work
   */
  onSubmit(work) {
    return (event) => {
      event.preventDefault();
      this.run(() => work(Object.fromEntries(new FormData(event.target)), event.target));
    };
  }

  get failure() {
    return this.#message ? failure(this.#message) : nothing;
  }
}
