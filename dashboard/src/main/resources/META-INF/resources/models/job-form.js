import { html, nothing } from 'lit';
import { Action } from '../app/action.js';
import { send } from '../app/api.js';
import { go } from '../app/route.js';
import { field, filled } from '../ui/forms.js';
import '../ui/network-picker.js';
import { View } from '../ui/view.js';
import { MODELS } from './models.js';

/** @param {string} text a row of k, k′ and Q on each line */
function parseKernel(text) {
  return text.split('\n').map((line) => line.trim()).flatMap((line, i) => {
    const row = line.split(/\s*[,;]\s*|\s+/).map((cell) => (cell ? Number(cell) : NaN));
    if (line && (row.length !== 3 || !row.every(Number.isFinite))) {
      throw new Error(`Line ${i + 1} of the kernel must hold three numbers: k, k′ and Q.`);
    }
    return line ? [row] : [];
  });
}

/** An empty field leaves the default to the server. */
const number = (label, name, placeholder, help, { min = 0, step = 1 } = {}) => field(label, html`
  <input type="number" name=${name} placeholder=${placeholder} min=${min} max=${Number.MAX_SAFE_INTEGER} step=${step}>`, help);

/** Starts a null-model job, and opens its page. */
class JobForm extends View {
  static properties = { networkId: {}, model: { state: true } };
  #starting = new Action(this);

  constructor() {
    super();
    this.model = 'tailored';
  }

  async #start(fields) {
    const { network, model, correlationsOf, kernel, ...numbers } = filled(fields);
    const job = await send('POST', 'jobs', {
      network,
      model,
      correlationsOf,
      kernel: kernel && parseKernel(kernel),
      ...Object.fromEntries(Object.entries(numbers).map(([key, text]) => [key, Number(text)])),
    });
    go(`null-models/${job.id}`);
  }

  render() {
    return html`
      <form class="card stack" aria-label="New job" @submit=${this.#starting.onSubmit((fields) => this.#start(fields))}>
        <nt-network-picker label="Network" name="network" required .value=${this.networkId}></nt-network-picker>
        <fieldset>
          <legend>Model</legend>
          <div class="choices">
            ${Object.entries(MODELS).map(([model, { title, keeps, use }]) => html`
              <label class="choice">
                <input type="radio" name="model" value=${model} ?checked=${model === this.model} @change=${() => (this.model = model)}>
                <span><strong>${title}</strong><small>Keeps ${keeps}. ${use}</small></span>
              </label>`)}
          </div>
        </fieldset>
        <div class="fields">
          ${number('Samples', 'samples', '100', 'The smallest p-value is 1 / (samples + 1).', { min: 1 })}
          ${number('Seed', 'seed', 'a fresh one', 'The same seed gives the same samples.')}
          ${this.model.endsWith('assortative') ? number('Exponent n', 'exponent', '1', 'Higher is a stronger preference.', { step: 'any' }) : nothing}
          ${this.model === 'kernel' ? field('Kernel table', html`<textarea name="kernel" rows="4" required placeholder="1 2 0.5"></textarea>`,
            'k, k′ and Q on each line, for every pair of degrees.') : nothing}
        </div>
        <details>
          <summary>More settings</summary>
          <div class="stack tight">${this.#moreSettings()}</div>
        </details>
        ${this.#starting.failure}
        <div><button class="primary" ?disabled=${this.#starting.busy}>Start sampling</button></div>
      </form>`;
  }

  #moreSettings() {
    return html`
      <div class="fields">
        ${number('Chains', 'chains', '4', 'Independent runs, whose agreement shows convergence.', { min: 1 })}
        ${number('Burn-in', 'burnIn', '100', 'Sweeps before the first sample. A sweep tries one swap for each edge.')}
        ${number('Spacing', 'spacing', '10', 'Sweeps between samples.', { min: 1 })}
        ${number('Graphs to keep', 'keep', '10', 'How many samples can be downloaded.')}
        ${this.model === 'joint-degree' ? nothing : number('Proxy size', 'nodes', 'none',
          'Draw look-alikes of this many nodes, with fresh degrees. They test nothing.', { min: 2 })}
      </div>
      ${this.model === 'tailored' ? html`
        <nt-network-picker label="Borrow the correlations of" name="correlationsOf"></nt-network-picker>` : nothing}`;
  }
}

customElements.define('nt-job-form', JobForm);
