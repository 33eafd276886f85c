/** The cards of a finished job. */
import { html, nothing } from 'lit';
import { chart } from '../charts/chart.js';
import { correlationsFigure, HOW_TO_READ_PI } from '../charts/correlations.js';
import { histogramFigure } from '../charts/samples.js';
import { count, fixed, significant, spread, zScore } from '../ui/format.js';
import { failure, hint, table, warnings } from '../ui/parts.js';
import { subjectOf } from './models.js';
import { OBSERVABLES, smallerTail, THRESHOLD_NOTE, verdictBadge } from './verdict.js';

const titleOf = (key) => OBSERVABLES[key] ?? key;

/** @param {object} result */
export function verdictCard(result) {
  const { observables, attempts, accepted, converged } = result;
  const column = (title, cell) => ({ title, style: 'number', cell: (key) => cell(observables[key]) });
  const inflated = result.model === 'tailored' && observables.wiringComplexity.observed !== null;
  return html`
    <section class="card" aria-label="Verdict">
      <h2>Verdict</h2>
      ${converged ? html`
        <p class="notice">
          <strong>Converged.</strong> The chains agree, after ${count(attempts)} attempted swaps, of which
          ${fixed((100 * accepted) / attempts, 0)}% were accepted.
        </p>` : failure('Not converged: do not rely on these numbers.')}
      ${warnings(result.warnings)}
      ${table('Observables', Object.keys(observables), [
        { title: 'Measure', cell: titleOf },
        { title: 'Verdict', cell: (key) => verdictBadge(result, key) },
        column('Observed', ({ observed }) => significant(observed, 4)),
        column('Expected', ({ mean, sd }) => spread(mean, sd)),
        column('z', ({ z }) => zScore(z)),
        column('p', (summary) => smallerTail(summary) || '—'),
        column('R-hat', ({ rHat }) => fixed(rHat, 2)),
        column('Effective samples', ({ ess }) => count(ess)),
      ])}
      ${hint(`${THRESHOLD_NOTE} R-hat is near 1 when the chains agree.
        ${inflated ? 'Wiring complexity is not tested under this model, because sampling noise inflates it.' : ''}`)}
    </section>`;
}

/**
 * @param {object} result
 * @param {import('../charts/samples.js').TraceRow[]} rows
 */
export function histogramsCard({ observables }, rows) {
  const varying = Object.entries(observables).filter(([key, { mean, sd }]) => key !== 'hamming' && mean !== null && sd !== 0);
  return varying.length ? html`
    <section class="card">
      <h2>The samples</h2>
      <div class="columns narrow">
        ${varying.map(([key, { observed, pGreater }]) =>
          chart(titleOf(key), histogramFigure, rows, key, pGreater === null ? null : observed))}
      </div>
      ${hint('The observed value is marked only where the model can test it.')}
    </section>` : nothing;
}

/** @param {object} job one that has finished */
export function correlationsCard(job) {
  const { observed, targeted, sampled } = job.result.correlations;
  const { toSamples, betweenSamples } = job.result.noiseFloor;
  const shown = [['Observed Π', observed], ['Targeted Π', targeted], ['Sampled Π', sampled]].filter(([, values]) => values);
  return html`
    <section class="card">
      <h2>Degree correlations</h2>
      <div class="columns narrow">
        ${shown.map(([title, values]) => chart(title, correlationsFigure, `${title}, ${subjectOf(job)}`, values, observed, targeted, sampled))}
      </div>
      ${hint(`${HOW_TO_READ_PI} The target is what the model gives for a very large graph; hubs in a finite one may not reach it.`)}
      ${toSamples !== null && betweenSamples !== null ? html`
        <p>
          The network lies at a distance of <strong>${significant(toSamples, 2)}</strong> from its samples. They lie
          <strong>${significant(betweenSamples, 2)}</strong> from each other, so a distance up to that is noise.
        </p>` : nothing}
    </section>`;
}
