import type { ImportSummary, RowProblem, SkippedRows } from '@/lib/api/imports';

export const MAX_LISTED = 1000;
const MAX_QUOTED = 80;

const WORDING: Record<RowProblem['fault'], (column: string, value: string) => string> = {
  missing: (column) => `"${column}" is empty.`,
  unreadable: (column, value) => `"${value}" cannot be read as ${column}.`,
  no_time: (column, value) => `"${value}" in ${column} needs a time of day. Send timeOfDay.`,
  no_day: (column, value) => `"${value}" in ${column} needs a day.`,
  extra_cells: (_, value) =>
    `There are more cells than headings ("${value}"). Put quotes round text with a comma in it.`,
  conflict: (column, value) =>
    `"${value}" differs from the ${column} of this order's earlier rows.`,
  invalid: (_, value) => value,
  reused: (_, value) =>
    `Order "${value}" is here already, with other content. Unless it has been edited, or the time zone has changed, send reused=new to import it as a new order.`,
  cancelled_in_file: (_, value) =>
    `Order "${value}" is cancelled in the file, but not here. An import changes no order.`,
  delivered_ahead: (_, value) =>
    `The order is "${value}", but dated after today. Check its date, and which of day and month comes first.`,
  dish_differs: (_, value) => `"${value}" is on the menu or in an earlier row, with other details.`,
};

const QUESTIONS = { no_time: 'timeOfDay', reused: 'reused' } as const;

export type Account = Pick<
  ImportSummary,
  'rows' | 'skipped' | 'problems' | 'problemCount' | 'questions'
>;

/** What became of each row. Everything is counted, but only the first of each list are kept. */
export class RowAccount {
  private readonly account: Account = {
    rows: { total: 0, imported: 0, duplicates: 0, skipped: 0, problems: 0 },
    skipped: [],
    problems: [],
    problemCount: 0,
    questions: [],
  };

  /** Notes a row that has something in it, and so the blank ones since the last. */
  reach(row: number): void {
    const { rows } = this.account;
    if (row > rows.total + 1) this.skip({ row: rows.total + 1, lastRow: row - 1, reason: 'blank' });
    rows.total = row;
  }

  skip(run: SkippedRows): void {
    const { rows, skipped } = this.account;
    rows.skipped += run.lastRow - run.row + 1;
    const last = skipped.at(-1);
    if (last?.reason === run.reason && last.lastRow === run.row - 1) last.lastRow = run.lastRow;
    else if (skipped.length < MAX_LISTED) skipped.push(run);
  }

  count(fate: 'imported' | 'duplicates' | 'problems', rowCount: number): void {
    this.account.rows[fate] += rowCount;
  }

  complain(row: number, fault: RowProblem['fault'], heading: string, text: string): void {
    const { problems, questions } = this.account;
    const [column, value] = [
      heading.slice(0, MAX_QUOTED),
      fault === 'invalid' ? text : text.slice(0, MAX_QUOTED),
    ];
    this.account.problemCount++;
    problems.push({ row, message: WORDING[fault](column, value), fault, column, value });
    if (problems.length > 2 * MAX_LISTED) this.keepFirstProblems();
    if (fault !== 'no_time' && fault !== 'reused') return;
    if (!questions.includes(QUESTIONS[fault])) questions.push(QUESTIONS[fault]);
  }

  /** Adds what was found out about the same file elsewhere. */
  add(other: Account): void {
    const { account } = this;
    for (const [fate, count] of Object.entries(other.rows))
      account.rows[fate as keyof Account['rows']] += count;
    account.skipped.push(...other.skipped);
    account.problems.push(...other.problems);
    account.problemCount += other.problemCount;
    account.questions = [...new Set([...other.questions, ...account.questions])];
  }

  close(): Account {
    this.keepFirstProblems();
    return this.account;
  }

  private keepFirstProblems(): void {
    this.account.problems.sort((a, b) => a.row - b.row).splice(MAX_LISTED);
  }
}
