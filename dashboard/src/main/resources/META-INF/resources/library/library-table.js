import { html, nothing } from 'lit';
import { adjust } from '../app/route.js';
import { MEASURES } from '../network/measures.js';
import { count, plural } from '../ui/format.js';
import { chips, networkLink, table } from '../ui/parts.js';

export const PAGE_SIZE = 25;
const COLUMNS = ['nodes', 'edges', 'meanDegree', 'entropy', 'complexity', 'assortativity', 'transitivity'];

/**
 * One page of networks, with headings that sort and buttons that turn the page.
 * @param {{items: object[], next: ?string, total: number}} page from `/api/stats`
 * @param {{sort: string, order: string}} sorting
 * @param {number} offset how many networks come before it
 */
export function libraryTable({ items, next, total }, { sort, order }, offset) {
  const sortable = (key, title, meaning) => {
    const descending = key === sort ? order === 'asc' : key !== 'name';
    const resort = () => adjust({ sort: key, order: descending ? 'desc' : 'asc', page: '' });
    return {
      title: html`<button title=${meaning ?? nothing} @click=${resort}>${title}</button>`,
      sort: key === sort ? `${order}ending` : undefined,
    };
  };
  const number = offset / PAGE_SIZE + 1;
  const caution = ({ warnings, input }) =>
    (warnings.length || input.warnings?.length ? html` <span class="badge warm">warnings</span>` : nothing);
  return html`
    ${table('Networks', items, [
      { ...sortable('name', 'Name'), cell: (row) => html`${networkLink(row)}${caution(row)}` },
      ...COLUMNS.map((key) => ({
        ...sortable(key, MEASURES[key].title, MEASURES[key].meaning),
        style: 'number',
        cell: (row) => MEASURES[key].format(row[key]),
      })),
      { title: 'Labels', style: 'labels', cell: (row) => chips(row.labels) },
    ])}
    <div class="row spread">
      <small role="status">
        ${items.length && items.length < total ? `${count(offset + 1)}–${count(offset + items.length)} of ` : ''}${plural(total, 'network')}
      </small>
      ${next || offset ? html`
        <div class="row">
          <button ?disabled=${!offset} @click=${() => adjust({ page: Math.min(number - 1, Math.ceil(total / PAGE_SIZE)) })}>Previous</button>
          <button ?disabled=${!next} @click=${() => adjust({ page: number + 1 })}>Next</button>
        </div>` : nothing}
    </div>`;
}
