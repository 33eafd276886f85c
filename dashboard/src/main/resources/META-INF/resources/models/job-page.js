import { html, nothing } from 'lit';
import { Action } from '../app/action.js';
import { request, send } from '../app/api.js';
import { Remote } from '../app/remote.js';
import { adjust, go } from '../app/route.js';
import { session } from '../app/session.js';
import { chart } from '../charts/chart.js';
import { traceFigure } from '../charts/samples.js';
import { download } from '../ui/download.js';
import { count, plural, significant } from '../ui/format.js';
import { field, options } from '../ui/forms.js';
import { failure, hint, stateBadge, waiting } from '../ui/parts.js';
import { setTitle, View } from '../ui/view.js';
import { Checkpoints } from './checkpoints.js';
import { correlationsCard, histogramsCard, verdictCard } from './job-result.js';
import { MODELS, subjectOf } from './models.js';
import { OBSERVABLES } from './verdict.js';

/** A longer trace is tens of megabytes, so it waits for a click. */
const MOST_SAMPLES_UNASKED = 100_000;

/** The trace holds only numbers and empty cells, so it needs no quoting rules. */
async function loadTrace(path, signal) {
  const [header, ...lines] = (await (await request(path, { signal })).text()).trim().split(/\r?\n/);
  const keys = header.split(',');
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, i) => [keys[i], cell === '' ? null : Number(cell)])));
}

/** One job: its progress while it runs, and then its result. */
class JobPage extends View {
  static properties = { jobId: {}, query: {}, wanted: { state: true } };
  #job = new Remote(this, () => `jobs/${this.jobId}`, { every: 2, until: (job) => job.finishedAt });
  #live = new Checkpoints(this, () => this.#job.value && !this.#ended && this.jobId, () => this.#job.reload());
  #trace = new Remote(this, () => this.#ended && !this.#tooLong && `jobs/${this.jobId}/trace`, { load: loadTrace });
  /** Gives the observed values until the result does. A proxy has none. */
  #stats = new Remote(this, () => {
    const { request: asked, result } = this.#job.value ?? {};
    return asked?.network && !asked.nodes && !result && `stats/${asked.network}?wait=60`;
  });
  #changing = new Action(this);

  get #ended() {
    return Boolean(this.#job.value?.finishedAt);
  }

  get #tooLong() {
    return this.#job.value.request.samples > MOST_SAMPLES_UNASKED && !this.wanted;
  }

  updated() {
    if (this.#job.value) setTitle(`Null model of ${subjectOf(this.#job.value)}`);
  }

  async #cancel() {
    await send('POST', `jobs/${this.jobId}/cancel`).finally(() => this.#job.reload());
  }

  async #delete() {
    if (!confirm('Delete this job and its samples? This cannot be undone.')) return;
    await send('DELETE', `jobs/${this.jobId}`);
    go('null-models');
  }

  render() {
    return this.#job.view('Loading the job…', (job) => html`
      ${this.#heading(job)}
      ${this.#changing.failure}
      ${job.error ? failure(job.error) : nothing}
      ${job.state === 'cancelled' ? html`<p class="notice">The job was cancelled, so there is no verdict. Its samples so far are kept.</p>` : nothing}
      ${this.#ended ? nothing : this.#progress(job)}
      ${job.result ? html`
        ${verdictCard(job.result)}
        ${this.#tooLong ? nothing : this.#trace.view('Loading the samples…', (rows) => histogramsCard(job.result, rows))}
        ${correlationsCard(job)}` : nothing}
      ${this.#traceCard(job)}
      ${this.#ended ? this.#downloads(job) : nothing}`);
  }

  #heading(job) {
    const { network, model, samples, chains, seed, nodes, exponent, correlationsOf } = job.request;
    const change = (work, title) => html`<button class="danger" @click=${() => this.#changing.run(work)}>${title}</button>`;
    return html`
      <div class="row spread">
        <div class="heading">
          <h1>${MODELS[model]?.title ?? model} model of ${network ? html`<a href="#/networks/${network}">${subjectOf(job)}</a>` : subjectOf(job)}</h1>
          <p class="lead">
            ${stateBadge(job.state)} ${plural(samples, 'sample')} from ${plural(chains, 'chain')}, seed ${seed}.
            ${model.endsWith('assortative') ? `Exponent ${exponent}.` : ''}
            ${nodes ? `Proxies of ${count(nodes)} nodes, each with its own degrees.` : ''}
            ${correlationsOf ? html`With the correlations of <a href="#/networks/${correlationsOf}">another network</a>.` : ''}
          </p>
        </div>
        ${!session.can('writer') ? nothing
          : this.#ended ? change(() => this.#delete(), 'Delete job') : change(() => this.#cancel(), 'Cancel job')}
      </div>`;
  }

  #progress(job) {
    const share = Math.max(job.progress, this.#live.progress);
    return html`
      <section class="card">
        ${waiting(job.state === 'queued' && !share ? 'Waiting for a free worker…' : `Sampling: ${Math.floor(100 * share)}%. The job goes on if you leave.`)}
        <progress aria-label="Progress" .value=${share}></progress>
      </section>`;
  }

  #traceCard({ request: asked, result }) {
    const choices = Object.entries(OBSERVABLES).filter(([key]) => key !== 'hamming' || !asked.nodes);
    const [key, title] = choices.find(([name]) => name === this.query.get('trace')) ?? choices[0];
    const untested = key === 'hamming' || (key === 'wiringComplexity' && asked.model === 'tailored');
    const observed = untested ? null : (result?.observables[key].observed ?? this.#stats.value?.[key] ?? null);
    const rows = this.#trace.value ?? this.#live.rows;
    if (!rows.length) return this.#ended ? nothing : hint('The traces start once the chains are past their burn-in.');
    return html`
      <section class="card">
        ${chart(`Trace of ${title.toLowerCase()}`, traceFigure, rows, key, observed, asked.samples)}
        <div class="row">
          ${field('Measure', html`<select @change=${({ target }) => adjust({ trace: target.value })}>${options(choices, key)}</select>`)}
        </div>
        ${hint(`${observed === null ? '' : `The network’s own value is ${significant(observed, 4)}.`}
          Chains that have converged overlap in one level band. A long trace is thinned for drawing.`)}
      </section>`;
  }

  #downloads({ id, request: { keep } }) {
    return html`
      <section class="card">
        <h2>Download</h2>
        <div class="row">
          ${download('Every sample’s measures as CSV', `jobs/${id}/trace`)}
          ${keep ? download(`Sampled graphs as ZIP (first ${count(keep)})`, `jobs/${id}/samples.zip`) : nothing}
          ${this.#tooLong ? html`<button @click=${() => (this.wanted = true)}>Load all samples to draw histograms</button>` : nothing}
        </div>
      </section>`;
  }
}

customElements.define('nt-job', JobPage);
