import { html } from 'lit';
import { Action } from '../app/action.js';
import { Remote } from '../app/remote.js';
import { field, filled, labelsField, parseLabels, readingFields } from '../ui/forms.js';
import { hint } from '../ui/parts.js';
import { View } from '../ui/view.js';
import { uploadEntry } from './upload-entry.js';
import { uploads } from './uploads.js';

/** Takes files that are chosen, or dropped anywhere on the page, and shows what became of each. */
class Uploader extends View {
  static properties = { over: { state: true } };
  #known = new Remote(this, () => 'networks/options');
  #adding = new Action(this);
  #listening;

  connectedCallback() {
    super.connectedCallback();
    const { signal } = (this.#listening = new AbortController());
    const onFiles = (type, listener) => addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      this.over = type === 'dragover';
      listener?.(event.dataTransfer.files);
    }, { signal });
    onFiles('dragover');
    onFiles('dragleave');
    onFiles('drop', (files) => this.#add([...files]));
    uploads.addEventListener('change', () => this.requestUpdate(), { signal });
    uploads.addEventListener('stored', () => this.dispatchEvent(new Event('stored')), { signal });
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#listening.abort();
  }

  /** @param {File[]} files */
  #add(files) {
    this.#adding.run(() => {
      const form = this.querySelector('form');
      const { labels = '', ...settings } = filled(Object.fromEntries(new FormData(form)));
      if (settings.name && files.length > 1) {
        throw new Error('Files under one name would become versions of one network. Clear the name, or add one file.');
      }
      const label = Object.entries(parseLabels(labels)).map((pair) => pair.join(':'));
      files.forEach((file) => uploads.add(file, { ...settings, label }));
      form.elements.name.value = '';
      this.#countSettings();
    });
  }

  #onChosen({ target }) {
    this.#add([...target.files]);
    target.value = '';
  }

  /** Options stay set for the next file, so the closed panel must show that there are some. */
  #countSettings() {
    const set = Object.keys(filled(Object.fromEntries(new FormData(this.querySelector('form')))));
    this.querySelector('output').value = set.length ? `(set: ${set.join(', ')})` : '';
  }

  render() {
    return html`
      <section class="card" aria-label="Add networks">
        <div class="drop ${this.over ? 'over' : ''}">
          <div>
            <h3>Drop network files here</h3>
            ${hint('Edge lists, spreadsheets, BioGRID, PSI-MI, STRING, SIF, GraphML and more, compressed or not.')}
          </div>
          <button class="primary" @click=${() => this.querySelector('[type=file]').click()}>Choose files</button>
          <input type="file" multiple hidden @change=${this.#onChosen}>
        </div>
        ${this.#adding.failure}
        ${uploads.entries.map((entry) => uploadEntry(entry, this.#known.value?.items ?? []))}
        <details class=${uploads.entries.length ? 'entry' : ''}>
          <summary>Name, labels and reading options for the next files <output></output></summary>
          <form class="fields" @input=${this.#countSettings} @submit=${(event) => event.preventDefault()}>
            ${field('Name', html`<input name="name">`, 'By default the file’s. A known name gets a new version.')}
            ${labelsField()}
            ${this.#known.view('Loading the options…', ({ items }) => readingFields(items))}
          </form>
        </details>
      </section>`;
  }
}

customElements.define('nt-uploader', Uploader);
