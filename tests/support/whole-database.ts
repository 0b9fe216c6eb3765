/** Every row of every table, as one text to search. */
export async function wholeDatabase({ db }) {
  const models = Object.keys(db).filter((name) => /^[a-z]/.test(name) && db[name]?.findMany);
  const rows = await Promise.all(models.map((name) => db[name].findMany()));
  return JSON.stringify(rows, (_, value) => (typeof value === 'bigint' ? Number(value) : value));
}
