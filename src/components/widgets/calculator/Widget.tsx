import type { JSX } from 'preact';
import type { ProjectionRow } from '../../../lib/calc/growth.ts';
import { reportOf, reportText } from '../../../lib/calculator/report.ts';
import { solveProblem } from '../../../lib/calculator/solve.ts';
import { solutionSteps } from '../../../lib/calculator/steps.ts';
import { SCIENTIFIC_FROM } from '../../../lib/numbers/format.ts';
import { CSV_TYPE, writeCsv } from '../../../lib/tables/write-csv.ts';
import { PROJECTION_COLUMNS, ProjectionChart, projectionCells } from '../../projection/ProjectionChart.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { download } from '../../ui/download.ts';
import { Readouts } from '../../ui/Readouts.tsx';
import type { Texts } from '../frame/fields.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import './calculator.css';
import { FIELDS, PRESETS } from './fields.ts';

function downloadTable(rows: ProjectionRow[]): void {
  const cells = projectionCells(rows, (value) =>
    value.abs().lt(SCIENTIFIC_FROM) ? value.toDecimalPlaces(2).toFixed(2) : value.toExponential(14),
  );
  download('projection.csv', writeCsv([PROJECTION_COLUMNS, ...cells]), CSV_TYPE);
}

export default function Calculator(props: WidgetProps & { restore?: () => Texts }): JSX.Element {
  return (
    <WidgetFrame {...props} id="calculator" title="Fisher calculator" fields={FIELDS} presets={PRESETS}>
      {(problem) => {
        const solution = solveProblem(problem);
        const report = reportOf(problem, solution);
        return {
          summary: report.meaning,
          steps: () => solutionSteps(problem, solution),
          picture: (
            <Readouts class={`headline tone-${problem.solve}`} readouts={[report.answer, ...report.beside]} />
          ),
          details: (
            <>
              <Readouts readouts={report.figures} />
              <ProjectionChart rows={solution.rows} />
              <div class="actions needs-script">
                <CopyButton label="Copy results" text={() => reportText(problem, report)} />
                <button type="button" onClick={() => downloadTable(solution.rows)}>
                  Download table as CSV
                </button>
              </div>
            </>
          ),
        };
      }}
    </WidgetFrame>
  );
}
