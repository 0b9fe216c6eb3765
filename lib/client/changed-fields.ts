/** The fields in which `after` differs, so that an edit cannot undo what it did not touch. */
export function changedFields<Body extends object>(before: Body, after: Body): Partial<Body> {
  const isChanged = (field: keyof Body): boolean =>
    JSON.stringify(before[field]) !== JSON.stringify(after[field]);
  return Object.fromEntries(
    Object.entries(after).filter(([field]) => isChanged(field as keyof Body)),
  ) as Partial<Body>;
}
