// One answer of a stored record, as a browser keeps it and as an inbox does.

export interface Answer {
  name: string;
  label: string;
  /** As the visitor saw it. */
  text: string;
  /** As in `values`. */
  value: unknown;
}

/** Keys the answers by table column. Fields that share a name, such as `tags[]`, each get a column. */
export function byColumn<Named extends { name: string }>(answers: readonly Named[]): Map<string, Named> {
  const columns = new Map<string, Named>();
  const times = new Map<string, number>();
  for (const answer of answers) {
    const time = (times.get(answer.name) ?? 0) + 1;
    times.set(answer.name, time);
    columns.set(`${time} ${answer.name}`, answer);
  }
  return columns;
}
