// A workbook of one sheet, written as its rows come. The spreadsheet libraries hold every row in memory first.
// It has no formula in it, so no text can become one.
import { constants, deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';
import { escapeHtml } from '../../../src/core/definition/html.ts';
import { DAY_MS } from '../time.ts';

/** A `Date` is written as its time in UTC, since a sheet has no time zones. A `day` is in ISO 8601. */
export type Cell = string | number | Date | { day: string };

/** Excel's limits. It calls a file that is past them damaged. */
export const MAX_SHEET_ROWS = 1_048_575;
const MAX_CELL_LENGTH = 32_767;

const DAYS_BEFORE_1970 = 25_569;
const STYLE = { heading: 1, time: 2, day: 3 };
const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SHEET_TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

function relations(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

const FIXED_FILES = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${SHEET_TYPES}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${SHEET_TYPES}.styles+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${SHEET_TYPES}.worksheet+xml"/>
</Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
<sheets><sheet name="Entries" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy-mm-dd hh:mm"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="4"><xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/><xf xfId="0" numFmtId="164" applyNumberFormat="1"/>
<xf xfId="0" numFmtId="14" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
};

/**
 * Characters that XML cannot hold, which XLSX writes as `_x0007_`. In text that looks like such an escape, the `_` is
 * escaped.
 */
const UNWRITABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-fA-F]{4}_)/gu;

function textOf(whole: string): string {
  const text = whole.length > MAX_CELL_LENGTH ? `${whole.slice(0, MAX_CELL_LENGTH - 1)}…` : whole;
  const codeOf = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return escapeHtml(text.replace(UNWRITABLE, (character) => `_x${codeOf(character)}_`));
}

/** `A` to `Z`, then `AA`. */
const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function rowOf(cells: Cell[], number: number): string {
  const written = cells.map((cell, index) => {
    const start = `<c r="${lettersOf(index)}${number}"`;
    if (typeof cell === 'object') {
      const [time, style] = cell instanceof Date ? [cell.getTime(), STYLE.time] : [Date.parse(cell.day), STYLE.day];
      return `${start} s="${style}"><v>${time / DAY_MS + DAYS_BEFORE_1970}</v></c>`;
    }
    if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
    const style = number === 1 ? ` s="${STYLE.heading}"` : '';
    return cell && `${start}${style} t="inlineStr"><is><t xml:space="preserve">${textOf(cell)}</t></is></c>`;
  });
  return `<row r="${number}">${written.join('')}</row>`;
}

const sheetStart = (headings: string[]): string => `${XML}<worksheet xmlns="${MAIN}">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${headings.length}" width="20" customWidth="1"/></cols>
<sheetData>${rowOf(headings, 1)}`;

/** Node's own deflate leaves far less garbage than fflate's. Pieces that each end in a flush join into one stream. */
class DeflatedFile extends ZipPassThrough {
  override compression = 8;

  protected override process(chunk: Uint8Array, isLast: boolean): void {
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(chunk, { finishFlush }), isLast);
  }
}

export async function* xlsxOf(headings: string[], batches: AsyncIterable<Cell[][]>): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    output.push(chunk);
  });
  function addFile(name: string): DeflatedFile {
    const file = new DeflatedFile(name);
    zip.add(file);
    return file;
  }

  for (const [name, xml] of Object.entries(FIXED_FILES)) addFile(name).push(Buffer.from(XML + xml), true);
  const sheet = addFile('xl/worksheets/sheet1.xml');
  sheet.push(Buffer.from(sheetStart(headings)));
  let number = 1;
  for await (const batch of batches) {
    sheet.push(Buffer.from(batch.map((cells) => rowOf(cells, ++number)).join('')));
    yield* output.splice(0);
  }
  sheet.push(Buffer.from('</sheetData></worksheet>'), true);
  zip.end();
  yield* output;
}
