import { html, nothing } from 'lit';
import { failure, waiting } from '../ui/parts.js';
import { get } from './api.js';

const RETRY_MILLIS = 2000;

/**
 * Keeps a server's result current for an element: it loads when the path changes, asks again while the result is
 * pending or the server is away, and polls while the tab is visible.
 * @template T
 */
export class Remote {
  /** @type {T | undefined} It keeps its identity while the result stays the same, so that charts are not redrawn. */
  value;
  /** @type {import('./api.js').Problem | undefined} */
  error;
  #host;
  #pathOf;
  #options;
  #path = null;
  #json;
  #timer;
  #abort = new AbortController();

  /**
   * @param {import('lit').ReactiveControllerHost} host
   * @param {() => ?string} pathOf what to load; nothing while it is falsy
   * @param {object} [options]
   * @param {number} [options.every] seconds between polls
   * @param {(value: T) => boolean} [options.until] ends the polling
   * @param {boolean} [options.keep] whether the last path's result stays in view until the next has come
   * @param {(path: string, signal: AbortSignal) => Promise<T>} [options.load] in place of one GET
   */
  constructor(host, pathOf, options = {}) {
    this.#host = host;
    this.#pathOf = pathOf;
    this.#options = options;
    host.addController(this);
  }

  hostUpdate() {
    const path = (this.#host.isConnected && this.#pathOf()) || null;
    if (path === this.#path) return;
    this.#path = path;
    this.error = undefined;
    if (!this.#options.keep) this.value = this.#json = undefined;
    this.reload();
  }

  hostDisconnected() {
    this.#path = null;
    this.reload();
  }

  async reload() {
    clearTimeout(this.#timer);
    this.#abort.abort();
    if (this.#path === null) return;
    const { signal } = (this.#abort = new AbortController());
    const { load = get, every, until } = this.#options;
    try {
      const value = await load(this.#path, signal);
      if (signal.aborted) return;
      this.#accept(value);
      if (every && !until?.(value)) this.#later(every * 1000);
    } catch (error) {
      if (signal.aborted) return;
      this.error = error.pending ? undefined : error;
      this.#host.requestUpdate();
      // A reply that broke off has no status.
      if (error.pending || error.passing || error.status === undefined) this.#later(RETRY_MILLIS);
    }
  }

  /**
   * The result, or what is happening in its place. An outage leaves the last result in view.
   * @param {string} meanwhile
   * @param {(value: T) => unknown} render
   */
  view(meanwhile, render) {
    const { error, value } = this;
    const shown = value !== undefined && (!error || error.passing);
    return html`${error ? failure(error.message + (error.passing ? ' Trying again…' : '')) : nothing}
      ${shown ? render(value) : error ? nothing : waiting(meanwhile)}`;
  }

  #accept(value) {
    const json = JSON.stringify(value);
    if (json !== this.#json || this.error) this.#host.requestUpdate();
    if (json !== this.#json) this.value = value;
    this.#json = json;
    this.error = undefined;
  }

  #later(millis) {
    this.#timer = setTimeout(() => (document.hidden ? this.#later(500) : this.reload()), millis);
  }
}
