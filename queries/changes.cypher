// Which models were added, revised or removed between two dates?
// A time without an offset is in UTC. A model that has the same file, sheet and area at both ends is not listed.
// @param since? {time} a date, from its start, or a time, in ISO 8601; the very beginning unless given
// @param until? {time} a date, to its end, or a time; now unless given
// @param where? {rule} only what fits a rule, such as "region = North" or "use = office"
// @column portfolio {text} the model's portfolio
// @column model {text} its name today, or when it was removed
// @column change {text: string} added, revised or removed
// @column areaBefore {area} the floor area of its rooms at `since`; null where it did not exist, or that is not known
// @column areaAfter {area} the same at `until`
// @column roomsAdded {integer: number | null} how many rooms it has gained; null where that is not known
// @column roomsRemoved {integer: number | null} how many it has lost
// @column changedAt {id: string} the time of its last change between the two
// @column revisionBefore {id: number | null} the number of its revision at `since`
// @column revisionAfter {id: number | null} the same at `until`
// @column isRestorable {id: boolean} whether `sheaf restore` can still bring a removed model back
// @example --since 2026-01-01
@scope
WITH model, r WHERE @model-fits-rule
WITH collect(model) AS present
UNWIND present + @removed-models AS model
// A removal is an event without a revision.
UNWIND [(model)<-[:REVISION_OF]-(revision) | [revision.importedAt, revision]] + [[model.removedAt, null]] AS event
WITH model, event[0] AS at, event[1] AS revision WHERE at <= coalesce($until, '9')
WITH model, at, revision ORDER BY at DESC, revision.number DESC
WITH model.portfolio AS portfolio, model.name AS name, max(at) AS changedAt, head(collect([revision]))[0] AS after,
  head(collect(CASE WHEN at < $since THEN [revision] END))[0] AS before,
  max(coalesce(model.isRestorable, false)) AS isRestorable
WHERE coalesce(before <> after, before IS NOT NULL OR after IS NOT NULL)
RETURN portfolio, name AS model,
  CASE WHEN before IS NULL THEN 'added' WHEN after IS NULL THEN 'removed' ELSE 'revised' END AS change,
  before {.number, .area, .rooms, .sha256, .entry, .sheetSha256, .snapshot} AS earlier,
  after {.number, .area, .rooms, .sha256, .entry, .sheetSha256, .snapshot} AS later,
  changedAt, isRestorable AND after IS NULL AS isRestorable
ORDER BY portfolio, model
