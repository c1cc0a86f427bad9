// The results as a Markdown table and as a chart.
const COLUMNS = ['nacre', 'swig', 'xs', 'platypus'];

const figure = (value) => (value === undefined ? '' : Number(value.toPrecision(3)).toLocaleString('en'));
const gain = ({ nacre, swig }) => swig / nacre;

export const TABLE_HEAD = '| Work | Nacre | SWIG | XS | Platypus | Gain on SWIG | Target |\n|---|--:|--:|--:|--:|--:|--:|';

export function tableRow(row) {
  const verdict = row.required ? [`${gain(row).toFixed(1)}x`, `${row.required}x${gain(row) < row.required ? ', missed' : ''}`] : ['', ''];
  return `| ${[`${row.title} (${row.unit})`, ...COLUMNS.map((name) => figure(row[name])), ...verdict].join(' | ')} |`;
}

export function chart(allRows) {
  const rows = allRows.filter(({ required }) => required);
  const [left, width, step, top] = [290, 400, 22, 34];
  const largest = Math.max(...rows.map(gain));
  const x = (times) => Math.round(left + (width * times) / largest);
  const bars = rows.map((row, index) => {
    const y = top + index * step;
    const label = (row.chartTitle ?? row.title).replaceAll('`', '').replaceAll('>', '&gt;');
    return `<text x="${left - 8}" y="${y + 12}" text-anchor="end">${label}</text>
<rect x="${left}" y="${y}" width="${x(gain(row)) - left}" height="15" fill="#3f7f93"/>
<text x="${x(gain(row)) + 5}" y="${y + 12}">${gain(row).toFixed(1)}x</text>`;
  });
  const height = top + rows.length * step + 24;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + width + 60}" height="${height}" font-family="sans-serif" font-size="12" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${left}" y="18" font-weight="bold">How many times faster or smaller than SWIG</text>
${bars.join('\n')}
<line x1="${x(1)}" x2="${x(1)}" y1="${top - 4}" y2="${height - 22}" stroke="#c33" stroke-dasharray="3"/>
<text x="${x(1)}" y="${height - 8}" text-anchor="middle" fill="#c33">SWIG</text>
</svg>\n`;
}
