import { html, nothing } from 'lit';
import { keyed } from 'lit-html/directives/keyed.js';
import { Action } from '../app/action.js';
import { send } from '../app/api.js';
import { Remote } from '../app/remote.js';
import { go } from '../app/route.js';
import { titled } from '../ui/format.js';
import { field, filled, labelsField, options, parseLabels, readingFields } from '../ui/forms.js';
import { hint } from '../ui/parts.js';
import { View } from '../ui/view.js';
import { scheduleChoices } from './schedule.js';

/** Keeps a feed's parameters apart from the reading options, some of which have the same names. */
const PARAMETER = 'parameter.';

/** Adds a feed, from a preset or from scratch. */
class SourceForm extends View {
  static properties = { kind: { state: true }, preset: { state: true } };
  #kinds = new Remote(this, () => 'sources/kinds');
  #reading = new Remote(this, () => 'networks/options');
  #adding = new Action(this);

  async #add(kind, fields) {
    const { name, every, labels = '', ...rest } = filled(fields);
    const entries = Object.entries(rest);
    const source = await send('POST', 'sources', {
      name,
      kind,
      every,
      labels: parseLabels(labels),
      parameters: Object.fromEntries(
        entries.filter(([key]) => key.startsWith(PARAMETER)).map(([key, value]) => [key.slice(PARAMETER.length), value])),
      options: Object.fromEntries(entries.filter(([key]) => !key.startsWith(PARAMETER))),
    });
    go(`sources/${source.id}`);
  }

  render() {
    return html`
      <section class="card" aria-label="Add a feed">
        <h2>Add a feed</h2>
        ${this.#kinds.view('Loading the kinds of feed…', ({ items }) =>
          this.#reading.view('Loading the options…', (reading) => this.#choice(items, reading.items)))}
      </section>`;
  }

  #choice(kinds, reading) {
    const kind = kinds.find((one) => one.kind === this.kind) ?? kinds.find(({ presets }) => presets.length) ?? kinds[0];
    const chosen = this.preset ?? '0';
    const presets = [...kind.presets.map(({ title }, i) => [String(i), title]), ['', 'None: fill in the form']];
    const chooseKind = ({ target }) => Object.assign(this, { kind: target.value, preset: undefined });
    return html`
      <div class="fields">
        ${field('Kind', html`<select @change=${chooseKind}>${options(kinds.map((one) => [one.kind, one.title]), kind.kind)}</select>`)}
        ${kind.presets.length ? keyed(kind, field('Preset', html`
          <select @change=${({ target }) => (this.preset = target.value)}>${options(presets, chosen)}</select>`)) : nothing}
      </div>
      ${hint(kind.description)}
      ${keyed(`${kind.kind} ${chosen}`, this.#form(kind, kind.presets[chosen] ?? {}, reading))}`;
  }

  #form({ kind, parameters }, preset, reading) {
    const preselected = reading.filter(({ key }) => preset.options?.[key] !== undefined);
    return html`
      <form class="entry stack" @submit=${this.#adding.onSubmit((fields) => this.#add(kind, fields))}>
        <div class="fields">
          ${field('Name', html`<input name="name" required .value=${preset.name ?? ''}>`, 'The network takes this name too.')}
          ${parameters.map(({ key, help, required, example }) => field(titled(key), html`
            <input name=${PARAMETER + key} ?required=${required} placeholder=${example ? `e.g. ${example}` : nothing}
                autocomplete="off" autocapitalize="off" .value=${preset.parameters?.[key] ?? ''}>`, help))}
          ${readingFields(preselected, preset.options)}
          ${field('Schedule', html`<select name="every">${options(scheduleChoices(preset.every), preset.every ?? '')}</select>`,
            'It also runs once as soon as it is added.')}
          ${labelsField(preset.labels)}
        </div>
        <details>
          <summary>Reading options</summary>
          <div class="fields">${readingFields(reading.filter((option) => !preselected.includes(option)))}</div>
        </details>
        ${this.#adding.failure}
        <div><button class="primary" ?disabled=${this.#adding.busy}>Add feed</button></div>
      </form>`;
  }
}

customElements.define('nt-source-form', SourceForm);
